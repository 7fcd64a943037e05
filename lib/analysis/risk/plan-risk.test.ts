import {describe, expect, test} from "vitest";
import {allFive, buy, growth, scenarioOf, table} from "../../../test/support/scenarios.js";
import {builtInCatalogue, ordinaryHolding} from "../../catalogue/index.js";
import {assetKindOf, getFund, planOrders, shiftDate, simpleFund, simulate} from "../../index.js";
import {joinPlanRisk, planRisk, planRiskPart, planRiskPath, volatilityOf} from "../index.js";

const listed = (wanted) => ordinaryHolding(builtInCatalogue.funds.find(wanted).fund);
const sber = {fund: "sber-balanced", channel: "agent"};
const paying = {...sber, fund: {...getFund("sber-balanced"), id: "paying", payouts: {every: "quarter", percent: "8"}}};
const traded = listed(({type, paysOut}) => type === "exchange-traded" && !paysOut);
const orders = planOrders({start: "2024-01-16", amount: "400000", topUp: "20000", months: 14});
const planOf = (more = {}) =>
  scenarioOf(orders, {}, {holdings: [...allFive, traded, paying], market: growth("10"), tax: "auto", ...more});
const draws = {paths: 12, seed: 3, usdRubVolatility: "0"};
const swings = (volatility, more = {}) => ({model: "lognormal", volatility, ...draws, ...more});
const weekly = (start, count) =>
  Array.from({length: count}, (_, i): [string, string] => [
    shiftDate(start, {days: 7 * i}),
    (1000 + 3 * i + 37.1234 * (i % 7)).toFixed(4),
  ]);
const backOf = ({real, received, value}) => (real ? Number(real.moneyBack) : Number(received) + Number(value));
/** The float ledger's tolerance for one sale in a dollar fund. */
const expectNear = (found, exact) => expect(Math.abs(found - exact)).toBeLessThan(6.1);

test("every fund has a kind of assets, and only an unknown kind's volatility is assumed", () => {
  expect(assetKindOf("sber-balanced")).toBe("mixed");
  expect(assetKindOf({...getFund("bcs-intl-bonds"), assetKind: undefined, basedOn: "bcs-intl-bonds"})).toBe("bonds");
  for (const {fund, assets} of builtInCatalogue.funds) expect(assetKindOf(fund)).toBe(assets);
  expect(volatilityOf("shares")).toMatchObject({percent: "21.8", measured: {to: "2025-12-31"}});
  expect(volatilityOf(assetKindOf(simpleFund({id: "own", name: "Own", yearly: "1"})))).toEqual({percent: "15"});
});

describe.each([[undefined], ["7"]])("with inflation of %s", (inflation) => {
  test.each([
    ["steady growth", {}],
    ["a drawn path", {market: {kind: "curve", points: weekly("2024-01-01", 70).filter((_, i) => i % 9 === 0)}}],
    ["a replayed history", {market: {kind: "replay", points: weekly("2015-01-05", 70), from: "2015-01-05"}}],
    ["typed levels", {market: {...growth("10"), typed: {months: {5: {change: "-0.3"}, 11: {level: "90"}}}}}],
    ["a holding's own market", {holdings: [sber, {...sber, market: growth("-5")}]}],
    ["units that are kept", {orders: [buy("2024-01-16", "400000"), buy("2025-01-16", "400000")]}],
  ])("without swings, %s gives the plan's own figures", (_, more) => {
    const plan = planOf({inflation, ...more});
    const risks = planRisk(plan, swings("0", {paths: 1}));
    for (const [i, result] of simulate(plan).holdings.entries()) {
      expectNear(risks[i].moneyBack.p50, backOf(result));
      expectNear(risks[i].cost.p50, Number(result.real?.cost ?? result.costs.total));
      expect(risks[i].paidIn).toBeCloseTo(Number((result.real ?? result).paid), 1);
    }
  });

  test.each([[0], [2], [5], [6]])("past starts on the prices of holding %i agree with simulate", (pricesOf) => {
    const plan = planOf({inflation});
    const points = weekly("2015-01-05", 66);
    const markets = {model: "past", history: {points, pricesOf}};
    const risks = planRisk(plan, markets);
    expect(risks[0].starts).toHaveLength(5);
    for (const [path, start] of risks[0].starts.entries()) {
      const moved = planRiskPath(plan, markets, start);
      expect(moved.holdings[pricesOf].prices.points.find(([day]) => day === "2024-01-16")[1]).toBe(
        String(Number(points[path][1])),
      );
      for (const [i, result] of simulate(moved).holdings.entries()) expectNear(risks[i].paths[path], backOf(result));
    }
  });
});

