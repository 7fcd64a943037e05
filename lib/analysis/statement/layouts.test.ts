import {readFileSync} from "node:fs";
import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {fault as scenarioOf} from "../../../test/support/faults.js";
import {Dec} from "../../basics/decimal.js";
import {findingsText} from "../../cli/findings.js";
import {openSheets, readStatement} from "../../files/index.js";
import {parseScenario, shiftDate, simulate} from "../../index.js";
import {checkStatement} from "../index.js";

const ALFA = {fund: "alfa-capital-balanced", channel: "company"};
const account = (orders, holding = ALFA) => ({
  version: 1,
  currency: "RUB",
  tax: "auto",
  account: 0,
  orders,
  holdings: [holding],
});
const dealsOf = (scenario) => simulate(scenario).holdings[0].deals;
const fault = (name) => readFileSync(`test/faults/statements/holder-${name}.csv`);
async function ordersIn(file, options) {
  const {orders, problem} = readStatement(await openSheets(file), options);
  expect(problem, String(file)).toBeUndefined();
  return orders;
}

test.each(["discount-sum-tax", "gross-and-discount", "sum-before-tax"])("%s has one overcharge", async (name) => {
  const scenario = account(await ordersIn(fault(name)));
  expect(checkStatement(scenario)).toMatchObject({
    checked: 14,
    findings: [{date: "2020-07-14", money: "-854.25"}],
    total: "-854.25",
  });
  expect(findingsText(parseScenario(scenario))).toContain("In all: 854.25 RUB against you.");
});

describe("an opening balance", () => {
  const read = async (options) => readStatement(await openSheets(fault("opening-balance")), options);
  test("has its cost asked for", async () => {
    expect(await read()).toMatchObject({orders: [], opening: "81.33347", problem: {code: "which-opening-cost"}});
    expect((await read({openingCost: "1", openingDate: "2019-01-22"})).problem.code).toBe("opening-too-late");
  });
  test("is a lot that the closing balance proves, and whose tax is not called an error", async () => {
    const {orders, proof} = await read({openingCost: "160000"});
    expect(orders[0]).toEqual({type: "opening", date: "2019-01-01", units: "81.33347", amount: "160000"});
    expect(proof.checked.balance).toBe(1);
    expect(proof.mismatches).toEqual([]);
    expect(dealsOf(account(orders)).at(-1).balance).toBe("35.25167");
    expect(checkStatement(account(orders))).toMatchObject({findings: [{cause: {code: "opening-lot"}}], total: "0.00"});
  });
});

test.each([
  ["Погашение", "", "88000", 0],
  ["Погашение", ";Скидка", "88000;1000", 0],
  ["Погашение", ";НДФЛ", "88000;500", 1],
  ["Погашение", "", "81000", 1],
  ["Погашение", "", "101000", 1],
  ["Продажа", "", "88000", 1],
])("only a redemption's sum may be after a tax that is not shown: %s%s %s", async (word, heading, cells, count) => {
  const file = `Дата;Операция;Количество;Цена;Сумма${heading}\n20.08.2017;Покупка;50;200;10000\n20.08.2019;${word};50;2000;${cells}`;
  expect(readStatement(await openSheets(file)).proof.mismatches).toHaveLength(count);
});

describe("a broker's commission", () => {
  const traded = {...scenarioOf("account-etf-broker-statement").holdings[0], broker: {percent: "0.3", spread: "0.2"}};
  test.each([ALFA, traded])("is a cost, and lowers the tax, in holding %#", async (holding) => {
    const [bought, sold] = dealsOf(account(await ordersIn(fault("broker-commission")), holding));
    expect(bought).toMatchObject({units: expect.stringMatching(/^100\b/), charge: "50.00", cash: "100050.00"});
    // 13% of 110,000 − 55 − 100,050.
    expect(sold).toMatchObject({charge: "55.00", tax: "1286.00", cash: "108659.00"});
  });
  test.each([ALFA, {fund: "sber-balanced", channel: "agent"}])(
    "is no discount in favour, in $fund",
    async (holding) => {
      const [bought, sold] = await ordersIn(fault("broker-commission"));
      const commission = {money: "0.00", cause: {code: "commission"}};
      const check = (...orders) => checkStatement(account(orders, holding));
      expect(check(bought, sold)).toMatchObject({findings: [commission, commission], total: "0.00"});
      // Years later the rules take no discount, and the commission is no overcharge either.
      expect(check(bought, {...sold, date: "2026-06-17"}).total).toBe("0.00");
      expect(check({...bought, stated: {price: "1000"}}, {...sold, units: "90"}).findings).toMatchObject([commission]);
      expect(Number(check(bought, {...sold, stated: {price: "1100", charge: "3000"}}).total)).toBeLessThan(0);
    },
  );
  test("is not held against the fund's rules", async () => {
    expect(checkStatement(account(await ordersIn(fault("broker-commission")), traded)).findings).toEqual([]);
  });
});

