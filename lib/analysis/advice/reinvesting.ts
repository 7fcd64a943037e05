import {at} from "../../basics/arrays.js";
import {type Day, toIso} from "../../basics/day.js";
import {dealsInFractions} from "../../dealing/exchange-traded.js";
import {NO_SHADOW} from "../../dealing/lots.js";
import {getFund} from "../../funds/built-in.js";
import {BranchingLedger} from "../../ledger/branching.js";
import type {Ledger} from "../../ledger/ledger.js";
import type {MarketPath} from "../../market/path-schema.js";
import {purchaseOf} from "./outlook.js";

/**
 * The real holding's lots, waiting money and tax so far, carried on to `last` at modelled prices that start from `value`
 * on the day `first`. Its payouts are taxed and reinvested, as those of any modelled holding are.
 */
export function carriedOn(real: Ledger, [first, last]: [Day, Day], value: number, market?: MarketPath) {
  const {scenario, position: held} = real;
  const plan = purchaseOf(scenario, 0, first, "0", last);
  const holding = at(plan.holdings, 0);
  // A value that grew from an invented price is no more real than that was.
  const start = dealsInFractions(held.fund)
    ? {fund: {...getFund(holding.fund), startPrice: {value: String(value), invented: true as const}}}
    : {startPrice: String(value)};
  const holdings = [{...holding, market: market ?? holding.market, ...start}];
  const ledger = new BranchingLedger({
    scenario: {...plan, holdings, end: toIso(last)},
    holding: 0,
    orders: [],
    setting: held.setting,
    tax: real.tax.copy(),
    heldFrom: first,
  });
  const {position, journal} = ledger;
  const lots = held.lots.all().map((lot) => ({...lot, priceDay: first, shadow: NO_SHADOW}));
  position.receive(lots, first, held.firstEntry ?? first);
  if (real.journal.waiting.has(held)) journal.waiting.add(position, first, real.journal.waiting.cash(held), NO_SHADOW);
  ledger.payUntil(first);
  return ledger;
}
