import * as z from "zod";
import {date, payment, quantity} from "../basics/fields.js";
import {type Report, record, rule} from "../basics/validate.js";

const repeating = {date, every: z.enum(["month", "quarter", "year"]).optional(), until: date.optional()};

function checkRepeat(
  {date: start, every, until}: {date: string; every?: string | undefined; until?: string | undefined},
  report: Report,
): void {
  if (every && !until) report(["until"], "required");
  else if (until && !every) report(["every"], "required");
  else if (until && until < start) report(["until"], "before-start", {value: until, start});
}

const units = z.union([z.literal("all"), quantity]);

const buy = record({type: z.literal("buy"), ...repeating, amount: payment}).check(rule(checkRepeat));

const sell = record({type: z.literal("sell"), ...repeating, units: units.optional(), amount: payment.optional()}).check(
  rule((order, report) => {
    checkRepeat(order, report);
    if ((order.units === undefined) === (order.amount === undefined)) report(["units"], "units-or-amount");
  }),
);

export const orderSchema = z.discriminatedUnion("type", [buy, sell]);
export type Order = z.output<typeof orderSchema>;
