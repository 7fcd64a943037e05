import {lastAtMost} from "../basics/arrays.js";
import type {Day} from "../basics/day.js";
import type {Position} from "./position.js";

/** A price may be off by this factor before it is doubted, as the market moves between two published days too. */
const MOST_MARKET_MOVE = 2;

/** The splits across which the published prices do not move as they should: by the ratio or, if adjusted, not at all. */
export function doubtfulSplits({terms, prices}: Position): Day[] {
  const {source} = terms;
  if (source.kind !== "published") return [];
  const {path, adjusted} = source;
  const gapOf = (day: Day) => lastAtMost(path.days, day - 1);
  const logRatios = new Map<number, number>();
  for (const {day, ratio} of prices.splits)
    logRatios.set(gapOf(day), (logRatios.get(gapOf(day)) ?? 0) + Math.log(ratio.toNumber()));
  return prices.splits.flatMap(({day}) => {
    const [before, after] = [path.days[gapOf(day)], path.days[gapOf(day) + 1]];
    if (before === undefined || after === undefined) return [];
    const ratio = logRatios.get(gapOf(day)) ?? 0;
    const miss = Math.abs(Math.log(path.at(before) / path.at(after)) - (adjusted ? 0 : ratio));
    return miss > Math.min(Math.log(MOST_MARKET_MOVE), Math.abs(ratio) / 2 || Infinity) ? [day] : [];
  });
}
