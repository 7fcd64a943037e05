import * as z from "zod";
import {amount, date, decimal, label, payment, sharePercent} from "../basics/fields.js";
import {record} from "../basics/validate.js";
import {assetClass, assetTag} from "../funds/events-schema.js";

export const portfolioSchema = record({
  date,
  positions: z
    .array(
      record({
        name: label.default(""),
        class: assetClass,
        issuer: label.optional(),
        value: payment,
        tags: z.array(assetTag).max(5).default([]),
        /** For another fund's units: the percent of them that is held. */
        shareOfFund: sharePercent.optional(),
      }),
    )
    .min(1)
    .max(5000),
  /** The tags that every position has been assessed for. A limit that turns on another one is not judged. */
  assessed: z.array(assetTag).max(5).default([]),
  liabilities: amount.default("0"),
  /** Derivatives, repos and borrowings together. */
  leverage: amount.optional(),
  /** Each month's net outflow in percent of the units, oldest first. */
  outflows: z
    .array(decimal({min: -100_000, max: 100}))
    .max(600)
    .optional(),
});

export type Portfolio = z.output<typeof portfolioSchema>;
