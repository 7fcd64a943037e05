import {Dec, moneyText} from "../basics/decimal.js";
import {reasonsUnranked, type Unranked} from "./comparable.js";
import type {Result} from "./result.js";

export interface Standing {
  /** The holding's place in the scenario. */
  readonly holding: number;
  /** Received, plus the value of what is still held. */
  readonly moneyBack: string;
  readonly twinMoneyBack: string;
  /** 1 for the lowest total cost less its rounding line. Null when it did not take and give back comparable money. */
  readonly rank: number | null;
  readonly unranked?: Unranked;
  /** Its total cost less the cheapest's, and not below zero; null when it has no rank. */
  readonly extraCost: string | null;
  /**
   * On the ranked holding that returns most, if that is not the cheapest: how much more it returns, and why. Either
   * its twin does better, on other price dates or another market, or the rounding of prices and units favours it.
   */
  readonly returnsMost?: {readonly by: string; readonly cause: "twin" | "rounding"};
}

/** Ranks the holdings by cost, and returns them in the scenario's order. Those at the places `closed` get no rank. */
export function rankHoldings({holdings}: Result, options?: {closed?: readonly number[]}): Standing[] {
  const reasons = reasonsUnranked(holdings, options?.closed);
  const figures = holdings.map(({costs, received, value, twin}, holding) => ({
    holding,
    total: new Dec(costs.total),
    cost: new Dec(costs.total).minus(costs.rounding),
    back: new Dec(received).plus(value),
    twin: new Dec(twin.received).plus(twin.value),
    rounding: new Dec(costs.rounding),
  }));
  const ranked = figures
    .filter(({holding}) => !reasons[holding])
    .sort((a, b) => a.cost.cmp(b.cost) || b.back.cmp(a.back));
  const [cheapest] = ranked;
  const [richest] = [...ranked].sort((a, b) => b.back.cmp(a.back));
  return figures.map((own): Standing => {
    const money = {holding: own.holding, moneyBack: moneyText(own.back), twinMoneyBack: moneyText(own.twin)};
    const unranked = reasons[own.holding];
    if (unranked || !cheapest) return {...money, rank: null, extraCost: null, unranked};
    const isTwinAhead = own.twin.minus(cheapest.twin).gt(cheapest.rounding.minus(own.rounding));
    const lead = {by: moneyText(own.back.minus(cheapest.back)), cause: isTwinAhead ? "twin" : "rounding"} as const;
    return {
      ...money,
      rank: 1 + ranked.filter(({cost}) => cost.lt(own.cost)).length,
      extraCost: moneyText(Dec.max(0, own.total.minus(cheapest.total))),
      ...(own === richest && own !== cheapest && {returnsMost: lead}),
    };
  });
}
