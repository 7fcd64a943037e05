import {float} from "../basics/arrays.js";
import {type Day, yearOf} from "../basics/day.js";
import {type Dec, sum, toFloat, toMoney, ZERO} from "../basics/decimal.js";
import {grossOf} from "../dealing/discount.js";
import {addShadows, type Lot, NO_SHADOW, type Shadow, scaled} from "../dealing/lots.js";
import type {Position} from "../dealing/position.js";
import type {Timing} from "../dealing/timing.js";
import {WaitingMoney} from "./waiting-money.js";

/** Money on a day: below zero when the investor pays it. */
export type Flow = readonly [day: Day, amount: number];

/** A change in what is held, on its price date. */
export interface Movement {
  readonly position: Position;
  readonly day: Day;
  readonly units: number;
  /** The twin's holding, in units of the market. */
  readonly twin: number;
  readonly invested: number;
  /** The change in the money that waits. */
  readonly waiting: number;
  /** A payout or its reinvestment, which happens on its own day whatever order comes next. */
  readonly isIncome: boolean;
}

/** Some lots' shadow on a later day: all of it grown with the market, and the running fees added to its charges. */
export function shadowOfLots(position: Position, lots: readonly Lot[], day: Day): Shadow {
  if (!lots.length) return NO_SHADOW;
  const {values} = position.prices;
  const to = values.index(day);
  const [market, feesInMarket] = [float(values.market, to), float(values.feesInMarket, to)];
  const scale = toFloat(position.scale);
  let [twin, charges, currency] = [0, 0, 0];
  for (const {priceDay, units, shadow} of lots) {
    const from = values.index(priceDay);
    const growth = market / float(values.market, from);
    const fees = (toFloat(units) / scale) * (feesInMarket - float(values.feesInMarket, from)) * market;
    twin += shadow.twin * growth;
    charges += shadow.charges * growth + fees;
    currency += shadow.currency * growth;
  }
  return {twin, charges, currency};
}

/** What is still held, with the money that waits: its value before any exit charge or tax, and its shadow. */
export interface Worth {
  readonly value: Dec;
  readonly shadow: Shadow;
}

export const NO_WORTH: Worth = {value: ZERO, shadow: NO_SHADOW};

/** The running totals of one holding, in the scenario's currency, from which its costs and returns are drawn. */
export class Journal {
  paid = ZERO;
  received = ZERO;
  tax = ZERO;
  /** The tax on payouts that were reinvested. The twin reinvests it too, so it is among the shadows' charges. */
  taxBeforeReinvesting = ZERO;
  readonly waiting = new WaitingMoney();
  readonly entryByYear = new Map<number, Dec>();
  readonly exitByYear = new Map<number, Dec>();
  /** Each charge on its price date, and each tax on the day that it was withheld. */
  readonly taken: {kind: "fees" | "tax"; day: Day; amount: Dec}[] = [];
  /** The shadows of everything sold, each as of its sale. */
  sold = NO_SHADOW;
  /** The day of the investor's latest payment. */
  lastPayment: Day = -Infinity;
  /** While an ИИС is open, what is `received` stays on it and earns nothing. */
  isLocked = false;
  readonly movements: Movement[] = [];
  readonly flows: Flow[] = [];
  readonly twinFlows: Flow[] = [];
  private readonly lastMoved = new Map<Position, Day>();

  /** A copy, for deals that are only supposed. */
  copy(): Journal {
    return Object.assign(new Journal(), this, {
      waiting: new WaitingMoney(this.waiting),
      entryByYear: new Map(this.entryByYear),
      exitByYear: new Map(this.exitByYear),
      lastMoved: new Map(this.lastMoved),
      taken: [...this.taken],
      movements: [...this.movements],
      flows: [...this.flows],
      twinFlows: [...this.twinFlows],
    });
  }

  /** What a position is worth at the price and rate of `end`. */
  worthOn(position: Position, end: Day): Worth {
    const {fund, lots, setting, calendar} = position;
    const waiting = {value: this.waiting.cash(position), shadow: this.waiting.shadowOn(position, end)};
    if (lots.isEmpty) return waiting;
    const day = calendar.onOrBefore(end);
    const gross = grossOf(position, lots.units, position.quote(day).price);
    return {
      value: setting.rates.convert(gross, fund.currency, setting.currency, day).plus(waiting.value),
      shadow: addShadows(shadowOfLots(position, lots.all(), day), waiting.shadow),
    };
  }

