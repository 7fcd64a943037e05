import type {Source} from "../../basics/step.js";
import type {AssetKind, LiabilityKind} from "./schema.js";

/** The rule that settled an asset's value. */
export type Basis =
  | "sum"
  | "deal-price"
  | "previous-close"
  | "last-close"
  | "last-valuation"
  | "issuer-price"
  | "split-price"
  | "consolidated-price"
  | "sold-out"
  | "unpaid"
  | "bankrupt"
  | "spun-off"
  | "frozen"
  | "overdue";

export type ValuationOperation =
  | Basis
  | "bought"
  | "sold"
  | "split"
  | "consolidated"
  | "unpaid-for-now"
  | "frozen-for-now"
  | "at-price"
  | "with-purchases"
  | "interest"
  | "lost-coupon"
  | "day-off"
  | "fee"
  | "fee-converted"
  | "net-assets"
  | "unit-price";

/** One move of a valuation's arithmetic, as data, so that any language can word it. */
export interface ValuationStep extends Source {
  readonly operation: ValuationOperation;
  readonly operands: Readonly<Record<string, string>>;
  readonly result: string;
}

export const step = (
  operation: ValuationOperation,
  operands: ValuationStep["operands"],
  result: string,
  {clause, reading}: Source = {},
): ValuationStep => ({operation, operands, result, clause, reading});

export interface ValuedAsset {
  readonly name: string;
  readonly kind: AssetKind;
  readonly basis: Basis;
  /** Without `interest`, which the statement counts among the receivables. */
  readonly value: string;
  readonly interest: string;
  /** Held on the day. */
  readonly quantity?: string | undefined;
  readonly averageCost?: string | undefined;
  /** On its sales, if it had any. */
  readonly gain?: string | undefined;
  readonly steps: readonly ValuationStep[];
}

/** The lines of the statement of assets, in its order. */
export const STATEMENT_CLASSES = [
  "till",
  "state-bonds",
  "local-bonds",
  "corporate-bonds",
  "shares",
  "other-securities",
  "stakes",
  "metals",
  "loans",
  "deposits",
  "accounts",
  "derivatives-and-other",
  "receivables",
] as const;
export type StatementClass = (typeof STATEMENT_CLASSES)[number];

export interface ClassTotal {
  readonly value: string;
  /** Of all the assets. */
  readonly percent: string;
  /** For securities: the part issued by non-residents. */
  readonly nonResident?: {readonly value: string; readonly percent: string} | undefined;
}

export interface ValuationResult {
  /** The working day that was valued: the date asked for, or the last one before it. */
  readonly date: string;
  readonly assets: readonly ValuedAsset[];
  /** Every line of the statement, in its order. They add up to `totalAssets`. */
  readonly classes: Readonly<Record<StatementClass, ClassTotal>>;
  readonly subtotals: Readonly<Record<"securities" | "bonds", ClassTotal>>;
  readonly totalAssets: string;
  /** Those that are not zero. The fee's includes this day's. */
  readonly liabilities: readonly (Source & {readonly kind: LiabilityKind; readonly value: string})[];
  readonly totalLiabilities: string;
  /** This day's fee, and with an official rate the same in the currency in which it is set. */
  readonly fee?: {days: number; value: string; converted?: {currency: string; value: string}} | undefined;
  readonly netAssets: string;
  readonly units: string;
  readonly unitPrice: string;
  readonly steps: readonly ValuationStep[];
}
