import * as z from "zod";
import {amount, date, decimal, label, payment, quantity} from "../../basics/fields.js";
import {record, rule} from "../../basics/validate.js";
import {byFee} from "../../funds/schema.js";

export const yearEnd = (start: string): string => `${start.slice(0, 4)}-12-31`;

const move = decimal({min: -99, max: 1000});

const entry = z.discriminatedUnion("type", [
  /** `date` is the day of filing, for a leaver too. The fund's timing gives the price date. */
  record({type: z.literal("join"), date, investor: label, amount: payment}),
  record({type: z.literal("leave"), date, investor: label, units: z.union([z.literal("all"), quantity])}),
  /** The assets gain or lose. */
  record({type: z.literal("revalue"), date, percent: move}),
  /** That day's deals are struck at a price that is wrong by this much. */
  record({type: z.literal("misprice"), date, percent: move}),
]);

/** The fund's own side, from a day to the end of that year or to `end`. Money is in the fund's currency. */
export const bookSchema = record({
  start: date,
  end: date.optional(),
  assets: payment,
  liabilities: amount.default("0"),
  /** Held by investors who are not named in the entries. */
  units: quantity,
  entries: z.array(entry).max(2000).default([]),
  /** What was really charged over the period, to set against the caps. */
  billed: record(byFee(() => amount.optional())).optional(),
}).check(
  rule(({start, end = yearEnd(start), assets, liabilities, entries}, report) => {
    const checkDate = (path: PropertyKey[], value: string, last: string) => {
      if (value < start) report(path, "before-start", {value, start});
      else if (value > last) report(path, "after-end", {value, end: last});
    };
    checkDate(["end"], end, yearEnd(start));
    for (const [i, one] of entries.entries()) checkDate(["entries", i, "date"], one.date, end);
    if (Number(liabilities) >= Number(assets)) report(["liabilities"], "too-large", {limit: assets});
  }),
);

export type Book = z.output<typeof bookSchema>;
export type BookEntry = Book["entries"][number];
