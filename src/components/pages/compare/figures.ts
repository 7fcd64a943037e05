import {table} from "../../../i18n/compare.js";
import {date, rate, roundMoney} from "../../../i18n/format.js";
import type {Contest, Rival} from "./standings.js";

export type Figure = "moneyBack" | "totalCost" | "yearlyCost" | "payment" | "lasts" | "draw";

/** The table's three figures for each kind of plan. */
export const FIGURES: Record<Contest["kind"], readonly Figure[]> = {
  save: ["moneyBack", "totalCost", "yearlyCost"],
  reach: ["payment", "totalCost", "moneyBack"],
  live: ["lasts", "moneyBack", "draw"],
};

interface Cell {
  readonly text: string;
  /** The exact sum that `text` rounds. */
  readonly value?: string;
  /** Whether there is arithmetic behind it. */
  readonly opens?: boolean;
}

const PENDING: Cell = {text: "…"};
const EMPTY: Cell = {text: ""};

export function cellOf(figure: Figure, rival: Rival, {scenario, kind}: Contest): Cell {
  const {outcome, payment, draw, runsOut, back, cost} = rival;
  const sum = (value: string): Cell => ({text: roundMoney(value, scenario.currency), value, opens: true});
  const goal = (value: string | null | undefined, none: string) =>
    value === undefined ? PENDING : value === null ? {text: none} : sum(value);
  if (figure === "payment") return goal(payment, table.noPayment());
  if ((kind === "reach" && !payment) || (outcome && !outcome.result.end)) return EMPTY;
  if (figure === "draw") return goal(draw, table.noDraw());
  if (figure === "moneyBack") return sum(back);
  if (figure === "lasts") return {text: runsOut ? date(runsOut) : table.theEnd(), opens: true};
  if (!outcome || !cost) return EMPTY;
  return figure === "totalCost" ? sum(cost) : {text: rate(outcome.result.reductionInYield), opens: true};
}
