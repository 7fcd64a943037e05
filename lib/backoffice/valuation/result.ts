import type {Named} from "../../basics/operands.js";
import type {Source} from "../../basics/step.js";
import type {AssetKind, LiabilityKind} from "./schema.js";

type Scale = "face?" | "multiplier?";

/** The rules that can settle an asset's value, each with the names of its step's operands. */
interface BasisOperands {
  sum: "amount" | "date?";
  "deal-price": "quantity" | "price" | Scale;
  "previous-close": "date";
  "last-close": "date";
  "last-valuation": never;
  "issuer-price": "date" | "days";
  "split-price": "price" | "from" | "to";
  "consolidated-price": "price" | "from" | "to";
  "sold-out": never;
  unpaid: "date" | "days";
  bankrupt: "date";
  "spun-off": never;
  frozen: "date" | "days";
  overdue: "amount" | "date";
}

interface OperandNames extends BasisOperands {
  bought: "date" | "quantity" | "price" | "average?";
  sold: "date" | "quantity" | "price" | "average" | Scale;
  split: "date" | "quantity" | "from" | "to";
  consolidated: "date" | "quantity" | "from" | "to";
  "unpaid-for-now": "date" | "days";
  "frozen-for-now": "date" | "days";
  "at-price": "quantity" | "price" | Scale;
  "with-purchases": never;
  interest: "principal" | "rate" | "from" | "days" | "year";
  "lost-coupon": never;
  "day-off": "date";
  fee: "base" | "rate" | "days" | "year";
  "fee-converted": "fee" | "rate" | "currency";
  "net-assets": "assets" | "liabilities";
  "unit-price": "netAssets" | "units";
}

/** The rule that settled an asset's value. */
export type Basis = keyof BasisOperands;
export type ValuationOperation = keyof OperandNames;
export type ValuationOperands<Code extends ValuationOperation> = Named<OperandNames[Code]>;

/** One move of a valuation's arithmetic, as data, so that any language can word it. */
export interface ValuationStep extends Source {
  readonly operation: ValuationOperation;
  readonly operands: Readonly<Record<string, string>>;
  readonly result: string;
}

export const step = <Code extends ValuationOperation>(
  operation: Code,
  operands: ValuationOperands<Code>,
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
