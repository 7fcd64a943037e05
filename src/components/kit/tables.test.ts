import fc from "fast-check";
import {expect, test} from "vitest";
import {ledgerTable, planOrders} from "../../../lib/index.js";
import {sumOf} from "./sum.js";
import {groupsOf, placesAmongEqual} from "./tables.js";

test("a sum is exact", () => {
  expect(sumOf(["0.1", "0.2", "1000"])).toBe("1000.3");
  expect(sumOf(["-0.05", "0.001"])).toBe("-0.049");
  expect(sumOf(["5", "7"])).toBe("12");
});

test("a ledger's months, grouped by year, add up to its years to the kopeck", () => {
  const scenario = {
    version: 1,
    currency: "RUB",
    orders: planOrders({start: "2024-03-12", amount: "100000000000000.01", topUp: "10000.10", months: 30}),
    market: {kind: "growth", percent: "10"},
    holdings: [{fund: "sber-balanced", channel: "agent"}],
  };
  const years = groupsOf(ledgerTable(scenario, "month"), ({period}) => period.slice(0, 4));
  const totals = years.map(({key, rows}) => [
    key,
    sumOf(rows.map(({paid}) => paid)),
    sumOf(rows.map(({fees}) => fees)),
  ]);
  expect(totals).toHaveLength(3);
  expect(totals).toEqual(ledgerTable(scenario, "year").map(({period, paid, fees}) => [period, paid, fees]));
});

test("groups and places agree with filtering, for any keys or none", () => {
  const texts = fc.constantFrom("", "a", "null", "__proto__", 'a"b', "2024-01-16");
  fc.assert(
    fc.property(fc.oneof(fc.array(texts), fc.array(fc.integer({min: -2, max: 11}))), (keys) => {
      const rows = keys.map((key, at) => ({key, at}));
      const distinct = [...new Set(keys)].sort((a, b) => (a < b ? -1 : 1));
      expect(groupsOf(rows, ({key}) => key)).toEqual(
        distinct.map((key) => ({key, rows: rows.filter((row) => row.key === key)})),
      );
      expect(placesAmongEqual(keys)).toEqual(
        keys.map((key, at) => keys.slice(0, at + 1).filter((one) => one === key).length),
      );
    }),
    {seed: 1, examples: [[[]]]},
  );
});
