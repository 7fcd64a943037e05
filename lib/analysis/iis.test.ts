import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {toDay} from "../basics/day.js";
import {rankFunds} from "../catalogue/index.js";
import {getFund, ifSold, parseScenario, planOrders, rankHoldings, simulate} from "../index.js";
import {READINGS} from "../notebook/results.js";
import {deflatorOf} from "./exits/deflator.js";
import {exactExits} from "./exits/exact-exits.js";
import {
  adviseLeaving,
  adviseWaiting,
  departureOn,
  iisBenefit,
  periodTable,
  planCurves,
  planGoals,
  planHorizons,
  planRisk,
  planRiskPath,
  saleMovedTo,
  withExit,
} from "./index.js";

const scenarioOf = (plan, more = {}) =>
  parseScenario({
    version: 1,
    currency: "RUB",
    tax: "auto",
    iis: {salary: "1800000"},
    market: {kind: "growth", percent: "12"},
    holdings: [{fund: "sber-balanced", channel: "agent"}],
    orders: planOrders({amount: "300000", topUp: "10000", ...plan}),
    ...more,
  });
const first = (scenario) => simulate(scenario).holdings[0];
const back = (scenario) => ifSold(first(scenario)).back;

const drawn = fc.sample(fc.tuple(fc.integer({min: 10, max: 27}), fc.integer({min: 5, max: 30})), {
  seed: 28,
  numRuns: 2,
});
const plans = drawn.map(([day, thousands], i) => ({
  plan: {start: `202${6 + i}-03-${day}`, months: 62, topUp: `${thousands}000`},
  more: i ? {inflation: "6"} : {},
}));

describe.each(plans)("a plan from $plan.start gives what simulate does", ({plan, more}) => {
  const scenario = scenarioOf(plan, more);
  const result = first(scenario);

  test("in the ranking, the catalogue and a formula", () => {
    const [{moneyBack}] = rankHoldings(simulate(scenario));
    expect(+moneyBack).toBeCloseTo(+result.received + +result.iis.net, 2);
    expect(+result.iis.net).not.toBe(0);
    expect(back(scenario)).toBe(result.real?.moneyBack ?? moneyBack);
    expect(READINGS.back(result)).toBe(moneyBack);
    const fund = getFund("sber-balanced");
    const [placed] = rankFunds(scenario, [fund]);
    expect(placed.moneyBack).toBe(back({...scenario, holdings: [{fund, channel: fund.channels[0].id}]}));
  });

  test("for a target", () => {
    const [{payment}] = planGoals({...scenario, target: "2500000"}).holdings;
    const reached = (topUp) => +back(scenarioOf({...plan, topUp: String(topUp)}, more));
    expect(reached(payment)).toBeGreaterThanOrEqual(2_500_000);
    expect(reached(payment - 1)).toBeLessThan(2_500_000);
  });

  test("on the exit curve, by month and at each horizon", () => {
    const {points, basis} = planCurves(scenario, {years: 8});
    expect(basis.ledger).toBe("float");
    expect(points.length).toBeGreaterThan(100);
    for (const point of points.filter((_, i) => i % 75 === 74)) {
      const [exact] = exactExits(scenario, toDay(point.date), deflatorOf(scenario));
      expect(exact.moneyBack).toBe(+back(withExit(scenario, point.date)));
      expect(point.moneyBack).toBeCloseTo(exact.moneyBack, 1);
      expect(point.refundsLost).toBeCloseTo(exact.refundsLost, 1);
      expect(point.yearlyCost).toBeCloseTo(exact.yearlyCost, 6);
    }
    const rows = periodTable(scenario);
    expect(rows.at(-1).funds[0].received).toBe(back(scenario));
    for (const {date, funds} of rows.slice(1, -1))
      expect(+funds[0].received).toBeCloseTo(+departureOn(scenario, 0, {date}).receive, 1);
    expect(planHorizons(scenario).at(-1).cost).toBe(result.real?.cost ?? result.costs.total);
  });

  test("on random markets", () => {
    const markets = {model: "lognormal", paths: 20, seed: 3, volatility: "15"};
    const [{paths}] = planRisk(scenario, markets);
    for (const path of [0, 7]) expect(paths[path]).toBeCloseTo(+back(planRiskPath(scenario, markets, path)), 1);
  });
});

