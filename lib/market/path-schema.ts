import * as z from "zod";
import {currency, date, decimal, label, whole} from "../basics/fields.js";
import {record, rule} from "../basics/validate.js";

export const MOST_POINTS = 200_000;
export const yearlyPercent = decimal({min: -99, max: 1000});
const level = decimal({min: 1e-9, max: 1e15});

/** Dated values in any order; they come out oldest first. */
const points = z
  .array(z.tuple([date, level]))
  .min(1)
  .max(MOST_POINTS)
  .check(
    rule((list, report) => {
      const seen = new Set<string>();
      for (const [i, [day]] of list.entries()) {
        if (seen.has(day)) return report([i, 0], "duplicate", {value: day});
        seen.add(day);
      }
    }),
  )
  .transform((list) => list.sort((a, b) => (a[0] < b[0] ? -1 : 1)));

const named = {label: label.optional()};
const growth = {kind: z.literal("growth"), percent: yearlyPercent, ...named};
const table = {kind: z.literal("table"), points, ...named};
/** A few points joined smoothly. */
const curve = {kind: z.literal("curve"), points, preset: label.optional(), ...named};
/** A history moved in time, so that its day `from` falls on the earliest order's date. */
const replay = {kind: z.literal("replay"), points, from: date, ...named};
/** Marks a table that was drawn at random, so that it never passes for a history. */
const drawn = {random: z.boolean().optional()};

/** A month's `level`, where the first day's is 100, or its `change`, as a fraction. The move takes `over` months, or one. */
const typedLevel = record({
  level: decimal({min: 0.01, max: 1e9}).optional(),
  change: decimal({min: -0.99, max: 100}).optional(),
  over: whole(1, 12).optional(),
}).check(
  rule((given, report) => {
    if (given.level === undefined && given.change === undefined) report(["level"], "required");
  }),
);
/** Levels typed over a path, by the months since `from`, or since the earliest order. */
const typedLevels = record({from: date.optional(), months: z.record(z.string().regex(/^[1-9]\d{0,3}$/), typedLevel)});
const own = {currency: currency.optional(), typed: typedLevels.optional()};

/** `adjusted` says that prices from before a split are already restated in the units that came out of it. */
export const pricesSchema = record({...table, adjusted: z.boolean().optional()});

export const marketSchema = z.discriminatedUnion("kind", [
  record({...growth, ...own}),
  record({...table, ...own, ...drawn}),
  record({...curve, ...own}),
  record({...replay, ...own}),
]);

export const rateSchema = z.discriminatedUnion("kind", [
  record({...growth, start: decimal({min: 0.0001, max: 1e6})}),
  record({...table, ...drawn}),
  record(curve),
  record(replay),
]);

export type Points = z.output<typeof points>;
export type TypedLevels = z.output<typeof typedLevels>;
export type PricePath = z.output<typeof pricesSchema>;
export type MarketPath = z.output<typeof marketSchema>;
export type RatePath = z.output<typeof rateSchema>;
