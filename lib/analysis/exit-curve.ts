import {float} from "../basics/arrays.js";
import {type Day, toDay, toIso, yearOf} from "../basics/day.js";
import type {Currency} from "../basics/fields.js";
import {roundFloat} from "../basics/float-rounding.js";
import {clockStart} from "../dealing/discount.js";
import type {Lot} from "../dealing/lots.js";
import {ineligible} from "../dealing/refusal.js";
import type {Timing} from "../dealing/timing.js";
import type {Ledger} from "../scenario/ledger.js";
import type {FloatLot} from "./float-lot.js";
import {FloatSale, type FloatYear, noSales} from "./float-sale.js";
import {RollingRate} from "./rolling-rate.js";

/** One possible exit. Amounts are floats in the scenario's currency. */
export interface ExitPoint {
  readonly holding: number;
  /** The day on which the order is filed. */
  readonly date: string;
  readonly entryDate: string;
  readonly paidIn: number;
  /** All that is received, plus the value of any units bought too late to be sold with the rest. */
  readonly moneyBack: number;
  readonly exitCharge: number;
  readonly tax: number;
  readonly cost: number;
  /** The reduction in yield, as a fraction; NaN where no rate exists. */
  readonly yearlyCost: number;
  /** False once the fund has refused an order: from then on it did not take the same money. */
  readonly complete: boolean;
}

/** The ledger's state between two orders, in floats. */
class Standstill {
  lots: FloatLot[] = [];
  units = 0;
  paidIn = 0;
  received = 0;
  complete = true;
  lastPriceDay = -Infinity;
  private deals = 0;
  private years = new Map<number, FloatYear>();
  private readonly known = new WeakMap<Lot, FloatLot>();

  /** Catches up with the orders dated up to `day`. */
  advance(ledger: Ledger, sale: FloatSale, day: Day): void {
    ledger.advance(day);
    const {position, journal, deals, tax} = ledger;
    if (deals.length === this.deals) return;
    for (const deal of deals.slice(this.deals)) {
      if (deal.status === "refused") this.complete = false;
      else if (deal.status === "done") this.lastPriceDay = Math.max(this.lastPriceDay, toDay(deal.priceDate));
    }
    this.deals = deals.length;
    this.units = position.lots.units.toNumber();
    this.paidIn = journal.paid.toNumber();
    this.received = journal.received.toNumber();
    this.years = new Map(
      [...tax.years].map(([year, totals]) => [
        year,
        Object.fromEntries(Object.entries(totals).map(([key, value]) => [key, value.toNumber()])) as FloatYear,
      ]),
    );
    this.lots = position.lots.all().map((lot) => {
      let known = this.known.get(lot);
      if (!known) {
        const {values} = position;
        known = sale.lot(lot.entryDay, clockStart(position, lot), lot.taxDay);
        known.units = lot.units.toNumber();
        known.taxCost = lot.taxCost.toNumber();
        known.twin = lot.shadow.twin / float(values.market, values.index(lot.priceDay));
        this.known.set(lot, known);
      }
      return known;
    });
  }

  taxYear(paid: Day): FloatYear {
    const year = this.years.get(yearOf(paid));
    return year ? {...year} : noSales();
  }
}

/** Walks a ledger through its orders, and prices a sale of everything on each of `days` (in order) that it can be. */
export function exitPoints(ledger: Ledger, holding: number, days: readonly Day[]): ExitPoint[] {
  const {position, journal, regime} = ledger;
  const {
    fund,
    setting: {rates, currency},
    terms,
  } = position;
  if (ineligible(position, terms.exitChannel)) return [];
  const timings = days.map((day) => position.timetable.timing("sell", day)).filter(({unpriced}) => !unpriced);
  for (const {price} of timings) position.lastUntil(price);

  const sale = new FloatSale(position, regime);
  const state = new Standstill();
  const own = new RollingRate(journal.flows, days[0] ?? 0);
  const twin = new RollingRate(journal.twinFlows, days[0] ?? 0);
  const convert = (money: number, from: Currency, to: Currency, day: Day) =>
    from === to ? money : roundFloat(money * rates.factor(from, to, day));
  const priceOn = (day: Day) =>
    terms.source.kind === "published" ? position.valueOn(day) : roundFloat(position.valueOn(day), fund.rounding.price);
  const marketOn = (day: Day) => float(position.values.market, position.values.index(day));

  const pointAt = ({filed, accepted, price: priceDay, entry, paid}: Timing): ExitPoint | undefined => {
    const {lots} = state;
    let count = lots.length;
    let units = state.units;
    let pendingUnits = 0;
    let pendingTwin = 0;
    for (let lot = lots[count - 1]; lot && lot.entryDay > accepted; lot = lots[--count - 1]) {
      units -= lot.units;
      pendingUnits += lot.units;
      pendingTwin += lot.twin;
    }
    const price = count && priceOn(priceDay);
    if (!price) return undefined;
    sale.redeem(lots, count, units, price, entry);
    const withheld = regime
      ? sale.withhold(
          convert(sale.proceeds, fund.currency, regime.currency, paid),
          entry,
          paid,
          state.taxYear(paid),
          true,
        )
      : 0;
    const tax = regime ? convert(withheld, regime.currency, currency, paid) : 0;
    const cash = convert(sale.proceeds, fund.currency, currency, paid) - tax;
    const end = Math.max(priceDay, state.lastPriceDay);
    const held =
      pendingUnits &&
      convert(roundFloat(pendingUnits * priceOn(end), fund.rounding.money), fund.currency, currency, end);
    const [twinCash, twinHeld] = [sale.twin * marketOn(priceDay), pendingTwin * marketOn(end)];
    const moneyBack = state.received + cash + held;
    return {
      holding,
      date: toIso(filed),
      entryDate: toIso(entry),
      paidIn: state.paidIn,
      moneyBack,
      exitCharge: convert(sale.charge, fund.currency, currency, priceDay),
      tax,
      cost: journal.sold.twin + twinCash + twinHeld - moneyBack,
      yearlyCost: twin.rate(paid, twinCash, end, twinHeld) - own.rate(paid, cash, end, held),
      complete: state.complete,
    };
  };

  const points: ExitPoint[] = [];
  for (const timing of timings) {
    state.advance(ledger, sale, timing.filed);
    const point = pointAt(timing);
    if (point) points.push(point);
  }
  return points;
}