test.each([
  ["closed early", {orders: planOrders({start: "2027-02-10", amount: "300000", topUp: "20000", months: 48})}],
  ["open", {orders: [{type: "buy", date: "2026-02-10", amount: "300000", every: "year", until: "2029-02-10"}]}],
])("risk in floats is that of the exact ledger for an account that is %s", (_, more) => {
  const scenario = scenarioOf({start: "2026-02-10", months: 1}, {...more, inflation: "5", deposit: {percent: "9"}});
  // A fund with payouts needs the exact ledger, even if they are nothing.
  const fund = {...getFund("sber-balanced"), payouts: {every: "quarter", percent: "1"}};
  const slow = {...scenario, holdings: [{fund, channel: "agent", payouts: {percent: "0"}}]};
  const markets = {model: "lognormal", paths: 30, seed: 5, volatility: "15"};
  const [[quick], [exact]] = [planRisk(scenario, markets), planRisk(slow, markets)];
  expect([quick.basis.ledger, exact.basis.ledger]).toEqual(["float", "exact"]);
  expect(quick.chanceBelowDeposit).toBe(exact.chanceBelowDeposit);
  expect(quick.moneyBack.p50).toBeCloseTo(exact.moneyBack.p50, 0);
  for (const [i, {p50}] of quick.fan.entries()) expect(p50 / exact.fan[i].p50).toBeCloseTo(1, 2);
});

test("the best day to leave a plan that ends just too early is the first on which the account has matured", () => {
  const scenario = scenarioOf({start: "2026-09-15", months: 59});
  const {best} = adviseLeaving(scenario, 0);
  const moved = (date) => first(saleMovedTo(scenario, date));
  const holdings = [{fund: "sber-balanced", channel: best.channel, exitChannel: best.exitChannel}];
  expect(best.receive).toBe(back({...saleMovedTo(scenario, best.date), holdings}));
  expect([best.date, moved("2031-09-12").iis.isEarly, moved(best.date).iis.isEarly]).toEqual([
    "2031-09-15",
    true,
    false,
  ]);
});

test("a best day that matures only if the sale is slow comes with a day that is safe at any speed", () => {
  const scenario = scenarioOf({start: "2026-09-15", months: 59}, {processing: "slowest"});
  const {best} = adviseLeaving(scenario, 0);
  const isEarly = (date) => first({...saleMovedTo(scenario, date), processing: "fastest"}).iis.isEarly;
  expect([isEarly(best.date), isEarly(best.safeDate)]).toEqual([true, false]);
});

test("advice that knows nothing of the term refuses an ИИС by name", () => {
  const scenario = scenarioOf({start: "2026-09-15", months: 59});
  expect(() => adviseWaiting(scenario, {holding: 0, date: "2031-08-20"})).toThrow(/^iis: is not covered/);
});

describe("what an ИИС adds", () => {
  test.each(["2027-01-11", "2027-01-31", "2029-05-18"])(
    "five years from %s are too few, and the offer works",
    (start) => {
      const scenario = scenarioOf({start, months: 60});
      const {isEarly, early, longer, adds} = iisBenefit(scenario, 0);
      const {iis} = first(scenario);
      expect(isEarly).toBe(true);
      expect(+early.total).toBeCloseTo(+iis.tax + +iis.repaid + +iis.penalty, 2);
      expect(+adds).toBeLessThan(0);
      const offered = scenarioOf({start, months: longer.months});
      expect(longer.orders).toEqual(offered.orders);
      expect(first(offered).iis.isEarly).toBe(false);
      expect(first(scenarioOf({start, months: longer.months - 1})).iis.isEarly).toBe(true);
      expect(+longer.adds).toBeCloseTo(back(offered) - back({...offered, iis: undefined}), 2);
    },
  );

  test("a plan that is long enough is told what the last early closing would cost", () => {
    const scenario = scenarioOf({start: "2026-09-15", months: 84});
    const {early, longer, matures, refunds} = iisBenefit(scenario, 0);
    expect({longer, matures, refunds}).toEqual({matures: "2031-09-16", refunds: first(scenario).iis.net});
    expect(early.closed).toBe("2031-09-15");
    expect(early.penalty).toBe(first(withExit(scenario, "2031-09-12")).iis.penalty);
  });
});
