import {at, float} from "../../basics/arrays.js";
import {type Day, yearOf} from "../../basics/day.js";
import {moneyText, sum, toFloat, toMoney} from "../../basics/decimal.js";
import type {Currency} from "../../basics/fields.js";
import {roundFloat} from "../../basics/float-rounding.js";
import {ineligible} from "../../dealing/refusal.js";
import type {Timing} from "../../dealing/timing.js";
import type {Ledger} from "../../ledger/ledger.js";
import {deflatorOf, runningTotals} from "../exits/deflator.js";
import {FloatIis} from "../float/iis.js";
import type {FloatLot} from "../float/lot.js";
import {FloatSale, type FloatYear} from "../float/sale.js";
import {floatLot, floatYear, Standstill} from "../float/standstill.js";
import {isTurnedDown, type PeriodFigures, type PeriodMeasure} from "./sale-figures.js";

/** Some lots turned into money, in the scenario's currency. */
interface Cashed {
  readonly worth: number;
  readonly discount: number;
  readonly cash: number;
}

const NOTHING: Cashed = {worth: 0, discount: 0, cash: 0};
const text = (money: number) => moneyText(toMoney(money));

/** Tells, as a ledger moves on, its entry charges and running fees up to `end`, if `units` leave on `soldOn`. */
function feesSoFar({position, journal}: Ledger): (end: Day, units: number, soldOn: Day) => number {
  const rates = position.terms.fees.periods.map(({total}) => Number(total) / 100);
  const perUnit = (day: Day) => {
    const {values} = position.prices;
    return rates.reduce((fees, rate, i) => fees + rate * float(at(values.exposureByPeriod, i), values.index(day)), 0);
  };
  let [counted, held, beforeHeld] = [0, 0, 0];
  return (end, units, soldOn) => {
    for (const move of journal.movements.slice(counted)) {
      held += move.units;
      beforeHeld += move.units * perUnit(move.day);
    }
    counted = journal.movements.length;
    const running = (held - units) * perUnit(end) + (units && units * perUnit(soldOn)) - beforeHeld;
    return roundFloat(running) + toFloat(sum([...journal.entryByYear.values()]));
  };
}

/**
 * The float counterpart of `saleFigures`: takes a ledger through its orders once, and prices a sale of everything on
 * each of `days`, which are in order. Tests hold the two together.
 */
export function walk(ledger: Ledger, days: readonly Day[], measures: readonly PeriodMeasure[]): PeriodFigures[] {
  const {position, journal, regime, scenario} = ledger;
  const {fund, setting, timetable, calendar} = position;
  const {rates, currency} = setting;
  const timings = days.map((day) => timetable.timing("sell", day));
  position.extendPrices(Math.max(...timings.map(({price, unpriced}) => (unpriced ? -Infinity : price))));
  const maySell = !ineligible(position, position.terms.exitChannel);
  const sale = new FloatSale(ledger);
  const iis = ledger.iis && new FloatIis(ledger.iis);
  const state = new Standstill(ledger, sale);
  const deflate = deflatorOf(scenario) ?? (() => 1);
  const totals = runningTotals(journal.flows, deflate);
  const fees = feesSoFar(ledger);
  const convert = (money: number, from: Currency, to: Currency, day: Day) =>
    from === to ? money : roundFloat(money * rates.factor(from, to, day));

  const cashed = (
    lots: readonly FloatLot[],
    units: number,
    dates: Pick<Timing, "price" | "entry" | "paid">,
    taxed = dates.paid,
  ) => {
    const {price, entry, paid} = dates;
    sale.redeem(lots, units, Number(position.quote(price).text), entry);
    let tax = 0;
    if (regime && measures.includes("received")) {
      const year = taxYears.get(yearOf(taxed)) ?? floatYear(ledger, taxed);
      taxYears.set(yearOf(taxed), year);
      const proceeds = convert(sale.proceeds, fund.currency, regime.currency, paid);
      tax = convert(sale.withhold(proceeds, entry, taxed, year, false), regime.currency, currency, paid);
    }
    return {
      worth: convert(sale.proceeds + sale.charge, fund.currency, currency, price),
      discount: convert(sale.charge, fund.currency, currency, price),
      cash: convert(sale.proceeds, fund.currency, currency, paid) - tax,
    };
  };
  /** The tax years as the supposed sales of one row leave them. */
  const taxYears = new Map<number, FloatYear>();

  const figuresAt = (timing: Timing): Record<PeriodMeasure, () => string | undefined> => {
    taxYears.clear();
    const {bands, sold} = state.lots.saleOn(timing.accepted, timing.entry);
    const sells = maySell && bands.length > 0 && !timing.unpriced && !position.quote(timing.price).price.isZero();
    const end = Math.max(state.lastPriceDay, sells ? timing.price : -Infinity);
    const valued = calendar.onOrBefore(end);
    const closed = sells ? timing.paid : end;
    const late = sells ? position.lots.pending(timing.accepted) : position.lots.all();
    const first = sells ? cashed(bands, sold.units, timing) : NOTHING;
    const rest = late.length
      ? cashed(
          late.map((lot) => floatLot(position, sale, lot)),
          toFloat(sum(late.map(({units}) => units))),
          {price: valued, entry: timetable.planned("sell", end).entry, paid: valued},
          iis ? closed : valued,
        )
      : NOTHING;
    const waiting = toFloat(journal.waiting.cash(position));
    const [returned, kept] = sells && !late.length ? [waiting, 0] : [0, waiting];
    const [onPayment, onClosing] = [sells ? deflate(timing.paid) : 0, deflate(Math.max(end, journal.lastPayment))];
    const received = () => {
      // The same roundings as in `ifSold`.
      const [value, left] = [rest.worth + kept, rest.cash + kept];
      const held = roundFloat(value * onClosing);
      const back = roundFloat(totals().received + (first.cash + returned) * onPayment + value * onClosing);
      iis?.follow(journal.flows);
      return back - held + (value && roundFloat((held * left) / value)) + roundFloat(iis?.net(closed, deflate) ?? 0);
    };
    return {
      price: () => (sells || late.length ? position.quote(sells ? timing.price : valued).text : undefined),
      value: () => text((first.worth + returned) * onPayment + (rest.worth + kept) * onClosing),
      fees: () => text(fees(end, sells ? sold.units : 0, timing.price) * deflate(timing.filed)),
      discount: () => text(first.discount * onPayment + rest.discount * onClosing),
      received: () => text(received()),
    };
  };

  return timings.map((timing) => {
    state.advance(timing.filed);
    const refused = !state.complete && ledger.deals.some(isTurnedDown);
    if (!journal.movements.length) return {refused};
    const figures = figuresAt(timing);
    return {...Object.fromEntries(measures.map((measure) => [measure, figures[measure]()])), refused};
  });
}
