import type {Day} from "../../basics/day.js";
import type {PathGrid} from "./path-grid.js";

/** What one path makes of a holding, in the scenario's currency. */
export interface PathOutcome {
  paidIn: number;
  moneyBack: number;
  /** What a sale of the units still held would lose to the discount and tax. It may be left at 0 unless the run `cashes`. */
  costOfCashing: number;
  cost: number;
  /** What is left after growing every payment and receipt at the deposit's rate; below zero, the deposit won. */
  overDeposit: number;
  refused: boolean;
  ranOut: boolean;
}

/** What every path of a run has in common. */
export interface PathSetting {
  readonly grid: PathGrid;
  /** The days of the fan, in order. */
  readonly days: readonly Day[];
  /** What a sum on a day grows to in a deposit, by the grid's last day. */
  readonly depositGrowth: (day: Day) => number;
  /** What a sum on a day counts for in today's money. Left out, sums are as they were paid. */
  readonly deflator?: ((day: Day) => number) | undefined;
  /** Whether the paths are set against a deposit, which is cashed at the end. */
  readonly cashes?: boolean;
}