  /** The total cost: what the twin has got and holds, less what the investor has. */
  cost({value, shadow}: Worth): Dec {
    return toMoney(this.sold.twin).plus(toMoney(shadow.twin)).minus(this.received).minus(value);
  }

  /** The investor's and the twin's flows, closed with what is held on `end`. */
  closedFlows({value, shadow}: Worth, end: Day): {own: Flow[]; twin: Flow[]} {
    // A fund that prices backward values a purchase on a day before it was paid for.
    const day = Math.max(end, this.lastPayment);
    const closed = (flows: readonly Flow[], held: number): Flow[] => {
      if (!this.isLocked) return [...flows, [day, held]];
      const kept = flows.reduce((total, [, cash]) => total + Math.max(0, cash), 0);
      return [...flows.filter(([, cash]) => cash < 0), [day, held + kept]];
    };
    return {own: closed(this.flows, value.toNumber()), twin: closed(this.twinFlows, shadow.twin)};
  }

  /** Closes an ИИС: what stayed on it reaches the investor on that day. */
  unlock(day: Day): void {
    this.isLocked = false;
    for (const flows of [this.flows, this.twinFlows])
      for (const [i, [paid, cash]] of flows.entries()) if (cash > 0 && paid < day) flows[i] = [day, cash];
  }

  private charge(byYear: Map<number, Dec>, {fund, setting}: Position, charge: Dec, day: Day): Dec {
    if (charge.isZero()) return charge;
    const converted = setting.rates.convert(charge, fund.currency, setting.currency, day);
    byYear.set(yearOf(day), converted.plus(byYear.get(yearOf(day)) ?? ZERO));
    this.taken.push({kind: "fees", day, amount: converted});
    return converted;
  }

  private withhold(tax: Dec, day: Day): void {
    this.tax = this.tax.plus(tax);
    if (!tax.isZero()) this.taken.push({kind: "tax", day, amount: tax});
  }

  private move(
    position: Position,
    day: Day,
    units: number,
    twinValue: number,
    invested: number,
    waiting = 0,
    isIncome = false,
  ): void {
    const {values} = position.prices;
    this.lastMoved.set(position, Math.max(day, this.lastMoved.get(position) ?? day));
    const twin = twinValue / float(values.market, values.index(day));
    this.movements.push({position, day, units, twin, invested, waiting, isIncome});
  }

  /** Books a purchase, and returns its lot's shadow. `charge` is in the fund's currency. What is not `spent` waits. */
  purchase(
    position: Position,
    timing: Timing,
    amount: Dec,
    {units, charge, spent}: {units: Dec; charge: Dec; spent: Dec},
    twinFactor = 1,
  ): Shadow {
    const {rates, currency} = position.setting;
    const paidIn = (timing.forming && position.fund.events?.formation?.currency) || position.paidIn;
    const cash = toFloat(amount);
    const used = spent === amount ? cash : toFloat(spent);
    const arrives =
      used * rates.factor(currency, paidIn, timing.accepted) * rates.factor(paidIn, currency, timing.price);
    if (cash) {
      this.paid = this.paid.plus(amount);
      this.lastPayment = Math.max(this.lastPayment, timing.accepted);
      this.flows.push([timing.accepted, -cash]);
      this.twinFlows.push([timing.accepted, -cash]);
    }
    const charges = toFloat(this.charge(this.entryByYear, position, charge, timing.price));
    let shadow: Shadow = {twin: cash, charges, currency: used - arrives};
    if (spent !== amount || this.waiting.has(position)) {
      this.waiting.add(position, timing.price, amount, {...NO_SHADOW, twin: cash});
      shadow = addShadows(this.waiting.take(position, timing.price, spent), {...shadow, twin: 0});
    }
    const twinValue = cash + shadow.twin * (twinFactor - 1);
    this.move(position, timing.price, position.originalUnits(units), twinValue, cash, cash - used, !cash);
    return twinFactor === 1 ? shadow : scaled(shadow, twinFactor);
  }

