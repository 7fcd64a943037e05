import {calendarOf} from "../../basics/calendar.js";
import {addMonths, type Day, toIso} from "../../basics/day.js";
import {constant, moneyText} from "../../basics/decimal.js";
import type {Course} from "../../dealing/course-schema.js";
import type {Obstacle} from "../../funds/handling-schema.js";
import type {Fund} from "../../funds/schema.js";
import type {Order, TransferOrder} from "../../scenario/order-schema.js";

/** What an example is made from. `minimum` is the least first payment. */
export interface Start {
  readonly fund: Fund;
  readonly day: Day;
  readonly amount: string;
  readonly minimum: string;
}

interface Case {
  /** Whether the fund's rules say anything of it. Left out, all do. */
  readonly isIn?: (fund: Fund, minimum: string) => unknown;
  /** How the order is filed, if not in person. */
  readonly via?: Course["via"];
  readonly orders: (start: Start) => Order[];
}

const later = ({fund, day}: Start, workingDays: number) => toIso(calendarOf(fund.calendar).add(day, workingDays));
const months = ({fund, day}: Start, count: number) => toIso(calendarOf(fund.calendar).onOrAfter(addMonths(day, count)));
const buy = ({day, amount}: Start, more: object = {}): Order => ({type: "buy", date: toIso(day), amount, ...more});
const sell = (start: Start, more: object = {}): Order => ({
  type: "sell",
  date: months(start, 18),
  units: "all",
  ...more,
});
const sold = (start: Start, more: object = {}) => [buy(start), sell(start, more)];
const tooLittle = (start: Start, course?: Course) =>
  buy({...start, amount: moneyText(constant(start.minimum).div(2))}, course && {course});

const refusedFor = (obstacle: Obstacle): Case => ({
  isIn: ({handling}) => handling?.grounds?.some(({ground, buy: clause}) => ground === obstacle && clause),
  orders: (start) => [buy(start, {course: {obstacle}})],
});
const sentBy = (via: NonNullable<Course["via"]>): Case => ({
  isIn: ({handling}) => handling?.filing?.some(({means, buy: clause}) => means.includes(via) && clause),
  via,
  orders: (start) => [buy(start, {course: {via}})],
});
const passedBy = (by: TransferOrder["by"]): Case => ({
  isIn: ({handling}) => handling?.transfer,
  orders: (start) => [buy(start), {type: "transfer", date: months(start, 15), by}, sell(start)],
});
const appraised = (monthsBefore: number): Case => ({
  isIn: ({handling}) => handling?.paidInSecurities,
  orders: (start) => [buy(start, {inSecurities: true, course: {appraisedOn: months(start, -monthsBefore)}})],
});

/** What may happen to an order, each as a few orders for the ledger. */
export const CASES = {
  bought: {orders: (start) => [buy(start)]},
  "paid-late": {orders: (start) => [buy(start, {course: {paidOn: later(start, 7)}})]},
  "below-minimum": {isIn: (_, minimum) => Number(minimum), orders: (start) => [tooLittle(start)]},
  "account-fails": {
    isIn: ({handling}, minimum) => Number(minimum) && handling?.refund?.newDetails,
    orders: (start) => [tooLittle(start, {detailsOn: months(start, 1)})],
  },
  suspended: {
    isIn: ({events}) => events?.suspension,
    orders: (start) => [
      buy(start),
      {type: "suspension", date: later(start, 1), until: later(start, 19), scope: "purchases"},
    ],
  },
  "wrong-form": refusedFor("wrong-form"),
  "no-papers": refusedFor("no-papers"),
  "barred-person": refusedFor("barred-person"),
  "regulator-ban": refusedFor("regulator-ban"),
  "by-post": sentBy("post"),
  "by-email": sentBy("email"),
  "paid-in-securities": appraised(1),
  "stale-appraisal": appraised(4),
  sold: {orders: (start) => sold(start)},
  "no-details": {
    isIn: ({handling}) => handling?.missingDetails,
    orders: (start) => sold(start, {course: {detailsOn: months(start, 20)}}),
  },
  "given-away": passedBy("gift"),
  inherited: passedBy("inheritance"),
  "own-account": passedBy("own-account"),
  "sold-for-securities": {
    isIn: ({events}) => events?.inSecurities,
    orders: (start) => sold(start, {inSecurities: true}),
  },
  "securities-declined": {
    isIn: ({handling}) => handling?.consent,
    orders: (start) => sold(start, {inSecurities: true, course: {declined: true}}),
  },
  unqualified: {isIn: ({handling}) => handling?.unqualified, orders: (start) => sold(start, {unqualified: true})},
} satisfies Record<string, Case>;

export type OrderCase = keyof typeof CASES;
export const caseOf = (name: OrderCase): Case => CASES[name];
