import {Dec, moneyText} from "../basics/decimal.js";
import {owedOnClosing, shownNet} from "./iis.js";
import {figuresOf, type Standing} from "./ranking.js";
import type {HoldingResult} from "./result.js";

/** What a holding comes to if all that it still holds is sold on its last day. With inflation, in today's money. */
export interface IfSold {
  readonly paid: string;
  /** Everything that reaches the investor, after exit discounts and tax, with the refunds that an ИИС keeps. */
  readonly back: string;
  readonly cost: string;
  /** The part of `back` that the last sale brings. */
  readonly left: string;
  /** The part of `cost` that the last sale takes. */
  readonly costOfSelling: string;
}

/** All that is received and still held, with an ИИС's refunds, in the money of their own days. */
export const moneyBackOf = ({received, value, iis}: HoldingResult): Dec =>
  new Dec(received).plus(value).plus(iis?.net ?? 0);

/** The same, with what is still held sold. */
export const cashedOut = ({received, valueIfSold, iis}: HoldingResult): Dec =>
  new Dec(received)
    .plus(valueIfSold)
    .plus(owedOnClosing(iis))
    .plus((iis?.ifClosed ?? iis)?.net ?? 0);

export function ifSold(result: HoldingResult): IfSold {
  const {paid, value, valueIfSold, costs, real, iis} = result;
  const held = new Dec(real?.value ?? value);
  const inSameMoney = (sum: Dec) => new Dec(Number(value) ? moneyText(held.times(sum).div(value)) : 0);
  const left = inSameMoney(new Dec(valueIfSold));
  const taken = held.minus(inSameMoney(owedOnClosing(iis).plus(valueIfSold)));
  const refundsLost = new Dec(shownNet(iis)).minus(shownNet(iis?.ifClosed ?? iis));
  return {
    paid: real?.paid ?? paid,
    back: moneyText(new Dec(real?.moneyBack ?? moneyBackOf(result)).minus(taken).minus(refundsLost)),
    cost: moneyText(taken.plus(real?.cost ?? costs.total)),
    left: moneyText(left),
    costOfSelling: moneyText(taken),
  };
}

/** What decides a rank: the cost with that last sale, less the rounding of prices and units. */
export const rankedCost = (result: HoldingResult): Dec => figuresOf(result).cost.plus(ifSold(result).costOfSelling);

/** The holdings' ranks with the cost of that last sale counted. One that had no rank gets none. */
export function ranksIfSold(runs: readonly {result: HoldingResult; standing: Standing}[]): (number | null)[] {
  const costs = runs.map(({result, standing}) => (standing.rank === null ? undefined : rankedCost(result)));
  return costs.map((own) => (own ? 1 + costs.filter((other) => other?.lt(own)).length : null));
}
