import {openLedgers} from "../ledger/ledger.js";
import {parseScenario} from "../scenario/schema.js";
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
  return {version: 1, currency: scenario.currency, holdings};
}
