import {expect, test} from "vitest";
import {allFive, buy, growth, scenarioOf, sell} from "../../test/support/scenarios.js";
import {ON_EXCHANGE, VARIED} from "../../test/support/varied.js";
import {parseScenario} from "../scenario/schema.js";
import {afterOrder, simulateDealByDeal} from "./deal-by-deal.js";
import {simulate} from "./simulate.js";

test("after each order, the value and the cost are those of a plan that stops there", () => {
  const orders = [
    buy("2024-01-16", "3000000"),
    buy("2024-02-16", "200000", {every: "month", until: "2024-12-16", rise: "5"}),
    {type: "sell", date: "2025-03-03", amount: "500000"},
    sell("2026-03-02"),
  ];
  const upTo = (count) =>
    scenarioOf(orders.slice(0, count), {}, {holdings: allFive, market: growth("12"), tax: "auto"});
  const {holdings} = simulateDealByDeal(parseScenario(upTo(orders.length)));
  for (const place of orders.keys())
    for (const [i, {value, costs}] of simulate(upTo(place + 1)).holdings.entries())
      expect(afterOrder(holdings[i].after.get(place)).last).toMatchObject({value, cost: costs.total});
});

test("following the deals changes no result, and ends in its value, cost and charges", () => {
  let checked = 0;
  for (const scenario of [...VARIED.slice(0, 60), ...ON_EXCHANGE.slice(0, 15)]) {
    const [{after, ...result}] = simulateDealByDeal(parseScenario(scenario)).holdings;
    expect(result).toEqual(simulate(scenario).holdings[0]);
    const deal = result.deals.findLast(({status}) => status !== "refused");
    const order = deal?.status === "done" && afterOrder(after.get(deal.order));
    if (!order || order.last.date !== result.end || result.payouts) continue;
    checked++;
    expect([order.last.value, order.last.cost]).toEqual([result.value, result.costs.total]);
    const charges = [...after.values()].reduce((total, deals) => total + Number(afterOrder(deals)?.charge ?? 0), 0);
    expect(charges).toBeCloseTo(Number(result.costs.entry) + Number(result.costs.exit), 2);
  }
  expect(checked).toBeGreaterThan(10);
});
