import fc from "fast-check";
import {expect, test} from "vitest";
import {allFive, buy, forAll, growth, scenarioOf, sell, table} from "../../../test/support/scenarios.js";
import {ordinaryHolding} from "../../catalogue/index.js";
import {funds, ifSold, parseScenario, planOrders, shiftDate, simpleFund, simulate} from "../../index.js";
import {adviseLeaving, departureOn, exitCurves, planCurves, planHorizons, planRoutes, withExit} from "../index.js";

const START = "2024-01-16";
const planned = (plan, holding, more) =>
  parseScenario(scenarioOf(planOrders({start: START, amount: "300000", topUp: "0", ...plan}), holding, more));
const resultOf = (scenario) => simulate(scenario).holdings[0];
const receiveOf = ({real, received, value}) => real?.moneyBack ?? (Number(received) + Number(value)).toFixed(2);
const followed = (scenario, {date, channel, exitChannel}) => ({
  ...scenario,
  orders: [...scenario.orders.slice(0, -1), {...scenario.orders.at(-1), date}],
  holdings: [{...scenario.holdings[0], channel, exitChannel}],
});
const wavy = table(
  ...Array.from({length: 80}, (_, months) => [
    shiftDate("2024-01-01", {months}),
    String(100 + months + (months % 5) * 3),
  ]),
);

test("the best day is that of brute force on the exact ledger, and comes true", () => {
  const seen = new Set();
  forAll(
    fc.record({
      holding: fc.constantFrom(...allFive.filter(({fund}) => !fund.startsWith("bcs"))),
      months: fc.constantFrom(5, 11, 23, 35),
      topUp: fc.constantFrom("0", "60000"),
      market: fc.constantFrom(growth("-8"), growth("0"), growth("14"), wavy),
      tax: fc.constantFrom("auto", "auto", "none"),
      inflation: fc.constantFrom(undefined, "6"),
    }),
    ({holding, months, topUp, ...more}) => {
      const scenario = planned({months, topUp: months > 12 ? "0" : topUp}, holding, more);
      const {planned: now, selling, best} = adviseLeaving(scenario, 0);
      expect(now.receive).toBe(receiveOf(resultOf(scenario)));
      if (!selling) return;
      const chosen = best ?? selling;
      seen.add(chosen.date > now.date ? "later" : "as planned");
      const worth = (date) =>
        (1 + Number(more.inflation ?? 0) / 100) ** ((Date.parse(START) - Date.parse(date)) / 864e5 / 365);
      const figures = (way) => {
        const result = resultOf(followed(scenario, way));
        const {paidDate} = result.deals.at(-1);
        const taken = (Number(result.costs.exit) + Number(result.costs.tax)) * worth(paidDate ?? START);
        return {paidDate, receive: receiveOf(result), fees: result.costs.running * worth(now.date), taken};
      };
      const own = figures(chosen);
      expect(chosen.receive).toBe(own.receive);
      if (best) {
        expect(Number(best.saving)).toBeCloseTo(figures(now).taken - own.taken + (now.entry - best.entry), 1);
        expect(Number(best.saving) + Number(best.growth)).toBeCloseTo(own.receive - now.receive, 2);
      }
      const routes = planRoutes(scenario, 0).filter(({rank, channel}) => rank && channel === chosen.channel);
      for (const route of routes.length ? routes : [now])
        for (let days = 0; days < 1150; days++) {
          const other = figures({...route, date: shiftDate(now.date, {days})});
          if (other.paidDate && Number(other.receive) >= Number((routes[0] ?? now).receive))
            expect(other.taken + other.fees).toBeGreaterThan(own.taken + own.fees - 0.03);
          // The fees only grow, so no later day can do better.
          if (other.paidDate && other.fees > own.taken + own.fees) break;
        }
    },
    14,
  );
  expect(seen.size).toBe(2);
});

test("growth is no reason to wait, and a loss that lowers the tax is none either", () => {
  const holding = ordinaryHolding(simpleFund({id: "plain", name: "Plain", yearly: "1"}));
  const falling = table([START, "100"], ["2024-07-16", "150"], ["2024-08-16", "100"], ["2030-01-16", "90"]);
  for (const market of [growth("30"), falling]) {
    const {selling, best} = adviseLeaving(
      planned({months: 6}, holding, {market, tax: market === falling ? "auto" : "none"}),
      0,
    );
    expect([selling.date, best]).toEqual(["2024-07-16", undefined]);
  }
});

