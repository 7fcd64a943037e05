import type {Currency} from "fundcost";
import type {Basis, HoldingRisk, Percentiles} from "fundcost/analysis";
import {currencySign, number, roundMoney, toDate} from "../../../../i18n/format.js";
import {plans} from "../../../../i18n/plans.js";
import {resultWords} from "../../../../i18n/results.js";
import type {RiskRequest} from "../../../jobs/risk.js";
import type {Marks} from "../../../kit/charts/chart.js";
import {Lines, type Series} from "../../../kit/charts/lines.js";
import type {Column} from "../../../kit/columns.js";
import {percentiles, risk} from "./messages.js";

export interface Finished {
  request: RiskRequest;
  value: readonly HoldingRisk[];
  /** The selected fund's. */
  figures: HoldingRisk;
  column: Column;
}

export const LEVELS = Object.keys(percentiles) as (keyof Percentiles)[];

export const noAnswer = ({status}: {status: string}) => (status === "running" ? risk.waiting() : risk.noResult());

export const pathsRun = ({tried, of}: Basis, ran: (values: {count: string}) => string) =>
  `${ran({count: number(tried)})} ${tried < of ? risk.fewerPaths({of: number(of)}) : ""}`;

function moneyAxis(currency: Currency, isReal?: boolean) {
  const unit = resultWords.valueUnit({sign: currencySign(currency)});
  return {
    unit: isReal ? `${unit} ${plans.inTodays()}` : unit,
    format: (value: number) => roundMoney(value, currency),
  };
}

interface FanProps {
  rows: HoldingRisk["fan"];
  column: Column;
  currency: Currency;
  isReal?: boolean;
}

export function Fan({rows, column, currency, isReal}: FanProps) {
  const series = LEVELS.toReversed()
    .map(
      (level): Series => ({
        name: percentiles[level](),
        color: column.color,
        symbol: level.slice(1),
        thin: level !== "p50",
        dash: level === "p5" || level === "p95" ? "2 3" : undefined,
        points: rows.map((row) => [row.date, row[level]]),
      }),
    )
    .map((one) => ({...one, symbol: one.thin ? "–" : column.symbol}));
  const band = (Plot: Marks, y1: string, y2: string, fillOpacity: number) =>
    Plot.areaY(rows, {x: ({date: day}) => toDate(day), y1, y2, fill: column.color, fillOpacity});
  return (
    <Lines
      label={risk.fan()}
      {...moneyAxis(currency, isReal)}
      series={series}
      under={(Plot) => [band(Plot, "p5", "p95", 0.12), band(Plot, "p25", "p75", 0.22)]}
    />
  );
}

export const PlanFan = ({request: {scenario}, figures, column}: Finished) => (
  <>
    <Fan rows={figures.fan} column={column} currency={scenario.currency} isReal={scenario.inflation !== undefined} />
    <p class="note">{risk.fanNote()}</p>
  </>
);

export function ByStart({request: {scenario}, figures: {starts = [], paths, paidIn}, column}: Finished) {
  const series: Series[] = [
    {...column, points: starts.map((day, i) => [day, paths[i] ?? 0])},
    {
      name: risk.paidIn(),
      color: "var(--muted)",
      symbol: "┄",
      dash: "4 3",
      thin: true,
      points: starts.map((day) => [day, paidIn]),
    },
  ];
  return (
    <>
      <Lines
        label={risk.byStart()}
        {...moneyAxis(scenario.currency, scenario.inflation !== undefined)}
        series={series}
      />
      <p class="note">{risk.byStart()}.</p>
    </>
  );
}
