import {at} from "../basics/arrays.js";
import {anniversary, type Day} from "../basics/day.js";
import {constant, type Dec} from "../basics/decimal.js";
import type {Currency} from "../basics/fields.js";
import type {Ladder} from "./ladders.js";
import type {EntryCharge} from "./terms-schema.js";

/** The percent of the tier that `basis` falls in. */
export function entryPercent({tiers, boundary}: EntryCharge, paidIn: Currency, basis: Dec): string {
  const table = tiers[paidIn] ?? [];
  const limit = boundary === "same-tier" ? 0 : -1;
  return at(
    table,
    table.findIndex(({to}) => to === undefined || basis.cmp(constant(to)) <= limit),
  ).percent;
}

const tierEnd = (unit: Ladder["unit"], to: number | undefined, since: Day): Day =>
  to === undefined ? Infinity : unit === "days" ? since + to : anniversary(since, to);

/** For each tier, the last day of a sale's entry that falls in it, for a clock started on `since`. */
export function exitTierEnds({unit, tiers}: Ladder, since: Day): Day[] {
  return tiers.map(({to}) => tierEnd(unit, to, since));
}

export function exitPercent(exit: Ladder, since: Day, entry: Day): string {
  return at(
    exit.tiers,
    exit.tiers.findIndex(({to}) => entry <= tierEnd(exit.unit, to, since)),
  ).percent;
}

/** The first entry day after `entry` that has a lower rate, with that rate. */
export function nextCheaperTier(exit: Ladder, since: Day, entry: Day): {day: Day; percent: string} | undefined {
  const ends = exitTierEnds(exit, since);
  const now = ends.findIndex((end) => entry <= end);
  const next = exit.tiers.findIndex(({percent}, i) => i > now && constant(percent).lt(at(exit.tiers, now).percent));
  return next < 0 ? undefined : {day: at(ends, next - 1) + 1, percent: at(exit.tiers, next).percent};
}
