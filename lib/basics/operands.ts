type Taxed = "regime" | "year";
type AssumedSize = "assumedSize?" | "currency?";

/** Every step's code, with the names of its operands. A name that ends in "?" may be left out, so no wording can use it. */
interface OperandNames {
  accept: "date";
  "accept-in-window": "closes" | "date";
  "wait-for-price": "date";
  "working-days": "date" | "days";
  "calendar-days": "date" | "days";
  "modelled-price": "date" | "kept" | "market" | "percent" | "since" | "start" | AssumedSize;
  "modelled-price-new-rate":
    | "changed"
    | "date"
    | "firstPercent"
    | "kept"
    | "market"
    | "percent"
    | "since"
    | "start"
    | AssumedSize;
  "published-price": "date";
  "rescaled-price": "date" | "listed";
  "stated-price": never;
  "last-stated-price": "date";
  "implied-price": "amount" | "units";
  "price-from-stated": "date" | "since" | "start";
  "stated-figure": never;
  "stated-instead": "computed";
  "charge-from-stated": never;
  "stated-before-tax": "tax";
  "opening-lot": "amount" | "date";
  "multiply-by-rate": "amount" | "date" | "rate";
  "divide-by-rate": "amount" | "date" | "rate";
  "payment-tier": "amount" | "currency";
  "cumulative-tier": "amount" | "currency" | "earlier";
  "waived-for-account": "account";
  "waived-for-units": "units";
  "no-charge": never;
  "rounded-dealing-price": "percent" | "price";
  "units-at-price": "amount" | "price";
  "premium-on-units": "amount" | "dealingPrice" | "price";
  "units-with-premium": "amount" | "percent" | "price";
  premium: "amount" | "percent";
  commission: "amount" | "percent";
  "units-after-commission": "amount" | "charge" | "price";
  payment: never;
  "with-waiting": "amount" | "waiting";
  "whole-units": "amount" | "percent" | "price" | "spread";
  "fractional-units": "amount" | "percent" | "price" | "spread";
  "broker-on-purchase": "cost" | "price" | "units";
  "broker-on-sale": "gross" | "percent" | "spread";
  "left-waiting": "amount" | "spent";
  "waiting-returned": "amount" | "waiting";
  returned: "amount" | "count" | "date";
  "returned-no-deadline": "date";
  "after-details": "count" | "date";
  "details-too-late": never;
  "details-no-deadline": never;
  notary: never;
  "certificates-returned": "date";
  "means-not-named": never;
  "counts-on-receipt": never;
  "terms-of-means": never;
  "ground-not-named": never;
  "paid-later": "date";
  "paid-in-securities": "earliest";
  "securities-declined": never;
  "found-unqualified": "date";
  "changed-hands": "units";
  "same-hands": "units";
  "transfer-tax": never;
  "notary-without-order": never;
  "modelled-payout": "percent" | "price" | "times" | "units";
  "entered-payout": never;
  "payout-not-used": never;
  "price-after-payouts": "date" | "kept" | "market" | "since" | "start" | AssumedSize;
  "units-asked": "units";
  "units-held": "date";
  "units-for-amount": "amount";
  "units-for-share": "held" | "percent";
  gross: "price" | "units";
  discount: "percent" | "price" | "units";
  "discount-bought-before": "date" | "percent" | "price" | "units";
  "discount-large-sale": "from" | "percent" | "price" | "units";
  "sale-price": "percent" | "price";
  "sale-price-bought-before": "date" | "percent" | "price";
  "sale-price-large-sale": "from" | "percent" | "price";
  "discount-on-units": "dealingPrice" | "price" | "units";
  proceeds: "charge" | "gross";
  "less-tax": "proceeds" | "tax";
  gain: "cost" | "currency" | "proceeds" | Taxed;
  "relief-cap": "perYear" | "proceeds" | "weighted" | Taxed;
  relief: "cap" | "gain" | Taxed;
  "both-pools": "base" | "other" | Taxed;
  "tax-base": "gain" | "relief" | Taxed;
  "tax-due": "base" | "percent" | Taxed;
  "tax-due-in-bands": "base" | "excess" | "higherPercent" | "percent" | Taxed;
  withhold: "due" | "withheld" | Taxed;
  "own-tax": "due" | "withheld" | Taxed;
  "tax-off": never;
  "iis-term": "date" | "years";
  "iis-deduction": "contributed" | "limit" | "salary" | "used" | "year";
  "iis-refund": "after" | "before" | "date" | "salary" | "year";
  "iis-untaxed": never;
  "iis-gain": "cost" | "proceeds";
  "iis-base": "date" | "gain" | "limit" | "matures";
  "iis-early-base": "date" | "gain" | "matures";
  "iis-rest": "due" | "withheld";
  "iis-repaid": "date" | "matures";
  "iis-penalty": "amount" | "date" | "days" | "divisor" | "percent";
  "formation-price": "currency" | "date";
  forming: "currency" | "date" | "price";
  "formed-early": "amount" | "currency";
  "sum-missed": "amount" | "currency" | "raised";
  "unformed-payout": never;
  "after-target": "date";
  "purchases-suspended": "date";
  "sales-suspended": "date";
  "new-contracts-stopped": "date";
  split: "ratio" | "units";
  "reverse-split": "ratio" | "units";
  "split-order": "ratio" | "units";
  exchanged: "amount" | "date" | "price";
  "clock-kept": never;
  "clock-restarted": never;
  "merger-pause": "date" | "notice";
  "conversion-ratio": "other" | "price";
  converted: "ratio" | "units";
  "wind-up-trigger": "percent" | "triggerPercent";
  "winding-up": "date";
  "wind-up-fee": "gross" | "percent";
  securities: "due" | "name" | "price" | "quantity";
  "cash-remainder": "due" | "securities";
  "unit-value": "assets" | "date" | "liabilities" | "reserve" | "units";
  "average-assets": "count" | "total";
  "fee-reserve": "average" | "percent";
  "fee-allowed": "average" | "fee" | "percent";
  "fee-excess": "allowed" | "billed";
  "made-good-by-fund": "correct" | "percent" | "price" | "units";
  "made-good-by-manager": "correct" | "percent" | "price" | "units";
}

export type Operation = keyof OperandNames;

/** The object that has these operands. */
export type Named<Names extends string> = {readonly [Name in Exclude<Names, `${string}?`>]: string} & {
  readonly [Name in Names as Name extends `${infer Optional}?` ? Optional : never]?: string;
};

/** The operands that a step always has. Several codes at once need those of them all. */
export type Operands<Code extends Operation> = Named<OperandNames[Code]>;
