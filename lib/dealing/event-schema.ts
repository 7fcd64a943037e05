import * as z from "zod";
import {amount, date, decimal, label, quantity, sharePercent} from "../basics/fields.js";
import {type Report, record, rule} from "../basics/validate.js";

export function checkUntil({date: start, until}: {date: string; until?: string | undefined}, report: Report): void {
  if (until && until < start) report(["until"], "before-start", {value: until, start});
}

const splitRatio = decimal({min: 1e-6, max: 1e6, decimals: 12}).check(
  rule((ratio, report) => {
    if (Number(ratio) === 1) report([], "no-split");
  }),
);

/** What a fund does, rather than its investor. These stand among a scenario's orders, and apply to each holding's own fund. */
export const EVENT_SCHEMAS = [
  /** Each unit becomes `ratio` units. Below 1 it is a reverse split. */
  record({type: z.literal("split"), date, ratio: splitRatio}),
  /** `date` is the announcement of a merger into the sister fund. */
  record({type: z.literal("merger"), date}),
  record({
    type: z.literal("suspension"),
    date,
    until: date,
    scope: z.enum(["purchases", "all", "new-contracts"]).default("all"),
  }).check(rule(checkUntil)),
  /** `others` is what all other investors pay in. With it, the formation fails if the fund's sum is missed. */
  record({type: z.literal("formation"), date, until: date, others: amount.optional()}).check(rule(checkUntil)),
  /** `until` is the day of the payment. With `redeemedPercent`, it happens only if that day's orders meet the fund's trigger. */
  record({
    type: z.literal("wind-up"),
    date,
    until: date.optional(),
    redeemedPercent: sharePercent.optional(),
    purchasesDue: z.boolean().optional(),
  }).check(rule(checkUntil)),
] as const;

export type FundEvent = z.output<(typeof EVENT_SCHEMAS)[number]>;

/** What a fund may hand over in a redemption in securities, in order. Prices are in its currency. */
export const securitiesSchema = z
  .array(record({name: label, price: quantity, quantity: decimal({max: 1e15, decimals: 0})}))
  .max(200);
export type Securities = z.output<typeof securitiesSchema>;
