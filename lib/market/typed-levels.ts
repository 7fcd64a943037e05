import {addMonths, type Day, toDay} from "../basics/day.js";
import type {Path} from "./path.js";
import type {TypedLevels} from "./path-schema.js";

const FIRST_LEVEL = 100;
/** A typed move keeps this many days clear of both its rows, so that deals priced near either see that row's level. */
const CLEAR_DAYS = 12;

/** A path as an index, which is 100 on the first day. */
export function levelsOf(path: Path, origin: Day): (day: Day) => number {
  const on = (day: Day) => path.at(Math.max(day, path.firstDay ?? day));
  const first = on(origin);
  return (day) => (FIRST_LEVEL * on(day)) / first;
}

/** A path that passes through the typed levels. After each it goes on as `base` does, from the new level. */
export function withTypedLevels(base: Path, {from, months}: TypedLevels, earliestOrder: Day): Path {
  const origin = from ? toDay(from) : earliestOrder;
  const baseLevel = levelsOf(base, origin);
  // Over each move, the factor on the base path goes steadily from `before` to `after`.
  const moves: {first: Day; last: Day; before: number; after: number}[] = [];
  const factorOn = (day: Day) => {
    const move = moves.findLast(({first}) => first < day);
    if (!move) return 1;
    const {first, last, before, after} = move;
    return day >= last ? after : before * (after / before) ** ((day - first) / (last - first));
  };
  let reached = origin;
  // Whole-number keys come in rising order.
  for (const [month, {level, change = "0", over = 1}] of Object.entries(months)) {
    const [since, day] = [addMonths(origin, Math.max(0, Number(month) - over)), addMonths(origin, Number(month))];
    const wanted = level ? Number(level) : baseLevel(since) * factorOn(since) * (1 + Number(change));
    const first = Math.max(since, reached) + CLEAR_DAYS;
    moves.push({first, last: day - CLEAR_DAYS, before: factorOn(reached), after: wanted / baseLevel(day)});
    reached = day;
  }
  return {
    field: base.field,
    firstDay: base.firstDay,
    lastDay: Math.max(base.lastDay, reached),
    at: (day) => base.at(day) * factorOn(day),
  };
}