test("no fee is taken from published prices again, and the others get the market that they imply", () => {
  const flat = weekly("2015-01-05", 66).map(([day]) => [day, "1000"]);
  const fund = (id, yearly) => {
    const defined = simpleFund({id, name: id, yearly});
    return {fund: defined, channel: defined.channels[0].id};
  };
  const plan = planOf({holdings: [fund("own", "3"), fund("alike", "3"), fund("cheap", "1")], tax: "none"});
  const history = {points: flat, pricesOf: 0};
  const [own, alike, cheap] = planRisk(plan, {model: "past", history});
  expect(own.moneyBack.p50).toBeCloseTo(own.paidIn, 1);
  expect(alike.moneyBack.p50).toBeCloseTo(own.paidIn, 1);
  expect(cheap.moneyBack.p50).toBeGreaterThan(own.paidIn * 1.015);
  const [resampled] = planRisk(plan, {model: "resample", blockDays: 60, history, ...draws});
  expect(resampled.moneyBack.p50 / own.paidIn).toBeCloseTo(1, 2);
});

test("a holding with published prices swings around those", () => {
  const daily = Array.from({length: 480}, (_, i) => [shiftDate("2024-01-01", {days: i}), String(2000 - i)]);
  const plan = planOf({holdings: [{...sber, prices: table(...daily)}], market: undefined});
  expectNear(planRisk(plan, swings("0"))[0].moneyBack.p50, backOf(simulate(plan).holdings[0]));
  expect(planRiskPath(plan, swings("10"), 2).market.random).toBe(true);
});

test("a loss and the fan are in today's money too", () => {
  const moneyMarket = swings(volatilityOf("money-market").percent, {paths: 200});
  const holdings = [listed(({assets, paysOut}) => assets === "money-market" && !paysOut)];
  const [plain] = planRisk(planOf({holdings}), moneyMarket);
  const [real] = planRisk(planOf({holdings, inflation: "20"}), moneyMarket);
  expect([plain.chanceOfLoss, real.chanceOfLoss]).toEqual([0, 1]);
  expect(real.fan[20].p50 / plain.fan[20].p50).toBeCloseTo(1.2 ** (-7 / 12), 2);
  expect(real.fan.at(-1)).toMatchObject(real.moneyBack);
});

test("a fund that needs the exact ledger does not cut the others' paths, however they are shared", () => {
  const long = planOrders({start: "2024-01-16", amount: "400000", topUp: "0", months: 12});
  const plan = planOf({orders: long, holdings: [paying, sber]});
  const [exact, float] = planRisk(plan, swings("14", {paths: 20}));
  expect([exact.basis.ledger, float.basis.ledger]).toEqual(["exact", "float"]);
  expect(float).toEqual(planRisk({...plan, holdings: [sber]}, swings("14", {paths: 20}))[0]);
  const parts = [0, 1].map((part) => structuredClone(planRiskPart(plan, swings("14", {paths: 20}), {part, of: 2})));
  expect(joinPlanRisk(parts)).toEqual([exact, float]);
  const [fewer, all] = planRiskPart(plan, swings("14", {paths: 20_000}), {part: 0, of: 5000}).toReversed();
  expect(fewer.part.basis.tried).toBeLessThan(20_000);
  expect(all.part.basis.tried).toBe(20_000);
});
