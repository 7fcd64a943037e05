import {constant, sum} from "../basics/decimal.js";
import {RUNNING_FEES, type RunningFee} from "./schema.js";

/** The three running rates together, in percent a year. It takes a result's `running` or a fund's. */
export function totalRunning(running: Readonly<Record<RunningFee, string | {percent: string}>>): string {
  const rates = RUNNING_FEES.map((fee) => running[fee]);
  return sum(rates.map((rate) => constant(typeof rate === "string" ? rate : rate.percent))).toFixed();
}
