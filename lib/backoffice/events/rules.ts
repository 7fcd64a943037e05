import * as z from "zod";
import rulebooks from "../../../data/funds/events.js";
import {date, feePercent, whole} from "../../basics/fields.js";
import {record, validate} from "../../basics/validate.js";
import type {Fund} from "../../funds/schema.js";
import {identifier, source} from "../../funds/terms-schema.js";

const cited = record(source);
const workingDays = whole(1, 365);

const rules = record({
  fund: identifier,
  formationStart: z.discriminatedUnion("on", [
    record({on: z.literal("publication"), ...source}),
    record({on: z.literal("registration"), workingDays, ...source}),
    record({on: z.literal("date"), date, ...source}),
  ]),
  /** The clause that leaves the ranking of claims to the law. */
  ranking: cited,
  /** The clause that says what the winding-up fee is a percent of. */
  feeBase: cited,
  /** Grounds for winding up other than redemptions. With `months`, one arises only if it is not mended in that time. */
  grounds: z.array(
    record({
      kind: z.enum(["manager-licence", "manager-liquidation", "depositary-licence", "term", "decision"]),
      months: whole(1, 24).optional(),
      /** A licence that is only suspended counts too. */
      orSuspended: z.boolean().optional(),
      ...source,
    }),
  ),
  groundNotice: record({workingDays, ...source}),
  /** When all holders leave at once, the assets are sold first and set the price. */
  allLeave: cited,
  shortCash: record({
    /** With `orInKind`, the manager may hand assets over in place of selling them. */
    sell: record({orInKind: z.boolean().optional(), ...source}),
    advance: record({onlyIfUnsaleable: z.boolean().optional(), ...source}),
    interestFree: cited.optional(),
    borrow: cited.optional(),
  }),
  /** `paidWithin` is in working days from the month's end. Without it, the fee is taken as it accrues. */
  feeDates: record({accrued: z.enum(["daily", "monthly"]), paidWithin: workingDays.optional(), ...source}),
  /** The cap on expenses that the rules do not list, as a percent of the average net assets. */
  unlistedExpenses: record({percent: feePercent, ...source}),
  wrongPrice: cited,
  /** Holders are told of an amendment within so long after it is in force. */
  amendmentNotice: record({workingDays, ...source}),
}).partial();

/** What a fund's rules say of its start, its end and its mishaps, beyond its definition. A topic left out is not in them. */
export type EventRules = z.output<typeof rules>;

let parsed: readonly EventRules[] | undefined;

/** A built-in fund's, or those of the one that it was copied from. Any other fund has none. */
export function eventRulesOf({id, basedOn}: Fund): EventRules {
  parsed ??= Object.values(rulebooks).map((rulebook) => validate(rules, rulebook));
  return parsed.find(({fund}) => fund === (basedOn ?? id)) ?? {};
}
