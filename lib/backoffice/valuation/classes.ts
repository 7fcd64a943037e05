import {Dec, divide, fixed, type Rounding, sum} from "../../basics/decimal.js";
import {cash} from "./desk.js";
import {
  type ClassTotal,
  STATEMENT_CLASSES,
  type StatementClass,
  type ValuationResult,
  type ValuedAsset,
} from "./result.js";
import type {Asset, AssetKind} from "./schema.js";

const CLASS_OF: Readonly<Record<AssetKind, StatementClass>> = {
  account: "accounts",
  till: "till",
  deposit: "deposits",
  loan: "loans",
  "state-bond": "state-bonds",
  "local-bond": "local-bonds",
  "corporate-bond": "corporate-bonds",
  share: "shares",
  "fund-share": "shares",
  structured: "other-securities",
  derivative: "derivatives-and-other",
  stake: "stakes",
  metal: "metals",
  income: "accounts",
  receivable: "receivables",
  other: "derivatives-and-other",
};
const BONDS: readonly StatementClass[] = ["state-bonds", "local-bonds", "corporate-bonds"];
const SECURITIES: readonly StatementClass[] = [...BONDS, "shares", "other-securities"];

/** Adds the assets up by the lines of the statement. Accrued interest goes to the receivables. */
export function classTotals(
  given: readonly Asset[],
  valued: readonly ValuedAsset[],
  rounding: Rounding,
): Pick<ValuationResult, "classes" | "subtotals" | "totalAssets"> {
  const parts = valued.flatMap(({kind, value, interest}, i) => [
    {line: CLASS_OF[kind], value: new Dec(value), nonResident: given[i]?.nonResident},
    {line: CLASS_OF.receivable, value: new Dec(interest), nonResident: false},
  ]);
  const add = (some: typeof parts) => sum(some.map(({value}) => value));
  const total = add(parts);
  const share = (value: Dec) => ({
    value: cash({rounding}, value),
    percent: fixed(total.isZero() ? total : divide(value.times(100), total), 2),
  });
  const totalOf = (lines: readonly StatementClass[]): ClassTotal => {
    const within = parts.filter(({line}) => lines.includes(line));
    if (!lines.every((line) => SECURITIES.includes(line))) return share(add(within));
    return {...share(add(within)), nonResident: share(add(within.filter(({nonResident}) => nonResident)))};
  };
  return {
    classes: Object.fromEntries(STATEMENT_CLASSES.map((line) => [line, totalOf([line])])) as ValuationResult["classes"],
    subtotals: {securities: totalOf(SECURITIES), bonds: totalOf(BONDS)},
    totalAssets: cash({rounding}, total),
  };
}
