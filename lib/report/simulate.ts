import {openLedgers} from "../ledger/open.js";
import {parseScenario} from "../scenario/schema.js";
import type {DepositResult} from "./deposit.js";
import {runDeposit} from "./deposit.js";
import {report} from "./report.js";
import type {Result} from "./result.js";

/**
 * Runs a scenario's orders through each of its holdings. `JSON.stringify` of the result is the result format.
 * Bad input throws an `InputError`; a refused order is part of the result.
 */
export function simulate(input: unknown): Result {
  const scenario = parseScenario(input);
  const holdings = openLedgers(scenario, {explains: true}).map((ledger) => {
    ledger.advance();
    return report(ledger);
  });
  const deposit = runDeposit(scenario);
  return {version: 1, currency: scenario.currency, holdings, ...(deposit && {deposit})};
}

/** The scenario's deposit alone, as `simulate` gives it. */
export const simulateDeposit = (input: unknown): DepositResult | undefined => runDeposit(parseScenario(input));
