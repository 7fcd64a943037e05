import {at} from "../../basics/arrays.js";
import {toIso} from "../../basics/day.js";
import {constant, Dec, fraction, ONE, round, ZERO} from "../../basics/decimal.js";
import {unitDiscounts} from "../../dealing/discount.js";
import {issue, purchase} from "../../dealing/purchase.js";
import {redeem} from "../../dealing/redemption.js";
import type {Quote} from "../../dealing/unit-prices.js";
import {openChannels} from "../../funds/investor.js";
import type {TimedOrder} from "../../ledger/agenda.js";
import {exitPercents} from "../../ledger/before-tax.js";
import type {Difference, DoneDeal} from "../../ledger/deal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {settle} from "../../ledger/settlement.js";
import {publishedQuote} from "../../ledger/stated.js";
import {statedCharge} from "../../ledger/stated-charge.js";
import {inFund} from "../../ledger/stated-purchase.js";
import {onTerms} from "../../ledger/stated-terms.js";
import {publishedPrices} from "../../market/unit-values.js";
import {statedOf} from "../../scenario/order-schema.js";

export type Cause =
  | {readonly code: "price-date"; readonly date: string}
  | {readonly code: "tier"; readonly percent: string}
  | {readonly code: "channel"; readonly channel: string}
  /** With `price-with-charge`, the statement's price includes the premium or discount. With `before-charge`, its sum may be before the discount.
   * With `opening-lot`, the sale took units whose real dates and costs the statement does not give.
   * With `commission`, the stated charge looks like a broker's, which the fund's rules do not set. */
  | {readonly code: "rounding" | "price-with-charge" | "before-charge" | "opening-lot" | "commission" | "unknown"};

/** A deal, with a ledger that is just about to take its order. */
export interface Case {
  readonly ledger: Ledger;
  readonly timed: TimedOrder;
  readonly deal: DoneDeal;
}

/** How many days either way another price date is looked for. */
const NEAR_DAYS = 14;

/** The waiting money that a sale's stated cash includes. */
export const changeIn = ({timed, deal}: Case): Dec =>
  deal.returned && constant(deal.cash).eq(statedOf(timed.order)?.cash ?? 0) ? constant(deal.returned) : ZERO;

export const quoteOf = ({timed, deal}: Case): Quote => ({
  day: timed.timing.price,
  price: constant(deal.price),
  text: deal.price,
});

/** The units of a purchase or the cash of a sale at a price: by the rules, or with the charge at `percent`. */
export function outcomeAt(one: Case, quote: Quote, percent?: string): Dec | undefined {
  const {ledger, timed, deal} = one;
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
  const {tax} = statedOf(order) ?? {};
  // A stated tax stands, so there is none to work out.
  const regime = tax === undefined ? ledger.regime : undefined;
  const {cash} = settle(position, {...sale, proceeds: sale.gross.minus(charge)}, timing, ledger.tax, regime);
  return cash.minus(tax ?? 0).plus(changeIn(one));
}

/** The published prices around a deal's own, nearest first. */
function nearQuotes({position, timing}: TimedOrder): Quote[] {
  const table = publishedPrices(position.terms.source);
  const days = Array.from({length: NEAR_DAYS}, (_, i) => [timing.price - i - 1, timing.price + i + 1]).flat();
  return days.filter((day) => table?.has(day)).map((day) => position.quote(day));
}

function tierPercents({position: {terms, paidIn}, order, channel}: TimedOrder): string[] {
  const entry = (channel ?? terms.channel).entry.tiers[paidIn] ?? [];
  const all = order.type === "buy" ? entry.map(({percent}) => percent) : exitPercents(channel ?? terms.exitChannel);
  return [...new Set(all)];
}

/** Whether `stated` is `exact` rounded up or down, to the statement's decimals or to `fewest` if that is more. */
function isRounded(stated: Dec, exact: Dec, fewest: number): boolean {
  return stated
    .minus(exact)
    .abs()
    .lt(new Dec(10).pow(-Math.max(fewest, stated.decimalPlaces())));
}

function causeOfPrice(one: Case, stated: Dec, computed: Dec): Cause | undefined {
  const {timed, deal} = one;
  const other = nearQuotes(timed).find(({price}) => price.eq(stated));
  if (other) return {code: "price-date", date: toIso(other.day)};
  const sale = deal.type === "sell" && redeem(timed.position, constant(deal.units), quoteOf(one), timed.timing.entry);
  const rates = sale ? sale.sold.map(({percent}) => fraction(percent).neg()) : [fraction(deal.percent ?? "0")];
  const {decimals} = timed.position.fund.rounding.price;
  const hasCharge = rates.some(
    (rate) => !rate.isZero() && isRounded(stated, computed.times(ONE.plus(rate)), Math.min(2, decimals)),
  );
  return hasCharge ? {code: "price-with-charge"} : undefined;
}

