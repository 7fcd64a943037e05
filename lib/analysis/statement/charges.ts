import {constant, Dec, fraction, moneyText, ONE, ZERO} from "../../basics/decimal.js";
import {redeem} from "../../dealing/redemption.js";
import type {Quote} from "../../dealing/unit-prices.js";
import {readBeforeTax} from "../../ledger/before-tax.js";
import type {Difference} from "../../ledger/deal.js";
import {publishedQuote} from "../../ledger/stated.js";
import {statedCharge, withCharge} from "../../ledger/stated-charge.js";
import {statedOf} from "../../scenario/order-schema.js";
import {type Case, type Cause, changeIn, quoteOf} from "./causes.js";

/** The premium or discount that a stated figure implies, and that of the rules, in percent. */
export interface ImpliedCharge {
  readonly stated: string;
  readonly computed: string;
}

const ruledSale = (one: Case) =>
  redeem(one.timed.position, constant(one.deal.units), quoteOf(one), one.timed.timing.entry);
const percentText = (share: Dec) => share.times(100).toDecimalPlaces(2, Dec.ROUND_HALF_UP).toFixed();

/** Whether the ledger took a sale's stated sum to be before tax. */
function isBeforeTax({ledger, timed, deal}: Case): boolean {
  const {cash = "0", tax} = statedOf(timed.order) ?? {};
  if (tax === undefined) return !!ledger.regime && constant(deal.tax ?? "0").isZero();
  const paid = constant(cash).minus(tax);
  return constant(tax).gt(0) && (paid.eq(deal.cash) || paid.plus(deal.returned ?? 0).eq(deal.cash));
}

/** For cash stated before tax: the figure to hold it against, which is before tax too, and the terms that give it if any do. */
export function untaxedCash(one: Case, difference: Difference): {cause?: Cause; computed: string} | undefined {
  const {timed, deal} = one;
  if (difference.field !== "cash" || !isBeforeTax(one)) return undefined;
  const {fund, setting} = timed.position;
  const units = constant(deal.units);
  const computedAt = (quote: Quote) => {
    const [sale, charge] = [redeem(timed.position, units, quote, timed.timing.entry), statedCharge(timed)];
    const {proceeds} = charge ? withCharge(sale, charge) : sale;
    return moneyText(
      setting.rates.convert(proceeds, fund.currency, setting.currency, timed.timing.paid).plus(changeIn(one)),
    );
  };
  for (const quote of [quoteOf(one), publishedQuote(timed) ?? []].flat()) {
    const {terms} = readBeforeTax(timed, units, quote, constant(difference.stated).minus(changeIn(one))) ?? {};
    if (terms && terms.code !== "before-tax") return {cause: terms, computed: computedAt(quote)};
  }
  return {computed: computedAt(quoteOf(one))};
}

/** Whether a sale's sum is just its units' worth, which says nothing of the discount. */
export function isWorthOnly(one: Case, {field, stated}: Difference): boolean {
  const {position, timing, order} = one.timed;
  const {rates, currency} = position.setting;
  if (field !== "cash" || statedOf(order)?.charge !== undefined || Number(statedOf(order)?.tax)) return false;
  const {gross, charge} = ruledSale(one);
  return charge.gt(0) && rates.convert(gross, position.fund.currency, currency, timing.paid).eq(stated);
}

/** The rates that a stated premium or discount and the rules' one come to. */
function ratesOf(one: Case, {stated}: Difference): ImpliedCharge | undefined {
  const {timed, deal} = one;
  const charge = statedCharge(timed) ?? ZERO;
  if (deal.type === "buy") {
    const paid = constant(deal.cash);
    const base = timed.position.terms.channel.entry.method === "commission" ? paid : paid.minus(stated);
    return base.gt(0) ? {stated: percentText(constant(stated).div(base)), computed: deal.percent ?? "0"} : undefined;
  }
  const {gross, charge: ruled} = ruledSale(one);
  if (gross.isZero()) return undefined;
  return {stated: percentText(charge.div(gross)), computed: percentText(ruled.div(gross))};
}

export function impliedCharge(one: Case, difference: Difference): ImpliedCharge | undefined {
  const {field, stated, computed} = difference;
  if (field === "charge") return ratesOf(one, difference);
  const {position, timing} = one.timed;
  if (field === "cash") {
    const {gross, charge} = ruledSale(one);
    if (gross.isZero()) return undefined;
    const {rates, currency} = position.setting;
    const paid = constant(one.deal.cash)
      .plus(one.deal.tax ?? 0)
      .minus(one.deal.returned ?? 0);
    const proceeds = rates.convert(paid, currency, position.fund.currency, timing.paid);
    return {stated: percentText(ONE.minus(proceeds.div(gross))), computed: percentText(charge.div(gross))};
  }
  if (field !== "units" || constant(stated).isZero() || constant(computed).isZero()) return undefined;
  const percent = one.deal.percent ?? "0";
  const rate = fraction(percent);
  const share = constant(stated).div(computed);
  const isCommission = position.terms.channel.entry.method === "commission";
  const implied = isCommission ? ONE.minus(ONE.minus(rate).times(share)) : ONE.plus(rate).div(share).minus(1);
  return {stated: percentText(implied), computed: percent};
}