  /** Books a payout. The twin pays out the same `ratio` of what it holds, untaxed, and reinvests if the investor does. */
  payout(
    position: Position,
    payout: {day: Day; lots: readonly Lot[]; ratio: number; reinvested: boolean; tax: Dec; cash: Dec},
  ): void {
    const {day, lots, ratio, tax, cash} = payout;
    const net = toFloat(cash);
    // Waiting money earns no payout, so all that the twin gets on it is forgone.
    const missed = {...NO_SHADOW, charges: toFloat(this.waiting.cash(position))};
    const held = [this.waiting.shadowOn(position, day), missed].reduce(addShadows, shadowOfLots(position, lots, day));
    // A payout that comes after the units were sold is the twin's in full.
    const shadow = ratio ? scaled(held, ratio) : {...NO_SHADOW, twin: net + toFloat(tax)};
    this.withhold(tax, day);
    if (payout.reinvested) {
      this.taxBeforeReinvesting = this.taxBeforeReinvesting.plus(tax);
      this.waiting.add(position, day, cash, {...shadow, charges: shadow.charges + toFloat(tax)});
      this.move(position, day, 0, shadow.twin, 0, net, true);
      return;
    }
    this.receive(day, cash, shadow);
    this.move(position, day, 0, 0, -net, 0, true);
  }

  /** Gives back the money that waits, with the sale of the last units. */
  returnWaiting(position: Position, timing: Timing): Dec {
    if (!this.waiting.has(position)) return ZERO;
    const cash = this.waiting.cash(position);
    const shadow = this.waiting.take(position, timing.price, cash);
    this.receive(timing.paid, cash, shadow);
    this.move(position, timing.price, 0, -shadow.twin, -toFloat(cash), -toFloat(cash));
    return cash;
  }

  private receive(day: Day, cash: Dec, shadow: Shadow): void {
    this.sold = addShadows(this.sold, shadow);
    this.received = this.received.plus(cash);
    this.flows.push([day, cash.toNumber()]);
    this.twinFlows.push([day, shadow.twin]);
  }

  /** Books units that rounding took away, as of the latest deal in their fund. */
  writeOff(position: Position, units: Dec): void {
    const day = this.lastMoved.get(position) ?? -Infinity;
    this.move(position, day, -position.originalUnits(units), 0, 0);
  }

  /** Books a move between two funds, and returns the lots with their shadows as of the other fund's price date. */
  transfer(
    from: Position,
    to: Position,
    lots: readonly Lot[],
    days: {out: Day; into: Day},
    {value, units}: {value: Dec; units: Dec},
  ): Lot[] {
    const {rates, currency} = from.setting;
    const through = from.fund.dealing.exchange?.through ?? from.fund.currency;
    const travelling = rates.factor(from.fund.currency, through, days.out) * rates.factor(through, currency, days.into);
    const drift = value.toNumber() * (rates.factor(from.fund.currency, currency, days.out) - travelling);
    const moved = lots.map((lot, i) => ({
      ...lot,
      priceDay: days.into,
      shadow: addShadows(shadowOfLots(from, [lot], days.out), {...NO_SHADOW, currency: i ? 0 : drift}),
    }));
    const twin = moved.reduce((total, {shadow}) => total + shadow.twin, 0);
    this.move(from, days.out, -from.originalUnits(sum(lots.map((lot) => lot.units))), -twin, 0);
    this.move(to, days.into, to.originalUnits(units), twin, 0);
    return moved;
  }

  /** Books a sale. `charge` and `proceeds` are in the fund's currency, `tax` and `cash` in the scenario's. */
  sale(
    position: Position,
    timing: Timing,
    lots: readonly Lot[],
    sale: {units: Dec; charge: Dec; proceeds: Dec; tax: Dec; cash: Dec; twinFactor: number},
  ): void {
    const {fund} = position;
    const {rates, currency} = position.setting;
    const held = shadowOfLots(position, lots, timing.price);
    const shadow = scaled(held, sale.twinFactor);
    const drift =
      rates.factor(fund.currency, currency, timing.price) - rates.factor(fund.currency, currency, timing.paid);
    this.receive(timing.paid, sale.cash, {...shadow, currency: shadow.currency + sale.proceeds.toNumber() * drift});
    this.charge(this.exitByYear, position, sale.charge, timing.price);
    this.withhold(sale.tax, timing.paid);
    this.move(position, timing.price, -position.originalUnits(sale.units), -held.twin, -sale.cash.toNumber());
  }
}
