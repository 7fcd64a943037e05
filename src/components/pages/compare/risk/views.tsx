import type {Currency} from "fundcost";
import {withHoldings, withoutBackOffice} from "fundcost";
import {type AccountRisk, type Basis, type Percentiles, pastStart, riskPath} from "fundcost/analysis";
import {useMemo, useState} from "preact/hooks";
import {common} from "../../../../i18n/common.js";
import {compare} from "../../../../i18n/compare.js";
import {currencySign, date, money, number, rate, roundMoney, toDate} from "../../../../i18n/format.js";
import {titles} from "../../../../i18n/keep.js";
import {openInNotebook} from "../../../document/hand-over.js";
import {notebook} from "../../../document/open.js";
import {titleOf} from "../../../document/title.js";
import type {RiskAnswer, RiskRequest} from "../../../jobs/risk.js";
import type {Marks} from "../../../kit/charts/chart.js";
import {Lines, type Series} from "../../../kit/charts/lines.js";
import {type Column, columnsOf} from "../../../kit/columns.js";
import {useOutcomes} from "../../../kit/ledger/use.js";
import {optionsOf} from "../../../kit/ui/choices.js";
import {WholeField} from "../../../kit/ui/fields.js";
import {WorkStatus} from "../../../kit/ui/job.js";
import {FundName} from "../../../kit/ui/layout.js";
import {Table} from "../../../kit/ui/table.js";
import {kindOf} from "../../../panels/settings/plan.js";
import {percentiles, picks, risk} from "./messages.js";

export interface Finished {
  request: RiskRequest;
  value: RiskAnswer;
  column: Column;
}

export const LEVELS = Object.keys(percentiles) as (keyof Percentiles)[];

export const noAnswer = ({status}: {status: string}) => (status === "running" ? risk.waiting() : risk.noResult());

export const pathsRun = ({tried, of}: Basis, ran: (values: {count: string}) => string) =>
  `${ran({count: number(tried)})} ${tried < of ? risk.fewerPaths({of: number(of)}) : ""}`;

function moneyAxis(currency: Currency) {
  return {
    unit: compare.valueUnit({sign: currencySign(currency)}),
    format: (value: number) => roundMoney(value, currency),
  };
}

export function Fan({rows, column, currency}: {rows: AccountRisk["fan"]; column: Column; currency: Currency}) {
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
      {...moneyAxis(currency)}
      series={series}
      under={(Plot) => [band(Plot, "p5", "p95", 0.12), band(Plot, "p25", "p75", 0.22)]}
    />
  );
}

export function ByStart(finished: Finished) {
  const {
    value: {starts = [], paths, summary},
    request,
  } = finished;
  const series = columnsOf(request.scenario.holdings)
    .filter(({index}) => summary[index]?.paidIn)
    .map(
      (column): Series => ({
        ...column,
        thin: true,
        points: starts.map((day, i) => [day, paths[column.index]?.moneyBack[i] ?? 0]),
      }),
    );
  return <Lines label={risk.byStart()} {...moneyAxis(request.scenario.currency)} series={series} />;
}

export function Spread({request: {scenario}, value, of}: Finished & {of: "moneyBack" | "cost"}) {
  const columns = columnsOf(scenario.holdings);
  const chances = of === "moneyBack";
  const shownChances = [
    {key: "chanceOfLoss" as const, name: risk.loss()},
    ...(scenario.deposit ? [{key: "chanceBelowDeposit" as const, name: risk.trailing()}] : []),
    ...(kindOf(scenario) === "live" ? [{key: "chanceOfRunningOut" as const, name: risk.runningOut()}] : []),
  ];
  const rows = value.summary.map((summary) => {
    const column = columns[summary.holding];
    // Money lasts longer in a fund that declines to pay it out.
    const refuses = summary.chanceOfRefusal > summary.chanceOfRunningOut;
    const figures = [
      ...LEVELS.map((level) => roundMoney(summary[of][level], scenario.currency)),
      ...(chances
        ? shownChances.map(({key}) => (key === "chanceOfRunningOut" && refuses ? "—" : rate(summary[key], 1)))
        : []),
    ];
    return [
      <>
        {column && <FundName of={column} />} {refuses && risk.refusing({share: rate(summary.chanceOfRefusal, 0)})}
      </>,
      ...figures.map((figure) => (summary.paidIn ? figure : "—")),
    ];
  });
  const head = [
    common.fund(),
    ...LEVELS.map((level) => percentiles[level]()),
    ...(chances ? shownChances.map(({name}) => name) : []),
  ];
  return <Table class="stacks" label={chances ? risk.outcomes() : risk.costs()} head={head} rows={rows} />;
}

/** Any one path, run by the exact ledger. */
export function OnePath({request, value: {paths, starts}, column}: Finished) {
  const [choice, choose] = useState<number | keyof typeof picks>("p50");
  const results = paths[column.index]?.moneyBack ?? new Float64Array(1);
  const nearest = (share: number) => results.indexOf(results.toSorted()[Math.round(share * (results.length - 1))] ?? 0);
  const path =
    typeof choice === "number" ? Math.min(choice, results.length - 1) : nearest(Number(choice.slice(1)) / 100);
  const from = starts?.[path];
  const opened = useMemo(
    () =>
      withoutBackOffice(from ? pastStart(request.scenario, from) : riskPath(request.scenario, request.options, path)),
    [request, path],
  );
  const alone = useMemo(() => withHoldings(opened, [column.index]), [opened, column.index]);
  const title = () => {
    const name = titleOf(notebook.peek());
    return from ? titles.pastStart({date: date(from), name}) : titles.randomPath({number: path + 1, name});
  };
  const {job, outcomes} = useOutcomes(alone);
  const outcome = job.status === "done" ? outcomes?.[0] : undefined;
  return (
    <>
      <div class="actions to-end">
        {optionsOf(picks).map(([pick, text]) => (
          <button key={pick} type="button" aria-pressed={pick === choice} onClick={() => choose(pick)}>
            {text}
          </button>
        ))}
        <WholeField
          label={risk.pathNumber()}
          within={[1, results.length]}
          value={path + 1}
          onChange={(place) => choose(place - 1)}
        />
      </div>
      <WorkStatus job={job} />
      {outcome && (
        <>
          <p class="verdict">
            {risk.pathResult({
              fund: column.name,
              back: money(outcome.standing.moneyBack, outcome.currency),
              cost: money(outcome.result.costs.total, outcome.currency),
            })}{" "}
            {from && risk.startedOn({date: date(from)})}
          </p>
          <button type="button" class="primary" onClick={() => openInNotebook(opened, title(), column.index)}>
            {risk.open()}
          </button>
        </>
      )}
    </>
  );
}
