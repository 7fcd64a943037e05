import * as z from "zod";
import {amount, date, quantity} from "../../basics/fields.js";
import {record} from "../../basics/validate.js";

/** The inputs of the calculators of a fund's start and end. Sums are in the fund's currency, unless one says otherwise. */
export const CASES = {
  /** `redemptions` were accepted before the ground arose, and `units` are those left after them. */
  windUp: record({proceeds: amount, creditors: amount, redemptions: amount, accruedFees: amount, units: quantity}),
  grounds: record({date}),
  allLeave: record({proceeds: amount, units: quantity}),
  /** `date` is that of registration or publication, and `raised` is in the formation's currency. */
  formation: record({date, raised: amount}),
  shortCash: record({due: amount, cash: amount}),
  /** Any day of the month. */
  feeDates: record({date}),
  expenses: record({averageAssets: amount, listed: amount, unlisted: amount}),
  wrongPrice: record({side: z.enum(["buy", "sell"]), units: quantity, price: quantity, correct: quantity}),
  amendment: record({date}),
};

export type Case<Name extends keyof typeof CASES> = z.input<(typeof CASES)[Name]>;

/** What a user changed in the worked examples. */
export const casesSchema = record({
  windUp: CASES.windUp.partial(),
  grounds: CASES.grounds.partial(),
  allLeave: CASES.allLeave.partial(),
  formation: CASES.formation.partial(),
  shortCash: CASES.shortCash.partial(),
  feeDates: CASES.feeDates.partial(),
  expenses: CASES.expenses.partial(),
  wrongPrice: CASES.wrongPrice.partial(),
  amendment: CASES.amendment.partial(),
}).partial();
