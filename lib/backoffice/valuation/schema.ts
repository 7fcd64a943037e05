import * as z from "zod";
import {amount, date, decimal, label, payment, quantity, sharePercent} from "../../basics/fields.js";
import {record, rule} from "../../basics/validate.js";

export const MOST_ASSETS = 2000;

const price = decimal({min: 0, max: 1e9, decimals: 8});
const ratio = decimal({min: 1, max: 1e6, decimals: 8});

const details = {
  /** The sum, for what has no market price. */
  amount: amount.optional(),
  /** Held before `trades`, and before a split or a consolidation. */
  quantity: decimal({min: 0, max: 1e12, decimals: 8}).optional(),
  /** The face value of one security. With it, its prices are in percent of this. */
  face: payment.optional(),
  /** What one point of a derivative's price is worth. */
  multiplier: decimal({max: 1e9, decimals: 8}).optional(),
  /** The latest closing price. Without `priceDate`, it is the previous working day's. */
  price: price.optional(),
  priceDate: date.optional(),
  /** The price at which the fund last valued it. */
  lastValuation: price.optional(),
  nonResident: z.boolean().optional(),
  /** Interest or coupon, in percent a year, accrued from `accruedFrom`. */
  rate: sharePercent.optional(),
  accruedFrom: date.optional(),
  dayCount: z.enum(["actual/365", "actual/360", "30E/360"]).optional(),
  /** The day by which a receivable, or a bond's principal, had to be paid. It is still unpaid. */
  due: date.optional(),
  /** The price that the issuer has set for a bond in default. */
  issuerPrice: price.optional(),
  bankruptOn: date.optional(),
  /** The day of a delisting that came with a freeze. */
  frozenOn: date.optional(),
  spunOff: z.boolean().optional(),
  /** On `convertedOn`, one share became `split` shares, or `consolidation` shares became one. */
  split: ratio.optional(),
  consolidation: ratio.optional(),
  convertedOn: date.optional(),
  /** The average price paid for `quantity`. */
  cost: price.optional(),
  trades: z
    .array(record({date, type: z.enum(["buy", "sell"]), quantity, price}))
    .max(500)
    .optional(),
};

export type AssetField = keyof typeof details;

const SUM = ["amount"] as const;
const INTEREST = ["rate", "accruedFrom", "dayCount"] as const;
const QUOTED = ["quantity", "price", "priceDate", "cost", "trades"] as const;
const SECURITY = [...QUOTED, "nonResident", "frozenOn"] as const;
const BOND = [...SECURITY, "face", "lastValuation", ...INTEREST, "due", "issuerPrice", "bankruptOn"] as const;
const SHARE = [...SECURITY, "split", "consolidation", "convertedOn"] as const;

const FIELDS = {
  account: SUM,
  till: SUM,
  deposit: [...SUM, ...INTEREST],
  loan: [...SUM, ...INTEREST],
  "state-bond": BOND,
  "local-bond": BOND,
  "corporate-bond": BOND,
  share: [...SHARE, "spunOff"],
  "fund-share": SHARE,
  structured: [...SECURITY, "face", ...INTEREST],
  derivative: [...QUOTED, "multiplier"],
  stake: SUM,
  metal: SUM,
  income: SUM,
  receivable: [...SUM, "due"],
  other: SUM,
} as const;

export type AssetKind = keyof typeof FIELDS;
/** The fields that each kind of asset may have, beside its name. */
export const ASSET_FIELDS: Readonly<Record<AssetKind, readonly AssetField[]>> = FIELDS;

export const assetSchema = record({
  name: label.default(""),
  kind: z.enum(Object.keys(FIELDS) as AssetKind[]),
  ...details,
}).check(
  rule((asset, report) => {
    const known = ASSET_FIELDS[asset.kind];
    for (const field of Object.keys(details) as AssetField[])
      if (asset[field] !== undefined && !known.includes(field))
        report([field], "unknown-field", {known: known.join(", ")});
  }),
);

const owed = amount.optional();

/** What a fund holds and owes on a day, in the fund's currency. */
export const valuationSchema = record({
  date,
  units: quantity,
  assets: z.array(assetSchema).max(MOST_ASSETS),
  /** `fee` is what was accrued before this day and is still unpaid. */
  liabilities: record({redemptions: owed, advances: owed, fee: owed, expenses: owed, other: owed}).default({}),
  /** Net assets on the previous working day. With them, this day's fee is accrued. */
  previousNetAssets: amount.optional(),
  /** The official price of the fund's currency, in the currency in which the fee is set. */
  officialRate: decimal({max: 1e6, decimals: 8}).optional(),
});

export type Valuation = z.output<typeof valuationSchema>;
export type ValuationInput = z.input<typeof valuationSchema>;
export type Asset = Valuation["assets"][number];
export type LiabilityKind = keyof Valuation["liabilities"];
