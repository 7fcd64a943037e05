import {expect, test} from "vitest";
import {allFive, buy, growth, scenarioOf, sell} from "../../test/support/scenarios.js";
import {ledgerTable, simulate} from "../index.js";

const kopecks = (...sums) => sums.reduce((total, one) => total + Math.round(Number(one) * 100), 0);
const orders = [
  buy("2022-01-31", "900000"),
  buy("2022-02-28", "100000.37", {every: "month", until: "2023-03-01"}),
  sell("2023-12-28", "3"),
  sell("2024-05-30"),
];
const scenario = scenarioOf(orders, {}, {holdings: allFive, market: growth("25"), tax: "auto", fees: "typical"});

test.each(["month", "year"])("the ledger by %s adds up to each holding's result", (span) => {
  const {holdings} = simulate(scenario);
  expect(holdings.some(({costs}) => Number(costs.tax) > 0)).toBe(true);
  for (const [i, {paid, received, costs, value}] of holdings.entries()) {
    const rows = ledgerTable(scenario, span, i);
    const total = (column) => kopecks(...rows.map((row) => row[column]));
    expect(["paid", "received", "fees", "tax"].map(total)).toEqual([
      kopecks(paid),
      kopecks(received),
      kopecks(costs.entry, costs.running, costs.exit),
      kopecks(costs.tax),
    ]);
    expect(rows.at(-1).value).toBe(value);
  }
});

test("years end on the result's values, and a month with no deal has its row", () => {
  const values = simulate(scenario).holdings[0].years.map(({endValue}) => endValue);
  expect(ledgerTable(scenario, "year").map(({value}) => value)).toEqual(values);
  expect(ledgerTable(scenario, "month").find(({period}) => period === "2023-07")).toMatchObject({paid: "0.00"});
  expect(ledgerTable(scenarioOf([]), "year")).toEqual([]);
});
