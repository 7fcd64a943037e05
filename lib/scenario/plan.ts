import {shiftDate} from "../basics/dates.js";
import {anyDate, whole} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import type {Order} from "./order-schema.js";

/** The simplest way to invest: a first payment, a top-up in each later month, and a sale of everything. */
export interface Plan {
  readonly start: string;
  /** "0" to start with a top-up. */
  readonly amount: string;
  /** "0" for none. The last one comes a month before the sale, so that its units are entered in time. */
  readonly topUp: string;
  readonly months: number;
  /** A sum to take out in each later month. There are then no top-ups, and what is left is not sold. */
  readonly draw?: string | undefined;
  /** Percent by which the top-up, or the sum drawn, rises each year. */
  readonly rise?: string | undefined;
}

/**
 * With `fromStart` the first top-up is made on the first day, so that each month has one. Top-ups and withdrawals then
 * keep to the start's day of the month, even if the next month is too short to have it.
 */
type TimedPlan = Plan & {readonly fromStart?: boolean | undefined};

const span = record({start: anyDate, months: whole(1, 2400)});

/** The plan as a scenario's orders. Its sums are checked with the scenario. */
export function planOrders({start, amount, topUp, months, draw, rise, fromStart}: TimedPlan): Order[] {
  validate(span, {start, months});
  const monthly = (date: string, count: number) =>
    ({date, every: "month", until: shiftDate(date, {months: count - 1}), ...(Number(rise) && {rise})}) as const;
  const first = shiftDate(start, {months: 1});
  const day = Number(start.slice(8));
  const keptDay = fromStart && day !== Number(first.slice(8)) && {day, until: shiftDate(start, {months})};
  if (draw !== undefined)
    return [
      {type: "buy", date: start, amount},
      {type: "sell", amount: draw, ...monthly(first, months), ...keptDay},
    ];
  const sale: Order = {type: "sell", date: shiftDate(start, {months}), units: "all"};
  if (Number(amount) === 0) return [{type: "buy", amount: topUp, ...monthly(start, months)}, sale];
  const [from, count] = fromStart ? [start, months] : [first, months - 1];
  const topUps: Order[] = Number(topUp) !== 0 && count ? [{type: "buy", amount: topUp, ...monthly(from, count)}] : [];
  return [{type: "buy", date: start, amount}, ...topUps, sale];
}

const signature = (orders: readonly Order[]) =>
  JSON.stringify(
    orders.map((order) =>
      Object.entries(order)
        .filter(([, value]) => value !== undefined)
        .sort(),
    ),
  );

/** The plan that gives exactly these orders, if there is one. */
export function planOf(orders: readonly Order[]): TimedPlan | undefined {
  const [first, second, last] = [orders[0], orders[1], orders.at(-1)];
  if (first?.type !== "buy" || !last || orders.length > 3) return undefined;
  const month = (date: string) => +date.slice(0, 4) * 12 + +date.slice(5, 7);
  const [rise] = orders.flatMap((order) => ("rise" in order && order.rise) || []);
  const plan = {
    start: first.date,
    amount: first.every ? "0" : first.amount,
    topUp: first.every ? first.amount : second?.type === "buy" ? second.amount : "0",
    months: month(last.until ?? last.date) - month(first.date),
    ...(last.type === "sell" && last.every && {draw: last.amount ?? ""}),
    ...(rise && {rise}),
    ...(second?.type === "buy" && second.date === first.date && {fromStart: true}),
    ...(last.type === "sell" && last.day && {fromStart: true}),
  };
  return plan.months > 0 && signature(planOrders(plan)) === signature(orders) ? plan : undefined;
}
