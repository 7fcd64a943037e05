import {expect, test} from "vitest";
import {buy, growth, run, scenarioOf, sell, table} from "../../test/support/scenarios.js";
import {ON_EXCHANGE, VARIED} from "../../test/support/varied.js";
import {adviseWaiting, exitCurves, riskPath, simulateRisk} from "../analysis/index.js";
import {compareRevenue} from "../design/index.js";
import {getFund, rankHoldings, simpleFund, simulate} from "../index.js";

const plain = simpleFund({id: "plain", name: "Plain", yearly: "0"});
const traded = {
  fund: {...simpleFund({id: "traded", name: "Traded", yearly: "0", entry: "2", exit: "2"}), kind: "exchange-traded"},
  channel: "direct",
};
const paying = {fund: {...plain, payouts: {every: "quarter", percent: "12"}}, channel: "direct"};
const broker = {percent: "0.1", spread: "0.2"};
const taxed = {tax: "auto"};
const ranks = (orders, holdings, more) =>
  rankHoldings(simulate(scenarioOf(orders, {}, {holdings, ...more}))).map((one) => one.rank ?? one.unranked.code);

test("the exchange deals in whole units, charges both ways and gives the change back", () => {
  const orders = [buy("2024-01-16", "10500"), buy("2024-02-16", "300"), buy("2024-03-15", "300"), sell("2024-04-19")];
  const {deals, costs, received} = run(orders, {...traded, broker}, {processing: "slowest"});
  // A unit costs 1000 × 1.001 × 1.001 = 1002.001, and brings 1000 × 0.999 × 0.999 = 998.001.
  expect(deals).toMatchObject([
    {units: "10", charge: "20.01", waiting: "479.99", entryDate: "2024-01-17"},
    {status: "done", units: "0", waiting: "779.99"},
    {units: "1", charge: "2.00", waiting: "77.99"},
    {units: "11", charge: "21.99", returned: "77.99", cash: "11056.00", paidDate: "2024-04-22"},
  ]);
  expect([received, costs.total, costs.rounding]).toEqual(["11056.00", "44.00", "0.00"]);
  expect(run(orders, traded).costs.total).toBe("0.00");
});

test("the commission is in the cost for tax, and the relief applies", () => {
  const taxOn = (date) =>
    run([buy("2021-01-18", "10500"), sell(date)], {...traded, broker}, {...taxed, market: growth("10")}).deals[1];
  expect(taxOn("2023-01-18").steps.find(({operation}) => operation === "gain").operands.cost).toBe("10020.01");
  expect([taxOn("2023-01-18").tax, taxOn("2024-02-01").tax]).toEqual(["267.00", "0.00"]);
});

test("money that never reaches a unit comes back, and its lost growth is a cost", () => {
  const orders = [buy("2021-01-18", "500"), sell("2022-01-18")];
  const {received, costs} = run(orders, traded, {market: growth("10")});
  expect([received, costs.forgone, costs.total]).toEqual(["500.00", "50.00", "50.00"]);
  expect(ranks(orders, [traded, {fund: plain, channel: "direct"}], {market: growth("10")})).toEqual([2, 1]);
  expect(run([orders[0]], traded)).toMatchObject({value: "500.00", waiting: "500.00"});
});

test("a kept payout comes out of the price and is taxed, and the twin gets it untaxed", () => {
  const result = run([buy("2024-01-16", "100000")], {...paying, payouts: {use: "keep"}}, {...taxed, end: "2024-07-01"});
  expect(result.payouts.deals).toMatchObject([
    {date: "2024-03-29", price: "970.00", tax: "390.00", cash: "2610.00"},
    {date: "2024-06-28", price: "940.90", tax: "378.00", cash: "2532.00"},
  ]);
  expect(result).toMatchObject({value: "94090.00", twin: {received: "5910.00"}, costs: {total: "768.00"}});
});

test("a reinvested payout is no new money, and a sale of everything leaves nothing behind", () => {
  for (const date of ["2024-03-29", "2024-04-01", "2024-05-15"]) {
    const result = run([buy("2024-01-16", "100000"), sell(date)], paying, taxed);
    expect(result).toMatchObject({paid: "100000.00", value: "0.00", twin: {received: "100000.00"}});
    expect(Number(result.received)).toBeCloseTo(99610, 1);
  }
});

