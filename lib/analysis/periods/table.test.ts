import fc from "fast-check";
import {expect, test} from "vitest";
import {allFive, buy, forAll, growth, scenarioOf, sell} from "../../../test/support/scenarios.js";
import {Dec} from "../../basics/decimal.js";
import {getFund, ifSold, parseScenario, planOrders, simulate} from "../../index.js";
import {isQuickTable, periodSale, periodsOf, periodTable, withExit} from "../index.js";

const START = "2024-01-16";
const exchangeTraded = {
  fund: {...getFund("sber-balanced"), id: "traded", kind: "exchange-traded"},
  channel: "agent",
  broker: {percent: "0.05", spread: "0.1"},
};
const planned = (plan, more = {}) =>
  parseScenario(
    scenarioOf(
      planOrders({start: START, amount: "1000000", topUp: "50000", months: 24, ...plan}),
      {},
      {holdings: allFive, market: growth("10"), usdRub: {...growth("4"), start: "90"}, ...more},
    ),
  );
const typedOver = (months) => ({...growth("10"), typed: {months}});

const anyPlan = fc.record({
  start: fc.constantFrom(START, "2021-03-31", "2022-12-30", "2023-05-06"),
  months: fc.integer({min: 2, max: 44}),
  draw: fc.constantFrom(undefined, undefined, "20000", "90000"),
  tax: fc.constantFrom("none", "auto", "auto"),
  currency: fc.constantFrom("RUB", "RUB", "USD"),
  inflation: fc.constantFrom(undefined, "6"),
  crash: fc.integer({min: 1, max: 30}),
  row: fc.nat(),
});

test("a row has the figures that simulate gives for a sale on its day, and the last those of the plan", () => {
  forAll(
    anyPlan,
    ({start, months, draw, crash, row, ...more}) => {
      const market = {...typedOver({[crash]: {change: "-0.3"}}), percent: "25"};
      const scenario = planned({start, months, draw}, {...more, market, holdings: [...allFive, exchangeTraded]});
      expect(isQuickTable(scenario)).toBe(true);
      const rows = periodTable(scenario);
      expect(rows).toHaveLength(months + 1);
      for (const at of [0, row % months, months]) {
        const {date, funds} = rows[at];
        const {holdings} = simulate(at === months ? scenario : withExit(scenario, date));
        for (const [i, result] of holdings.entries()) {
          expect(funds[i].received).toBe(result.end ? ifSold(result).back : undefined);
          if (!result.end) continue;
          expect(funds[i]).toEqual(periodSale(scenario, i, date).figures);
          const sale = result.deals.at(-1);
          if (more.inflation || draw || sale.status !== "done") continue;
          expect(funds[i].price).toBe(sale.price);
          expect(funds[i].fees).toBe(new Dec(result.costs.entry).plus(result.costs.running).toFixed(2));
          if (result.currency !== more.currency || Number(result.value)) continue;
          expect(funds[i].discount).toBe(sale.charge);
          expect(funds[i].value).toBe(new Dec(sale.cash).plus(sale.tax).plus(sale.charge).toFixed(2));
        }
      }
    },
    30,
  );
});

test.each([1, 14, 24, 25, 40])("the first %i rows alone are those of the whole table", (first) => {
  const scenario = planned({draw: "20000"}, {tax: "auto", market: typedOver({9: {change: "-0.3"}})});
  expect(periodTable(scenario, {first})).toEqual(
    periodTable(scenario).map((row, i) => (i < first ? row : {...row, funds: []})),
  );
});

test.each([
  [5, 14],
  [12, 24],
  [20, 40],
])("rows %i to %i alone are those of the whole table", (skip, first) => {
  for (const plan of [{draw: "20000"}, {topUp: "10000"}]) {
    const scenario = planned(plan, {tax: "auto", inflation: "5", market: typedOver({9: {change: "-0.3"}})});
    expect(periodTable(scenario, {skip, first})).toEqual(
      periodTable(scenario).map((row, i) => (i >= skip && i < first ? row : {...row, funds: []})),
    );
  }
});

test("a plan that floats do not cover is run for each row", () => {
  const orders = [buy(START, "500000"), {type: "split", date: "2024-06-03", ratio: "10"}, sell("2026-03-02")];
  const scenario = parseScenario(scenarioOf(orders, {}, {market: growth("10"), tax: "auto"}));
  expect(isQuickTable(scenario)).toBe(false);
  const rows = periodTable(scenario, {by: "year", measures: ["received"]});
  expect(rows.map(({month}) => month)).toEqual([0, 12, 24, undefined]);
  for (const {date, funds} of rows)
    expect(funds).toEqual([{received: ifSold(simulate(withExit(scenario, date)).holdings[0]).back, refused: false}]);
});

test("a row has what was paid in or taken out since the row before", () => {
  const paid = (plan) => periodsOf(planned(plan), "year").map((row) => row.paid);
  expect(paid({})).toEqual(["1000000.00", "600000.00", "550000.00"]);
  expect(paid({draw: "1000", months: 15})).toEqual(["1000000.00", "-12000.00", "-3000.00"]);
});

test("a typed level leaves the earlier rows alone, and the later ones keep their growth", () => {
  const [steady, typed] = [growth("10"), typedOver({14: {change: "-0.3"}, 20: {level: "150"}})].map((market) =>
    periodTable(planned({}, {market})),
  );
  expect(typed.slice(0, 14)).toEqual(steady.slice(0, 14));
  expect(typed[14].level).toBeCloseTo(0.7 * steady[13].level, 9);
  expect(typed[19].level / typed[14].level).toBeCloseTo(steady[19].level / steady[14].level, 9);
  expect(typed[20].level).toBeCloseTo(150, 9);
  for (const [i, {price}] of typed[14].funds.entries())
    if (price) expect(price / steady[14].funds[i].price).toBeCloseTo(typed[14].level / steady[14].level, 2);
});

test("a year's change is counted from the year before, whatever is typed between them", () => {
  const rows = periodsOf(planned({}, {market: typedOver({18: {level: "200"}, 24: {change: "-0.5", over: 12}})}));
  expect(rows[18].level).toBeCloseTo(200, 9);
  expect(rows[24].level).toBeCloseTo(rows[12].level / 2, 9);
});
