/** The figure of a deal that a step explains. */
export type Figure = "priceDate" | "entryDate" | "paidDate" | "price" | "units" | "charge" | "tax" | "cash";

export type Operation =
  | "accept"
  | "accept-in-window"
  | "wait-for-price"
  | "working-days"
  | "calendar-days"
  | "modelled-price"
  | "modelled-price-new-rate"
  | "published-price"
  | "rescaled-price"
  | "stated-price"
  | "last-stated-price"
  | "implied-price"
  | "price-from-stated"
  | "stated-figure"
  | "stated-instead"
  | "charge-from-stated"
  | "stated-before-tax"
  | "opening-lot"
  | "multiply-by-rate"
  | "divide-by-rate"
  | "payment-tier"
  | "cumulative-tier"
  | "waived-for-account"
  | "waived-for-units"
  | "no-charge"
  | "rounded-dealing-price"
  | "units-at-price"
  | "premium-on-units"
  | "units-with-premium"
  | "premium"
  | "commission"
  | "units-after-commission"
  | "payment"
  | "with-waiting"
  | "whole-units"
  | "broker-on-purchase"
  | "broker-on-sale"
  | "left-waiting"
  | "waiting-returned"
  | "returned"
  | "returned-no-deadline"
  | "after-details"
  | "details-too-late"
  | "details-no-deadline"
  | "notary"
  | "certificates-returned"
  | "means-not-named"
  | "counts-on-receipt"
  | "terms-of-means"
  | "ground-not-named"
  | "paid-later"
  | "paid-in-securities"
  | "securities-declined"
  | "found-unqualified"
  | "changed-hands"
  | "same-hands"
  | "transfer-tax"
  | "notary-without-order"
  | "modelled-payout"
  | "entered-payout"
  | "payout-not-used"
  | "price-after-payouts"
  | "units-asked"
  | "units-held"
  | "units-for-amount"
  | "units-for-share"
  | "gross"
  | "discount"
  | "discount-bought-before"
  | "discount-large-sale"
  | "proceeds"
  | "less-tax"
  | "gain"
  | "relief-cap"
  | "relief"
  | "tax-base"
  | "tax-due"
  | "tax-due-in-bands"
  | "withhold"
  | "own-tax"
  | "tax-off"
  | "formation-price"
  | "forming"
  | "formed-early"
  | "sum-missed"
  | "unformed-payout"
  | "after-target"
  | "purchases-suspended"
  | "sales-suspended"
  | "new-contracts-stopped"
  | "split"
  | "reverse-split"
  | "split-order"
  | "exchanged"
  | "clock-kept"
  | "clock-restarted"
  | "merger-pause"
  | "conversion-ratio"
  | "converted"
  | "wind-up-trigger"
  | "winding-up"
  | "wind-up-fee"
  | "securities"
  | "cash-remainder"
  | "unit-value"
  | "average-assets"
  | "fee-reserve"
  | "fee-allowed"
  | "fee-excess"
  | "made-good-by-fund"
  | "made-good-by-manager";

/** One move of the arithmetic, as data, so that any language can word it. */
export interface Step {
  readonly figure: Figure;
  readonly operation: Operation;
  readonly operands: Readonly<Record<string, string>>;
  readonly result: string;
  /** The clause of the fund's rules. A step without one follows Fundcost's method, or the law that it names. */
  readonly clause?: string | undefined;
  /** Set when the step rests on our reading of a silent or ambiguous text. */
  readonly reading?: {readonly en: string; readonly ru: string} | undefined;
}

export type Source = Pick<Step, "clause" | "reading">;

export function step(
  figure: Figure,
  operation: Operation,
  operands: Step["operands"],
  result: string,
  source?: Source,
): Step {
  if (!source) return {figure, operation, operands, result};
  return {figure, operation, operands, result, clause: source.clause, reading: source.reading};
}

const STEPS = Symbol("steps");
type Holder = {[STEPS]: readonly Step[] | (() => readonly Step[])};

/** One accessor for all, which keeps the objects of one shape. */
const ON_DEMAND = {
  enumerable: true,
  configurable: true,
  get(this: Holder) {
    const kept = this[STEPS];
    const steps = typeof kept === "function" ? kept() : kept;
    // A caller may have frozen the object.
    Reflect.set(this, STEPS, steps);
    return steps;
  },
  set(this: Holder, steps: readonly Step[]) {
    this[STEPS] = steps;
  },
};

/** Gives an object `steps` that are made when first read, which copying it or writing it as JSON does too. */
export function withStepsOnDemand<T extends object>(
  object: T,
  make: () => readonly Step[],
): T & {steps: readonly Step[]} {
  Object.defineProperty(object, STEPS, {value: make, writable: true});
  return Object.defineProperty(object, "steps", ON_DEMAND) as T & {steps: readonly Step[]};
}
