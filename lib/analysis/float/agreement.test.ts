import fc from "fast-check";
import {expect, test} from "vitest";
import {allFive, anyScenario, buy, forAll, growth, scenarioOf, sell, table} from "../../../test/support/scenarios.js";
import {VARIED} from "../../../test/support/varied.js";
import {planOrders, rankHoldings, shiftDate, simulate} from "../../index.js";
import {exitCurves, pastStart, riskPath, simulatePastStarts, simulateRisk, withExit} from "../index.js";

/** The tolerance that docs/method/exits-and-risk.md states: for each sale, a rouble of tax and a cent or two converted. */
function tolerance({currency}, holding, amount) {
  const sales = holding.deals.filter(({type}) => type === "sell").length;
  return Math.max(1, sales) * (currency === "RUB" ? (holding.currency === "USD" ? 6 : 1.1) : 0.1) + amount * 1e-9;
}

function expectAgreement(scenario, estimate, index = 0) {
  const result = simulate(scenario);
  const holding = result.holdings[index];
  const moneyBack = Number(rankHoldings(result)[index].moneyBack);
  expect(Math.abs(estimate.moneyBack - moneyBack)).toBeLessThanOrEqual(tolerance(scenario, holding, moneyBack));
  expect(Math.abs(estimate.cost - Number(holding.costs.total))).toBeLessThanOrEqual(
    tolerance(scenario, holding, moneyBack),
  );
  return holding;
}

const onPath = ({paths}, path, holding = 0) => ({
  moneyBack: paths[holding].moneyBack[path],
  cost: paths[holding].cost[path],
});

test("a point on the exit curve agrees with simulate with that sale", () => {
  let checked = 0;
  forAll(
    fc.tuple(anyScenario, fc.array(fc.nat(), {minLength: 4, maxLength: 4})),
    ([scenario, picks]) => {
      const {points} = exitCurves(scenario, {years: 8});
      for (const point of points.length ? picks.map((pick) => points[pick % points.length]) : []) {
        const holding = expectAgreement(withExit(scenario, point.date), point);
        expect(holding.deals.at(-1)).toMatchObject({status: "done", entryDate: point.entryDate});
        expect(point.complete).toBe(holding.deals.every(({status}) => status === "done"));
        // With sales between purchases there may be several rates, and within days rounding swamps any.
        if (
          holding.deals.filter(({type}) => type === "sell").length === 1 &&
          holding.deals.at(-1).lots[0].daysHeld > 60
        ) {
          expect(point.yearlyCost).toBeCloseTo(holding.reductionInYield, 4);
        }
        checked++;
      }
    },
    120,
  );
  expect(checked).toBeGreaterThan(250);
});

