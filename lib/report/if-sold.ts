import {Dec, moneyText} from "../basics/decimal.js";
import {figuresOf, type Standing} from "./ranking.js";
import type {HoldingResult} from "./result.js";

/** What a holding comes to if all that it still holds is sold on its last day. With inflation, in today's money. */
export interface IfSold {
  readonly paid: string;
  /** Everything that reaches the investor, after exit discounts and tax. */
  readonly back: string;
  readonly cost: string;
  /** The part of `back` that the last sale brings. */
  readonly left: string;
  /** The part of `cost` that the last sale takes. */
  readonly costOfSelling: string;
}

export function ifSold({paid, received, value, valueIfSold, costs, real}: HoldingResult): IfSold {
  const held = new Dec(real?.value ?? value);
  const left = new Dec(Number(value) ? moneyText(held.times(valueIfSold).div(value)) : 0);
  const taken = held.minus(left);
  return {
    paid: real?.paid ?? paid,
    back: moneyText(new Dec(real?.moneyBack ?? new Dec(received).plus(value)).minus(taken)),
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
