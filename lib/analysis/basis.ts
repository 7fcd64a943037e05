import {at} from "../basics/arrays.js";
import type {Day} from "../basics/day.js";
import {payoutsAYear} from "../dealing/payout-days.js";
import {getFund} from "../funds/built-in.js";
import {originOf} from "../ledger/positions.js";
import type {MarketPath, RatePath} from "../market/path-schema.js";
import {repetitions} from "../scenario/orders.js";
import type {Holding, Scenario} from "../scenario/schema.js";

/** Told from time to time what share of the work is done, from 0 to 1. */
export type Progress = (share: number) => void;

/** How a result was worked out. */
export interface Basis {
  readonly ledger: "float" | "exact";
  /** The days or paths worked out, of all that there are. Only the exact ledger may take fewer. */
  readonly tried: number;
  readonly of: number;
}

/** The work that one analysis may give the exact ledger, counted in deals. It comes to a few seconds. */
export const MOST_EXACT_DEALS = 250_000;
const DAYS_PRICED_PER_DEAL = 20;
const POINTS_READ_PER_DEAL = 10;
const DEALS_PER_PAYOUT = 5;
const LOTS_PAID_PER_DEAL = 20;

const pointsIn = (path: MarketPath | RatePath | undefined) => (path && "points" in path ? path.points.length : 0);

/** The work of a holding's modelled payouts. Each is reinvested, and goes through all the lots held. */
function payoutDeals({fund, prices}: Holding, orders: number, years: number): number {
  const {payouts} = getFund(fund);
  const count = payouts && !prices ? years * payoutsAYear({...payouts, use: "reinvest"}) : 0;
  return count * (DEALS_PER_PAYOUT + (orders + count) / 2 / LOTS_PAID_PER_DEAL);
}

/** How many runs of the exact ledger up to a day an analysis can afford. */
export function affordableRuns(scenario: Scenario, lastDay: Day): number {
  const orders = scenario.orders.reduce((count, order) => count + repetitions(order), 1);
  const pricing = Math.max(0, lastDay - originOf(scenario)) / DAYS_PRICED_PER_DEAL;
  const points = scenario.holdings.reduce(
    (count, {prices, market}) => count + pointsIn(prices ?? market ?? scenario.market),
    pointsIn(scenario.usdRub),
  );
  const years = Math.max(0, lastDay - originOf(scenario)) / 365;
  const paying = scenario.holdings.reduce((count, holding) => count + payoutDeals(holding, orders, years), 0);
  const deals = scenario.holdings.length * (orders + pricing) + paying + points / POINTS_READ_PER_DEAL;
  return Math.floor(MOST_EXACT_DEALS / deals);
}

/** At most `count` items, evenly spaced from the first to the last. `count` is 2 or more. */
export function evenlySpaced<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({length: count}, (_, i) => at(items, Math.round((i * (items.length - 1)) / (count - 1))));
}