test("exit curves agree with simulate on every field that the float ledger follows, rounding line included", () => {
  let checked = 0;
  for (const [i, scenario] of VARIED.entries()) {
    const {points, basis} = exitCurves(scenario, {years: 7});
    expect(basis.ledger).toBe("float");
    for (const point of points.length ? [points[(i * 97) % points.length], points.at(-1)] : []) {
      const holding = expectAgreement(withExit(scenario, point.date), point);
      const gap = Math.abs(point.rounding - Number(holding.costs.rounding));
      expect(gap).toBeLessThanOrEqual(0.05 + point.moneyBack * 1e-9);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(200);
});

test("risk agrees with simulate on every field that the float ledger follows", () => {
  for (const [seed, scenario] of VARIED.entries()) {
    const options = {market: {kind: "lognormal", percent: "9", volatility: "25"}, seed, paths: 2};
    const result = simulateRisk(scenario, options);
    expect(result.basis.ledger).toBe("float");
    expectAgreement(riskPath(scenario, options, 1), onPath(result, 1));
  }
});

test("with hundreds of lots, sales among them and a capped relief, both still agree", () => {
  const orders = Array.from({length: 600}, (_, i) => {
    const date = shiftDate("2012-06-01", {days: Math.floor(i / 3) * 13});
    const size = [{units: "40"}, {amount: "150000"}, {share: "0.5"}][i % 3];
    return i % 5 === 4 ? {type: "sell", date, ...size} : buy(date, String(900_000 + 1000 * i));
  });
  const market = table(
    ...Array.from({length: 130}, (_, i) => [
      shiftDate("2012-05-01", {months: i}),
      (100 * 1.015 ** i * (1 + Math.sin(i / 5) / 2)).toFixed(2),
    ]),
  );
  const scenario = scenarioOf(orders, {}, {holdings: [allFive[0], allFive[2]], market, tax: "auto"});
  for (const point of exitCurves(scenario).points.filter((_, i) => i % 330 === 329)) {
    const holding = expectAgreement(withExit(scenario, point.date), point, point.holding);
    expect(Math.abs(point.tax - Number(holding.deals.at(-1).tax))).toBeLessThanOrEqual(1);
  }
  const options = {market: {kind: "lognormal", percent: "20", volatility: "25"}, paths: 2};
  for (const i of [0, 1])
    expectAgreement(riskPath(scenario, options, 1), onPath(simulateRisk(scenario, options), 1, i), i);
});

test("tiers change on exactly the ledger's days", () => {
  const scenario = scenarioOf(
    [buy("2024-02-28", "600000")],
    {},
    {holdings: allFive, tax: "auto", market: growth("12")},
  );
  const {points, steps} = exitCurves(scenario, {years: 4});
  expect(steps.filter(({holding}) => holding === 2).map(({date, kind, percent}) => [date, percent ?? kind])).toEqual([
    ["2025-02-28", "1"],
    ["2026-02-27", "0"],
    ["2027-02-26", "relief"],
  ]);
  for (const step of steps) {
    const place = points.findIndex(({holding, date}) => holding === step.holding && date === step.date);
    const [before, on] = [place - 1, place].map((i) =>
      expectAgreement(withExit(scenario, points[i].date), points[i], step.holding).deals.at(-1),
    );
    if (step.kind === "relief") expect([Number(before.tax) > 0, on.tax]).toEqual([true, "0.00"]);
    else expect([before.lots[0].percent === step.percent, on.lots[0].percent]).toEqual([false, step.percent]);
  }
});

test("the curve follows published prices, and ends with them", () => {
  const prices = table(["2024-01-16", "1000"], ["2024-02-01", "1010.5"], ["2024-02-02", "990"]);
  const scenario = scenarioOf([buy("2024-01-16", "50000")], {prices});
  const {points} = exitCurves(scenario);
  expect(points.at(-1).date).toBe("2024-02-02");
  for (const point of points) expectAgreement(withExit(scenario, point.date), point);
});

test("a risk path agrees with simulate on that path", () => {
  forAll(
    fc.tuple(anyScenario, fc.nat(1000), fc.constantFrom("0", "15"), fc.boolean()),
    ([plan, seed, usdRubVolatility, sold]) => {
      const scenario = sold ? {...plan, orders: [...plan.orders, sell("2028-03-01")]} : plan;
      const options = {market: {kind: "lognormal", percent: "9", volatility: "25"}, usdRubVolatility, seed, paths: 3};
      expectAgreement(riskPath(scenario, options, 2), onPath(simulateRisk(scenario, options), 2));
    },
    150,
  );
});

test("zero volatility gives the plain result", () => {
  forAll(
    anyScenario,
    (scenario) => {
      const {
        summary: [{moneyBack, cost}],
      } = simulateRisk(scenario, {
        market: {kind: "lognormal", percent: scenario.market.percent, volatility: "0"},
        paths: 2,
      });
      expect(moneyBack.p5).toBe(moneyBack.p95);
      expectAgreement(scenario, {moneyBack: moneyBack.p50, cost: cost.p50});
    },
    100,
  );
});

const history = (scale) =>
  table(
    ...Array.from({length: 400}, (_, i) => [
      shiftDate("2012-01-02", {days: i * 5}),
      (scale * (1 + i / 400 + Math.sin(i / 9) / 5)).toFixed(4),
    ]),
  );
const plan = scenarioOf(
  planOrders({start: "2026-01-20", amount: "200000", topUp: "10000", months: 24}),
  {},
  {holdings: allFive, market: history(100), tax: "auto"},
);

test("a resampled path and a past start agree with simulate, in every fund", () => {
  const options = {market: {kind: "resample", blockDays: 60}, paths: 5};
  const withRates = {...plan, usdRub: history(60)};
  const [resampled, past] = [simulateRisk(plan, options), simulatePastStarts(withRates)];
  expect([past.starts[0], past.starts.length]).toEqual(["2012-01-02", 400 - 146]);
  for (const holding of allFive.keys()) {
    expectAgreement(riskPath(plan, options, 4), onPath(resampled, 4, holding), holding);
    expectAgreement(pastStart(withRates, past.starts[77]), onPath(past, 77, holding), holding);
  }
});

test("the same seed gives the same result, whatever other funds are there", () => {
  const options = {
    market: {kind: "lognormal", percent: "10", volatility: "20"},
    usdRubVolatility: "10",
    paths: 50,
    seed: 7,
  };
  const {paths} = simulateRisk(plan, options);
  expect(simulateRisk({...plan, holdings: [allFive[1]]}, options).paths[0]).toEqual(paths[1]);
  expect(simulateRisk(plan, {...options, seed: 8}).paths[1]).not.toEqual(paths[1]);
});

test("the paths have the median and the spread that were asked for", () => {
  const free = {running: {manager: "0", depositary: "0", expenses: "0"}};
  const scenario = scenarioOf([buy("2021-02-02", "1000000"), sell("2025-02-03")], free);
  const {
    summary: [{moneyBack, chanceOfLoss, chanceBelowDeposit}],
  } = simulateRisk(scenario, {
    market: {kind: "lognormal", percent: "10", volatility: "20"},
    paths: 6000,
    depositPercent: "10",
  });
  // Over four years the logarithm has a mean of 4 × ln 1.1 = 0.381 and a deviation of 0.4.
  expect(Math.abs(Math.log(moneyBack.p50 / 1e6) - 0.381)).toBeLessThan(0.02);
  expect(Math.abs(Math.log(moneyBack.p95 / moneyBack.p5) - 2 * 1.645 * 0.4)).toBeLessThan(0.05);
  expect(Math.abs(chanceOfLoss - 0.17)).toBeLessThan(0.02);
  expect(Math.abs(chanceBelowDeposit - 0.5)).toBeLessThan(0.02);
});

test.each(["1990-01-01", "2099-12-31"])(
  "a risk path agrees with simulate for a year from %s, at the edge of the dates",
  (start) => {
    const orders = planOrders({start, amount: "1000000", topUp: "50000", months: 12});
    const scenario = scenarioOf(orders, {}, {holdings: allFive, processing: "slowest"});
    const options = {market: {kind: "lognormal", percent: "10", volatility: "20"}, usdRubVolatility: "10", paths: 2};
    const result = simulateRisk(scenario, options);
    for (const i of allFive.keys()) expectAgreement(riskPath(scenario, options, 1), onPath(result, 1, i), i);
  },
);
