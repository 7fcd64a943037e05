import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {holderOf} from "../../test/support/holder.js";
import {flat, runAccounts} from "../../test/support/portfolios.js";
import {
  anyScenario,
  buy,
  forAll,
  growth,
  portfolioOf,
  problemsIn,
  scenarioOf,
  sell,
  table,
} from "../../test/support/scenarios.js";
import {VARIED} from "../../test/support/varied.js";
import {shiftDate} from "../basics/dates.js";
import {getFund} from "../funds/built-in.js";
import {holdingBar} from "../ledger/iis.js";
import {simulate} from "../report/simulate.js";
import {simulatePortfolio} from "./simulate.js";

const json = (value) => JSON.parse(JSON.stringify(value));

function asPortfolio({orders, holdings, tax, account, iis, deposit, target, ...shared}, beside = []) {
  const holding = {...holdings[0], orders, real: account === 0};
  return {format: "portfolio", ...shared, accounts: [{iis, holdings: [holding, ...beside]}]};
}

function expectSame(scenario, beside) {
  const [expected] = simulate({...scenario, tax: "auto"}).holdings;
  const [account] = simulatePortfolio(asPortfolio(scenario, beside)).accounts;
  expect(json(account.holdings[0])).toEqual(json(expected));
  const {paid, received, value, valueIfSold, xirr, iis} = expected;
  expect(account).toMatchObject({paid, received, value, valueIfSold, xirr: xirr && expect.closeTo(xirr, 8)});
  expect(account.iis).toEqual(iis);
}

const PAYING = {...getFund("sber-balanced"), payouts: {every: "month", percent: "9"}};

describe("a portfolio of one holding equals `simulate`", () => {
  test("for any investor, currency and built-in fund", () => forAll(anyScenario, expectSame, 60));

  test("for funds with other terms", () => {
    // A scenario taxes as usual a fund that an ИИС cannot hold, where a portfolio refuses it.
    for (const scenario of VARIED.filter((_, i) => i % 5 === 0))
      expectSame(holdingBar(scenario.holdings[0]) ? {...scenario, iis: undefined} : scenario);
  });

  test("for a real holding", () => {
    const {holdings, orders, ...rest} = holderOf();
    const opening = {type: "opening", date: "2022-05-12", units: "100", amount: "90000"};
    const stated = sell("2025-11-11", "50", {stated: {cash: "70000"}});
    expectSame({...rest, holdings: [holdings[0]], orders: [...orders, stated]});
    expectSame(scenarioOf([opening, stated], {}, {account: 0}));
  });

  test("with payouts, also when they are taken in turn with another holding's orders", () => {
    const idle = flat([sell("2030-01-15")]);
    forAll(
      fc.tuple(anyScenario, fc.constantFrom("keep", "reinvest"), fc.constantFrom(undefined, "2028-03-01")),
      ([{orders, market}, use, end]) =>
        expectSame(scenarioOf(orders, {fund: PAYING, payouts: {use}}, {market, end}), [idle]),
      20,
    );
  });

  test("on an ИИС", () => {
    const anyPlan = fc.record({
      start: fc.integer({min: 0, max: 1500}).map((days) => shiftDate("2024-01-01", {days})),
      months: fc.integer({min: 4, max: 90}),
      percent: fc.integer({min: -10, max: 30}),
      sells: fc.boolean(),
      use: fc.constantFrom("keep", "reinvest", undefined),
    });
    forAll(
      anyPlan,
      ({start, months, percent, sells, use}) => {
        const end = shiftDate(start, {months});
        const orders = [
          buy(start, "90000", {every: "quarter", until: shiftDate(end, {months: -1})}),
          ...(sells ? [sell(end)] : []),
        ];
        const more = {market: growth(String(percent)), iis: {salary: "2500000"}, end};
        // In a portfolio, a later purchase would use the kept payouts.
        if (use === "keep") orders[0] = buy(start, "900000");
        expectSame(scenarioOf(orders, use ? {fund: PAYING, payouts: {use}} : {}, more));
      },
      25,
    );
  });
});

describe("bad input names its place", () => {
  const holding = flat([buy("2024-01-16", "10000")]);
  const accountOf = (count, one = holding) => ({holdings: Array(count).fill(one)});
  const weekly = flat([buy("2020-01-06", "10000", {every: "week", until: shiftDate("2020-01-06", {days: 7 * 399})})]);
  const second = (more) => [accountOf(1), {holdings: [holding, {...holding, ...more}]}];

  test.each([
    ["accounts too-many", Array(21).fill(accountOf(1))],
    ["accounts[1].holdings portfolio-holdings", [accountOf(30), accountOf(21)]],
    ["accounts[0].holdings[0].orders portfolio-orders", [accountOf(1, flat(Array(20_001).fill(null)))]],
    [
      "accounts[1].holdings[0].orders portfolio-orders",
      [accountOf(49, weekly), accountOf(1, flat([...weekly.orders, ...holding.orders]))],
    ],
    ["accounts[1].holdings[1].orders[0].amount not-a-number", second({orders: [buy("2024-01-16", "1,5")]})],
    ["accounts[1].holdings[1].channel not-one-of", second({channel: "post"})],
    ["accounts[1].holdings[1].ordres unknown-field", second({ordres: []})],
    ["accounts[1].holdings[1].market path-starts-late", second({market: table(["2025-01-01", "1"])})],
  ])("%s", (problem, accounts) => expect(problemsIn(() => runAccounts(accounts))).toEqual([problem]));

  test("a holding with neither prices nor a market", () => {
    expect(problemsIn(() => simulatePortfolio(portfolioOf([accountOf(1)], {market: undefined})))).toEqual([
      "accounts[0].holdings[0].market prices-or-market",
    ]);
  });

  test("but a portfolio at all three limits runs", () => {
    const accounts = Array.from({length: 20}, (_, i) => accountOf(i < 10 ? 3 : 2, weekly));
    expect(runAccounts(accounts).paid).toBe("200000000.00");
  });
});
