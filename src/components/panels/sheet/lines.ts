import {
  type AfterDeal,
  countOrders,
  type Deal,
  datedOrders,
  type OrderTotals,
  type Scenario,
  simulate,
  withHoldings,
} from "fundcost";
import {soughtOrder, withPayment} from "fundcost/notebook";
import {useLayoutEffect, useMemo} from "preact/hooks";
import {language} from "../../../i18n/language.js";
import {attempt} from "../../document/attempt.js";
import {runByOrder} from "../../jobs/by-order.js";
import {isLong} from "../../jobs/ledgers.js";
import {columnsOf} from "../../kit/columns.js";
import type {Outcome} from "../../kit/explain/outcome.js";
import {outcomesFrom} from "../../kit/explain/outcomes.js";
import {useWork} from "../../kit/ui/job.js";
import {BLANK} from "./cells.js";
import {type Row, setRows} from "./rows.js";

/** What the sheet shows for the holdings in view. */
export interface Computed {
  readonly outcomes: readonly Outcome[];
  /** For each outcome, the deals of each row. */
  readonly totals: readonly ReadonlyMap<number, OrderTotals>[];
  /** For each outcome that stands beside others, the holding after each of those deals. */
  readonly after: readonly ReadonlyMap<number, readonly (AfterDeal | undefined)[]>[];
  /** The rows, with those that a path does not reach marked as faulty. */
  readonly rows: readonly Row[];
  /** The place among all the holdings of the real account, if there is one. */
  readonly account: number | undefined;
}

/** Beyond this many deals, the sheet shows only the first of the holdings that were chosen. */
const MOST_DEALS_IN_VIEW = 100_000;

export const mostInView = ({orders}: Scenario): number =>
  Math.floor(MOST_DEALS_IN_VIEW / Math.max(1, countOrders(orders)));

/** Marks the orders from before a path's data at their dates, so that the rest can go on. */
function withEarlyMarked(scenario: Scenario, rows: readonly Row[]): readonly Row[] {
  const dated = rows
    .flatMap(({order}) => (order?.type === "buy" ? order : []))
    .sort((a, b) => a.date.localeCompare(b.date));
  const [first] = dated;
  const trial = first && {...scenario, orders: [{type: "buy", date: first.date, amount: "1000000"}], end: undefined};
  const late = trial && attempt(() => simulate(trial)).problems?.find(({code}) => code === "path-starts-late");
  const isEarly = ({order}: Row) => order && late && order.date < String(late.details.start);
  if (!late || !rows.some(isEarly)) return rows;
  const marked = rows.map((row) =>
    isEarly(row) ? {...row, order: undefined, problems: [{...late, field: ".date"}]} : row,
  );
  return withEarlyMarked(scenario, marked);
}

/** Runs only the holdings in view. `focused` is the row whose arithmetic is on show. */
export function useComputed(
  scenario: Scenario,
  given: readonly Row[],
  shown: readonly number[],
  focused: number | undefined,
  followsDeals: boolean,
) {
  useLayoutEffect(() => void (given.some(({isMended}) => isMended) && setRows(given)), [given]);
  const inputs = useMemo(() => {
    // The other funds take what the account's sales paid, so it runs even when it is out of view.
    const run = [...scenario.holdings.keys()].filter((i) => shown.includes(i) || i === scenario.account);
    const inView = withHoldings(scenario, run);
    const rows = scenario.account === undefined ? withEarlyMarked(inView, given) : given;
    const typed = {...inView, orders: rows.flatMap(({order}) => order ?? [])};
    // The row of a payment that follows from a sum to reach runs with the plan's amount, or not at all if none is needed.
    const payment = soughtOrder(scenario)?.amount;
    const needless = payment ? undefined : soughtOrder(typed);
    const places = rows.flatMap(({order}, at) => (order && order !== needless ? [at] : []));
    return {rows, places, run, scenario: withPayment(typed, payment ?? "0")};
  }, [scenario, given, shown.join()]);
  const explained = isLong(inputs.scenario) ? inputs.places.indexOf(focused ?? -1) : undefined;
  const request = useMemo(
    () => ({scenario: inputs.scenario, explained, followsDeals}),
    [inputs, explained, followsDeals],
  );
  const job = useWork("byOrder", runByOrder, request, isLong(inputs.scenario));
  // Figures for other orders would stand in the wrong rows.
  const runs = job.done?.request.scenario === inputs.scenario ? job.done.value : undefined;
  const computed = useMemo((): Computed => {
    const columns = columnsOf(scenario.holdings).filter(({index}) => inputs.run.includes(index));
    const outcomes = outcomesFrom(inputs.scenario, runs ?? [])
      .map((one, i) => ({
        ...one,
        column: columns[i] ?? one.column,
      }))
      .filter(({column}) => shown.includes(column.index));
    const byRow = <T>(byOrder: ReadonlyMap<number, T> | undefined) =>
      new Map([...(byOrder ?? [])].map(([order, one]) => [inputs.places[order] ?? -1, one]));
    const totals = outcomes.map((outcome) => byRow(outcome.totals));
    const after = outcomes.map(({result}) => byRow(result.after));
    return {outcomes, totals, after, rows: inputs.rows, account: scenario.account};
  }, [inputs, runs, language.value]);
  return {computed, job};
}

/** A line of the grid: a row, one repetition of an opened row, or the empty line at the end. */
export interface Line {
  /** The row's place. */
  readonly at: number;
  readonly row: Row;
  readonly repetition?: number;
}

/** What each repetition of a rising order is for. */
const risenAmounts = ({order, cells}: Row) =>
  order && cells.rise ? datedOrders([order]).map((one) => ("amount" in one.order ? one.order.amount : undefined)) : [];

export function linesOf({rows, totals}: Computed, opened: ReadonlySet<number>): Line[] {
  const lines = rows.flatMap((row, at): Line[] => {
    const deals = row.order?.every && opened.has(at) ? (totals[0]?.get(at)?.deals ?? []) : [];
    const amounts = deals.length ? risenAmounts(row) : [];
    return [
      {at, row},
      ...deals.map(({date}, repetition) => ({
        at,
        repetition,
        row: {
          cells: {...row.cells, date, amount: amounts[repetition] ?? row.cells.amount, every: "", until: "", rise: ""},
        },
      })),
    ];
  });
  return [...lines, {at: rows.length, row: {cells: BLANK}}];
}

const ofLine = <T>(all: readonly T[] = [], {repetition}: Line) =>
  repetition === undefined ? all : all.slice(repetition, repetition + 1);

/** A line's deals in one holding: one, or all those of a repeating row. */
export function dealsOf({totals}: Computed, line: Line, outcome: number): readonly Deal[] {
  return ofLine(totals[outcome]?.get(line.at)?.deals, line);
}

/** The holding after each of a line's deals. */
export const afterOf = ({after}: Computed, line: Line, outcome: number) => ofLine(after[outcome]?.get(line.at), line);