/** The nearest published price that gives a stated figure. Units fall and cash rises with the price, so it is found by bisection. */
function nearQuoteGiving(one: Case, stated: Dec): Quote | undefined {
  const near = nearQuotes(one.timed);
  const rising = [...near].sort((a, b) => Number(a.text) - Number(b.text));
  const sign = one.deal.type === "buy" ? -1 : 1;
  for (let low = 0, high = rising.length; low < high; ) {
    const middle = (low + high) >>> 1;
    const side = sign * (outcomeAt(one, at(rising, middle)) ?? ZERO).cmp(stated);
    if (side === 0) return near.find((quote) => quote.price.eq(at(rising, middle).price));
    if (side < 0) low = middle + 1;
    else high = middle;
  }
  return undefined;
}

/** Another channel that, with nothing else changed, gives a deal's stated figure. */
function channelGiving(one: Case, gives: () => boolean | undefined): string | undefined {
  const {position} = one.timed;
  const side = one.deal.type === "buy" ? "channel" : "exitChannel";
  return openChannels(position.fund, position.setting.investor).find(
    (channel) => channel.id !== position.terms[side].id && onTerms(position, {[side]: channel}, gives),
  )?.id;
}

function causeOfOutcome(one: Case, stated: Dec): Cause | undefined {
  const {timed} = one;
  const quote = quoteOf(one);
  const gives = (percent: string) => outcomeAt(one, quote, percent)?.eq(stated);
  if (!statedOf(timed.order)?.price) {
    const other = nearQuoteGiving(one, stated);
    if (other) return {code: "price-date", date: toIso(other.day)};
  } else if (!publishedQuote(timed) && gives("0")) return {code: "price-with-charge"};
  const percent = tierPercents(timed).find(gives);
  if (percent !== undefined) return {code: "tier", percent};
  const channel = channelGiving(one, () => outcomeAt(one, quote)?.eq(stated));
  return channel === undefined ? undefined : {code: "channel", channel};
}

/** The tier or channel whose premium or discount is the stated one. */
function causeOfCharge(one: Case): Cause | undefined {
  const {timed, deal} = one;
  const {position, timing} = timed;
  const [quote, units, amount] = [quoteOf(one), constant(deal.units), constant(deal.cash)];
  const isStated = (charge: Dec) =>
    charge
      .minus(statedCharge(timed) ?? 0)
      .abs()
      .lte("0.02");
  const isPurchase = deal.type === "buy";
  const atRate = (percent: string) =>
    isPurchase
      ? issue(position, inFund(timed, amount), quote.price, percent).charge
      : units.times(unitDiscounts(position, quote.price)(percent));
  const percent = tierPercents(timed).find((rate) => isStated(atRate(rate)));
  if (percent !== undefined) return {code: "tier", percent};
  const channel = channelGiving(one, () => {
    const ruled = isPurchase
      ? purchase(position, amount, timing, ZERO, quote)
      : redeem(position, units, quote, timing.entry);
    return "charge" in ruled && isStated(ruled.charge);
  });
  return channel === undefined ? undefined : {code: "channel", channel};
}

/** What reproduces a stated figure. */
export function causeOf(one: Case, difference: Difference): Cause {
  const {field} = difference;
  const [stated, computed] = [constant(difference.stated), constant(difference.computed)];
  const decimals = difference.computed.split(".")[1]?.length ?? 0;
  const isLastDigit = field !== "price" && decimals > 0 && stated.minus(computed).abs().lte(new Dec(10).pow(-decimals));
  const isUnroundedTax = field === "tax" && stated.toDecimalPlaces(0, Dec.ROUND_HALF_UP).eq(computed);
  if (isLastDigit || isUnroundedTax) return {code: "rounding"};
  if (field === "charge") return causeOfCharge(one) ?? {code: isRounded(stated, computed, 0) ? "rounding" : "unknown"};
  const found =
    field === "price" ? causeOfPrice(one, stated, computed) : field === "tax" ? undefined : causeOfOutcome(one, stated);
  return found ?? {code: isRounded(stated, computed, 0) ? "rounding" : "unknown"};
}
