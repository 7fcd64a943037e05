import type {Investor} from "fundcost";
import {accounts, speeds} from "../../../i18n/common.js";
import {persons, settings} from "../../../i18n/settings.js";
import {edit, scenario} from "../../document/scenario.js";
import {Check, optionsOf, Select} from "../../kit/ui/choices.js";
import {DateField, NumberField} from "../../kit/ui/fields.js";
import {more} from "./more-messages.js";
import {QualifiedSwitch} from "./switches.js";

export function InvestorInputs() {
  const {investor} = scenario.value;
  const change = (part: Partial<Investor>) => edit({investor: {...investor, ...part}});
  return (
    <>
      <Select
        label={settings.person()}
        options={optionsOf(persons)}
        value={investor.person}
        onChange={(person) => change({person})}
      />
      <Select
        label={settings.account()}
        options={optionsOf(accounts)}
        value={investor.account}
        onChange={(account) => change({account})}
      />
      <div class="checks wide">
        <Check label={settings.resident()} value={investor.resident} onChange={(resident) => change({resident})} />
        <QualifiedSwitch />
      </div>
    </>
  );
}

export function DetailInputs() {
  const {investor, processing, end, tax, taxRates, deposit} = scenario.value;
  const taxRate = (whose: "company" | "belarus" | "belarusCompany") => (
    <NumberField
      label={more[`${whose}Tax`]()}
      hint={more[`${whose}TaxHint`]()}
      unit="%"
      optional
      placeholder={whose === "belarusCompany" ? taxRates?.belarus : undefined}
      path={`taxRates.${whose}`}
      value={taxRates?.[whose] ?? ""}
      onChange={(percent) => edit({taxRates: {...taxRates, [whose]: percent || undefined}})}
    />
  );
  return (
    <>
      <Select
        label={settings.processing()}
        hint={more.processingHint()}
        options={optionsOf(speeds)}
        value={processing}
        onChange={(speed) => edit({processing: speed})}
      />
      <DateField
        label={more.end()}
        hint={more.endHint()}
        optional
        path="end"
        value={end ?? ""}
        onChange={(day) => edit({end: day || undefined})}
      />
      {tax === "auto" && taxRate(investor.person === "company" ? "belarusCompany" : "belarus")}
      {tax === "auto" && deposit && (
        <NumberField
          label={more.allowance()}
          hint={more.allowanceHint()}
          unit="₽"
          money
          optional
          path="deposit.allowance"
          value={deposit.allowance ?? ""}
          onChange={(allowance) => edit({deposit: {...deposit, allowance: allowance || undefined}})}
        />
      )}
      {tax === "auto" && investor.person === "company" && taxRate("company")}
    </>
  );
}
