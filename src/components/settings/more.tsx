import type {Investor} from "fundcost";
import {accounts, speeds} from "../../i18n/common.js";
import {persons, settings} from "../../i18n/settings.js";
import {edit, scenario} from "../state/scenario.js";
import {Check, optionsOf, Select} from "../ui/choices.js";
import {NumberField} from "../ui/fields.js";
import {Fold} from "../ui/layout.js";
import {HoldingInputs} from "./holdings.js";

function InvestorInputs() {
  const {investor, processing, usdRub} = scenario.value;
  const change = (part: Partial<Investor>) => edit({investor: {...investor, ...part}});
  return (
    <div class="fields">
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
      <Select
        label={settings.processing()}
        hint={settings.processingHint()}
        options={optionsOf(speeds)}
        value={processing}
        onChange={(speed) => edit({processing: speed})}
      />
      <div class="checks">
        <Check label={settings.resident()} value={investor.resident} onChange={(resident) => change({resident})} />
        <Check label={settings.qualified()} value={investor.qualified} onChange={(qualified) => change({qualified})} />
      </div>
      {usdRub?.kind === "growth" && (
        <>
          <NumberField
            label={settings.rateStart()}
            unit="₽"
            value={usdRub.start}
            onChange={(start) => edit({usdRub: {...usdRub, start}})}
          />
          <NumberField
            label={settings.rateGrowth()}
            unit={settings.perYear()}
            within={[-99, 1000]}
            value={usdRub.percent}
            onChange={(percent) => edit({usdRub: {...usdRub, percent}})}
          />
        </>
      )}
    </div>
  );
}

/** The settings that few people change, folded away. */
export function MoreInputs() {
  return (
    <Fold title={settings.more()} id="more">
      <h2 class="minor">{settings.investor()}</h2>
      <InvestorInputs />
      <h2 class="minor">{settings.funds()}</h2>
      <HoldingInputs />
    </Fold>
  );
}