test("reinvested payouts rank against a fund with none, and kept ones only against their like", () => {
  const orders = [buy("2024-01-16", "100000"), sell("2025-02-03")];
  const keeping = {...paying, payouts: {use: "keep"}};
  const holdings = [paying, {fund: plain, channel: "direct"}, keeping];
  const more = {...taxed, market: growth("5")};
  expect(ranks(orders, holdings, more)).toEqual([2, 1, "kept-payouts"]);
  expect(ranks(orders, [keeping, keeping], more)).toEqual([1, 1]);
  const {points} = exitCurves(scenarioOf(orders, {}, {holdings}), {years: 1});
  expect(points.filter(({comparable}) => !comparable).map(({holding}) => holding)).toContain(2);
});

test("with published prices the payouts are the user's rows", () => {
  const prices = table(["2024-01-16", "1000"], ["2024-03-29", "970"], ["2024-05-15", "970"]);
  const orders = [buy("2024-01-16", "100000"), {type: "payout", date: "2024-03-29", amount: "3000"}];
  const result = run(orders, {...paying, prices}, taxed);
  expect(result.deals[1]).toMatchObject({status: "done", tax: "390.00", cash: "2610.00"});
  expect(result.costs).toMatchObject({total: "390.00", rounding: "0.00"});
  expect(run(orders, paying).deals[1].status).toBe("noted");
  expect(run([orders[0]], {...paying, prices}).warnings).toContainEqual({code: "payouts-missing"});
  expect(run([orders[1]], {...paying, prices}).deals[0].reason).toBe("no-units");
});

const withPayouts = (scenario, i) => ({
  ...scenario,
  holdings: scenario.holdings.map((holding) => ({
    ...holding,
    fund: {...getFund(holding.fund), payouts: {every: i % 3 ? "quarter" : "month", percent: "9"}},
    payouts: {use: i % 2 ? "keep" : "reinvest"},
  })),
});

test("only rounding is left over when the lines of cost are added up", () => {
  const precise = (scenario) => ({
    ...scenario,
    holdings: scenario.holdings.map((holding) => {
      const fund = getFund(holding.fund);
      const fine = {decimals: 8, mode: "half-up"};
      return {...holding, fund: {...fund, rounding: {units: fine, price: fine, money: {...fine, decimals: 2}}}};
    }),
  });
  for (const scenario of [...ON_EXCHANGE, ...[...ON_EXCHANGE, ...VARIED.slice(0, 40)].map(withPayouts)]) {
    const {costs, deals, payouts} = simulate(precise(scenario)).holdings[0];
    // Each deal may round a cent, which is about a rouble, and that grows with the market.
    expect(Math.abs(costs.rounding)).toBeLessThan(1 + deals.length + (payouts?.deals.length ?? 0));
  }
});

test("risk follows payouts on the exact ledger", () => {
  const scenario = scenarioOf([buy("2024-01-16", "100000"), sell("2025-02-03")], paying, taxed);
  const options = {market: {kind: "lognormal", percent: "9", volatility: "25"}, paths: 2};
  const {basis, paths} = simulateRisk(scenario, options);
  expect(basis.ledger).toBe("exact");
  expect(paths[0].moneyBack[1]).toBeCloseTo(Number(simulate(riskPath(scenario, options, 1)).holdings[0].received), 2);
});

test("advice on waiting counts the units that payouts bought", () => {
  const scenario = scenarioOf([buy("2024-01-16", "100000"), sell("2025-02-03")], paying, taxed);
  const {units, planned} = adviseWaiting(scenario, {holding: 0, date: "2025-02-03"});
  expect(simulate(scenario).holdings[0].deals[1]).toMatchObject({units, cash: planned.cash});
});

test("the designer's manager earns no premium on the exchange, and a premium on reinvested payouts", () => {
  const charging = simpleFund({id: "charging", name: "Charging", yearly: "1", entry: "2", exit: "2"});
  const clients = {
    start: "2024-01-16",
    years: 3,
    segments: [{name: "Savers", count: 10, amount: "100000", topUp: "0", months: 24, channel: "direct"}],
  };
  const revenueAs = (terms) => compareRevenue(charging, {...charging, ...terms}, clients);
  expect(revenueAs({kind: "exchange-traded"}).after.total).toMatchObject({entry: "0.00", exit: "0.00"});
  const {before, after} = revenueAs({payouts: paying.fund.payouts});
  expect(Number(after.total.entry)).toBeGreaterThan(Number(before.total.entry));
  expect(after.total.manager / before.total.manager).toBeCloseTo(1, 1);
});
