import {type Day, LAST_DATE, toIso} from "../../basics/day.js";
import {nextPayout} from "../../dealing/payout-days.js";
import type {Position} from "../../dealing/position.js";
import type {DoneDeal} from "../../ledger/deal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {type KeptPayouts, keptPayouts, payoutKey, reasonsUnranked} from "../../report/comparable.js";
import type {HoldingResult} from "../../report/result.js";
import {isRefusedOrder} from "../ledgers.js";
import type {ExitPoint} from "./exit-point.js";

/** What ranking needs to know of a holding's orders. */
export interface Withdrawals {
  readonly sales: readonly DoneDeal[];
  /** When the first payout is kept, and on what terms. */
  readonly kept: KeptPayouts | undefined;
  /** The date of the first refused order. */
  readonly refusedOn: string;
  readonly isOnIis: boolean;
}

const NEVER = `${LAST_DATE}+`;

/** The plan may end before its first modelled payout, which a later exit still meets. */
function firstKept(
  {terms, calendar}: Position,
  deals: Ledger["deals"],
  start: Day | undefined,
): KeptPayouts | undefined {
  const {payouts} = terms;
  if (payouts?.use !== "keep" || start === undefined) return keptPayouts({deals});
  return {date: toIso(nextPayout(payouts, calendar, start)), terms: payoutKey(payouts)};
}

export const withdrawalsOf = ({deals, position, orders, iis}: Ledger): Withdrawals => ({
  isOnIis: !!iis,
  kept: firstKept(position, deals, orders[0]?.timing.price),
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
export function markUnlike(given: ExitPoint[], holdings: readonly Withdrawals[]): ExitPoint[] {
  const keepAlike = new Set(holdings.map(({kept}) => kept?.terms)).size === 1;
  const hasKept = ({holding, date}: ExitPoint) => date >= (holdings[holding]?.kept?.date ?? NEVER);
  const missesIis = ({holding, date}: ExitPoint) =>
    !holdings[holding]?.isOnIis && holdings.some(({isOnIis, refusedOn}) => isOnIis && date < refusedOn);
  const isUnlike = (point: ExitPoint) => (!keepAlike && hasKept(point)) || missesIis(point);
  const areAlike = keepAlike && !holdings.some(({isOnIis}) => isOnIis);
  const points = areAlike ? given : given.map((point) => (isUnlike(point) ? {...point, comparable: false} : point));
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
