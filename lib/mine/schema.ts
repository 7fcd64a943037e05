import * as z from "zod";
import {amount, currency, date, label, payment, whole} from "../basics/fields.js";
import {record, rule} from "../basics/validate.js";
import {fundSchema} from "../funds/schema.js";
import {rateSchema} from "../market/path-schema.js";
import {draftsSchema} from "../scenario/draft-rows.js";
import {countOrders, MOST_ORDERS} from "../scenario/orders.js";
import {brokerSchema, scenarioFields} from "../scenario/schema.js";

export const MINE_LIMITS = {accounts: 20, rows: 50, leftOut: 500, years: 30} as const;

/**
 * One fund on one account: a scenario's holding, with either rough facts (`bought` and `value`) or real deals (`orders`).
 * An order dated after today is a plan, and so is one of today that has no price yet.
 */
const row = scenarioFields.holdings.element
  .safeExtend({
    /** What the catalogue said that the fund holds, for when that catalogue is not at hand. */
    holds: record({assets: fundSchema.shape.assetKind.unwrap(), otherCurrency: label.optional()}).optional(),
    /** Roughly when the fund was first bought, and for how much, without the top-ups. */
    bought: record({date, amount: payment}).optional(),
    /** What the units were worth on `date`, the day on which the user said so. */
    value: record({date, amount: payment}).optional(),
    /** Paid in each month up to `until`, or for good. It starts on `from`, or else a month after `bought` or today. */
    topUp: record({amount: payment, from: date.optional(), until: date.optional()}).optional(),
    orders: scenarioFields.orders.optional(),
    /** The unfinished rows of its sheet. */
    drafts: draftsSchema.optional(),
    /** It is the real holding of the document's scenario, which has its terms and orders. */
    inScenario: z.literal(true).optional(),
  })
  .check(
    rule(({bought, value}, report) => {
      if (bought && value && bought.date > value.date)
        report(["bought", "date"], "after-end", {value: bought.date, end: value.date});
    }),
  );

const common = {name: label.optional(), rows: z.array(row).max(MINE_LIMITS.rows)};
/** Left out, the plan's broker deals. A row's own `broker` comes first. */
const traded = {broker: brokerSchema.optional()};

/** One tax agent. */
const account = z.discriminatedUnion("kind", [
  record({kind: z.literal("manager"), ...common}),
  record({kind: z.literal("broker"), ...common, ...traded}),
  record({
    kind: z.literal("iis"),
    ...common,
    ...traded,
    /** The yearly taxable pay. */
    salary: amount,
    /** Left out, it is the day of the first purchase. */
    opened: date.optional(),
    usedElsewhere: amount.optional(),
    /** A management company's own ИИС holds only its open-ended funds. Left out, it is a broker's. */
    atManager: z.literal(true).optional(),
  }),
]);

/** The user's own funds. */
export const mineSchema = record({
  accounts: z.array(account).max(MINE_LIMITS.accounts),
  /** The securities of a statement that are not funds, or not funds that we know. They count in no figure. */
  leftOut: z
    .array(record({name: label, isin: label, ticker: label}).partial())
    .max(MINE_LIMITS.leftOut)
    .optional(),
  /** How far the advice looks ahead. Left out, it is five years. */
  years: whole(1, MINE_LIMITS.years).optional(),
  /** Of every sum. Left out, it is the rouble. */
  currency: currency.optional(),
  usdRub: rateSchema.optional(),
}).check(
  rule(({accounts}, report) => {
    const rows = accounts.flatMap((one) => one.rows);
    if (rows.length > MINE_LIMITS.rows) report(["accounts"], "too-many", {limit: MINE_LIMITS.rows});
    if (countOrders(rows.flatMap(({orders = []}) => orders)) > MOST_ORDERS)
      report(["accounts"], "too-many-orders", {limit: MOST_ORDERS});
  }),
);

export type Mine = z.output<typeof mineSchema>;
export type MyAccount = Mine["accounts"][number];
export type MyRow = MyAccount["rows"][number];

/** Where a row is: `mine.accounts[account].rows[row]`. */
export interface RowPlace {
  readonly account: number;
  readonly row: number;
}
