import * as z from "zod";
import {amount, currency, date, decimal, feePercent, localText, quantity, whole} from "../basics/fields.js";
import {record, rule} from "../basics/validate.js";
import {checkRising, checkTiers, checkTiming, checkWindows} from "./consistency.js";
import {laddersOf} from "./ladders.js";

/** Where a term comes from: a clause of the fund's rules, our reading of them, or both. */
export const source = {clause: z.string().max(80).optional(), reading: localText.optional()};
export const identifier = z
  .string()
  .max(60)
  .regex(/^[a-z0-9][a-z0-9_-]*$/i);
export const accountType = z.enum(["owner", "nominee", "trustee"]);
export const person = z.enum(["individual", "company"]);

const perCurrency = <T extends z.ZodType>(value: T) => record({RUB: value.optional(), USD: value.optional()});
const minimums = perCurrency(record({first: amount, later: amount}));

const amountTiers = z
  .array(record({from: amount, to: amount.optional(), percent: feePercent}))
  .min(1)
  .max(20)
  .check(rule((tiers, report) => checkTiers(tiers, 0, report)));

const entryCharge = record({
  /** A premium raises the price; a commission is taken out of the payment. */
  method: z.enum(["premium", "commission"]),
  basis: z.enum(["payment", "cumulative"]),
  /** The tier to which a sum exactly on a boundary belongs. */
  boundary: z.enum(["next-tier", "same-tier"]),
  tiers: perCurrency(amountTiers),
  waivedFor: z.array(accountType).max(3).default([]),
  ...source,
});

const ladder = z
  .array(record({from: whole(0, 36_500), to: whole(0, 36_500).optional(), percent: feePercent}))
  .min(1)
  .max(20);

const exitCharge = record({
  /** Day tiers include both ends. In years, the anniversary itself belongs to the tier that it ends. */
  unit: z.enum(["days", "years"]),
  clock: z.enum(["lot", "first-entry"]),
  tiers: ladder,
  /** By rising date. A lot entered before `boughtBefore` takes the first such ladder, in place of `tiers`. */
  earlier: z
    .array(record({boughtBefore: date, tiers: ladder}))
    .max(10)
    .check(rule((items, report) => checkRising(items, "boughtBefore", "date", report)))
    .optional(),
  /** By rising sum. A sale worth `from` or more before its discount, in the fund's currency, takes the last such ladder for all its lots. */
  largeSales: z
    .array(record({from: amount, tiers: ladder}))
    .max(10)
    .check(rule((items, report) => checkRising(items, "from", "sum", report)))
    .optional(),
  waivedFor: z.array(accountType).max(3).default([]),
  waivedFromUnits: quantity.optional(),
  ...source,
}).check(
  rule((exit, report) => {
    for (const {path: place, tiers} of laddersOf(exit)) {
      checkTiers(tiers, exit.unit === "days" ? 1 : 0, (path, code, details) =>
        report([...place, ...path], code, details),
      );
      for (const [i, {to = 0}] of tiers.entries())
        if (exit.unit === "years" && to > 100) report([...place, i, "to"], "too-large", {limit: 100});
    }
  }),
);

export const channel = record({
  id: identifier,
  name: localText,
  individualsOnly: z.boolean().default(false),
  ...source,
  minimum: record({amounts: minimums, ...source}),
  entry: entryCharge,
  exit: exitCharge,
});

/** `dealing` is the day of acceptance, or a window's last day. Calendar days roll on to a working day. */
const offset = record({
  from: z.enum(["dealing", "entry"]),
  days: whole(-5, 60),
  count: z.enum(["working", "calendar"]),
});
const purchaseTiming = record({price: offset, entry: offset}).check(rule(checkTiming));
const saleTiming = record({price: offset, entry: offset, paid: offset}).check(rule(checkTiming));

export const dealing = record({
  /** Weekdays run from 1 (Monday) to 5. With no windows, the fund deals on every working day. */
  schedule: record({
    windows: z
      .array(record({from: whole(1, 5), to: whole(1, 5)}))
      .max(5)
      .check(rule(checkWindows)),
    ...source,
  }),
  buy: record({fastest: purchaseTiming, slowest: purchaseTiming, ...source}),
  sell: record({fastest: saleTiming, slowest: saleTiming, ...source}),
  /** `entry` debits the units that leave, and `paid` credits those that come in. */
  exchange: record({
    fastest: saleTiming,
    slowest: saleTiming,
    /** Whether units that come in keep their date for the exit charge. */
    keepsClock: z.boolean(),
    /** The currency in which the value travels, if not the fund's own. */
    through: currency.optional(),
    ...source,
  }).optional(),
});

const runningFee = record({
  percent: feePercent,
  ceiling: z.boolean().default(false),
  /** Charged at cost with no cap, so that `percent` is only an assumption. */
  uncapped: z.boolean().optional(),
  /** By rising date. From each date on, its rate takes the place of `percent`. */
  changes: z
    .array(record({from: date, percent: feePercent}))
    .max(20)
    .check(rule((items, report) => checkRising(items, "from", "date", report)))
    .optional(),
  /** By rising sum. With net assets of `from` or more, that rate applies to the whole fund. A fee has this or `changes`. */
  bySize: z
    .array(record({from: amount, percent: feePercent}))
    .max(20)
    .check(rule((items, report) => checkRising(items, "from", "sum", report)))
    .optional(),
  ...source,
}).check(
  rule(({changes, bySize}, report) => {
    if (changes?.length && bySize?.length) report(["bySize"], "date-or-size");
  }),
);

export const RUNNING_FEES = ["manager", "depositary", "expenses"] as const;
export type RunningFee = (typeof RUNNING_FEES)[number];

/** An object with a value for each running fee, made in their order. */
export const byFee = <Value>(of: (fee: RunningFee) => Value) =>
  Object.fromEntries(RUNNING_FEES.map((fee) => [fee, of(fee)])) as Record<RunningFee, Value>;

export const running = record({
  accrual: record({days: z.enum(["working", "calendar"]), ...source}),
  ...byFee(() => runningFee),
  /** A ceiling on the manager's and the service providers' fees together. */
  cap: record({percent: feePercent, ...source}).optional(),
});

const precision = (most: number) => record({decimals: whole(0, most), mode: z.enum(["half-up", "down"]), ...source});

export const rounding = record({
  units: precision(8),
  price: precision(8),
  money: precision(2),
  /** The price with its premium or discount. Left out, it is not rounded. */
  dealingPrice: precision(8).optional(),
});

const amendment = record({on: z.enum(["announcement", "registration", "filing"]), months: whole(0, 12), ...source});

/** When a change takes effect: a higher fee or discount, a lower fee, discount or premium, or anything else. */
export const amendments = record({rise: amendment, cut: amendment, other: amendment});

export const unitPrice = decimal({min: 0.0001, max: 1e12});
export type Offset = z.output<typeof offset>;
export type Channel = z.output<typeof channel>;
export type EntryCharge = Channel["entry"];
export type ExitCharge = Channel["exit"];