const [PAID, NET, GROSS] = [(row) => row.net.minus(row.tax), (row) => row.net, (row) => row.net.plus(row.charge)];
const [CHARGE, TAX] = [(row) => row.charge, (row) => row.tax];
const LAYOUTS = {
  "discount, sum before tax, tax": {"Надбавка/скидка": CHARGE, Сумма: NET, НДФЛ: TAX},
  "discount, tax, sum after tax": {"Надбавка/скидка": CHARGE, НДФЛ: TAX, Сумма: PAID},
  "worth and discount": {Сумма: GROSS, "Надбавка/скидка": CHARGE},
  "worth, discount, tax, paid": {Сумма: GROSS, "Надбавка/скидка": CHARGE, НДФЛ: TAX, "К выплате": PAID},
  "sum before tax": {Сумма: NET},
  "sum before tax, tax": {Сумма: NET, НДФЛ: TAX},
  "sum after tax, tax": {Сумма: PAID, НДФЛ: TAX},
};

const drawn = fc.sample(
  fc.record({
    holding: fc.constantFrom(ALFA, {fund: "sber-balanced", channel: "agent"}),
    payments: fc.array(fc.integer({min: 60, max: 400}), {minLength: 5, maxLength: 5}),
    gaps: fc.array(fc.integer({min: 12, max: 90}), {minLength: 8, maxLength: 8}),
    wrong: fc.constantFrom(3, 5, 7),
    kopecks: fc.integer({min: 500, max: 60_000}),
  }),
  {seed: 27, numRuns: 6},
);

/** The deals of a drawn account, with one sale's discount raised by `excess`. Its tax follows from that discount. */
function dealsWith({holding, payments, gaps, wrong}, excess) {
  let [date, bought] = ["2019-02-05", 0];
  const orders = gaps.map((days, i) => {
    date = shiftDate(date, {days});
    const stated = {price: (2000 + i * 97.13).toFixed(2)};
    return [3, 5, 7].includes(i)
      ? {type: "sell", date, units: String(20 + i * 1.5), stated}
      : {type: "buy", date, amount: String(payments[bought++] * 1000), stated};
  });
  const ruled = dealsOf(account(orders, holding))[wrong].charge;
  orders[wrong].stated.charge = excess.plus(ruled).toFixed(2);
  return dealsOf(account(orders, holding));
}

function written(deals, columns) {
  const text = (figure) => String(figure).replace(".", ",");
  const lines = deals.map(({type, date, units, price, charge, cash, tax = 0}) => {
    const row = {charge: new Dec(charge), tax: new Dec(tax), net: new Dec(cash).plus(tax)};
    const cell = ([heading, of]) =>
      type === "sell" ? of(row).toFixed(2) : heading === "Сумма" ? cash : of === CHARGE ? charge : "";
    const figures = [units, price, ...Object.entries(columns).map(cell)].map(text);
    return [date, type === "buy" ? "Выдача паев" : "Погашение паев", ...figures].join(";");
  });
  return [["Дата;Операция;Количество паев;Стоимость пая", ...Object.keys(columns)].join(";"), ...lines].join("\n");
}

test.each(Object.entries(LAYOUTS))("a layout with %s shows its one error and no other", async (_, columns) => {
  for (const one of drawn)
    for (const excess of [new Dec(0), new Dec(one.kopecks).div(100)]) {
      const file = written(dealsWith(one, excess), columns);
      const {checked, findings, total} = checkStatement(account(await ordersIn(file), one.holding));
      const errors = excess.isZero() ? [] : [[one.wrong, excess.neg().toFixed(2)]];
      expect([checked, findings.map(({order, money}) => [order, money])], file).toEqual([8, errors]);
      expect(total).toBe(errors[0]?.[1]);
    }
});

test("a wrong premium is one difference, and costs nothing if the units are right", () => {
  const holding = {fund: "sber-balanced", channel: "agent"};
  const buy = (stated) => [{type: "buy", date: "2019-02-05", amount: "102000", stated: {price: "1000", ...stated}}];
  const [{units, charge}] = dealsOf(account(buy({}), holding));
  const found = (stated) => checkStatement(account(buy(stated), holding)).findings;
  const money = new Dec(charge).minus(2000).toFixed(2);
  expect(found({units: "100", charge: "2000"})).toMatchObject([{field: "charge", money, charge: {stated: "2"}}]);
  expect(found({units, charge: "1"})).toMatchObject([{field: "charge", money: "0.00"}]);
});
