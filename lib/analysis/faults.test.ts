import fc from "fast-check";
import {expect, test} from "vitest";
import rounding from "../../test/faults/scenarios/rounding.json";
import saleByUnits from "../../test/faults/scenarios/sale-by-units.json";
import {allFive, buy, forAll, growth, NO_FEES, scenarioOf, sell, table} from "../../test/support/scenarios.js";
import {getFund, rankHoldings, shiftDate, simulate} from "../index.js";
import {
  adviseWaiting,
  cheapestStretches,
  costMap,
  costsOverTime,
  exitCurves,
  paybackDays,
  premiumHints,
  rankRoutes,
  simulatePastStarts,
  simulateRisk,
  withExit,
} from "./index.js";

const history = table(...Array.from({length: 80}, (_, i) => [shiftDate("2020-01-01", {months: i}), String(100 + i)]));
const random = {market: {kind: "lognormal", percent: "10", volatility: "20"}, paths: 20};
const first = buy("2021-02-02", "100000");

test.each([
  ["before a final sale", [first, sell("2024-02-02")], "2021-08-02"],
  ["before the last purchase", [first, buy("2024-02-02", "50000")], "2021-08-02"],
  ["after a final sale", [first, sell("2024-02-02")], "2026-02-02"],
  ["after a final sale by share", [first, {type: "sell", date: "2024-02-02", share: "100"}], "2026-02-02"],
])("an end %s changes nothing", (_, orders, end) => {
  const scenario = scenarioOf(orders, {}, {market: history});
  expect(costsOverTime(scenario).at(-1)).toMatchObject({date: "2024-02-02", complete: true});
  for (const analysis of [costsOverTime, simulatePastStarts, (plan) => simulateRisk(plan, random)])
    expect(analysis({...scenario, end})).toEqual(analysis(scenario));
});

test("an end counts while units are held, and not once withdrawals have taken them all", () => {
  const scenario = scenarioOf([first], {}, {market: history, end: "2026-02-02"});
  expect(costsOverTime(scenario).at(-1).date).toBe("2026-02-02");
  expect(simulatePastStarts(scenario).starts.at(-1)).toBe("2021-08-01");
  const emptied = {...scenario, orders: [first, {type: "sell", date: "2024-02-02", amount: "900000"}]};
  expect(costsOverTime(emptied).at(-1)).toMatchObject({date: "2024-02-02", complete: true});
});

test.each(["2024-01-16", "2024-01-06"])("money filed on %s is in the fan while it awaits its price", (date) => {
  const orders = [buy(date, "1000000"), buy("2024-01-30", "1000000"), sell("2024-02-26")];
  const scenario = scenarioOf(orders, {}, {holdings: allFive, processing: "slowest"});
  const {fan} = simulateRisk(scenario, {market: {kind: "lognormal", percent: "0", volatility: "0"}, paths: 1});
  for (const {date: day, p50} of fan) expect(p50 / (day < "2024-01-30" ? 1e6 : 2e6)).toBeCloseTo(0.98, 1);
});

test("an exit point carries the ledger's rounding line", () => {
  const point = exitCurves(rounding, {years: 1}).points.find(({date}) => date === "2024-01-23");
  expect([point.cost, point.rounding]).toEqual([expect.closeTo(29.54, 1), expect.closeTo(-16.51, 1)]);
});

test("rounding of a coarse price decides no rank and no break-even", () => {
  const holding = (manager, startPrice, terms = allFive[3]) => ({...terms, startPrice, running: {...NO_FEES, manager}});
  const holdings = [holding("1", "1"), holding("1.02", "100000")];
  const scenario = scenarioOf([buy("2024-01-16", "1000000")], {}, {holdings, market: growth("10")});
  const {points} = exitCurves(scenario, {years: 2});
  const [cheap, dear] = [0, 1].map((index) => points.filter(({holding: i}) => i === index));
  expect(cheap.filter(({cost}, i) => cost > dear[i].cost).length).toBeGreaterThan(100);
  expect(cheapestStretches(points).map((stretch) => stretch.holdings)).toEqual([[0]]);
  const cells = costMap(scenario, {amounts: ["1000000"], months: [1, 2, 3, 4, 5, 6, 7, 8]});
  expect(cells.map(({rank}) => rank)).toEqual(cells.map((cell) => cell.holding + 1));
});

