import {toIso} from "../../basics/day.js";
import {constant, Dec, fraction, ONE, round} from "../../basics/decimal.js";
import {unitDiscounts} from "../../dealing/discount.js";
import {issue, purchase} from "../../dealing/purchase.js";
import {redeem} from "../../dealing/redemption.js";
import type {Quote} from "../../dealing/unit-prices.js";
import type {TimedOrder} from "../../ledger/agenda.js";
import type {Difference, DoneDeal} from "../../ledger/deal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {settle} from "../../ledger/settlement.js";
import {publishedQuote} from "../../ledger/stated.js";
import {inFund} from "../../ledger/stated-purchase.js";
import {publishedPrices} from "../../market/unit-values.js";
import {statedOf} from "../../scenario/order-schema.js";

export type Cause =
  | {readonly code: "price-date"; readonly date: string}
  | {readonly code: "tier"; readonly percent: string}
  | {readonly code: "channel"; readonly channel: string}
  /** With `price-with-charge`, the statement's price includes the premium or discount. */
  | {readonly code: "rounding" | "price-with-charge" | "before-tax" | "unknown"};

/** A deal, with a ledger that is just about to take its order. */
export interface Case {
  readonly ledger: Ledger;
  readonly timed: TimedOrder;
  readonly deal: DoneDeal;
}

/** How many days either way another price date is looked for. */
const NEAR_DAYS = 14;

/** The units of a purchase or the cash of a sale at a price: by the rules, or with the charge at `percent`. */
export function outcomeAt({ledger, timed, deal}: Case, quote: Quote, percent?: string): Dec | undefined {
  const {position, timing, order} = timed;
  if (order.type === "buy") {
    const amount = constant(order.amount);
    if (percent !== undefined) return issue(position, inFund(timed, amount), quote.price, percent).units;
    const bought = purchase(position, amount, timing, ledger.journal.waiting.cash(position), quote);
    return bought.status === "done" ? bought.units : undefined;
  }
  const sale = redeem(position, constant(deal.units), quote, timing.entry);
  const charge =
    percent === undefined
      ? sale.charge
      : round(sale.units.times(unitDiscounts(position, quote.price)(percent)), position.fund.rounding.money);
  const {cash, tax} = settle(
    position,
    {...sale, proceeds: sale.gross.minus(charge)},
    timing,
    ledger.tax,
    ledger.regime,
  );
  return cash.plus(tax).minus(statedOf(order)?.tax ?? tax);
}

/** The published prices around a deal's own, nearest first. */
function nearQuotes({position, timing}: TimedOrder): Quote[] {
  const table = publishedPrices(position.terms.source);
  const days = Array.from({length: NEAR_DAYS}, (_, i) => [timing.price - i - 1, timing.price + i + 1]).flat();
  return days.filter((day) => table?.has(day)).map((day) => position.quote(day));
}

function tierPercents({position: {terms, paidIn}, order, channel}: TimedOrder): string[] {
  const {tiers, earlier = [], largeSales = []} = (channel ?? terms.exitChannel).exit;
  const all =
    order.type === "buy"
      ? ((channel ?? terms.channel).entry.tiers[paidIn] ?? [])
      : [tiers, ...[...earlier, ...largeSales].map((ladder) => ladder.tiers)].flat();
  return [...new Set(all.map(({percent}) => percent))];
}

/** Whether `stated` is `exact` rounded up or down, to the statement's decimals or to `fewest` if that is more. */
function isRounded(stated: Dec, exact: Dec, fewest: number): boolean {
  return stated
    .minus(exact)
    .abs()
    .lt(new Dec(10).pow(-Math.max(fewest, stated.decimalPlaces())));
}

function causeOfPrice({timed, deal}: Case, stated: Dec, computed: Dec): Cause | undefined {
  const other = nearQuotes(timed).find(({price}) => price.eq(stated));
  if (other) return {code: "price-date", date: toIso(other.day)};
  const rates = deal.lots ? deal.lots.map(({percent}) => fraction(percent).neg()) : [fraction(deal.percent ?? "0")];
  const {decimals} = timed.position.fund.rounding.price;
  const hasCharge = rates.some(
    (rate) => !rate.isZero() && isRounded(stated, computed.times(ONE.plus(rate)), Math.min(2, decimals)),
  );
  return hasCharge ? {code: "price-with-charge"} : undefined;
}

function causeOfOutcome(one: Case, stated: Dec): Cause | undefined {
  const {timed, deal} = one;
  const quote = {day: timed.timing.price, price: constant(deal.price), text: deal.price};
  const gives = (at: Quote, percent?: string) => outcomeAt(one, at, percent)?.eq(stated);
  if (!statedOf(timed.order)?.price) {
    const other = nearQuotes(timed).find((near) => gives(near));
    if (other) return {code: "price-date", date: toIso(other.day)};
  } else if (!publishedQuote(timed) && gives(quote, "0")) return {code: "price-with-charge"};
  const percent = tierPercents(timed).find((tier) => gives(quote, tier));
  return percent === undefined ? undefined : {code: "tier", percent};
}

/** What reproduces a stated figure. `channel` is another channel under which the rules give it, if there is one. */
export function causeOf(one: Case, difference: Difference, channel: string | undefined): Cause {
  const {field} = difference;
  const [stated, computed] = [constant(difference.stated), constant(difference.computed)];
  const decimals = difference.computed.split(".")[1]?.length ?? 0;
  const isLastDigit = field !== "price" && decimals > 0 && stated.minus(computed).abs().lte(new Dec(10).pow(-decimals));
  const isUnroundedTax = field === "tax" && stated.toDecimalPlaces(0, Dec.ROUND_HALF_UP).eq(computed);
  if (isLastDigit || isUnroundedTax) return {code: "rounding"};
  const found =
    field === "price" ? causeOfPrice(one, stated, computed) : field === "tax" ? undefined : causeOfOutcome(one, stated);
  if (found) return found;
  if (channel) return {code: "channel", channel};
  return {code: isRounded(stated, computed, 0) ? "rounding" : "unknown"};
}
