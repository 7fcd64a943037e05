import {expect, test} from "vitest";
import {allFive, buy, growth, scenarioOf, sell, table} from "../../test/support/scenarios.js";
import {planOrders, rankHoldings, shiftDate, simulate} from "../index.js";
import {
  adviseWaiting,
  costMap,
  costsOverTime,
  exitCurves,
  pastStart,
  premiumHints,
  rankRoutes,
  riskPath,
  simulatePastStarts,
  simulateRisk,
  withExit,
} from "./index.js";

const bcs = {fund: "bcs-intl-bonds", channel: "agent"};
const history = table(
  ...Array.from({length: 30}, (_, i) => [shiftDate("2023-01-01", {months: i}), String(100 + i + 9 * Math.sin(i))]),
);
const random = {market: {kind: "lognormal", percent: "10", volatility: "20"}, usdRubVolatility: "10", paths: 3};
const figures = (scenario) => {
  const result = simulate(scenario);
  return [Number(rankHoldings(result)[0].moneyBack), Number(result.holdings[0].costs.total)];
};
const onPath = ({paths: [{moneyBack, cost}]}, path) => [expect.closeTo(moneyBack[path], 2), cost[path]];

test.each([
  ["a part exchanged", {type: "exchange", date: "2024-03-05", units: "3"}],
  ["everything exchanged", {type: "exchange", date: "2024-03-05", units: "all"}],
  ["a purchase in the sister", buy("2024-03-05", "200000", {in: "sister"})],
  ["a split", {type: "split", date: "2024-03-05", ratio: "10"}],
  ["a merger", {type: "merger", date: "2024-03-05"}],
  ["a suspension", {type: "suspension", date: "2024-03-05", until: "2024-03-07"}],
  ["a sale in securities", sell("2024-03-05", "1", {inSecurities: true}), allFive[3]],
])("with %s, every analysis gives the exact ledger's figures", (_, order, holding = bcs) => {
  const scenario = scenarioOf([buy("2024-01-16", "900000"), order], holding, {
    market: history,
    tax: "auto",
    end: "2024-10-01",
  });
  const {points, basis} = exitCurves(scenario, {years: 1});
  expect(basis).toMatchObject({ledger: "exact", tried: basis.of});
  for (const point of [points[10], points.at(-1)]) {
    const exiting = withExit(scenario, point.date);
    expect([point.moneyBack, point.cost]).toEqual(figures(exiting));
    const [result] = simulate(exiting).holdings;
    expect([point.complete, result.value]).toEqual([true, "0.00"]);
    expect(result.deals.filter(({status, type}) => status === "refused" && type === "sell")).toEqual([]);
  }

  const risk = simulateRisk(scenario, random);
  expect(figures(riskPath(scenario, random, 2))).toEqual(onPath(risk, 2));
  // Units on their way between the funds, or just split, still count.
  expect(Math.min(...risk.fan.map(({p5}) => p5))).toBeGreaterThan(500_000);
  expect(risk.fan.at(-1).p50 / risk.summary[0].moneyBack.p50).toBeCloseTo(1, 2);
  const past = simulatePastStarts(scenario);
  expect(figures(pastStart(scenario, past.starts[4]))).toEqual(onPath(past, 4));

  const whole = simulate(withExit(scenario, "2024-10-01")).holdings[0];
  expect(costsOverTime(scenario).at(-1)).toMatchObject({cost: whole.costs.total, complete: true});
  const sale = whole.deals.find(({date}) => date === "2024-10-01");
  expect(adviseWaiting(scenario, {holding: 0, date: "2024-10-01"}).planned.cash).toBe(sale.cash);
  expect(rankRoutes(scenario, 0)[0].rank).toBe(1);
  expect(premiumHints(scenario, 0)).toEqual([]);
  expect(costMap(scenario, {amounts: ["900000"], months: [12]})).toMatchObject([{months: 12, rank: 1}]);
});

test("a winding up ends the curve, and is within the span of the paths", () => {
  const scenario = scenarioOf([buy("2024-01-16", "900000"), {type: "wind-up", date: "2024-09-03"}], bcs);
  expect(exitCurves(scenario, {years: 1}).points.at(-1).date).toMatch(/^2024-0[89]/);
  expect(simulateRisk(scenario, random).fan.at(-1).date).toBe("2024-09-03");
  expect(costsOverTime(scenario).at(-1)).toMatchObject({
    date: "2024-09-03",
    cost: simulate(scenario).holdings[0].costs.total,
    complete: true,
  });
});

const plan = scenarioOf(
  planOrders({start: "2024-01-16", amount: "600000", topUp: "50000", months: 14}),
  {},
  {holdings: allFive, market: growth("10"), tax: "auto", processing: "slowest"},
);
/** An event that touches no order, which is enough to call for the exact ledger. */
const idle = {type: "suspension", date: "2024-02-07", until: "2024-02-07", scope: "purchases"};
const onExact = {...plan, orders: [...plan.orders, idle]};

test("the two ledgers draw the same fan and count the same chances", () => {
  const options = {...random, paths: 12, depositPercent: "8"};
  const [float, exact] = [plan, onExact].map((scenario) => simulateRisk(scenario, options));
  expect([float.basis.ledger, exact.basis]).toEqual(["float", {ledger: "exact", tried: 12, of: 12}]);
  const chances = ({summary}) => summary.map(({moneyBack, cost, ...rest}) => rest);
  expect(chances(exact)).toEqual(chances(float));
  for (const [i, {p5, p50}] of float.fan.entries())
    expect(Math.abs(exact.fan[i].p5 - p5) + Math.abs(exact.fan[i].p50 - p50)).toBeLessThan(12);
});

test("a long run on the exact ledger takes fewer days, says so, and keeps the steps", () => {
  const shares = [];
  const {points, steps, basis} = exitCurves(onExact, {years: 10}, (share) => shares.push(share));
  const days = new Set(points.map(({date}) => date));
  expect(basis.tried).toBeLessThan(basis.of / 5);
  expect(basis.tried - days.size).toBeLessThanOrEqual(1);
  expect(steps).toEqual(exitCurves(plan, {years: 10}).steps);
  expect(steps.filter(({date}) => !days.has(date))).toEqual([]);
  expect(shares).toEqual(Array.from({length: basis.tried}, (_, i) => i / basis.tried));
});

test("a long run on the exact ledger takes fewer paths, and says so", () => {
  const scenario = scenarioOf([buy("2024-01-16", "900000"), idle], bcs, {end: "2090-01-01"});
  const {basis, paths} = simulateRisk(scenario, {market: random.market, paths: 5000});
  expect(basis).toEqual({ledger: "exact", tried: paths[0].cost.length, of: 5000});
  expect(basis.tried).toBeLessThan(500);
});
