import type {Ledger} from "../ledger/ledger.js";
import {openLedgers} from "../ledger/open.js";
import {parseScenario, type Scenario} from "../scenario/schema.js";
import {type DepositResult, runDeposit} from "./deposit.js";
import {report} from "./report.js";
import type {Result} from "./result.js";

/** Runs a validated scenario, and has `read` draw each holding's result from its finished ledger. */
export function runScenario<Held>(scenario: Scenario, read: (ledger: Ledger) => Held): Result<Held> {
  const holdings = openLedgers(scenario, {explains: true}).map((ledger) => {
    ledger.advance();
    ledger.checkClosed();
    return read(ledger);
  });
  const deposit = runDeposit(scenario);
  return {version: 1, currency: scenario.currency, holdings, ...(deposit && {deposit})};
}

/** What the investor's orders come to in each holding. */
export const simulate = (input: unknown): Result => runScenario(parseScenario(input), report);

/** The scenario's deposit alone, as `simulate` gives it. */
export const simulateDeposit = (input: unknown): DepositResult | undefined => runDeposit(parseScenario(input));
