import {expect, test} from "vitest";
import {planOrders, simpleFund, simulate} from "../index.js";
import {builtInCatalogue, ordinaryHolding, rankFunds} from "./index.js";

const funds = builtInCatalogue.funds.map(({fund}) => fund);
const scenario = (more) => ({
  version: 1,
  currency: "RUB",
  market: {kind: "growth", percent: "10"},
  orders: planOrders({start: "2026-07-01", amount: "50000", topUp: "5000", months: 30}),
  holdings: funds.map((fund) => ordinaryHolding(fund)),
  ...more,
});

test.each([{}, {fees: "fixed"}, {tax: "auto", fees: "typical"}])(
  "each fund costs what it does by itself, with %o",
  (more) => {
    const costs = simulate(scenario(more)).holdings.map((one) => one.costs);
    const net = costs.map(({total, rounding}) => total - rounding);
    expect(rankFunds(scenario(more), funds).map(({rank, cost}) => [rank, cost])).toEqual(
      costs.map(({total}, i) => [1 + net.filter((other) => other < net[i] - 0.001).length, total]),
    );
  },
);

test("funds that differ only in name share a place, and one that refuses an order has none", () => {
  const [one, same, dearer, choosy] = ["1", "1", "1.01", "0.1"].map((yearly, i) =>
    simpleFund({id: `f${i}`, name: `F${i}`, yearly}),
  );
  choosy.channels[0].minimum.amounts.RUB.later = "6000";
  const placed = rankFunds(scenario(), [dearer, one, same, choosy]);
  expect(placed.map(({rank, unranked}) => rank ?? unranked.code)).toEqual([3, 1, 1, "refused"]);
});
