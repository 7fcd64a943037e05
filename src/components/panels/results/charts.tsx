import type {Currency, HoldingResult} from "fundcost";
import {useState} from "preact/hooks";
import {common, costLines} from "../../../i18n/common.js";
import {explain} from "../../../i18n/explain.js";
import {currencySign, money, roundMoney} from "../../../i18n/format.js";
import {resultWords, valueViews} from "../../../i18n/results.js";
import {StackedBars} from "../../kit/charts/bars.js";
import {Lines, type Series} from "../../kit/charts/lines.js";
import {COST_LINES, type Outcome} from "../../kit/explain/outcome.js";
import {optionsOf, Segments} from "../../kit/ui/choices.js";

interface Props {
  /** Those that took any money. */
  outcomes: readonly Outcome[];
  currency: Currency;
}

const nameOf = ({column, standing}: Outcome) =>
  standing.unranked?.code === "refused" ? resultWords.partOnly({fund: column.name}) : column.name;

export function CostChart({outcomes, currency}: Props) {
  const sorted = outcomes.toSorted((a, b) => (a.standing.rank ?? Infinity) - (b.standing.rank ?? Infinity));
  const lines = (["entry", "running", "exit", "tax", "forgone"] as const).filter(
    (line) => line !== "tax" || outcomes.some(({result}) => Number(result.costs.tax)),
  );
  const parts = [
    ...lines.map((line) => ({name: costLines[line](), color: `var(--part-${line})`})),
    {name: resultWords.other(), color: "var(--part-other)"},
  ];
  const bars = sorted.map((outcome) => {
    const {costs} = outcome.result;
    const values = [...lines.map((line) => Number(costs[line])), Number(costs.currency) + Number(costs.rounding)];
    return {name: `${outcome.column.symbol} ${nameOf(outcome)}`, values, total: roundMoney(costs.total, currency)};
  });
  const row = (name: string, line: keyof typeof costLines | "total") => [
    name,
    ...sorted.map(({result}) => money(result.costs[line], currency)),
  ];
  const table = () => ({
    head: [explain.line(), ...sorted.map(nameOf)],
    rows: [...COST_LINES.map((line) => row(costLines[line](), line)), row(common.total(), "total")],
    total: true,
  });
  const unit = resultWords.costUnit({sign: currencySign(currency)});
  return (
    <StackedBars
      label={resultWords.whereCostGoes()}
      unit={unit}
      parts={parts}
      bars={bars}
      format={(value) => money(value, currency)}
      table={table}
    />
  );
}

/** A history's points, without the drop to nothing at a final sale. */
function pointsOf({history, lots}: HoldingResult, value: (i: number) => number): Series["points"] {
  return history.dates.slice(0, lots.length ? undefined : -1).map((day, i) => [day, value(i)]);
}

/** One that `isBrief` is lower, and has no choice of view. */
export function ValueChart({outcomes, currency, oneMarket, isBrief}: Props & {oneMarket: boolean; isBrief?: boolean}) {
  const [view, setView] = useState<keyof typeof valueViews>("value");
  const line = ({result}: Outcome, key: "value" | "twin" | "invested") =>
    pointsOf(result, (i) => result.history[key][i] ?? 0);
  const gap = ({result}: Outcome) =>
    pointsOf(result, (i) => (result.history.twin[i] ?? 0) - (result.history.value[i] ?? 0));
  const series: Series[] = outcomes.map((outcome) => ({
    ...outcome.column,
    name: nameOf(outcome),
    points: view === "gap" ? gap(outcome) : line(outcome, "value"),
  }));
  const reference = outcomes.find(({standing}) => standing.rank === 1) ?? outcomes[0];
  if (view === "value" && reference) {
    const twin = {symbol: "◌", dash: "4 3", thin: true};
    if (oneMarket) series.push({...twin, name: common.twin(), color: "var(--ink)", points: line(reference, "twin")});
    else
      series.push(
        ...outcomes.map((one) => ({
          ...twin,
          name: resultWords.twinOf({fund: one.column.name}),
          color: one.column.color,
          points: line(one, "twin"),
        })),
      );
    series.push({
      name: common.paidIn(),
      symbol: "▬",
      color: "var(--muted)",
      thin: true,
      step: true,
      points: line(reference, "invested"),
    });
  }
  const unit = (view === "gap" ? resultWords.gapUnit : resultWords.valueUnit)({sign: currencySign(currency)});
  return (
    <>
      {!isBrief && (
        <Segments bare label={resultWords.view()} options={optionsOf(valueViews)} value={view} onChange={setView} />
      )}
      <Lines
        label={resultWords.valueOverTime()}
        unit={unit}
        series={series}
        format={(value) => roundMoney(value, currency)}
        height={isBrief ? 230 : 380}
      />
    </>
  );
}
