import {constant, Dec, fraction, moneyText, ONE} from "../../basics/decimal.js";
import {redeem} from "../../dealing/redemption.js";
import {readBeforeTax, type UntaxedTerms} from "../../ledger/before-tax.js";
import type {Difference} from "../../ledger/deal.js";
import {publishedQuote} from "../../ledger/stated.js";
import {statedOf} from "../../scenario/order-schema.js";
import {type Case, changeIn, quoteOf} from "./causes.js";

/** The premium or discount that a stated figure implies, and that of the rules, in percent. */
export interface ImpliedCharge {
  readonly stated: string;
  readonly computed: string;
}

const ruledSale = (one: Case) =>
  redeem(one.timed.position, constant(one.deal.units), quoteOf(one), one.timed.timing.entry);
const percentText = (share: Dec) => share.times(100).toDecimalPlaces(2, Dec.ROUND_HALF_UP).toFixed();

/** For cash stated before tax: the terms that give it, and the figure to hold it against, which is before tax too. */
export function untaxedCash(one: Case, difference: Difference): {cause: UntaxedTerms; computed: string} | undefined {
  const {ledger, timed, deal} = one;
  if (difference.field !== "cash" || !ledger.regime || statedOf(timed.order)?.tax !== undefined) return undefined;
  const {fund, setting} = timed.position;
  const units = constant(deal.units);
  for (const quote of [quoteOf(one), publishedQuote(timed) ?? []].flat()) {
    const read = readBeforeTax(timed, units, quote, constant(difference.stated).minus(changeIn(one)));
    if (!read) continue;
    const {proceeds} = redeem(timed.position, units, quote, timed.timing.entry);
    const computed = setting.rates.convert(proceeds, fund.currency, setting.currency, timed.timing.paid);
    return {cause: read.terms, computed: moneyText(computed.plus(changeIn(one)))};
  }
  return undefined;
}

export function impliedCharge(one: Case, {field, stated, computed}: Difference): ImpliedCharge | undefined {
  const {position, timing} = one.timed;
  if (field === "cash") {
    const {gross, charge} = ruledSale(one);
    if (gross.isZero()) return undefined;
    const {rates, currency} = position.setting;
    const paid = constant(stated)
      .plus(one.deal.tax ?? 0)
      .minus(changeIn(one));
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
