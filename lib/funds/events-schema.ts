import * as z from "zod";
import {amount, currency, date, feePercent, localText, sharePercent, whole} from "../basics/fields.js";
import {record} from "../basics/validate.js";
import {identifier, source, unitPrice} from "./terms-schema.js";

/** What may happen to the fund. A mechanism that is left out is one that its rules do not provide. */
export const events = record({
  formation: record({
    price: unitPrice,
    currency,
    /** By channel. One that is not listed has no minimum. */
    minimums: z.record(identifier, amount),
    /** Whether the usual entry charge applies. */
    charged: z.boolean(),
    /** Whether units are entered as money arrives, rather than when formation ends. */
    entersAtOnce: z.boolean(),
    ...source,
  }).optional(),
  split: record(source).optional(),
  /** `workingDays` run from the start of the pause to the conversion. */
  merger: record({
    noticeDays: whole(0, 365),
    workingDays: record({fastest: whole(0, 60), slowest: whole(0, 60)}),
    ...source,
  }).optional(),
  suspension: record({
    purchases: record(source),
    all: record({mostWorkingDays: whole(1, 60).optional(), ...source}),
    /** A move in the unit price of more than `percent` allows a suspension of up to `days`. */
    priceMove: record({percent: sharePercent, days: whole(1, 60), ...source}).optional(),
  }).optional(),
  windUp: record({feePercent, trigger: record({percent: sharePercent, ...source}).optional(), ...source}).optional(),
  inSecurities: record({deliveryDays: whole(0, 365), ...source}).optional(),
});

export const books = record({
  unitValue: record(source).optional(),
  /** The manager pays what exceeds the running rates. */
  excess: record(source).optional(),
  pricingError: record({percent: sharePercent, ...source}).optional(),
});

export const assetClass = z.enum([
  "cash",
  "deposit",
  "interbank-loan",
  "claim",
  "federal-bond",
  "regional-bond",
  "municipal-bond",
  "ru-corporate-bond",
  "foreign-state-bond",
  "foreign-corporate-bond",
  "belarus-state-bond",
  "belarus-corporate-bond",
  "ru-share",
  "foreign-share",
  "ru-fund-unit",
  "foreign-fund-unit",
  "derivative",
  "structured",
]);
export const assetTag = z.enum(["liquid", "illiquid", "qualified", "unlisted", "investment-grade"]);
const classes = z.array(assetClass).max(30);

export const limit = record({
  name: localText,
  /** A share of the assets; of another fund's units; leverage over net assets; or liquid assets over net assets. */
  measure: z.enum(["share", "share-of-fund", "leverage", "liquidity"]),
  classes,
  /** Only positions with all of these count. */
  tags: z.array(assetTag).max(5).optional(),
  exempt: record({tag: assetTag, classes}).optional(),
  /** Classes that count as whatever lies behind them, which a list of positions does not show. */
  looksThrough: classes.optional(),
  per: z.enum(["total", "issuer", "issue"]),
  bound: z.enum(["max", "min"]),
  percent: z
    .array(record({from: date, percent: sharePercent}))
    .min(1)
    .max(20),
  /** The limit is tested on particular days or over a period, so one day's portfolio cannot settle it. */
  overDays: z.boolean().optional(),
  /** The buffer must also exceed the `rank`-th largest net outflow of the last `months`. */
  outflows: record({months: whole(1, 120), rank: whole(1, 120)}).optional(),
  ...source,
});

export type AssetTag = z.output<typeof assetTag>;
export type AssetLimit = z.output<typeof limit>;
