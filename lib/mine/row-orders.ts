import {addMonths, type Day, toDay, toIso} from "../basics/day.js";
import {isEvent, type Order, statedOf} from "../scenario/order-schema.js";
import {datedOrders} from "../scenario/orders.js";
import type {MyRow} from "./schema.js";

/** Every month has this day, so top-ups that move to another row keep their dates. */
const LAST_COMMON_DAY = 28;

/** One turn of an order that may repeat. */
export function once(order: Order, day: Day): Order {
  if (isEvent(order) || !order.every) return order;
  const {every, until, rise, day: monthDay, ...single} = {rise: undefined, day: undefined, ...order};
  return {...single, date: toIso(day)};
}

/** A plan has no statement yet. */
function asPlanned(order: Order): Order {
  if (order.type !== "buy" && order.type !== "sell") return order;
  const {stated, ...rest} = order;
  return rest;
}

/** An order of the day itself has happened only if a statement shows it. */
function hasHappened(order: Order, day: Day): boolean {
  const isShown = !!statedOf(order) || !["buy", "sell", "exchange"].includes(order.type);
  return toDay(order.date) < day || (toDay(order.date) === day && isShown);
}

/** The orders that have happened by a day, and the later ones, each turn by itself. */
export function splitOn(orders: readonly Order[], day: Day): {past: Order[]; later: Order[]} {
  const [past, later]: [Order[], Order[]] = [[], []];
  for (const order of orders) {
    const turns = order.every || order.type === "opening" ? datedOrders([order]) : [{day, order}];
    const ahead = hasHappened(order, day) ? turns.filter((turn) => order.every && turn.day >= day) : turns;
    if (!ahead.length) past.push(order);
    else if (ahead.length < turns.length) past.push({...order, until: toIso(day - 1)} as Order);
    later.push(...ahead.map((turn) => asPlanned(once(turn.order, turn.day))));
  }
  return {past, later};
}

/** A row's top-ups up to a day, as one repeating order or none. */
export function topUpsOf({topUp, bought}: MyRow, today: Day, last: Day): Order[] {
  if (!topUp) return [];
  const given = topUp.from ?? toIso(addMonths(bought ? toDay(bought.date) : today, 1));
  const first = toDay(given) - Math.max(0, Number(given.slice(8)) - LAST_COMMON_DAY);
  const until = Math.min(last, topUp.until ? toDay(topUp.until) : last);
  return first > until
    ? []
    : [{type: "buy", date: toIso(first), amount: topUp.amount, every: "month", until: toIso(until)}];
}
