import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {buy, forAll, growth, NO_FEES, problemsIn, run, scenarioOf, sell} from "../../test/support/scenarios.js";
import {inCurrency, planOf, planOrders, shiftDate, simulate} from "../index.js";

const depositOf = (orders, more = {}, deposit = {}) =>
  simulate(scenarioOf(orders, {}, {deposit: {percent: "10", ...deposit}, ...more})).deposit;
const taxed = {tax: "auto"};
const draw = (date, amount) => ({type: "sell", date, amount});

describe("a deposit", () => {
  test("grows each payment by its own days", () => {
    const payments = fc.array(fc.tuple(fc.integer({min: 0, max: 3000}), fc.integer({min: 1, max: 1e7})), {
      minLength: 1,
      maxLength: 8,
    });
    forAll(
      fc.tuple(payments, fc.integer({min: 0, max: 30})),
      ([paid, percent]) => {
        const orders = [
          ...paid.map(([days, amount]) => buy(shiftDate("2015-01-01", {days}), String(amount))),
          sell(shiftDate("2015-01-01", {days: 3001})),
        ];
        const expected = paid.reduce(
          (total, [days, amount]) => total + amount * (1 + percent / 100) ** ((3001 - days) / 365),
          0,
        );
        const {moneyBack, xirr} = depositOf(orders, {}, {percent: String(percent)});
        expect(Math.abs(moneyBack - expected)).toBeLessThan(0.006);
        if (expected > 1000) expect(xirr).toBeCloseTo(percent / 100, 2);
      },
      40,
    );
  });

  test("pays a sum or a share, and says when it runs out", () => {
    const start = buy("2021-01-01", "100000");
    // 110,000 − 10,000 grows to 110,000 again, and half of that to 60,500.
    const orders = [start, draw("2022-01-01", "10000"), {type: "sell", date: "2023-01-01", share: "50"}];
    expect(depositOf(orders, {end: "2024-01-01"})).toMatchObject({moneyBack: "125500.00", value: "60500.00"});
    expect(depositOf([start, draw("2022-01-01", "110000.01")])).toMatchObject({
      moneyBack: "110000.00",
      runsOut: "2022-01-01",
    });
    expect(depositOf([start, sell("2022-01-01", "5")])).toBeUndefined();
  });

  test.each([
    [2022, {}, "0.00"],
    [2023, {}, "45500.00"],
    [2025, {}, "37700.00"],
    [2026, {}, "44200.00"],
    [2027, {}, "44200.00"],
    [2027, {allowance: "400000"}, "13000.00"],
  ])("that earns 500,000 in %i with %o pays %s of tax", (year, deposit, tax) => {
    const orders = [buy(`${year - 1}-12-31`, "5000000"), sell(`${year}-12-31`)];
    expect(depositOf(orders, taxed, deposit)).toMatchObject({tax, moneyBack: (5_500_000 - tax).toFixed(2)});
    expect(depositOf(orders, {}, deposit).tax).toBe("0.00");
  });

  test("loses a year's tax from its balance, so that it earns nothing after", () => {
    const {moneyBack, years} = depositOf([buy("2024-12-31", "5000000"), sell("2026-12-31")], taxed);
    // 5,462,300 earns 546,230, of which 386,230 bears 13%.
    expect([years.map(({tax}) => tax), moneyBack]).toEqual([["0.00", "37700.00", "50210.00"], "5958320.00"]);
  });
});

describe("inflation", () => {
  test("divides each receipt and what is held by its own days from the first order", () => {
    const orders = [buy("2021-03-02", "1000000"), {type: "sell", date: "2022-03-01", share: "50"}];
    const {real, xirr, received, value} = run(
      orders,
      {running: NO_FEES},
      {market: growth("10"), inflation: "6", end: "2023-03-02"},
    );
    expect(Number(real.moneyBack)).toBeCloseTo(received / 1.06 + value / 1.06 ** 2, 2);
    expect([real.paid, real.xirr]).toEqual(["1000000.00", (1 + xirr) / 1.06 - 1]);
  });

  test("at a deposit's own rate leaves what was paid", () => {
    expect(depositOf([buy("2021-03-02", "70000"), sell("2027-08-09")], {inflation: "10"}).real.moneyBack).toBe(
      "70000.00",
    );
  });
});

describe("a rising order", () => {
  test("rises on each anniversary of its date, rounded as money", () => {
    const {deals} = run([buy("2021-08-31", "20000.55", {every: "quarter", until: "2023-08-31", rise: "7"})]);
    expect(deals.map(({cash}) => cash)).toEqual([
      ...Array(4).fill("20000.55"),
      ...Array(4).fill("21400.59"),
      "22898.63",
    ]);
  });

  test("needs to repeat, to have an amount, and to stay within the limit", () => {
    const yearly = {every: "year", until: "2090-01-01", rise: "100"};
    const orders = [
      buy("2021-08-31", "1", {rise: "5"}),
      sell("2021-08-31", "1", yearly),
      buy("2021-08-31", "1", yearly),
    ];
    expect(problemsIn(() => run(orders))).toEqual([
      "orders[0].every required",
      "orders[1].amount required",
      "orders[2].rise rises-too-far",
    ]);
  });

  test.each([
    {topUp: "500", rise: "5"},
    {topUp: "0", draw: "700", rise: "5"},
    {topUp: "0", draw: "700"},
  ])("is kept in the plan %o", (more) => {
    const plan = {start: "2024-01-31", amount: "9000", months: 30, ...more};
    expect(planOf(planOrders(plan))).toEqual(plan);
  });
});

test("a change of currency converts each sum at its own day's rate, and a round sum comes back", () => {
  const usdRub = {
    kind: "table",
    points: [
      ["2024-01-16", "82.75"],
      ["2024-06-04", "100"],
    ],
  };
  const scenario = scenarioOf(
    [buy("2024-01-16", "300000"), draw("2024-06-04", "50000"), sell("2024-07-02", "3")],
    {},
    {usdRub, target: "827500"},
  );
  const dollars = inCurrency(scenario, "USD");
  expect([...dollars.orders.map(({amount}) => amount), dollars.target]).toEqual([
    "3625.38",
    "500.00",
    undefined,
    "10000.00",
  ]);
  expect(inCurrency(dollars, "RUB")).toMatchObject(scenario);
});
