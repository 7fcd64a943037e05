import {constant, Dec, divide, moneyText, ZERO} from "../basics/decimal.js";
import type {Redemption} from "../dealing/redemption.js";
import {statedOf} from "../scenario/order-schema.js";
import type {TimedOrder} from "./agenda.js";
import type {Difference} from "./deal.js";

/** A registrar may round each lot's or unit's charge, where we round their sum. */
const ROUNDING = constant("0.02");

const dayOf = ({order, timing}: TimedOrder) => (order.type === "buy" ? timing.accepted : timing.paid);

/** The deal's stated charge, in the fund's currency. */
export function statedCharge(timed: TimedOrder): Dec | undefined {
  const {charge} = statedOf(timed.order) ?? {};
  const {fund, setting} = timed.position;
  return charge === undefined
    ? undefined
    : setting.rates.convert(constant(charge), setting.currency, fund.currency, dayOf(timed));
}

/** The stated charge, if it is none of the `ruled` ones give or take `slack`. A broker's commission is not the fund's to rule. */
export function chargeDifferences(timed: TimedOrder, ruled: readonly Dec[], slack = ZERO): Difference[] {
  const {fund, setting, terms} = timed.position;
  const {charge: stated} = statedOf(timed.order) ?? {};
  const all = ruled.map((one) => setting.rates.convert(one, fund.currency, setting.currency, dayOf(timed)));
  const [computed] = all;
  if (stated === undefined || !computed || terms.broker) return [];
  const within = setting.rates.exact(ROUNDING.plus(slack), fund.currency, setting.currency, dayOf(timed));
  const agrees = (one: Dec) =>
    one
      .minus(stated)
      .abs()
      .lte(one.isZero() ? 0 : Dec.max(within, "0.01"));
  return all.some(agrees) ? [] : [{field: "charge", stated, computed: moneyText(computed)}];
}

/** The sale with another charge, which its lots share by their units. */
export function withCharge(sale: Redemption, given: Dec): Redemption {
  const charge = Dec.min(given, sale.gross);
  if (charge.eq(sale.charge)) return sale;
  const sold = sale.sold.map((part) => ({...part, charge: divide(charge.times(part.lot.units), sale.units)}));
  return {...sale, sold, charge, proceeds: sale.gross.minus(charge)};
}
