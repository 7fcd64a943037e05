import {isIsoDate, toDay, toIso} from "../basics/day.js";
import {Dec, round} from "../basics/decimal.js";
import {fail, InputError, quoted} from "../basics/problems.js";
import {problemsOf} from "../basics/validate.js";
import type {Axis, GoalBlock, WhatIfBlock} from "./blocks.js";
import {isFigure} from "./paths.js";
import {type Allowance, newAllowance, Run} from "./run.js";
import type {Notebook} from "./schema.js";

/** A table or a search may do the work of this many plain runs. */
const RUNS = 5;
/** A goal seek looks for a crossing in this many equal parts of its range. */
const PARTS = 32;
const EXPECTED_TRIALS = 64;

export interface WhatIfTable {
  readonly rows: string[];
  /** Empty for a table of one name, whose rows have one cell each. */
  readonly columns: string[];
  /** Null where the formula has no value. */
  readonly cells: (string | null)[][];
}

/** Told the share of the work that is done, from 0 to 1. */
type Progress = (share: number) => void;
type Range = Omit<Axis, "steps">;

/** A decimal as itself, and a date as its day's number. */
function numberOf(value: string, field: string): Dec {
  if (!isFigure(value)) fail(field, "not-a-number", {value: quoted(value)});
  return new Dec(isIsoDate(value) ? toDay(value) : value);
}

function scaleOf(notebook: Notebook, range: Range) {
  const name =
    Object.keys(notebook.names ?? {}).find((known) => known.toLowerCase() === range.name.toLowerCase()) ??
    fail("name", "not-a-named-value", {value: quoted(range.name)});
  const run = new Run(notebook);
  const [first, last] = [run.evaluate(range.from), run.evaluate(range.to)];
  const isDate = isIsoDate(first);
  if (isDate !== isIsoDate(last)) fail("to", isDate ? "not-a-date" : "not-a-number", {value: quoted(last)});
  const [from, to] = [numberOf(first, "from"), numberOf(last, "to")];
  const span = to.minus(from);
  // Kopecks in a range of thousands, and finer in a narrow one.
  const fineness = Math.max(span.abs().gte(1000) ? 2 : 6, from.decimalPlaces(), to.decimalPlaces());
  const decimals = isDate ? 0 : Math.min(fineness, 30);
  const snap = (point: Dec) => round(point, {decimals, mode: "half-up"});
  return {
    name,
    snap,
    points: (count: number) =>
      Array.from({length: count}, (_, i) => snap(from.plus(span.times(i).div(Math.max(1, count - 1))))),
    write: (point: Dec) => (isDate ? toIso(point.toNumber()) : point.toFixed()),
  };
}

/** Tries a formula with other values of some names, and remembers why it first had no value. */
function trials(notebook: Notebook, formula: string) {
  const allowance: Allowance = newAllowance(RUNS);
  const evaluateWith = (names: Record<string, string>, spent: Allowance) =>
    new Run({...notebook, names: {...notebook.names, ...names}}, spent).evaluate(formula);
  let firstFault: InputError | undefined;
  let hasValue = false;
  return {
    at(names: Record<string, string>): string | null {
      try {
        const value = evaluateWith(names, allowance);
        hasValue = true;
        return value;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        if (allowance.deals < 0 || allowance.formulas.left < 0) fail("", "too-much-simulation");
        firstFault ??= error;
        return null;
      }
    },
    /** Refuses at once if `count` trials would not fit the allowance, even were each as cheap as the cheapest sample. */
    foresee(samples: readonly Record<string, string>[], count: number): void {
      const isTooDear = (names: Record<string, string>) => {
        const spare = newAllowance(RUNS);
        problemsOf(() => evaluateWith(names, spare));
        return (allowance.deals - spare.deals) * (count - 1) > allowance.deals;
      };
      if (samples.every(isTooDear)) fail("", "too-much-simulation");
    },
    /** A formula that never had a value is itself at fault. */
    check(): void {
      if (firstFault && !hasValue) throw firstFault;
    },
  };
}

const ends = <T>(items: readonly T[]): T[] => items.filter((_, i) => i === 0 || i === items.length - 1);

/** A formula's value for each value of one name, or each pair of values of two. */
export function whatIf(
  notebook: Notebook,
  block: Omit<WhatIfBlock, "id" | "type">,
  onProgress?: Progress,
): WhatIfTable {
  const axisOf = (axis: Axis) => {
    const {name, points, write} = scaleOf(notebook, axis);
    return {name, values: points(axis.steps).map(write)};
  };
  const [rows, columns] = [axisOf(block.rows), block.columns && axisOf(block.columns)];
  if (rows.name === columns?.name) fail("columns.name", "duplicate", {value: quoted(rows.name)});
  const across = columns ? columns.values.map((value) => ({[columns.name]: value})) : [{}];
  const tried = trials(notebook, block.formula);
  const corners = ends(rows.values).flatMap((value) => ends(across).map((other) => ({[rows.name]: value, ...other})));
  tried.foresee(corners, rows.values.length * across.length);
  const cells = rows.values.map((value, row) => {
    const line = across.map((other) => tried.at({[rows.name]: value, ...other}));
    onProgress?.((row + 1) / rows.values.length);
    return line;
  });
  tried.check();
  return {rows: rows.values, columns: columns?.values ?? [], cells};
}

/**
 * The value of a name, going from `from` towards `to`, at which a formula reaches its target, with the formula's
 * value there. A result that moves in jumps may have passed the target. Null if no crossing is found.
 */
export function seekGoal(
  notebook: Notebook,
  block: Omit<GoalBlock, "id" | "type">,
  onProgress?: Progress,
): {value: string; result: string} | null {
  const {name, snap, points, write} = scaleOf(notebook, block);
  const target = numberOf(new Run(notebook).evaluate(block.target), "target");
  const tried = trials(notebook, block.formula);
  let count = 0;
  const probe = (point: Dec) => {
    const value = write(point);
    const result = tried.at({[name]: value});
    onProgress?.(Math.min(1, ++count / EXPECTED_TRIALS));
    return {point, value, result, side: result === null ? null : numberOf(result, "formula").cmp(target)};
  };
  type Probe = ReturnType<typeof probe>;
  /** The first point after `start` that is not on its side of the target. Having no value is a side of its own. */
  const edge = (start: Probe, end: Probe): Probe => {
    const middle = snap(start.point.plus(end.point).div(2));
    if (middle.eq(start.point) || middle.eq(end.point)) return end;
    const next = probe(middle);
    return next.side === start.side ? edge(next, end) : edge(start, next);
  };
  let before: Probe | undefined;
  for (const point of points(PARTS + 1)) {
    const next = probe(point);
    if (!before && next.result !== null && next.side === 0) return {value: next.value, result: next.result};
    while (before && before.side !== next.side) {
      const found = edge(before, next);
      if (found.result !== null && (found.side === 0 || before.side !== null))
        return {value: found.value, result: found.result};
      before = found;
    }
    before = next;
  }
  tried.check();
  return null;
}
