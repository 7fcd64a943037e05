import {expect, test} from "vitest";
import {buy, growth, NO_FEES, scenarioOf, sell, table} from "../../test/support/scenarios.js";
import {toDay} from "../basics/day.js";
import {parseScenario} from "../index.js";
import {datedOrders} from "../scenario/orders.js";
import {OrdinaryAccount} from "../tax/account.js";
import {Ledger} from "./ledger.js";
import {settingOf} from "./positions.js";

function ledgerOn(tax, orders, holding) {
  const scenario = parseScenario(scenarioOf(orders, holding, {tax: "auto", investor: {account: "nominee"}}));
  const setting = settingOf(scenario, false);
  return new Ledger({scenario, holding: 0, orders: datedOrders(scenario.orders), setting, tax});
}

/** Buys 1,000 units at 1,000, and sells them on a date at a price. */
const trade = (tax, date, price) =>
  ledgerOn(tax, [buy("2024-01-16", "1000000"), sell(date)], {prices: table(["2024-01-16", "1000"], [date, price])});

test("ledgers that are handed one tax account net a loss against a later gain", () => {
  const tax = new OrdinaryAccount();
  const [gain, loss] = [trade(tax, "2024-09-03", "1500"), trade(tax, "2024-06-03", "800")];
  for (const day of ["2024-06-03", "2024-09-03"]) for (const ledger of [gain, loss]) ledger.advance(toDay(day));
  expect([loss.deals[1].tax, gain.deals[1].tax]).toEqual(["0.00", "39000.00"]);
  expect(tax.statement(gain.regime)).toMatchObject([{year: 2024, gain: "300000.00", withheld: "39000.00"}]);
});

test("a reopened ledger starts from the tax account as it was handed over, and leaves it alone", () => {
  const tax = new OrdinaryAccount();
  trade(tax, "2024-06-03", "800").advance();
  const ledger = trade(tax, "2024-09-03", "1500");
  ledger.advance();
  const again = ledger.reopen();
  again.advance();
  expect(again.deals[1].tax).toBe("39000.00");
  expect(tax.statement(ledger.regime)).toMatchObject([{gain: "300000.00", withheld: "39000.00"}]);
});

test("prices that are extended after a deal are those that were extended before it", () => {
  const last = toDay("2026-03-03");
  const [early, late] = [0, 1].map(() =>
    ledgerOn(new OrdinaryAccount(), [buy("2024-01-16", "1000000")], {market: growth("10"), running: NO_FEES}),
  );
  early.position.extendPrices(last);
  for (const ledger of [early, late]) ledger.advance();
  late.position.extendPrices(last);
  expect(late.deals).toEqual(early.deals);
  expect(late.position.quote(last).text).toBe(early.position.quote(last).text);
  expect(late.position.quote(last).price.div(late.deals[0].price).toNumber()).toBeCloseTo(1.1 ** 2.125, 2);
});
