import {getFund, type Holding, RUNNING_FEES, type Scenario} from "fundcost";
import {runningFees} from "../../../../i18n/common.js";
import {number} from "../../../../i18n/format.js";
import {operating} from "../../../../i18n/operations.js";
import {settings} from "../../../../i18n/settings.js";
import {fundsToOffer} from "../../../document/own-funds.js";
import {plan} from "../../../document/plan.js";
import {edit, editHolding} from "../../../document/scenario.js";
import {identityOf} from "../../../kit/columns.js";
import {useOutcomes} from "../../../kit/ledger/use.js";
import {Select} from "../../../kit/ui/choices.js";
import {NumberField, TextField} from "../../../kit/ui/fields.js";
import {type RecordColumn, RecordsTable} from "../../../kit/ui/records.js";
import type {InsideProps} from "../props.js";

export function SisterFund({column: {index, holding}}: InsideProps) {
  const held = useOutcomes(plan.value).outcomes?.[index]?.result.sister;
  const {sister = {}} = holding;
  const change = (part: Holding["sister"]) => editHolding(index, {sister: {...sister, ...part}});
  const terms = getFund(sister.fund ?? holding.fund);
  const inherited = sister.fund ? undefined : holding;
  const choices = [
    ...(sister.fund ? [sister.fund] : []),
    ...fundsToOffer().filter(({id}) => !sister.fund || id !== terms.id),
  ];
  return (
    <>
      <p class="note">
        {operating.sisterNote()} {held && operating.sisterHeld({units: number(held.units)})}
      </p>
      <div class="fields">
        <Select
          label={operating.sisterTerms()}
          value={sister.fund ? "0" : "copy"}
          options={[
            ["copy", operating.copy()],
            ...choices.map((fund, i) => [String(i), identityOf(fund).name] as const),
          ]}
          onChange={(choice) => change({fund: choices[+choice], channel: undefined, exitChannel: undefined})}
        />
        <NumberField
          label={settings.startPrice()}
          optional
          placeholder={number(inherited?.startPrice ?? terms.startPrice.value)}
          value={sister.startPrice ?? ""}
          onChange={(price) => change({startPrice: price || undefined})}
        />
        <NumberField
          label={settings.ownReturn()}
          unit={settings.perYear()}
          optional
          within={[-99, 1000]}
          value={sister.market?.kind === "growth" ? sister.market.percent : ""}
          onChange={(percent) => change({market: percent ? {kind: "growth", percent} : undefined})}
        />
        {RUNNING_FEES.map((fee) => (
          <NumberField
            key={fee}
            label={runningFees[fee]()}
            unit="%"
            optional
            placeholder={number(inherited?.running?.[fee] ?? terms.running[fee].percent)}
            value={sister.running?.[fee] ?? ""}
            onChange={(percent) => change({running: {...sister.running, [fee]: percent || undefined}})}
          />
        ))}
      </div>
    </>
  );
}

export function Securities() {
  const columns: RecordColumn<NonNullable<Scenario["securities"]>[number]>[] = [
    {heading: operating.name(), input: (named, {bind}) => <TextField {...named} {...bind("name")} />},
    {heading: operating.price(), input: (named, {bind}) => <NumberField {...named} {...bind("price")} />},
    {heading: operating.quantity(), input: (named, {bind}) => <NumberField {...named} {...bind("quantity")} />},
  ];
  return (
    <RecordsTable
      label={operating.securitiesTable()}
      rows={plan.value.securities ?? []}
      columns={columns}
      blank={{name: "", price: "1000", quantity: "100"}}
      onChange={(securities) => edit({securities})}
    />
  );
}
