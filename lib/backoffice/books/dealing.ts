import {type Day, toIso} from "../../basics/day.js";
import {Dec, divide, fraction, moneyText, onePlus, round, sum} from "../../basics/decimal.js";
import {step} from "../../basics/step.js";
import type {Position} from "../../dealing/position.js";
import {type Refusal, refuse} from "../../dealing/refusal.js";
import {type BookOrder, OrderDesk} from "./orders.js";
import type {Balance, Booked, Register} from "./register.js";
import type {Book} from "./schema.js";

/** A `join` or a `leave`. `entry` is its place among the book's entries, and `filed` its date there. */
interface Filed {
  readonly entry: number;
  readonly type: "join" | "leave";
  readonly investor: string;
  readonly filed: string;
}

export interface BookDeal extends Filed, Booked {
  readonly priceDate: string;
}

export type RefusedEntry = Filed & Refusal;
/** An order that is dealt after the books end. */
export type PendingEntry = Filed & {readonly date: string; readonly clause?: string | undefined};

/** Orders to redeem `percent` or more of all units, with no purchases, oblige the manager to wind the fund up. */
export interface BookWarning {
  readonly code: "wind-up-ground";
  readonly date: string;
  readonly percent: string;
  readonly clause?: string | undefined;
}

const filedAs = ({index, entry}: BookOrder): Filed => ({
  entry: index,
  type: entry.type,
  investor: entry.investor,
  filed: entry.date,
});

/** Puts a book's orders through its register, each at the price of the day that the fund's timing gives. */
export class BookDealing {
  readonly deals: BookDeal[] = [];
  readonly warnings: BookWarning[] = [];
  private readonly valuations = new Map<Day, Balance>();
  private readonly desk: OrderDesk;
  private readonly position: Position;
  private readonly register: Register;

  /** The register's opening balance is the valuation of `eve`, the last working day before the books start. */
  constructor(position: Position, register: Register, book: Book, eve: Day) {
    this.position = position;
    this.register = register;
    this.desk = new OrderDesk(position, book);
    this.valuations.set(eve, register.balance(toIso(eve)));
  }

  /** Takes a day's deals and returns its valuation, which follows those at an earlier price and precedes those at its own. */
  takeDay(day: Day, errorPercent: string): Balance {
    const due = this.desk.orders.filter((order) => order.day === day);
    for (const order of due) if (order.timing.price < day) this.deal(order, errorPercent);
    const valuation = this.register.balance(toIso(day));
    this.valuations.set(day, valuation);
    for (const order of due) if (order.timing.price === day) this.deal(order, errorPercent);
    this.checkTrigger(due, new Dec(valuation.units));
    return valuation;
  }

  /** The orders that were not dealt by `end`. */
  close(end: Day): {refused: RefusedEntry[]; pending: PendingEntry[]} {
    const {orders} = this.desk;
    const lastAccepted = orders.findLast(({timing}) => timing.accepted <= end);
    if (lastAccepted) this.desk.judgeThrough(lastAccepted);
    const {dealing} = this.position.fund;
    return {
      refused: orders.flatMap((order) => (order.refusal ? [{...filedAs(order), ...order.refusal}] : [])),
      pending: orders
        .filter(({refusal, day}) => !refusal && day > end)
        .map((order) => ({...filedAs(order), date: toIso(order.day), clause: dealing[order.side].clause})),
    };
  }

  private deal(order: BookOrder, errorPercent: string): void {
    this.desk.judgeThrough(order);
    if (order.refusal) return;
    const {fund, timetable} = this.position;
    const {rounding} = fund;
    const {entry, side, timing} = order;
    const valuation = this.valuations.get(timing.price);
    const correct = new Dec(valuation?.price ?? 0);
    const price = round(correct.times(onePlus(errorPercent)), rounding.price);
    if (!valuation || price.isZero()) {
      order.refusal = refuse("no-price", {kind: "none"}, fund.dealing[side].clause);
      return;
    }
    const amount = entry.type === "join" ? new Dec(entry.amount) : undefined;
    if (amount) order.units = divide(amount, price, rounding.units);
    if (order.units.isZero()) {
      const least = moneyText(price.div(10 ** rounding.units.decimals).toDecimalPlaces(2, Dec.ROUND_UP));
      const remedy = {kind: "amount", amount: least, minimum: least, currency: fund.currency} as const;
      order.refusal = refuse("below-minimum", remedy, rounding.units.clause);
      return;
    }
    const {investor} = entry;
    const {units} = order;
    const booked = this.register.deal(toIso(order.day), {investor, amount, units, price, correct, errorPercent});
    const dating = timing.price === timing.filed ? [] : timetable.explain(side, timing);
    const steps = [
      ...dating.filter(({figure}) => figure === "priceDate"),
      this.register.explain(valuation),
      ...(order.short
        ? [step("units", "units-held", {date: toIso(timing.accepted)}, booked.units, fund.overselling)]
        : []),
      ...booked.steps,
    ];
    this.deals.push({...filedAs(order), ...booked, priceDate: valuation.date, steps});
  }

  private checkTrigger(due: readonly BookOrder[], unitsInIssue: Dec): void {
    const trigger = this.position.fund.events?.windUp?.trigger;
    const leaving = due.filter(({side, refusal}) => side === "sell" && !refusal);
    const [first] = leaving;
    if (!trigger || !first) return;
    if (sum(leaving.map(({units}) => units)).lt(unitsInIssue.times(fraction(trigger.percent)))) return;
    const {dealing} = first.timing;
    const joining = this.desk.orders.filter(({side, timing}) => side === "buy" && timing.dealing === dealing);
    for (const order of joining) this.desk.judgeThrough(order);
    if (joining.every(({refusal}) => refusal))
      this.warnings.push({
        code: "wind-up-ground",
        date: toIso(dealing),
        percent: trigger.percent,
        clause: trigger.clause,
      });
  }
}
