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

/** The part of a fee that holds its rate on a date and at a size. With no date, it is the rate before any change. */
export function stepInForce(fee: Fund["running"][RunningFee], netAssets?: string, date?: string): {percent: string} {
  return (
    fee.changes?.findLast(({from}) => date !== undefined && from <= date) ??
    fee.bySize?.findLast(({from}) => netAssets !== undefined && constant(netAssets).gte(from)) ??
    fee
  );
}

/** One of a fund's running rates at a level, in percent a year: at the fund's size, and on `date` or before any change. */
export function rateAt(
  {running, netAssets}: Fund,
  fee: RunningFee,
  level: FeeLevel = "ceilings",
  date?: string,
): string {
  const {ceiling, uncapped} = running[fee];
  const {percent} = stepInForce(running[fee], netAssets, date);
  if (level === "fixed") return ceiling && fee !== "manager" ? "0" : percent;
  if (level === "ceilings" || fee !== "expenses") return percent;
  const typical = defaultRates.expenses.percent;
  return (uncapped && constant(percent).isZero()) || (ceiling && constant(percent).gt(typical)) ? typical : percent;
}
