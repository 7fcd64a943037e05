import {float} from "../basics/arrays.js";
import {type Day, yearOf} from "../basics/day.js";
import {type Dec, sum, toFloat, ZERO} from "../basics/decimal.js";
import {addShadows, type Lot, NO_SHADOW, type Shadow} from "../dealing/lots.js";
import type {Position} from "../dealing/position.js";
import type {Timing} from "../dealing/timing.js";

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
}

/** A lot's shadow on a later day: all of it grown with the market, and the running fees added to its charges. */
function shadowOn(position: Position, lot: Lot, day: Day): Shadow {
  const {values} = position.prices;
  const from = values.index(lot.priceDay);
  const to = values.index(day);
  const growth = float(values.market, to) / float(values.market, from);
  const fees =
    position.originalUnits(lot.units) *
    (float(values.feesInMarket, to) - float(values.feesInMarket, from)) *
    float(values.market, to);
  const {twin, charges, currency} = lot.shadow;
  return {twin: twin * growth, charges: charges * growth + fees, currency: currency * growth};
}

export const shadowOfLots = (position: Position, lots: readonly Lot[], day: Day): Shadow =>
  lots.reduce((total, lot) => addShadows(total, shadowOn(position, lot, day)), NO_SHADOW);

/** The running totals of one holding, in the scenario's currency, from which its costs and returns are drawn. */
export class Journal {
  paid = ZERO;
  received = ZERO;
  tax = ZERO;
  readonly entryByYear = new Map<number, Dec>();
  readonly exitByYear = new Map<number, Dec>();
  /** The shadows of everything sold, each as of its sale. */
  sold = NO_SHADOW;
  /** The day of the investor's latest payment. */
  lastPayment: Day = -Infinity;
  readonly movements: Movement[] = [];
  readonly flows: Flow[] = [];
  readonly twinFlows: Flow[] = [];
  private readonly lastMoved = new Map<Position, Day>();

  private charge(byYear: Map<number, Dec>, {fund, setting}: Position, charge: Dec, day: Day): Dec {
    if (charge.isZero()) return charge;
    const converted = setting.rates.convert(charge, fund.currency, setting.currency, day);
    byYear.set(yearOf(day), converted.plus(byYear.get(yearOf(day)) ?? ZERO));
    return converted;
  }

  private move(position: Position, day: Day, units: number, twinValue: number, invested: number): void {
    const {values} = position.prices;
    this.lastMoved.set(position, Math.max(day, this.lastMoved.get(position) ?? day));
    this.movements.push({position, day, units, twin: twinValue / float(values.market, values.index(day)), invested});
  }

  /** Books a purchase, and returns its lot's shadow. `charge` is in the fund's currency. */
  purchase(position: Position, timing: Timing, amount: Dec, units: Dec, charge: Dec): Shadow {
    const {rates, currency} = position.setting;
    const paidIn = (timing.forming && position.fund.events?.formation?.currency) || position.paidIn;
    const cash = toFloat(amount);
    const arrives =
      cash * rates.factor(currency, paidIn, timing.accepted) * rates.factor(paidIn, currency, timing.price);
    this.paid = this.paid.plus(amount);
    this.lastPayment = Math.max(this.lastPayment, timing.accepted);
    this.flows.push([timing.accepted, -cash]);
    this.twinFlows.push([timing.accepted, -cash]);
    this.move(position, timing.price, position.originalUnits(units), cash, cash);
    return {
      twin: cash,
      charges: toFloat(this.charge(this.entryByYear, position, charge, timing.price)),
      currency: cash - arrives,
    };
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
      shadow: addShadows(shadowOn(from, lot, days.out), {...NO_SHADOW, currency: i ? 0 : drift}),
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
    sale: {units: Dec; charge: Dec; proceeds: Dec; tax: Dec; cash: Dec},
  ): void {
    const {fund} = position;
    const {rates, currency} = position.setting;
    const shadow = shadowOfLots(position, lots, timing.price);
    const drift =
      rates.factor(fund.currency, currency, timing.price) - rates.factor(fund.currency, currency, timing.paid);
    this.sold = addShadows(this.sold, {...shadow, currency: shadow.currency + sale.proceeds.toNumber() * drift});
    this.charge(this.exitByYear, position, sale.charge, timing.price);
    this.tax = this.tax.plus(sale.tax);
    this.received = this.received.plus(sale.cash);
    this.flows.push([timing.paid, sale.cash.toNumber()]);
    this.twinFlows.push([timing.paid, shadow.twin]);
    this.move(position, timing.price, -position.originalUnits(sale.units), -shadow.twin, -sale.cash.toNumber());
  }
}
