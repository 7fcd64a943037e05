import {constant, type Dec, sum} from "../basics/decimal.js";
import type {Flow} from "../ledger/journal.js";
import type {HoldingResult, IisResult} from "../report/result.js";
import type {Taxable} from "./tax-years.js";

/** What an account of either kind comes to. */
export interface Outcome {
  readonly holdings: readonly HoldingResult[];
  readonly iis?: IisResult;
  readonly cash?: Dec;
  readonly paid: Dec;
  readonly received: Dec;
  readonly value: Dec;
  readonly valueIfSold: Dec;
  /** The investor's own money by day, closed with what is still held. */
  readonly flows: readonly Flow[];
  readonly taxable: Taxable;
  readonly taxableIfSold: Taxable;
}

export const totalOf = (holdings: readonly HoldingResult[], figure: "paid" | "received" | "value"): Dec =>
  sum(holdings.map((holding) => constant(holding[figure])));
