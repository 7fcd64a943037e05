import {type Deal, type OrderTotals, type Problem, type Scenario, simulate, totalsByOrder} from "fundcost";
import type {Outcome} from "../explain/figure.js";
import {outcomesOf} from "../explain/outcomes.js";
import {columnsOf} from "../state/columns.js";
import {attempt} from "../state/scenario.js";
import {BLANK} from "./cells.js";
import type {Row} from "./rows.js";

/** What the sheet shows for the holdings in view. */
export interface Computed {
  readonly outcomes: readonly Outcome[];
  /** For each outcome, the deals of each row. */
  readonly totals: readonly ReadonlyMap<number, OrderTotals>[];
  /** The rows, with those that a path does not reach marked as faulty. */
  readonly rows: readonly Row[];
  readonly problems?: readonly Problem[] | undefined;
}

/** Runs only the holdings in view. An order from before a path's data is marked at its date, and the rest go on. */
export function compute(scenario: Scenario, rows: readonly Row[], shown: readonly number[]): Computed {
  const places = rows.flatMap(({order}, at) => (order ? [at] : []));
  const part = {
    ...scenario,
    orders: rows.flatMap(({order}) => order ?? []),
    holdings: scenario.holdings.filter((_, i) => shown.includes(i)),
  };
  const {value, problems} = attempt(() => simulate(part));
  const late = problems?.find(({code}) => code === "path-starts-late");
  const isEarly = ({order}: Row) => order && late && order.date < String(late.details.start);
  if (late && rows.some(isEarly))
    return compute(
      scenario,
      rows.map((row) => (isEarly(row) ? {cells: row.cells, problems: [{...late, field: ".date"}]} : row)),
      shown,
    );
  const columns = columnsOf(scenario.holdings).filter(({index}) => shown.includes(index));
  const outcomes = value
    ? outcomesOf(part, value).map((outcome, i) => ({...outcome, column: columns[i] ?? outcome.column}))
    : [];
  const totals = outcomes.map(
    ({result}) => new Map([...totalsByOrder(result)].map(([order, sums]) => [places[order] ?? -1, sums])),
  );
  return {outcomes, totals, rows, problems};
}

/** A line of the grid: a row, one repetition of an opened row, or the empty line at the end. */
export interface Line {
  /** The row's place. */
  readonly at: number;
  readonly row: Row;
  readonly repetition?: number;
}

export function linesOf({rows, totals}: Computed, opened: ReadonlySet<number>): Line[] {
  const lines = rows.flatMap((row, at): Line[] => {
    const deals = row.order?.every && opened.has(at) ? (totals[0]?.get(at)?.deals ?? []) : [];
    return [
      {at, row},
      ...deals.map(({date}, repetition) => ({
        at,
        repetition,
        row: {cells: {...row.cells, date, every: "", until: ""}},
      })),
    ];
  });
  return [...lines, {at: rows.length, row: {cells: BLANK}}];
}

/** A line's deals in one holding: one, or all those of a repeating row. */
export function dealsOf({totals}: Computed, {at, repetition}: Line, outcome: number): readonly Deal[] {
  const deals = totals[outcome]?.get(at)?.deals ?? [];
  return repetition === undefined ? deals : deals.slice(repetition, repetition + 1);
}
