import * as z from "zod";
import {amount, type Currency, country, currency, feePercent, label, localText, quantity} from "../basics/fields.js";
import {record, rule, validate} from "../basics/validate.js";
import {assetRules, limit} from "./assets-schema.js";
import {books, events} from "./events-schema.js";
import {handling} from "./handling-schema.js";
import {term} from "./term.js";
import {
  amendments,
  channel,
  dealing,
  identifier,
  person,
  rounding,
  running,
  source,
  unitPrice,
} from "./terms-schema.js";

const shape = record({
  $schema: z.string().optional(),
  version: z.literal(1),
  id: identifier,
  /** The built-in fund that this one was copied from. */
  basedOn: identifier.optional(),
  /** Read from the Bank of Russia's showcase, and not edited since. */
  listed: z.boolean().optional(),
  /** Whether its units can be bought today on these terms. */
  onSale: z.boolean().optional(),
  name: localText,
  shortName: localText,
  /** What it invests in. */
  assets: localText.optional(),
  /** The kind of those assets, by which funds are alike. It changes no cost. */
  assetKind: z.enum(["shares", "bonds", "money-market", "mixed", "metals", "unknown"]).optional(),
  /** What a reader should know before trusting its figures, besides its charges. */
  caveat: localText.optional(),
  /** The edition of the rules that the clauses refer to. */
  edition: label.optional(),
  term: term.optional(),
  kind: z.enum(["open-ended", "interval", "bank-managed", "exchange-traded"]),
  /** Whose tax and legal limits apply. */
  jurisdiction: country,
  calendar: country,
  /** The currency of the unit price. */
  currency,
  payment: record({
    currency,
    /** Who may pay in another currency instead. */
    alternative: record({currency, person, resident: z.boolean()}).optional(),
    ...source,
  }),
  access: record({
    qualifiedOnly: z.boolean(),
    residentCompaniesOnly: z.boolean(),
    /** Only the owner of the money may join, so no nominee or trustee. */
    ownersOnly: z.literal(true).optional(),
    ...source,
  }),
  /** An `invented` price only sets the scale. On the exchange, units are then fractions until a holding gives a price. */
  startPrice: record({value: unitPrice, invented: z.literal(true).optional(), ...source}),
  rounding,
  running,
  /** The fund's size, for fees that depend on it. Left out, it is taken to be below every step. */
  netAssets: amount.optional(),
  /** Income paid to holders. `percent`, a year's payouts over the unit's value, is always an assumption. */
  payouts: record({every: z.enum(["month", "quarter"]), percent: feePercent, ...source}).optional(),
  dealing,
  handling: handling.optional(),
  /** When a purchase has the minimum for a later one: while any earlier purchase is unsold, or after any at all. */
  laterPurchase: record({when: z.enum(["while-held", "ever"]), ...source}),
  /** The least that may be sold, short of everything held. */
  minimumSale: record({units: quantity, ...source}).optional(),
  /** Lots are sold oldest first. */
  lotOrder: record(source).default({}),
  /** An order for more than is held sells what is held. */
  overselling: record(source).default({}),
  amendments: amendments.optional(),
  events: events.optional(),
  books: books.optional(),
  assetRules: assetRules.optional(),
  limits: z.array(limit).max(50).optional(),
  channels: z.array(channel).min(1).max(20),
});

export type Fund = z.output<typeof shape>;

export function paymentCurrencies({payment}: Pick<Fund, "payment">): Currency[] {
  return [...new Set([payment.currency, payment.alternative?.currency ?? payment.currency])];
}

export const fundSchema = shape.check(
  rule((fund, report) => {
    for (const [i, {id, minimum, entry}] of fund.channels.entries()) {
      if (fund.channels.findIndex((other) => other.id === id) < i)
        report(["channels", i, "id"], "duplicate", {value: id});
      for (const paid of paymentCurrencies(fund)) {
        if (!minimum.amounts[paid]) report(["channels", i, "minimum", "amounts", paid], "required");
        if (!entry.tiers[paid]) report(["channels", i, "entry", "tiers", paid], "required");
      }
    }
  }),
);

/** Validates a fund's definition and fills in its defaults. */
export const parseFund = (definition: unknown): Fund => validate(fundSchema, definition);

export {byFee, RUNNING_FEES, type RunningFee} from "./terms-schema.js";
