import {addMonths, type Day, toDay, toIso, wholeYears} from "../basics/day.js";
import {moneyText, onePlus} from "../basics/decimal.js";
import type {Refusal} from "../dealing/refusal.js";
import {effectiveDate, type Order, type PlacedOrder} from "./order-schema.js";

export const MOST_ORDERS = 20_000;
const MONTHS = {month: 1, quarter: 3, year: 12};
const WEEK = 7;

export interface DatedOrder {
  readonly day: Day;
  readonly order: PlacedOrder;
  /** The order's place in the scenario. */
  readonly index: number;
  /** The units of an opening lot, whose `order` is the purchase that it stands for. */
  readonly opening?: string;
  /** Why the account refused this sale by units, which leaves the other holdings no sum to pay. */
  readonly refusal?: Refusal;
}

/** The day of an order some months after its first. */
function monthsOn(order: Order, first: Day, months: number): Day {
  const isMonthEnd = "day" in order && toIso(first + 1).endsWith("-01");
  if (!isMonthEnd || !order.day || !months) return addMonths(first, months);
  return Math.min(addMonths(first + 1, months - 1) + order.day, addMonths(first + 1, months)) - 1;
}

/** How many times an order is placed. */
export function repetitions(order: Order): number {
  const {date, every, until} = order;
  if (!every || !until) return 1;
  if (every === "week") return Math.floor((toDay(until) - toDay(date)) / WEEK) + 1;
  const months = (+until.slice(0, 4) - +date.slice(0, 4)) * 12 + (+until.slice(5, 7) - +date.slice(5, 7));
  const whole = monthsOn(order, toDay(date), months) > toDay(until) ? months - 1 : months;
  return Math.floor(whole / MONTHS[every]) + 1;
}

/** How many orders there are once each repeating one is written out. */
export const countOrders = (orders: readonly Order[]): number =>
  orders.reduce((count, order) => count + repetitions(order), 0);

/** A repeating order as it stands after some anniversaries. */
function risen(order: PlacedOrder, years: number): PlacedOrder {
  if (!years || !("rise" in order) || !order.rise || !order.amount) return order;
  return {...order, amount: moneyText(onePlus(order.rise).pow(years).times(order.amount))};
}

/** Every order and repetition by date. The sort is stable, so ties stay as listed. */
export function datedOrders(orders: readonly Order[]): DatedOrder[] {
  return orders
    .flatMap((order, index): DatedOrder[] => {
      const first = toDay(effectiveDate(order));
      if (order.type === "opening")
        return [
          {day: first, order: {type: "buy", date: order.date, amount: order.amount}, index, opening: order.units},
        ];
      const {every} = order;
      if (!every) return [{day: first, order, index}];
      return Array.from({length: repetitions(order)}, (_, i) => {
        const day = every === "week" ? first + i * WEEK : monthsOn(order, first, i * MONTHS[every]);
        return {day, order: risen(order, wholeYears(first, day)), index};
      });
    })
    .sort((a, b) => a.day - b.day);
}
