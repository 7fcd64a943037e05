import {float} from "../basics/arrays.js";
import {type Day, toIso} from "../basics/day.js";
import {fraction} from "../basics/decimal.js";
import type {Position} from "./position.js";

/** A day on which the unit price moved enough for the rules to allow a suspension. */
export interface PriceMove {
  readonly date: string;
  /** As a fraction: -0.12 is a fall of 12%. */
  readonly change: number;
}

export function priceMoves(position: Position, until: Day): PriceMove[] {
  const rule = position.fund.events?.suspension?.priceMove;
  // Between an account's own prices lie months, so a step from one to the next is no day's move.
  const {source} = position.terms;
  if (!rule || (source.kind === "published" ? source.stated && !source.stated.published : source.anchors)) return [];
  const {days, value} = position.prices.values;
  // Floats find the candidates; the rounded prices decide.
  const near = Number(rule.percent) / 200;
  const moves: PriceMove[] = [];
  for (let i = 1; i < days.length && (days[i] as Day) <= until; i++) {
    if (Math.abs(float(value, i) / float(value, i - 1) - 1) < near) continue;
    const [before, now] = [position.quote(days[i - 1] as Day).price, position.quote(days[i] as Day).price];
    if (
      before.gt(0) &&
      now
        .minus(before)
        .abs()
        .gt(before.times(fraction(rule.percent)))
    )
      moves.push({date: toIso(days[i] as Day), change: now.div(before).minus(1).toNumber()});
  }
  return moves;
}
