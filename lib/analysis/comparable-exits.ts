import {LAST_DATE} from "../basics/day.js";
import type {DoneDeal} from "../ledger/deal.js";
import type {Ledger} from "../ledger/ledger.js";
import {reasonsUnranked} from "../report/comparable.js";
import type {HoldingResult} from "../report/result.js";
import type {ExitPoint} from "./exit-point.js";
import {isRefusedOrder} from "./ledgers.js";

/** What ranking needs to know of a holding's orders. */
export interface Withdrawals {
  readonly sales: readonly DoneDeal[];
  /** The date of the first refused order. */
  readonly refusedOn: string;
}

const NEVER = `${LAST_DATE}+`;

export const withdrawalsOf = ({deals}: Ledger): Withdrawals => ({
  sales: deals.flatMap((deal) => (deal.status === "done" && deal.type === "sell" ? {...deal, steps: []} : [])),
  refusedOn: deals.find(isRefusedOrder)?.date ?? NEVER,
});

/** For each holding, the date from which the ranking leaves it out, going by the sales before a date. */
function unrankedFrom(holdings: readonly Withdrawals[], before: string): string[] {
  const results = holdings.map(({sales, refusedOn}): Pick<HoldingResult, "deals"> => {
    return {deals: refusedOn < before ? [] : sales.filter(({date}) => date < before)};
  });
  return reasonsUnranked(results).map((reason) => (reason && "date" in reason ? reason.date : NEVER));
}

/** Marks the points whose holdings, by their day, have given back money that the ranking would not compare. */
export function markUnlike(points: ExitPoint[], holdings: readonly Withdrawals[]): ExitPoint[] {
  if (!holdings.some(({sales}) => sales.length)) return points;
  // Each refusal takes a holding out of the comparison, which may leave the others alike again.
  const periods = [...new Set([...holdings.map(({refusedOn}) => refusedOn), NEVER])]
    .sort()
    .map((before) => ({before, from: unrankedFrom(holdings, before)}));
  return points.map((point) => {
    const from = periods.find(({before}) => point.date < before)?.from[point.holding] ?? NEVER;
    return point.date < from ? point : {...point, comparable: false};
  });
}
