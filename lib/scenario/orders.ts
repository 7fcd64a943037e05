import {addMonths, type Day, toDay} from "../basics/day.js";
import {moneyText, onePlus} from "../basics/decimal.js";
import type {Order} from "./order-schema.js";

export const MOST_ORDERS = 20_000;
const MONTHS = {month: 1, quarter: 3, year: 12};

export interface DatedOrder {
  readonly day: Day;
  readonly order: Order;
  /** The order's place in the scenario. */
  readonly index: number;
}

/** How many times an order is placed. */
export function repetitions({date, every, until}: Order): number {
  if (!every || !until) return 1;
  const months = (+until.slice(0, 4) - +date.slice(0, 4)) * 12 + (+until.slice(5, 7) - +date.slice(5, 7));
  const whole = addMonths(toDay(date), months) > toDay(until) ? months - 1 : months;
  return Math.floor(whole / MONTHS[every]) + 1;
}

/** How many orders there are once each repeating one is written out. */
export const countOrders = (orders: readonly Order[]): number =>
  orders.reduce((count, order) => count + repetitions(order), 0);

/** A repeating order as it stands after some anniversaries. */
function risen(order: Order, years: number): Order {
  if (!years || !("rise" in order) || !order.rise || !order.amount) return order;
  return {...order, amount: moneyText(onePlus(order.rise).pow(years).times(order.amount))};
}

/** Every order and repetition by date. The sort is stable, so ties stay as listed. */
export function datedOrders(orders: readonly Order[]): DatedOrder[] {
  return orders
    .flatMap((order, index) => {
      const first = toDay(order.date);
      return Array.from({length: repetitions(order)}, (_, i) => ({
        day: order.every ? addMonths(first, i * MONTHS[order.every]) : first,
        order: order.every ? risen(order, Math.floor((i * MONTHS[order.every]) / 12)) : order,
        index,
      }));
    })
    .sort((a, b) => a.day - b.day);
}
