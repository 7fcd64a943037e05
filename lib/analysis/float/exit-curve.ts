import {float} from "../../basics/arrays.js";
import {type Day, toIso} from "../../basics/day.js";
import {toFloat} from "../../basics/decimal.js";
import type {Currency} from "../../basics/fields.js";
import {roundFloat} from "../../basics/float-rounding.js";
import {ineligible} from "../../dealing/refusal.js";
import type {Timing} from "../../dealing/timing.js";
import type {Ledger} from "../../ledger/ledger.js";
import {type Deflator, runningTotals} from "../exits/deflator.js";
import type {ExitPoint} from "../exits/exit-point.js";
import {FloatIis, FlowsWithRefunds} from "./iis.js";
import {RollingRate} from "./rolling-rate.js";
import {FloatSale} from "./sale.js";
import {Standstill} from "./standstill.js";

/**
 * Walks a ledger through its orders, and prices a sale of everything on each of `days` (in order) that it can be.
 * With `deflate` the amounts are in today's money.
 */
export function exitPoints(ledger: Ledger, holding: number, days: readonly Day[], deflate?: Deflator): ExitPoint[] {
  const {position, journal, regime} = ledger;
  const {fund, setting, terms} = position;
  const {rates, currency} = setting;
  if (ineligible(position, terms.exitChannel)) return [];
  const timings = days.map((day) => position.timetable.timing("sell", day)).filter(({unpriced}) => !unpriced);
  position.extendPrices(timings.reduce((last, {price}) => Math.max(last, price), -Infinity));

  const sale = new FloatSale(ledger);
  const state = new Standstill(ledger, sale);
  const iis = ledger.iis && new FloatIis(ledger.iis);
  // Until an ИИС closes, the investor and the twin have the same flows.
  const onIis = iis && new FlowsWithRefunds();
  const own = new RollingRate(onIis?.flows ?? journal.flows, days[0] ?? 0);
  const twin = new RollingRate(onIis?.flows ?? journal.twinFlows, days[0] ?? 0);
  const real = deflate && {own: runningTotals(journal.flows, deflate), twin: runningTotals(journal.twinFlows, deflate)};
  const convert = (money: number, from: Currency, to: Currency, day: Day) =>
    from === to ? money : roundFloat(money * rates.factor(from, to, day));
  const priceOn = (day: Day) =>
    terms.source.kind === "published"
      ? position.prices.valueOn(day)
      : roundFloat(position.prices.valueOn(day), fund.rounding.price);
  const marketOn = (day: Day) => float(position.prices.values.market, position.prices.values.index(day));
  /** What some lots' entry charges, running fees and currency timing come to on a day, with the growth forgone. */
  const lostOn = (day: Day, lots: {units: number; lost: number}) =>
    (lots.lost + lots.units * float(position.prices.values.feesInMarket, position.prices.values.index(day))) *
    marketOn(day);

  const taxOn = (entry: Day, paid: Day): number => {
    if (!regime) return 0;
    const proceeds = convert(sale.proceeds, fund.currency, regime.currency, paid);
    return convert(sale.withhold(proceeds, entry, paid, state.taxYear(paid), true), regime.currency, currency, paid);
  };

  const pointAt = ({filed, accepted, price: priceDay, entry, paid}: Timing): ExitPoint | undefined => {
    const {bands, sold, pending} = state.lots.saleOn(accepted, entry);
    const price = bands.length && priceOn(priceDay);
    // A sale that leaves units behind cannot close an ИИС.
    if (!price || (iis && pending.units)) return undefined;
    iis?.follow(journal.flows);
    const {refunds = [], owed = 0} = iis?.closedOn(paid) ?? {};
    onIis?.update(journal.flows, refunds);
    sale.redeem(bands, sold.units, price, entry);
    const tax = taxOn(entry, paid);
    const waiting = journal.waiting.shadowOn(position, priceDay);
    const cash = convert(sale.proceeds, fund.currency, currency, paid) - tax + toFloat(journal.waiting.cash(position));
    const end = Math.max(priceDay, state.lastPriceDay);
    const held =
      pending.units &&
      convert(roundFloat(pending.units * priceOn(end), fund.rounding.money), fund.currency, currency, end);
    const [twinCash, twinHeld] = [sold.twin * marketOn(priceDay) + waiting.twin, pending.twin * marketOn(end)];
    const closing = Math.max(end, journal.lastPayment);
    const moneyBack = state.received + cash + held;
    const cost = journal.sold.twin + twinCash + twinHeld - moneyBack;
    const exitCharge = convert(sale.charge, fund.currency, currency, priceDay);
    const drift = rates.factor(fund.currency, currency, priceDay) - rates.factor(fund.currency, currency, paid);
    const lost = state.lost + lostOn(priceDay, sold) + lostOn(end, pending) + sale.proceeds * drift + waiting.charges;
    const rounding = cost - lost - exitCharge - tax;
    const point = {
      holding,
      date: toIso(filed),
      entryDate: toIso(entry),
      paidIn: state.paidIn,
      moneyBack,
      exitCharge,
      tax,
      cost,
      rounding,
      yearlyCost: twin.rate(paid, twinCash - owed, closing, twinHeld) - own.rate(paid, cash - owed, closing, held),
      complete: state.complete,
      comparable: true,
    };
    if (!real) return point;
    const [onPayment, onClosing, soFar] = [deflate(paid), deflate(closing), real.own()];
    const back = soFar.received + cash * onPayment + held * onClosing;
    return {
      ...point,
      paidIn: soFar.paid,
      moneyBack: back,
      exitCharge: exitCharge * onPayment,
      tax: tax * onPayment,
      cost: real.twin().received + twinCash * onPayment + twinHeld * onClosing - back,
      rounding: rounding * onPayment,
    };
  };

  const withRefunds = (point: ExitPoint, paid: Day): ExitPoint => {
    if (!iis) return point;
    const net = iis.net(paid, deflate);
    return {...point, moneyBack: point.moneyBack + net, refundsLost: iis.net(undefined, deflate) - net};
  };

  const points: ExitPoint[] = [];
  for (const timing of timings) {
    state.advance(timing.filed);
    const point = pointAt(timing);
    if (point) points.push(withRefunds(point, timing.paid));
  }
  return points;
}
