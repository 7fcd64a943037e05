import {from} from "arquero";
import {expect, test} from "vitest";
import {allFive, buy, growth, NO_FEES, scenarioOf, sell} from "../../../test/support/scenarios.js";
import {simulate} from "../../index.js";
import {
  adviseWaiting,
  cheapestStretches,
  costMap,
  costsOverTime,
  exitCurves,
  paybackDays,
  premiumHints,
  rankRoutes,
  withExit,
} from "../index.js";

const twoLots = scenarioOf([buy("2022-01-11", "100000"), buy("2023-12-28", "200000")], {running: NO_FEES});

test("waiting names the day to file, over the New Year holidays, and what it saves", () => {
  // The second lot is entered on 2023-12-29. An order of Saturday 2024-12-28, a working day, is entered on 2025-01-09.
  const advice = adviseWaiting(twoLots, {holding: 0, date: "2024-12-02"});
  expect(advice).toMatchObject({
    units: "300.00000",
    freeUnits: "100.00000",
    planned: {exitCharge: "3000.00", cash: "297000.00"},
  });
  expect(advice.later.map(({date, entryDate, saving}) => [date, entryDate, saving])).toEqual([
    ["2024-12-28", "2025-01-09", "1000.00"],
    ["2025-12-29", "2025-12-30", "3000.00"],
  ]);
  expect(simulate(withExit(twoLots, "2024-12-28")).holdings[0].received).toBe(advice.later[0].cash);
});

test("the best day is the one that outweighs the running fees of waiting, not merely the next", () => {
  const scenario = scenarioOf([buy("2023-07-03", "15000"), buy("2023-07-10", "1000000")]);
  const advice = (date) => adviseWaiting(scenario, {holding: 0, date});
  expect([advice("2024-07-01").later[0].date, advice("2024-07-01").best.date]).toEqual(["2024-07-04", "2024-07-11"]);
  expect(advice("2024-01-16").best).toBeUndefined();
});

test("waiting warns when fastest and slowest processing fall in different tiers", () => {
  // At the slowest the lot is entered on 2024-01-24, and a sale three working days after it is filed.
  const {planned, later} = adviseWaiting(scenarioOf([buy("2024-01-16", "100000")]), {holding: 0, date: "2024-06-03"});
  expect(planned.safeDate).toBeUndefined();
  expect(later[0]).toMatchObject({date: "2025-01-17", safeDate: "2025-01-22"});
});

test("waiting counts the tax relief, and not the market's growth", () => {
  const scenario = scenarioOf([buy("2022-03-11", "1000000")], {}, {market: growth("10"), tax: "auto"});
  const {planned, later} = adviseWaiting(scenario, {holding: 0, date: "2025-03-03", units: "100"});
  expect(later).toMatchObject([{date: "2025-03-14", tax: "0.00", saving: planned.tax}]);
});

test("routes are all the open pairs, cheapest first, with refusals last", () => {
  const scenario = scenarioOf([buy("2024-01-16", "20000"), sell("2024-03-01")], {
    fund: "alfa-capital-balanced",
    running: NO_FEES,
  });
  const routes = rankRoutes(scenario, 0);
  expect(routes).toHaveLength(16);
  expect(routes[0]).toMatchObject({channel: "agent", exitChannel: "agent", rank: 1, cost: "200.00"});
  expect(routes.slice(-4).map(({channel, rank}) => [channel, rank])).toEqual(Array(4).fill(["company", null]));
  expect(rankRoutes({...scenario, investor: {person: "company"}, holdings: [allFive[1]]}, 0)).toHaveLength(9);
});

test("a hint comes only when slightly more reaches a lower charge", () => {
  const hints = (amount, holding, more) => premiumHints(scenarioOf([buy("2024-01-16", amount)], holding, more), 0);
  expect(hints("95000")).toMatchObject([
    {betterAmount: "100000.00", percent: "1", betterPercent: "0", saving: "940.59"},
  ]);
  expect(hints("60000")).toEqual([]);
  expect(hints("9900", allFive[0], {currency: "USD"})).toMatchObject([
    {betterAmount: "10000.01", betterPercent: "0.5", saving: "49.00"},
  ]);
});

test("break-evens: low running fees overtake low charges, and the money comes back", () => {
  const holdings = [
    {fund: "alfa-capital-balanced", channel: "agent"},
    {fund: "bcs-intl-bonds", channel: "agent", running: {expenses: "0"}},
    {fund: "sber-balanced", channel: "company"},
  ];
  const {points} = exitCurves(scenarioOf([buy("2021-02-02", "100000")], {}, {holdings, market: growth("10")}), {
    years: 5,
  });
  const stretches = cheapestStretches(points);
  expect([stretches[0].holdings, stretches.at(-1).holdings]).toEqual([[0], [1]]);
  // BCS starts two points of charges behind, and makes up 2.2 points a year.
  expect(stretches.at(-1).from).toMatch(/^(2021-12|2022-01)/);
  // A 1% discount is earned back at about 5.6% a year in some 65 days.
  expect(paybackDays(points)[0].date).toMatch(/^2021-04-/);
  expect(from(points).groupby("holding").count().array("holding")).toEqual([0, 1]);
});

test("the map leaves out what a fund refuses, and the table of horizons is the ledger's", () => {
  const scenario = scenarioOf(
    [buy("2021-02-02", "100000"), sell("2026-02-02")],
    {},
    {holdings: allFive, market: growth("10")},
  );
  const cells = costMap(scenario, {amounts: ["1000", "100000"], months: [12, 60]});
  expect(cells.filter(({amount}) => amount === "1000").map(({holding}) => holding)).toEqual([3, 3]);
  const rows = costsOverTime(scenario).filter(({holding}) => holding === 2);
  expect(rows.map(({date}) => date)).toEqual(["2022-02-02", "2023-08-02", "2026-02-02"]);
  expect(rows[2].cost).toBe(simulate(scenario).holdings[2].costs.total);
  expect(cells.find((cell) => cell.holding === 2 && cell.months === 60).cost).toBeCloseTo(Number(rows[2].cost), 1);
});
