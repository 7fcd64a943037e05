import {Ledger} from "./ledger.js";
import {datedOrders} from "./orders.js";
import {settingOf} from "./positions.js";
import {report} from "./report.js";
import type {Result} from "./result.js";
import {parseScenario} from "./schema.js";

/**
 * Runs a scenario's orders through each of its holdings. `JSON.stringify` of the result is the result format.
 * Bad input throws an `InputError`; a refused order is part of the result.
 */
export function simulate(input: unknown): Result {
  const scenario = parseScenario(input);
  const orders = datedOrders(scenario.orders);
  const setting = settingOf(scenario);
  const holdings = scenario.holdings.map((_, index) => {
    setting.rates.lastUsed = -Infinity;
    const ledger = new Ledger(scenario, index, orders, setting);
    ledger.advance();
    return report(ledger);
  });
  return {version: 1, currency: scenario.currency, holdings};
}
