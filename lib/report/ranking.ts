import {Dec, moneyText, round} from "../basics/decimal.js";
import {reasonsUnranked, type Unranked} from "./comparable.js";
import type {HoldingResult, Result} from "./result.js";

export interface Standing {
  /** The holding's place in the scenario. */
  readonly holding: number;
  /** Received, plus the value of what is still held, plus an ИИС's refunds less their repayment and penalty. */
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

/** The figures that decide a rank, in today's money if there is inflation, and the money back as it was paid. */
export function figuresOf({costs, received, value, twin, real, iis}: HoldingResult) {
  const refunds = new Dec(iis?.net ?? 0);
  const paidBack = refunds.plus(received).plus(value);
  const money = {
    moneyBack: moneyText(paidBack),
    twinMoneyBack: moneyText(refunds.plus(twin.received).plus(twin.value)),
  };
  const back = new Dec(real?.moneyBack ?? paidBack);
  const total = new Dec(real?.cost ?? costs.total);
  // Rounding has no day of its own, so it loses as much to inflation as the money back does.
  const rounding =
    real && !paidBack.isZero() ? round(back.times(costs.rounding).div(paidBack)) : new Dec(costs.rounding);
  const twinBack = real ? back.plus(total) : new Dec(money.twinMoneyBack);
  return {money, total, cost: total.minus(rounding), back, twin: twinBack, rounding};
}

/**
 * Ranks the holdings by cost, and returns them in the scenario's order. Those at the places `closed` get no rank.
 * With inflation, `rank`, `extraCost` and `returnsMost` go by today's money.
 */
export function rankHoldings({holdings}: Result, options?: {closed?: readonly number[]}): Standing[] {
  const reasons = reasonsUnranked(holdings, options?.closed);
  const figures = holdings.map((one, holding) => ({holding, ...figuresOf(one)}));
  const ranked = figures
    .filter(({holding}) => !reasons[holding])
    .sort((a, b) => a.cost.cmp(b.cost) || b.back.cmp(a.back));
  const [cheapest] = ranked;
  const [richest] = [...ranked].sort((a, b) => b.back.cmp(a.back));
  return figures.map((own): Standing => {
    const money = {holding: own.holding, ...own.money};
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
