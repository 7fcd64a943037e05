import {common} from "../../../i18n/common.js";
import {table} from "../../../i18n/compare.js";
import {currencySign, number, rate} from "../../../i18n/format.js";
import {plans} from "../../../i18n/plans.js";
import {figuresOf} from "../../kit/explain/figures.js";
import type {Outcome} from "../../kit/explain/outcome.js";

/** The lines at the foot of the funds' columns, which are Compare's figures. */
export const TOTALS = ["moneyBack", "totalCost", "yearlyCost"] as const;
export type Total = (typeof TOTALS)[number];

export function totalLabel(total: Total, outcome: Outcome | undefined): string {
  if (!outcome) return "";
  if (total === "yearlyCost") return common.yearlyCost();
  const name = total === "moneyBack" && !outcome.sellsRest ? common.moneyBack() : table[total]();
  return `${name}, ${currencySign(outcome.currency)}${outcome.result.real ? ` (${plans.inTodays()})` : ""}`;
}

/** A fund that carried out no order has no totals. */
export function totalOf(total: Total, outcome: Outcome | undefined): {text: string; value?: string} | undefined {
  if (!outcome?.result.end) return undefined;
  if (total === "yearlyCost") return {text: rate(outcome.result.reductionInYield)};
  const value = figuresOf(outcome)[total === "moneyBack" ? "receive" : "costs"];
  return {text: number(value), value};
}
