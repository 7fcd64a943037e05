import * as z from "zod";
import {amount, date, localText, sharePercent, whole} from "../basics/fields.js";
import {quoted} from "../basics/problems.js";
import {record, rule} from "../basics/validate.js";
import {source} from "./terms-schema.js";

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
  "international-bond",
  "ru-receipt",
  "foreign-receipt",
  "mortgage-certificate",
  "deposit-certificate",
  "metal-account",
  "broker-claim",
  "ccp-claim",
  "repo-claim",
  "company-stake",
]);
export const assetTag = z.enum(["liquid", "illiquid", "qualified", "unlisted", "investment-grade"]);
/** What a position may affirm or deny of itself. docs/formats/back-office.md gives their meanings. */
export const assetFact = z.enum([
  "traded",
  "approved-exchange",
  "abroad",
  "listed",
  "top-list",
  "quoted",
  "bought-on-exchange",
  "quoted-by-agency",
  "approved-issue",
  "prospectus",
  "paid-up",
  "repays-in-full",
  "non-public",
  "other-market",
  "on-demand",
  "secured",
  "open-ended",
  "interval",
  "market-fund",
  "fund-of-funds",
  "property-fund",
  "own-manager",
  "company",
  "retail",
  "diversified",
  "eu-passport",
  "on-debt",
  "on-rates",
  "on-permitted",
  "hedge",
  "bought-option",
  "encumbered",
  "in-index",
  "fixed-coupon",
  "option-or-future",
  "forward",
  "foreign-bank",
  "exchange-bond",
  "list-a",
  "bought-quoted",
  "bought-at-auction",
  "bought-pledged",
]);
export const exchange = z.enum([
  "micex",
  "rts",
  "amex",
  "hkex",
  "euronext",
  "irish",
  "bme",
  "milan",
  "krx",
  "lse",
  "luxembourg",
  "nasdaq",
  "deutsche",
  "nyse",
  "tokyo",
  "tsx",
  "six",
  "shanghai",
  "other",
  "none",
]);
const classes = z.array(assetClass).max(40);

const TRAITS = [...assetTag.options, ...assetFact.options, "named-exchange", "named-country"];
/** A tag or fact; the same after "!", for its denial; or "cfi:" and a pattern of six letters, dots or [sets]. */
const TEST = new RegExp(`^(!?(${TRAITS.join("|")})|cfi:([A-Z.]|\\[\\^?[A-Z]{1,26}\\]){6})$`);
const test = z.string().check(
  rule((text, report) => {
    if (!TEST.test(text)) report([], "not-one-of", {value: quoted(text), known: `${TRAITS.join(", ")}, cfi:…`});
  }),
);
const tests = z.array(test).min(1).max(10);
const countries = z
  .string()
  .max(800)
  .regex(/^[A-Z][A-Z]( [A-Z][A-Z])*$/);

export const assetRules = record({
  permitted: record({classes, ...source}),
  /** A position of these classes must pass one of the tests. */
  conditions: z
    .array(record({classes, anyOf: tests, ...source}))
    .max(40)
    .optional(),
  /** What "named-exchange" and "named-country" mean. A doubtful country has joined or left a named union. */
  exchanges: z.array(exchange).max(20).optional(),
  countries: record({named: countries, doubtful: countries.optional()}).optional(),
  loans: record({months: whole(1, 120), forExchanges: z.boolean(), ...source}).optional(),
  noRepos: record(source).optional(),
  /** When the limits on the structure of the assets run. */
  inForce: record({
    daysAfterFormation: whole(0, 365).optional(),
    untilWindingUp: z.boolean().optional(),
    ...source,
  }).optional(),
  /** The tests behind the tags of the same names, for a portfolio that is not assessed for them. */
  liquid: record({moneyMarket: classes, months: whole(1, 120), notches: whole(0, 20), ...source}).optional(),
  illiquid: record({
    /** Any of these makes a security liquid, as does any of `market`. */
    unless: tests,
    market: record({
      shareTurnover: amount,
      otherTurnover: amount,
      redeemedEvery: whole(1, 365),
      paidWithin: whole(1, 365),
      dealers: whole(1, 100),
      spread: sharePercent,
    }).optional(),
    ...source,
  }).optional(),
});

export const limit = record({
  name: localText,
  /** Shares and derivatives are over the assets; leverage, liquidity and loans over the net assets. */
  measure: z.enum(["share", "share-of-fund", "leverage", "liquidity", "loans", "derivatives"]),
  classes,
  /** Only positions with all of these count. */
  tags: z.array(assetTag).max(5).optional(),
  exempt: record({tag: assetTag, classes}).optional(),
  /** A position of these classes that passes all the tests does not count. */
  leavesOut: z
    .array(record({classes, allOf: tests}))
    .max(10)
    .optional(),
  /** Money owed for redemptions does not count, nor does new money for this many working days. */
  allowances: record({newMoneyDays: whole(0, 30)}).optional(),
  /** Classes that count as whatever lies behind them. */
  looksThrough: classes.optional(),
  per: z.enum(["total", "issuer", "issue"]),
  bound: z.enum(["max", "min"]),
  percent: z
    .array(record({from: date, percent: sharePercent}))
    .min(1)
    .max(20),
  /** The limit is tested on particular days or over a period, so one day's portfolio cannot settle it. */
  overDays: z.boolean().optional(),
  /** It must hold on so many of the period's working days, or on such a fraction of them. */
  period: record({
    months: z.literal([1, 3, 12]),
    days: z.union([whole(1, 366), record({part: whole(1, 100), of: whole(1, 100)})]),
    from: date.optional(),
  }).optional(),
  /** It applies only on a day when such a deal is made. */
  onDealDay: z.boolean().optional(),
  /** A delivery is leverage when it is due at least so many working days after its deal. */
  deliveryDays: whole(0, 30).optional(),
  /** The buffer must also exceed the `rank`-th largest net outflow of the last `months`. */
  outflows: record({months: whole(1, 120), rank: whole(1, 120)}).optional(),
  ...source,
});

export type AssetTag = z.output<typeof assetTag>;
export type AssetLimit = z.output<typeof limit>;
export type AssetClass = z.output<typeof assetClass>;
export type AssetFact = z.output<typeof assetFact>;
export type AssetRules = z.output<typeof assetRules>;
