import {lastDayOf} from "../analysis/exits/exit-scenario.js";
import {toIso} from "../basics/day.js";
import type {Fund} from "../funds/schema.js";
import {originOf} from "../ledger/positions.js";
import {openPath} from "../market/path.js";
import type {MarketPath} from "../market/path-schema.js";
import {ifSold} from "../report/if-sold.js";
import type {PlanRunner} from "./rank.js";

/** Fractions a year, before fees. */
export interface ExtraGrowth {
  /** `needed` less `market`: 0.02 is two percentage points. It is negative for a fund that may trail the market. */
  readonly extra: number;
  /** The market's growth over the plan. */
  readonly market: number;
  readonly needed: number;
}

/** A deal may be priced this many days from its order. */
const MARGIN_DAYS = 14;
/** The search is between half and twice the market's yearly factor. */
const WIDEST = 2;
const HALVINGS = 26;

/** The market's yearly growth over the plan, and the same market with a steady yearly factor on top. */
function fasterMarkets({plan, market}: PlanRunner) {
  const origin = originOf(plan);
  const path = openPath(market, origin, "market");
  const last = Math.max(origin + 1, lastDayOf(plan));
  const first = Math.max(origin - MARGIN_DAYS, Math.min(origin, path.firstDay ?? -Infinity));
  const growth = (path.at(last) / path.at(origin)) ** (365 / (last - origin)) - 1;
  const times = (factor: number): MarketPath => {
    if (market.kind === "growth" && !market.typed)
      return {...market, percent: String(((1 + growth) * factor - 1) * 100)};
    const points = Array.from({length: last + MARGIN_DAYS - first + 1}, (_, i): [string, string] => [
      toIso(first + i),
      String(path.at(first + i) * factor ** ((first + i - origin) / 365)),
    ]);
    return {kind: "table", points, currency: market.currency};
  };
  return {growth, times};
}

/** The growth at which the plan in `fund` leaves `moneyBack`. Undefined if none within reason does. */
export function growthToMatch(runner: PlanRunner, fund: Fund, moneyBack: string): ExtraGrowth | undefined {
  const {growth, times} = fasterMarkets(runner);
  const isEnough = (factor: number) => Number(ifSold(runner.runOn(times(factor), fund)).back) >= Number(moneyBack);
  let [low, high] = [1 / WIDEST, WIDEST];
  for (let i = 0; i < HALVINGS; i++) {
    const middle = Math.sqrt(low * high);
    if (isEnough(middle)) high = middle;
    else low = middle;
  }
  if (low === 1 / WIDEST || high === WIDEST) return undefined;
  const needed = (1 + growth) * high - 1;
  return {extra: needed - growth, market: growth, needed};
}
