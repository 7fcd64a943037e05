import {constant, sum} from "../basics/decimal.js";
import {defaultRates} from "./defaults.js";
import type {Fund} from "./schema.js";
import {RUNNING_FEES, type RunningFee} from "./schema.js";

/** The three running rates together, in percent a year. It takes a result's `running` or a fund's. */
export function totalRunning(running: Readonly<Record<RunningFee, string | {percent: string}>>): string {
  const rates = RUNNING_FEES.map((fee) => running[fee]);
  return sum(rates.map((rate) => constant(typeof rate === "string" ? rate : rate.percent))).toFixed();
}

/** How fees that the rules only cap are charged: in full; with typical other expenses; or not at all, but for the manager's. */
export const FEE_LEVELS = ["ceilings", "typical", "fixed"] as const;
export type FeeLevel = (typeof FEE_LEVELS)[number];

/** One of a fund's running rates at a level, in percent a year. */
export function rateAt({running}: Fund, fee: RunningFee, level: FeeLevel = "ceilings"): string {
  const {percent, ceiling, uncapped} = running[fee];
  if (level === "fixed") return ceiling && fee !== "manager" ? "0" : percent;
  if (level === "ceilings" || fee !== "expenses") return percent;
  const typical = defaultRates.expenses.percent;
  return (uncapped && constant(percent).isZero()) || (ceiling && constant(percent).gt(typical)) ? typical : percent;
}
