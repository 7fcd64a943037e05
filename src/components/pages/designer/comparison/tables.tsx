import type {Outlook} from "fundcost/design";
import type {ComponentChildren} from "preact";
import {money, number, percent, rate, roundMoney, signed} from "../../../../i18n/format.js";
import {FundName} from "../../../kit/ui/layout.js";
import {Table} from "../../../kit/ui/table.js";
import {legalLines} from "../changes.js";
import {effect, sources} from "../messages/effect.js";
import {fateTotals, marketNames, studyText} from "../messages/study.js";
import type {Studied} from "../studied.js";
import {beforeAndAfter, changeName, effectiveText} from "../wording.js";
import {fateCause, fateText} from "./fates.js";
import {sidesOf} from "./sides.js";

interface Props {
  study: Studied;
}
type Row = ComponentChildren[];

const headOf = (study: Studied, first: string) => [first, ...sidesOf(study).map(({name}) => name)];

/** A row with a figure for the baseline and for each variant. */
const across = (study: Studied, name: string, cell: (outlook: Outlook) => ComponentChildren): Row => [
  name,
  ...sidesOf(study).map(({outlook}) => cell(outlook)),
];

function marketRows({markets, clients}: Studied): Row[] {
  if (!clients.markets) return [];
  const percents = clients.markets;
  return (["bad", "good"] as const).flatMap((market) => {
    if (!markets) return [];
    const {baseline, variants} = markets[market];
    const cells = [baseline, ...variants].map(({total}) => roundMoney(total.revenue, clients.currency));
    return [[marketNames[market]({percent: percent(percents[market])}), ...cells]];
  });
}

/** The figures that a choice turns on. A row that says nothing in this study is left out. */
export function Totals({study}: Props) {
  const {currency, fixedCost, discountPercent} = study.clients;
  const {variants} = study.comparison;
  const sum = (name: string, figure: (outlook: Outlook) => string | null | undefined) =>
    across(study, name, (outlook) => {
      const value = figure(outlook);
      return value ? roundMoney(value, currency) : "—";
    });
  const fates = (Object.keys(fateTotals) as (keyof typeof fateTotals)[])
    .filter((fate) => variants.some(({clientsBy}) => Number(clientsBy[fate])))
    .map((fate) => [fateTotals[fate](), "", ...variants.map(({clientsBy}) => number(Number(clientsBy[fate])))]);
  const costs = [
    sum(studyText.net(), ({total}) => total.net),
    sum(studyText.breakEven(), ({breakEvenAssets}) => breakEvenAssets),
  ];
  const rows: Row[] = [
    across(study, sources.revenue(), ({total}) => <strong>{roundMoney(total.revenue, currency)}</strong>),
    [studyText.againstBaseline(), "", ...variants.map(({revenueChange}) => signed(Number(revenueChange), currency))],
    ...marketRows(study),
    ...(Number(fixedCost) ? costs : []),
    ...(discountPercent
      ? [sum(studyText.presentValue({percent: percent(discountPercent)}), ({presentValue}) => presentValue)]
      : []),
    sum(studyText.lastAssets(), ({years}) => years.at(-1)?.assets),
    ...fates,
  ];
  return <Table class="stacks" label={studyText.totals()} head={headOf(study, studyText.figure())} rows={rows} />;
}

export function Sources({study}: Props) {
  const rows = (Object.keys(sources) as (keyof typeof sources)[]).map((source) =>
    across(study, sources[source](), ({total}) => {
      const text = roundMoney(total[source], study.clients.currency);
      return source === "revenue" ? <strong>{text}</strong> : text;
    }),
  );
  return <Table class="stacks" label={studyText.bySource()} head={headOf(study, effect.source())} rows={rows} />;
}

export function SegmentCosts({study}: Props) {
  const {segments, currency} = study.clients;
  const sides = sidesOf(study);
  const rows = segments.map(({name}, i) => [
    name || i + 1,
    [...new Set(sides.map(({outlook}) => number(Number(outlook.segments[i]?.clients))))].join(" → "),
    ...sides.map(({outlook}, side) => {
      const {cost = "0", reductionInYield = null, refusal} = outlook.segments[i] ?? {};
      return (
        <span class="lines">
          <span>{refusal && !Number(cost) ? "—" : `${money(cost, currency)} · ${rate(reductionInYield)}`}</span>
          {side > 0 && <small>{fateText(study, side - 1, i)}</small>}
          {side > 0 && <small>{fateCause(study, side - 1, i)}</small>}
        </span>
      );
    }),
  ]);
  const head = [effect.segment(), effect.count(), ...sides.map(({name}) => name)];
  return <Table class="stacks" label={effect.clients()} head={head} rows={rows} />;
}

export function LegalChecks({study}: Props) {
  const cards = sidesOf(study)
    .slice(1)
    .map((side, i) => {
      const {changes = [], warnings = []} = study.comparison.variants[i] ?? {};
      const original = study.variants[i]?.original ?? study.baseline;
      return (
        <div key={side.fund.id}>
          <h3>
            <FundName of={side} />
          </h3>
          {legalLines(side.fund, warnings).map((line) => (
            <p key={line} class={warnings.length ? "notice" : "notice good"}>
              {warnings.length ? `⚠ ${line}` : line}
            </p>
          ))}
          {!changes.length && <p>{effect.noChanges()}</p>}
          {changes.map((change, c) => (
            <p key={c} class="lines">
              <strong>{changeName(change, original, side.fund)}</strong>
              <span>{beforeAndAfter(change, original, side.fund).join(" → ")}</span>
              <small>
                {effect.effective()}: {effectiveText(change)}
              </small>
            </p>
          ))}
        </div>
      );
    });
  return <div class="side-by-side">{cards}</div>;
}
