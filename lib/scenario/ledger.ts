import {at} from "../basics/arrays.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import {constant, moneyText} from "../basics/decimal.js";
import {clockStart} from "../dealing/discount.js";
import type {Position, Setting} from "../dealing/position.js";
import {purchase} from "../dealing/purchase.js";
import {explainRedemption, redeem} from "../dealing/redemption.js";
import {type SaleSize, sizeSale} from "../dealing/sale.js";
import type {Timing} from "../dealing/timing.js";
import {TaxAccount} from "../tax/account.js";
import type {Regime} from "../tax/regime.js";
import {Journal} from "./journal.js";
import type {Order} from "./order-schema.js";
import {type DatedOrder, datedOrders} from "./orders.js";
import {openPosition, regimeOf, settingOf} from "./positions.js";
import type {Deal, DoneDeal} from "./result.js";
import type {Scenario} from "./schema.js";
import {settle} from "./settlement.js";

export interface TimedOrder extends DatedOrder {
  readonly timing: Timing;
}

export function saleSize({units, amount}: Extract<Order, {type: "sell"}>): SaleSize {
  if (amount !== undefined) return {amount: constant(amount)};
  return {units: units === undefined || units === "all" ? "all" : constant(units)};
}

/** One holding's account, which takes the scenario's orders one at a time. */
export class Ledger {
  readonly scenario: Scenario;
  readonly position: Position;
  readonly regime: Regime | undefined;
  readonly orders: readonly TimedOrder[];
  readonly journal = new Journal();
  readonly tax = new TaxAccount();
  readonly deals: Deal[] = [];

  constructor(scenario: Scenario, holding: number, orders: readonly DatedOrder[], setting: Setting) {
    const position = openPosition(scenario, at(scenario.holdings, holding), setting, `holdings[${holding}]`);
    this.scenario = scenario;
    this.position = position;
    this.regime = regimeOf(scenario, position.fund);
    this.orders = orders.map(({day, order, index}) => {
      const timing = position.timetable.timing(order.type, day);
      if (!timing.unpriced) position[order.type === "buy" ? "startBy" : "lastUntil"](timing.price);
      return {day, order, index, timing};
    });
    if (scenario.end) position.lastUntil(toDay(scenario.end));
  }

  /** Takes the orders dated up to `day` that are not yet taken. */
  advance(day: Day = Infinity): void {
    while ((this.orders[this.deals.length]?.day ?? Number.NaN) <= day) this.takeNext();
  }

  takeNext(): void {
    const next = at(this.orders, this.deals.length);
    const {order} = next;
    this.deals.push(order.type === "buy" ? this.buy(next, order.amount) : this.sell(next, saleSize(order)));
  }

  private buy({day, index, timing}: TimedOrder, paid: string): Deal {
    const {position} = this;
    const amount = constant(paid);
    const outcome = purchase(position, amount, timing);
    if (outcome.status === "refused") return {type: "buy", date: toIso(day), order: index, ...outcome};
    const {charge, quote, percent, steps} = outcome;
    const {units, taxCost, netPaid} = outcome;
    const shadow = this.journal.purchase(position, timing, amount, units, charge);
    position.lots.add({
      units,
      priceDay: timing.price,
      entryDay: timing.entry,
      clockDay: timing.entry,
      taxDay: timing.entry,
      taxCost,
      netPaid,
      shadow,
    });
    position.firstEntry ??= timing.entry;
    return {
      type: "buy",
      date: toIso(day),
      order: index,
      status: "done",
      acceptedDate: toIso(timing.accepted),
      priceDate: toIso(timing.price),
      entryDate: toIso(timing.entry),
      price: quote.text,
      units: position.unitsText(units),
      percent,
      charge: moneyText(charge),
      cash: moneyText(amount),
      balance: position.unitsText(position.lots.units),
      notes: notesOn(timing, false),
      steps,
    };
  }

  private sell({day, index, timing}: TimedOrder, size: SaleSize): Deal {
    const {position} = this;
    const sized = sizeSale(position, size, timing);
    if (sized.status === "refused") return {type: "sell", date: toIso(day), order: index, ...sized};
    const redemption = redeem(position, sized.units, sized.quote, timing.entry);
    const {tax, cash, withholding, steps} = settle(position, redemption, timing, this.tax, this.regime);
    if (withholding) this.tax.record(withholding);
    this.journal.sale(position, timing, position.lots.take(sized.units), {...redemption, tax, cash});
    return {
      type: "sell",
      date: toIso(day),
      order: index,
      status: "done",
      acceptedDate: toIso(timing.accepted),
      priceDate: toIso(timing.price),
      entryDate: toIso(timing.entry),
      paidDate: toIso(timing.paid),
      price: sized.quote.text,
      units: position.unitsText(sized.units),
      charge: moneyText(redemption.charge),
      tax: moneyText(tax),
      cash: moneyText(cash),
      balance: position.unitsText(position.lots.units),
      lots: redemption.sold.map(({lot, percent, charge}) => ({
        entryDate: toIso(lot.entryDay),
        units: position.unitsText(lot.units),
        daysHeld: timing.entry - clockStart(position, lot),
        percent,
        charge: moneyText(charge),
      })),
      notes: notesOn(timing, sized.short),
      steps: [
        ...position.timetable.explain("sell", timing),
        sized.step,
        ...explainRedemption(position, redemption),
        ...steps,
      ],
    };
  }
}

function notesOn(timing: Timing, short: boolean): DoneDeal["notes"] {
  const notes: DoneDeal["notes"][number][] = [];
  if (timing.waitedFrom !== undefined) notes.push("waited-for-price");
  if (short) notes.push("sold-all-held");
  return notes;
}

/** A ledger for each holding, with no order taken yet. */
export function openLedgers(scenario: Scenario, {explains = false} = {}): Ledger[] {
  const orders = datedOrders(scenario.orders);
  const setting = settingOf(scenario, explains);
  return scenario.holdings.map((_, holding) => new Ledger(scenario, holding, orders, setting));
}