test("the day on which the money is back hardly depends on how the price rounds", () => {
  const holdings = ["1", "1.1", "1.3", "1.5", "1.7", "100000"].map((startPrice) => ({...allFive[2], startPrice}));
  const scenario = scenarioOf([buy("2024-01-16", "1000000")], {}, {holdings, market: growth("8")});
  const {points} = exitCurves(scenario, {years: 1});
  const spreadInDays = (exits) => {
    const days = paybackDays(exits).map(({date}) => Date.parse(date) / 86_400_000);
    return Math.max(...days) - Math.min(...days);
  };
  // The charges are shares of a rounded price, which can still move it over a weekend.
  expect(spreadInDays(points)).toBeLessThanOrEqual(3);
  expect(spreadInDays(points.map((point) => ({...point, rounding: 0})))).toBeGreaterThan(10);
});

test("no holding is cheapest once sales by units have taken out unlike money", () => {
  const stretches = (scenario) => cheapestStretches(exitCurves(scenario, {years: 3}).points);
  expect(stretches(saleByUnits).at(-1).to).toMatch(/^2017-01-2[23]/);
  const withRefusal = {
    ...saleByUnits,
    holdings: [saleByUnits.holdings[2], saleByUnits.holdings[4], saleByUnits.holdings[0]],
    orders: [...saleByUnits.orders, sell("2017-06-06", "1"), {type: "sell", date: "2018-02-06", amount: "5000"}],
  };
  // Once the third fund has refused an order, the two with the same start price are compared again.
  expect(stretches(withRefusal).at(-1).to).toMatch(/^2019-01/);
  for (const scenario of [saleByUnits, withRefusal])
    for (const point of exitCurves(scenario, {years: 3}).points.filter(({date}) => date.endsWith("-11-14"))) {
      const {rank} = rankHoldings(simulate(withExit(scenario, point.date)))[point.holding];
      expect(point.complete && point.comparable).toBe(rank !== null);
    }
  const byShare = {...saleByUnits, orders: [saleByUnits.orders[0], {type: "sell", date: "2017-01-24", share: "50"}]};
  expect(stretches(byShare).at(-1).to).toMatch(/^2019-01/);
});

test("the holding called cheapest on a day is so on the exact ledger", () => {
  let checked = 0;
  forAll(
    fc.tuple(fc.nat(700), fc.constantFrom("100000", "2000000"), fc.constantFrom("-10", "12")),
    ([days, amount, percent]) => {
      const start = shiftDate("2021-01-01", {days});
      const orders = [buy(start, amount, {every: "quarter", until: shiftDate(start, {months: 12})})];
      const holdings = [0, 1, 2, 4].map((i) => allFive[i]);
      const scenario = scenarioOf(orders, {}, {holdings, market: growth(percent), tax: "auto"});
      for (const {from, to, holdings: cheapest} of cheapestStretches(exitCurves(scenario, {years: 4}).points)) {
        const date = shiftDate(from, {days: 14});
        if (date > to) continue;
        const costs = simulate(withExit(scenario, date)).holdings.map(({costs, deals}) =>
          deals.every(({status}) => status === "done") ? costs.total - costs.rounding : Infinity,
        );
        expect(cheapest).toContain(costs.indexOf(Math.min(...costs)));
        checked++;
      }
    },
    10,
  );
  expect(checked).toBeGreaterThan(10);
});

test("a hint is found at whichever repetition comes near a tier", () => {
  const orders = [buy("2024-01-16", "700000", {every: "quarter", until: "2026-01-16"})];
  const fund = structuredClone(getFund("sber-balanced"));
  const {entry} = fund.channels.find(({id}) => id === "agent");
  entry.basis = "cumulative";
  entry.tiers.RUB = [
    {from: "0", to: "2200000", percent: "1"},
    {from: "2200000", percent: "0"},
  ];
  expect(premiumHints(scenarioOf(orders, {fund}), 0)).toMatchObject([{date: "2024-07-16", betterAmount: "800000.00"}]);
});

test.each([
  ["exitCurves", (scenario, onProgress) => exitCurves(scenario, {years: 1}, onProgress)],
  ["costMap", (scenario, onProgress) => costMap(scenario, {amounts: ["1000", "90000"], months: [6]}, onProgress)],
  ["costsOverTime", costsOverTime],
  ["rankRoutes", (scenario, onProgress) => rankRoutes(scenario, 2, onProgress)],
  ["adviseWaiting", (scenario, onProgress) => adviseWaiting(scenario, {holding: 2, date: "2022-01-20"}, onProgress)],
])("%s reports its progress", (_, analysis) => {
  const shares = [];
  analysis(scenarioOf([first, sell("2024-02-02")], {}, {holdings: allFive}), (share) => shares.push(share));
  expect(shares).toEqual(shares.toSorted());
  expect([shares[0], shares.at(-1) < 1]).toEqual([0, true]);
});
