import * as z from "zod";
import {toDay, wholeYears} from "../basics/day.js";
import {amount, date, decimal, MOST_MONEY, payment, quantity, whole} from "../basics/fields.js";
import {type Report, record, rule} from "../basics/validate.js";
import {type Course, checkCourse, exchangeCourse, purchaseCourse, saleCourse} from "../dealing/course-schema.js";
import {checkUntil, EVENT_SCHEMAS, type FundEvent} from "../dealing/event-schema.js";
import {unitPrice} from "../funds/terms-schema.js";

/** `in` files the order in the holding's sister fund. */
const repeating = {
  in: z.literal("sister").optional(),
  date,
  every: z.enum(["week", "month", "quarter", "year"]).optional(),
  until: date.optional(),
};

function checkRepeat(
  {date: start, every, until}: {date: string; every?: string | undefined; until?: string | undefined},
  report: Report,
): void {
  if (every && !until) report(["until"], "required");
  else if (until && !every) report(["every"], "required");
  else checkUntil({date: start, until}, report);
}

/** Percent by which a repeating order's amount rises on each anniversary of its date. */
const rise = decimal({min: 0, max: 100, decimals: 6}).optional();

function checkRise(
  order: {
    date: string;
    until?: string | undefined;
    every?: string | undefined;
    amount?: string | undefined;
    rise?: string | undefined;
  },
  report: Report,
): void {
  const {date: start, until, every, amount, rise: percent} = order;
  if (percent === undefined) return;
  if (!every || !amount) report([every ? "amount" : "every"], "required");
  else if (until && Number(amount) * (1 + Number(percent) / 100) ** wholeYears(toDay(start), toDay(until)) > MOST_MONEY)
    report(["rise"], "rises-too-far");
}

const units = z.union([z.literal("all"), quantity]);

/**
 * What the account's statement says of a deal. `price` is the unit's, before any premium or discount; `cash` is after tax.
 * `charge` is the premium, discount or commission, in money. It is part of a purchase's `amount`.
 */
const statedPurchase = record({price: unitPrice, units: quantity, tax: amount, charge: amount}).partial();
const statedSale = record({price: unitPrice, cash: amount, tax: amount, charge: amount}).partial();

function checkStated({every, stated}: {every?: string | undefined; stated?: unknown}, report: Report): void {
  if (every && stated) report(["stated"], "stated-repeats");
}

const buy = record({
  type: z.literal("buy"),
  ...repeating,
  amount: payment,
  rise,
  /** `amount` is then the value of the securities, with any money that goes with them. */
  inSecurities: z.boolean().optional(),
  course: purchaseCourse.optional(),
  stated: statedPurchase.optional(),
}).check(rule(checkRepeat), rule(checkCourse), rule(checkRise), rule(checkStated));

const sell = record({
  type: z.literal("sell"),
  ...repeating,
  units: units.optional(),
  amount: payment.optional(),
  /** In percent of the units held. */
  share: decimal({max: 100, decimals: 6}).optional(),
  /** The day of the month for the repetitions, where `date` is the last day of a month too short to have it. */
  day: whole(29, 31).optional(),
  rise,
  inSecurities: z.boolean().optional(),
  /** No order is filed: `date` is the day on which the holder is found not to be a qualified investor. */
  unqualified: z.literal(true).optional(),
  course: saleCourse.optional(),
  stated: statedSale.optional(),
}).check(
  rule((order, report) => {
    checkRepeat(order, report);
    checkRise(order, report);
    checkStated(order, report);
    checkCourse(order, report);
    if (order.unqualified && order.units !== "all") report(["units"], "all-at-once");
    if (order.unqualified && order.every) report(["every"], "all-at-once");
    if (order.unqualified && order.course?.declined) report(["course", "declined"], "no-consent-needed");
    const sizes = [order.units, order.amount, order.share].filter((size) => size !== undefined);
    if (sizes.length !== 1) report(["units"], "units-or-amount");
  }),
);

/** Into the sister fund; or, with `in`, back out of it. */
const exchange = record({type: z.literal("exchange"), ...repeating, units, course: exchangeCourse.optional()}).check(
  rule(checkRepeat),
  rule(checkCourse),
);

/** All the units pass to another account on `date`. The later orders are that account's. */
const transfer = record({
  type: z.literal("transfer"),
  date,
  by: z.enum(["gift", "inheritance", "sale", "own-account"]).default("gift"),
});
export type TransferOrder = z.output<typeof transfer> & {in?: undefined; every?: undefined; until?: undefined};

/** Income that a fund with published prices paid, before tax. */
const payout = record({type: z.literal("payout"), ...repeating, amount: payment}).check(rule(checkRepeat));

/** Units held from before the statement: `date` is their entry, and `amount` what was paid for them. */
const opening = record({type: z.literal("opening"), date, units: quantity, amount: payment});
type Opening = z.output<typeof opening> & {in?: undefined; every?: undefined; until?: undefined};

export const orderSchema = z
  .discriminatedUnion("type", [buy, sell, exchange, payout, opening, transfer, ...EVENT_SCHEMAS])
  .transform((order): Order => order);
export type SaleOrder = z.output<typeof sell>;
export type InvestorOrder = z.output<typeof buy | typeof sell | typeof exchange | typeof payout> | TransferOrder;
/** An investor's order, or an event of the fund. */
export type PlacedOrder = InvestorOrder | (FundEvent & {every?: undefined; until?: string | undefined});
export type Order = PlacedOrder | Opening;

export const isInvestors = (type: Order["type"]): boolean =>
  type === "buy" ||
  type === "sell" ||
  type === "exchange" ||
  type === "payout" ||
  type === "opening" ||
  type === "transfer";
export const isEvent = (order: Order): order is Exclude<PlacedOrder, InvestorOrder> => !isInvestors(order.type);

export const courseOf = (order: Order): Course | undefined => ("course" in order ? order.course : undefined);

/** The day from which an order counts: that of its money, if that comes later. */
export const effectiveDate = (order: Order): string => courseOf(order)?.paidOn ?? order.date;

export type Stated = z.output<typeof statedPurchase> & z.output<typeof statedSale>;

/** What the statement says of an order, if it says anything. */
export function statedOf(order: Order): Stated | undefined {
  const stated = "stated" in order ? order.stated : undefined;
  return stated && Object.values(stated).some((figure) => figure !== undefined) ? stated : undefined;
}

/** Whether an order names its price, or both the units and the money from which that follows. */
export function givesPrice(order: Order): boolean {
  const {price, units, cash} = statedOf(order) ?? {};
  return order.type === "opening" || !!price || !!units || (Number(cash) > 0 && order.type === "sell" && !order.amount);
}