test("a month short of the tax relief, waiting saves the tax, and nothing is better once it is followed", () => {
  const scenario = planned({months: 35}, {}, {market: growth("14"), tax: "auto"});
  const {selling, best} = adviseLeaving(scenario, 0);
  expect([best.date.slice(0, 7), best.tax]).toEqual(["2027-01", "0.00"]);
  expect(Number(best.saving)).toBeGreaterThanOrEqual(Number(selling.tax));
  expect(adviseLeaving(followed(scenario, best), 0).best).toBeUndefined();
});

test.each([
  ["5000", false],
  ["40000", true],
])("withdrawals of %s a month are no refusal", (draw, runsOut) => {
  const scenario = planned({months: 24, draw}, {}, {market: growth("10"), tax: "auto", inflation: "5"});
  const {planned: now, selling} = adviseLeaving(scenario, 0);
  const result = resultOf(scenario);
  const {real} = result;
  expect([now.receive, now.refusal, !!now.runsOut, !selling]).toEqual([
    ifSold(result).back,
    undefined,
    runsOut,
    runsOut,
  ]);
  expect(planRoutes(scenario, 0)[0].rank).toBe(1);
  expect(planHorizons(scenario).at(-1)).toMatchObject({complete: true, cost: real.cost});
});

test("one sale of an exchange-traded fund pays one sum", () => {
  const fund = {...simpleFund({id: "traded", name: "Traded", yearly: "1"}), kind: "exchange-traded"};
  const holding = {...ordinaryHolding(fund), broker: {percent: "0.3", spread: "0.2"}};
  const scenario = planned({months: 14, topUp: "7000"}, holding, {market: growth("10"), tax: "auto"});
  const {planned: now} = adviseLeaving(scenario, 0);
  const sums = [now, departureOn(scenario, 0, {date: now.date}), planRoutes(scenario, 0)[0]].map(({sale}) => sale.cash);
  expect(sums).toEqual(Array(3).fill(resultOf(scenario).received));
});

test.each([[[]], [[{type: "split", date: "2024-06-04", ratio: "10"}]]])(
  "curves are in today's money (%#)",
  (events) => {
    const orders = [
      buy(START, "300000"),
      buy("2024-03-05", "50000"),
      ...events,
      {type: "sell", date: "2024-08-06", amount: "20000"},
    ];
    const scenario = parseScenario(scenarioOf(orders, {}, {market: growth("10"), tax: "auto", inflation: "9"}));
    const {points} = planCurves(scenario, {years: 1});
    for (const {date, paidIn, moneyBack, cost} of [points[20], points[100], points.at(-1)]) {
      const {real} = resultOf(withExit(scenario, date));
      for (const gap of [paidIn - real.paid, moneyBack - real.moneyBack, cost - real.cost])
        expect(Math.abs(gap)).toBeLessThan(2.2);
    }
  },
);

test("an exit is sent by the same means as the plan's final sale", () => {
  const fund = structuredClone(funds.find(({handling}) => handling?.filing?.some((rule) => rule.sell && rule.channel)));
  const rule = fund.handling.filing.find((one) => one.sell && one.channel);
  rule.from = "anyone";
  fund.channels.find(({id}) => id === rule.channel).exit.tiers = [{from: 0, percent: "0.1"}];
  const holding = {fund: {...fund, id: "by-post"}, channel: fund.channels.find(({id}) => id !== rule.channel).id};
  const selling = (more) => scenarioOf([buy(START, "300000"), sell("2024-04-02", "all", more)], holding);
  const sent = selling({course: {via: rule.means[0]}});
  const {received} = resultOf(sent);
  expect(received).not.toBe(resultOf(selling({})).received);
  const point = exitCurves(sent, {years: 1}).points.find(({date}) => date >= "2024-04-02");
  expect([point.moneyBack, resultOf(withExit(sent, "2024-04-02")).received]).toEqual([Number(received), received]);
});
