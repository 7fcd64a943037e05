import type {Day} from "../../basics/day.js";
import type {Flow} from "../../ledger/journal.js";
import {originOf} from "../../ledger/positions.js";
import type {Scenario} from "../../scenario/schema.js";

/** What a unit of a day's money is worth in today's. */
export type Deflator = (day: Day) => number;

/** Undefined if the scenario does not ask for today's money. */
export function deflatorOf(scenario: Scenario): Deflator | undefined {
  if (scenario.inflation === undefined) return undefined;
  const [yearly, origin] = [1 + Number(scenario.inflation) / 100, originOf(scenario)];
  return (day) => yearly ** ((origin - day) / 365);
}

/** Keeps the totals, in today's money, of a list of flows that only grows. */
export function runningTotals(flows: readonly Flow[], deflate: Deflator): () => {paid: number; received: number} {
  let [counted, paid, received] = [0, 0, 0];
  return () => {
    for (const [day, amount] of flows.slice(counted)) {
      if (amount < 0) paid -= amount * deflate(day);
      else received += amount * deflate(day);
    }
    counted = flows.length;
    return {paid, received};
  };
}
