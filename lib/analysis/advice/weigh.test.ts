import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {allFive, forAll, growth, NO_FEES, scenarioOf} from "../../../test/support/scenarios.js";
import {planOrders, rankHoldings, simpleFund, simulate} from "../../index.js";
import {riskPath, simulateRisk, weighFunds} from "../index.js";
import {leastReaching} from "./solve.js";

const PLAN = {start: "2026-12-21", amount: "300000", topUp: "10000", months: 60};
const planned = (plan, more = {}) =>
  scenarioOf(planOrders({...PLAN, ...plan}), {}, {holdings: allFive, market: growth("10"), ...more});
const backOf = ({real, received, value}) => Number(real?.moneyBack ?? Number(received) + Number(value));
const anyCase = fc.record({
  holding: fc.constantFrom(...allFive),
  percent: fc.integer({min: -10, max: 25}).map(String),
  tax: fc.constantFrom("none", "auto"),
  rise: fc.constantFrom(undefined, "8"),
  inflation: fc.constantFrom(undefined, "6"),
  months: fc.integer({min: 6, max: 40}),
  size: fc.integer({min: 3, max: 60}),
});
const scenarioFor = ({holding, percent, tax, rise, inflation, months}, plan, more) =>
  planned({months, rise, ...plan}, {holdings: [holding], market: growth(percent), tax, inflation, ...more});

test("the search finds the least number that brute force does, whatever the shape", () => {
  const steps = fc.array(fc.nat(50), {minLength: 1, maxLength: 300});
  forAll(
    fc.tuple(steps, fc.nat(6000), fc.nat(400), fc.nat(60)),
    ([rises, goal, guess, barred]) => {
      let total = -goal;
      const gaps = rises.map((rise, x) => (x < barred ? -Infinity : (total += rise)));
      const least = gaps.findIndex((gap) => gap >= 0);
      expect(leastReaching((x) => gaps[x], guess, [0, gaps.length - 1])).toBe(least < 0 ? undefined : least);
    },
    2000,
  );
});

describe("ceilings", () => {
  test("are the default, and typical expenses put BCS ahead of the Belarus fund", () => {
    const {holdings, cheapest} = weighFunds(planned({}, {investor: {}}));
    expect(holdings[1].costs.ceilings).toBe(simulate(planned()).holdings[1].costs.total);
    expect([holdings[1].costs.ceilings, holdings[1].costs.typical].map((cost) => Math.round(cost / 1000))).toEqual([
      149, 92,
    ]);
    expect(cheapest).toEqual({ceilings: [0], typical: [1], fixed: [1]});
    expect(weighFunds(planned()).cheapest.typical).toEqual([3]);
  });

  test("leave alone a fee that is fixed or that the user set", () => {
    const fund = simpleFund({id: "mine", name: "Mine", yearly: "1"});
    const holdings = [
      {fund, channel: "direct"},
      {...allFive[1], running: {depositary: "0.1", expenses: "1"}},
    ];
    for (const {costs} of weighFunds(planned({}, {holdings})).holdings) expect(costs.least).toBe(costs.most);
  });
});

test("the market that matches the deposit does so, and a hundredth less does not", () => {
  forAll(
    anyCase,
    (given) => {
      const scenario = scenarioFor(given, {}, {deposit: {percent: "9.5"}, inflation: undefined});
      const [{match}] = weighFunds(scenario).holdings;
      const lead = (percent) => {
        const {holdings, deposit} = simulate({...scenario, market: growth(percent)});
        return backOf(holdings[0]) - deposit.moneyBack;
      };
      expect([lead(match) >= 0, lead((match - 0.01).toFixed(2)) >= 0]).toEqual([true, false]);
    },
    12,
  );
});

describe("a sum to reach", () => {
  test("in a flat market with no charges takes what is missing, in equal parts", () => {
    const holdings = [{...allFive[3], running: NO_FEES}];
    const weighing = weighFunds(
      planned({months: 11}, {holdings, market: growth("0"), target: "1000000", deposit: {percent: "0"}}),
    );
    expect([weighing.holdings[0].payment, weighing.deposit.payment]).toEqual(["70000", "70000"]);
  });

  test("is reached by its answer, and not by a rouble less unless the minimum forces it", () => {
    forAll(
      anyCase,
      (given) => {
        const target = String(given.size * 100_000);
        const [{payment}] = weighFunds(scenarioFor(given, {}, {target})).holdings;
        const reaches = (topUp) => {
          const [holding] = simulate(scenarioFor(given, {topUp: String(topUp)})).holdings;
          return backOf(holding) >= target && holding.deals.every(({status}) => status === "done");
        };
        expect([reaches(payment), payment > 0 && reaches(payment - 1)]).toEqual([true, false]);
      },
      20,
    );
  });
});

describe("living on it", () => {
  const drawing = (draw) => ({amount: "3000000", topUp: "0", draw: String(draw)});

  test("a deposit's most is the annuity's", () => {
    const scenario = planned({...drawing(1), months: 24}, {holdings: [allFive[2]], deposit: {percent: "12"}});
    const days = simulate(scenario)
      .holdings[0].deals.slice(1)
      .map(({date}) => (Date.parse(date) - Date.parse(PLAN.start)) / 864e5);
    expect(Number(weighFunds(scenario).deposit.draw)).toBe(
      Math.floor(3e6 / days.reduce((total, day) => total + 1.12 ** (-day / 365), 0)),
    );
  });

  test("the most to draw never runs out, and a rouble more does", () => {
    forAll(
      anyCase,
      (given) => {
        const [{draw}] = weighFunds(scenarioFor(given, drawing(50_000))).holdings;
        const runsOut = (sum) => simulate(scenarioFor(given, drawing(sum))).holdings[0].runsOut;
        expect([runsOut(draw), typeof runsOut(Number(draw) + 1)]).toEqual([undefined, "string"]);
      },
      10,
    );
  });

  test("money that runs out has its date, and is no refusal of the plan", () => {
    const result = simulate(
      planned({...drawing(400_000), months: 12}, {holdings: [{...allFive[3], running: NO_FEES}], market: growth("0")}),
    );
    expect([result.holdings[0].runsOut, rankHoldings(result)[0].unranked.code]).toEqual(["2027-08-21", "ran-out"]);
  });

  test("Risk's chances are those of its paths on the exact ledger, against the same taxed deposit", () => {
    const scenario = planned(
      {...drawing(135_000), months: 24},
      {holdings: [allFive[2]], tax: "auto", deposit: {percent: "12"}},
    );
    const options = {market: {kind: "lognormal", percent: "12", volatility: "20"}, paths: 40};
    const results = Array.from({length: 40}, (_, path) => simulate(riskPath(scenario, options, path)));
    const share = (test) => results.filter(test).length / 40;
    const [{chanceOfRunningOut, chanceBelowDeposit}] = simulateRisk(scenario, options).summary;
    expect(chanceOfRunningOut).toBe(share(({holdings}) => holdings[0].runsOut));
    expect(chanceBelowDeposit).toBe(
      share(
        ({holdings, deposit}) => Number(holdings[0].received) + Number(holdings[0].valueIfSold) < deposit.moneyBack,
      ),
    );
    expect(chanceOfRunningOut).toBeGreaterThan(0.1);
  });
});
