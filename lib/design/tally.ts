import {at} from "../basics/arrays.js";
import type {Day} from "../basics/day.js";
import {Dec, ONE, sum, toMoney, ZERO} from "../basics/decimal.js";
import {byFee} from "../funds/schema.js";
import {costsByYear, roundedParts} from "../report/costs.js";
import {NO_FEES, snapshotsOn, yearEnds} from "../report/timeline.js";
import type {Trail} from "./stay.js";

export const SOURCES = ["entry", "manager", "exit", "depositary", "expenses"] as const;
export type Source = (typeof SOURCES)[number];
const FIGURES = [...SOURCES, "averageValue", "endValue", "holders"] as const;

/** A year's charges by source, its average and closing assets, and the clients who hold units at its end. */
export type Tally = Record<(typeof FIGURES)[number], Dec>;
/** By year: a calendar one, or the study's 1, 2, … */
export type Tallies = Map<number, Tally>;
export type Cut = "calendar" | "study";

export const emptyTally = (): Tally => ({
  entry: ZERO,
  manager: ZERO,
  exit: ZERO,
  depositary: ZERO,
  expenses: ZERO,
  averageValue: ZERO,
  endValue: ZERO,
  holders: ZERO,
});

export function addTally(to: Tally, tally: Tally, times: Dec = ONE): Tally {
  for (const figure of FIGURES) {
    if (tally[figure].isZero()) continue;
    const part = times === ONE ? tally[figure] : tally[figure].times(times);
    to[figure] = to[figure] === ZERO ? part : to[figure].plus(part);
  }
  return to;
}

export function addYear(to: Tallies, year: number, tally: Tally, times?: Dec): void {
  to.set(year, addTally(to.get(year) ?? emptyTally(), tally, times));
}

export const totalOf = (tallies: Tallies): Tally =>
  [...tallies.values()].reduce((total, tally) => addTally(total, tally), emptyTally());

/** One client's calendar years, as `simulate` gives them. */
export function calendarTallies(trail: Trail): Tallies {
  const years = trail.movements.length ? costsByYear(trail, yearEnds(trail.movements, trail.end)) : [];
  return new Map(
    years.map((row) => {
      const tally = {...emptyTally(), holders: Number(row.endValue) ? ONE : ZERO};
      for (const figure of FIGURES) if (figure !== "holders") tally[figure] = new Dec(row[figure]);
      return [row.year, tally];
    }),
  );
}

/**
 * One client's study years from `first` on. `closes` are the last days of all but the client's final year, which takes
 * whatever is left: a sale filed on an anniversary belongs to the year that it ends. `skip` leaves out the earliest years.
 */
export function studyTallies(trail: Trail, first: number, closes: readonly Day[], skip = 0): Tallies {
  const tallies: Tallies = new Map();
  if (!trail.movements.length) return tallies;
  const snapshots = snapshotsOn([...closes, Math.max(trail.end, closes.at(-1) ?? trail.end)], trail.movements);
  const entryIn = (after: Day, last: Day) =>
    sum(trail.taken.filter(({day}) => day > after && day <= last).map(({amount}) => amount));
  // No sale comes before the final year, so until then every charge is a premium.
  const exit = sum([...trail.exitByYear.values()]);
  let before = snapshots[skip - 1];
  let feesBefore = roundedParts(before ?? NO_FEES);
  for (let i = skip; i < snapshots.length; i++) {
    const now = at(snapshots, i);
    const fees = roundedParts(now);
    const endValue = toMoney(now.value);
    const isLast = i === closes.length;
    const charges = entryIn(closes[i - 1] ?? -Infinity, closes[i] ?? Infinity);
    tallies.set(first + i, {
      entry: isLast ? charges.minus(exit) : charges,
      exit: isLast ? exit : ZERO,
      ...byFee((fee) => fees[fee].minus(feesBefore[fee])),
      averageValue: toMoney(now.exposure - (before?.exposure ?? 0)),
      endValue,
      holders: endValue.isZero() ? ZERO : ONE,
    });
    [before, feesBefore] = [now, fees];
  }
  return tallies;
}
