import type {Portfolio} from "fundcost";
import {useState} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {number} from "../../../../i18n/format.js";
import {holding, loanPurposes, obligationKinds} from "../../../../i18n/limits.js";
import {operating} from "../../../../i18n/operations.js";
import {Check, optionsOf, Select} from "../../../kit/ui/choices.js";
import {DateField, NumberField, TextField} from "../../../kit/ui/fields.js";
import {type RecordColumn, RecordsTable} from "../../../kit/ui/records.js";
import {typedNumber} from "../../../kit/ui/typed.js";
import {optionalOf, Unsure, YesOrNo} from "./optional.js";
import type {PortfolioProps} from "./positions.js";

type Row<List extends "obligations" | "register"> = NonNullable<Portfolio[List]>[number];

const obligationColumns = (): RecordColumn<Row<"obligations">>[] => [
  {
    heading: holding.kind(),
    input: (named, {bind}) => <Select {...named} options={optionsOf(obligationKinds)} {...bind("kind")} />,
  },
  {heading: holding.amount(), input: (named, {bind}) => <NumberField {...named} money {...bind("amount")} />},
  {
    heading: common.date(),
    input: (named, {replace}, row) => <DateField {...named} {...optionalOf(row, replace)("date")} />,
  },
  {
    heading: holding.due(),
    input: (named, {replace}, row) => <DateField {...named} {...optionalOf(row, replace)("due")} />,
  },
  {
    heading: holding.purpose(),
    input: (named, {bind}, row) =>
      row.kind === "loan" && <Unsure {...named} options={optionsOf(loanPurposes)} {...bind("purpose")} />,
  },
];

const registerColumns = (): RecordColumn<Row<"register">>[] =>
  (
    [
      ["debited", holding.debited],
      ["credited", holding.credited],
      ["units", holding.unitsBefore],
    ] as const
  ).map(([key, heading]) => ({
    heading: heading(),
    input: (named, {bind}) => <NumberField {...named} {...bind(key)} />,
  }));

function Outflows({portfolio: {outflows = [], register = []}, change}: PortfolioProps) {
  const [text, setText] = useState(outflows.map((outflow) => number(outflow)).join("; "));
  const type = (typed: string) => {
    const readings = typed
      .split(/[\s;]+/)
      .filter(Boolean)
      .map((part) => typedNumber(part));
    const objection =
      readings.find(({error}) => error)?.error ?? change({outflows: readings.flatMap(({value}) => value ?? [])});
    if (!objection) setText(typed);
    return objection;
  };
  return (
    <>
      <TextField
        label={holding.outflows()}
        hint={holding.outflowsHint({count: outflows.length})}
        value={text}
        onChange={type}
      />
      <p class="label">{holding.register()}</p>
      <RecordsTable
        label={holding.register()}
        rows={register}
        columns={registerColumns()}
        blank={{debited: "0", credited: "0", units: register.at(-1)?.units ?? "100000"}}
        onChange={(rows) => change({register: rows.length ? rows : undefined})}
      />
    </>
  );
}

/** What the limits need to know besides the positions. */
export function Debts(props: PortfolioProps) {
  const {
    fund: {limits = [], assetRules},
    portfolio,
    change,
  } = props;
  const optional = optionalOf(portfolio, change);
  return (
    <>
      <div class="fields">
        <NumberField
          label={operating.liabilities()}
          money
          value={portfolio.liabilities}
          onChange={(liabilities) => change({liabilities})}
        />
        <NumberField label={holding.owed()} money {...optional("owed")} />
        {(!portfolio.obligations || portfolio.leverage) && (
          <NumberField label={holding.leverage()} money {...optional("leverage")} />
        )}
        {limits.some(({onDealDay}) => onDealDay) && (
          <YesOrNo
            label={holding.dealtToday()}
            value={portfolio.dealtToday}
            onChange={(dealtToday) => change({dealtToday})}
          />
        )}
        {assetRules?.inForce?.daysAfterFormation !== undefined && (
          <DateField label={holding.formed()} {...optional("formed")} />
        )}
        {assetRules?.inForce?.untilWindingUp && <DateField label={holding.windingUp()} {...optional("windingUp")} />}
      </div>
      <p class="label">{holding.obligations()}</p>
      {!portfolio.obligations?.length && (
        <Check
          label={holding.noDebts()}
          value={!!portfolio.obligations}
          onChange={(on) => change({obligations: on ? [] : undefined})}
        />
      )}
      <RecordsTable
        label={holding.obligations()}
        rows={portfolio.obligations ?? []}
        columns={obligationColumns()}
        blank={{kind: "loan", amount: "1000000"}}
        onChange={(obligations) => change({obligations})}
      />
      {limits.some(({outflows}) => outflows) && <Outflows {...props} />}
    </>
  );
}
