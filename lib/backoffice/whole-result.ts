import {report} from "../report/report.js";
import type {HoldingResult, Result} from "../report/result.js";
import {runScenario} from "../report/simulate.js";
import {type BookResult, keepBook} from "./books/book.js";
import type {LimitCheck} from "./limits/limit-check.js";
import {checkLimits} from "./limits/limits.js";
import {parseWholeScenario} from "./whole-scenario.js";

export interface WholeHoldingResult extends HoldingResult {
  /** The answers to the scenario's `book` and `portfolio`, under this fund's rules. */
  readonly book?: BookResult;
  readonly limits?: readonly LimitCheck[];
}

export type WholeResult = Result<WholeHoldingResult>;

/**
 * Runs a scenario's orders through each of its holdings. `JSON.stringify` of the result is the result format.
 * Bad input throws an `InputError`; a refused order is part of the result.
 */
export function simulateWhole(input: unknown): WholeResult {
  const scenario = parseWholeScenario(input);
  const {book, portfolio} = scenario;
  // Spreading a report would work out the fields that it makes only on demand.
  return runScenario(scenario, (ledger) =>
    Object.assign(report(ledger), {
      ...(book && {book: keepBook(ledger.position, book)}),
      ...(portfolio && {limits: checkLimits(ledger.position.fund, portfolio)}),
    }),
  );
}
