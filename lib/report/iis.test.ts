import {describe, expect, test} from "vitest";
import {expectMatch, iisCases} from "../../test/support/cases.js";
import {buy, sell} from "../../test/support/scenarios.js";
import {comparisonText} from "../cli/comparison.js";
import {getFund, ifSold, ledgerTable, rankHoldings, simulate, xirr} from "../index.js";

const SBER = {fund: "sber-balanced", channel: "agent"};
const planOf = (orders, more = {}) => ({
  version: 1,
  currency: "RUB",
  tax: "auto",
  iis: {salary: "1800000"},
  market: {kind: "growth", percent: "10"},
  usdRub: {kind: "growth", percent: "0", start: "90"},
  holdings: [SBER],
  orders,
  ...more,
});
const run = (orders, more = {}) => simulate(planOf(orders, more)).holdings[0];
const yearly = buy("2026-06-01", "400000", {every: "year", until: "2029-06-01"});

function problemsOf(scenario) {
  try {
    simulate(scenario);
    return [];
  } catch (error) {
    return error.problems.map(({field, code}) => `${field} ${code}`);
  }
}

test.each(iisCases)("$name", ({scenario, expected}) => {
  expectMatch(JSON.parse(JSON.stringify(simulate(scenario))), expected);
});

test.each([
  ["2024-02-29", "2029-03-01"],
  ["2026-12-31", "2032-01-01"],
  ["2028-03-01", "2035-03-02"],
  ["2031-03-03", "2041-03-04"],
  ["2035-03-05", "2045-03-06"],
])("an account opened on %s matures on %s", (date, matures) => {
  expect(run([buy(date, "100000")]).iis.matures).toBe(matures);
});

test("a contribution counts in the year of its acceptance, and a refund of 0 is not listed", () => {
  expect(run([buy("2026-12-31", "100000")]).iis.refunds).toEqual([
    {year: 2027, date: "2028-04-30", amount: "13000.00"},
  ]);
  expect(run([yearly], {iis: {salary: "1800000", usedElsewhere: "500000"}}).iis.refunds).toEqual([]);
});

test("a penalty is at most its refund, and a matured account's last refund comes after its closing", () => {
  const dear = run([buy("2026-06-01", "400000"), sell("2030-06-03", "all")], {iis: {salary: "900000", keyRate: "90"}});
  expect(dear.iis).toMatchObject({repaid: "52000.00", penalty: "52000.00", net: "-52000.00"});
  const late = run([buy("2026-01-12", "400000"), buy("2030-06-03", "100000"), sell("2031-02-03", "all")]);
  expect(late.iis.refunds.at(-1)).toEqual({year: 2030, date: "2031-04-30", amount: "13000.00"});
});

describe("refusals", () => {
  test.each([
    [{tax: "none"}, "iis iis-needs-tax"],
    [{currency: "USD"}, "iis iis-needs-roubles"],
    [{investor: {resident: false}}, "iis iis-needs-resident"],
    [{investor: {person: "company"}}, "iis iis-needs-resident"],
    [{iis: {}}, "iis.salary required"],
    [{iis: {salary: "1", opened: "2023-12-31"}}, "iis.opened iis-too-old"],
    [{orders: [buy("2023-06-01", "100000")]}, "iis.opened iis-too-old"],
    [{iis: {salary: "1", opened: "2026-06-02"}}, "iis.opened iis-opened-late"],
    [{orders: [yearly, sell("2030-01-15", "10")]}, "orders[1] iis-early-sale"],
    [{orders: [yearly, sell("2033-01-17", "10"), sell("2034-01-16", "all")]}, "orders[1] iis-early-sale"],
    [{orders: [sell("2027-01-15", "all"), yearly]}, "orders[0] iis-early-sale"],
    [{orders: [yearly, sell("2029-06-01", "all")]}, "orders[1] iis-units-left"],
  ])("%j is turned down as %s", (more, problem) => {
    expect(problemsOf(planOf([yearly], more))).toEqual([problem]);
  });

  test("an order that the fund refuses neither closes the account nor reopens it", () => {
    const orders = [sell("2026-05-04", "all"), yearly, sell("2032-01-15", "all"), buy("2032-03-01", "1")];
    expect(run(orders).iis.closed).toBe("2032-01-16");
  });
});

test("a holding that cannot be on an ИИС is taxed as usual, says why, and is not ranked against those that are", () => {
  const others = ["t-capital-bonds-plus", "priorbank-usd-bonds"].map((id, i) => {
    const fund = {...getFund("sber-balanced"), id, ...(i ? {jurisdiction: "BY"} : {kind: "bank-managed"})};
    return {fund, channel: "agent"};
  });
  const plan = planOf([yearly, sell("2032-01-15", "all")], {holdings: [SBER, ...others]});
  const [result, usual] = [simulate(plan), simulate({...plan, iis: undefined})];
  for (const [i, reason] of [
    [1, "kind"],
    [2, "foreign"],
  ]) {
    expect(result.holdings[i].warnings).toContainEqual({code: "not-on-iis", reason});
    expect({...result.holdings[i], warnings: []}).toEqual({...usual.holdings[i], warnings: []});
  }
  expect(rankHoldings(result).map(({rank, unranked}) => rank ?? unranked.code)).toEqual([
    1,
    "not-on-iis",
    "not-on-iis",
  ]);
});

test("refunds, repayment and penalty are no cost, and count in money back, the return and today's money", () => {
  const result = simulate(planOf([yearly, sell("2030-06-03", "all")], {inflation: "5"}));
  const [{iis, deals, costs, received, real, xirr: rate, twin}] = result.holdings;
  const extra = [...iis.refunds.map(({date, amount}) => [date, +amount]), [iis.closed, -iis.repaid - iis.penalty]];
  const own = deals.map((deal) => (deal.paidDate ? [deal.paidDate, +deal.cash] : [deal.acceptedDate, -deal.cash]));
  const today = ([date, cash]) => cash / 1.05 ** ((Date.parse(date) - Date.parse("2026-06-01")) / 864e5 / 365);
  expect(costs.tax).toBe(iis.tax);
  expect(+costs.total).toBeCloseTo(twin.received - received, 2);
  expect(+rankHoldings(result)[0].moneyBack).toBeCloseTo(received - iis.penalty, 2);
  expect(rate).toBeCloseTo(xirr([...own, ...extra]), 10);
  expect(+real.moneyBack).toBeCloseTo(
    [own.at(-1), ...extra].reduce((total, flow) => total + today(flow), 0),
    1,
  );
  expect(comparisonText(result, {holdings: []})).toMatch(
    /repaid +208,000\.00[\s\S]*closes on 2030-06-04, before 2031-06-02/,
  );
});

test.each(["2030-03-14", "2032-03-15"])("an account that is open on %s is worth what closing it would leave", (end) => {
  const open = run([yearly], {end});
  const {tax, repaid, penalty, refunds} = open.iis.ifClosed;
  const sold = run([yearly, sell(end, "all")]);
  expect(open.iis).toMatchObject({tax: "0.00", repaid: "0.00", penalty: "0.00", net: "208000.00"});
  expect(open.lots.filter(({reliefFileDate}) => reliefFileDate)).toEqual([]);
  expect({tax, repaid, refunds}).toEqual({tax: sold.iis.tax, repaid: sold.iis.repaid, refunds: sold.iis.refunds});
  expect(+open.valueIfSold).toBeCloseTo(sold.received - repaid - penalty, 2);
  // The sale is paid a day later, which adds a day's penalty.
  expect(ifSold(open).back - ifSold(sold).back).toBeCloseTo(sold.iis.penalty - penalty, 2);
  expect(ifSold(open).cost).toBe(sold.costs.total);
});

test("taking back money that never reached a whole unit closes the account too", () => {
  const fund = {...getFund("sber-balanced"), kind: "exchange-traded"};
  const holdings = [{fund, channel: "agent", startPrice: "900000"}];
  const {iis} = run([buy("2026-06-01", "100000"), sell("2028-06-01", "all")], {holdings});
  expect(iis).toMatchObject({isEarly: true, repaid: "13000.00", tax: "0.00"});
});

describe.each(["keep", "reinvest"])("payouts to %s", (use) => {
  const fund = {...getFund("sber-balanced"), payouts: {every: "quarter", percent: "8"}};
  const holdings = [{fund, channel: "agent", payouts: {use}}];
  const purchase = buy("2026-06-01", "300000");

  test("are untaxed, are no contribution, and count in the gain on closing", () => {
    const plan = planOf([purchase, sell("2029-06-01", "all")], {holdings});
    const [{iis, payouts, received}] = simulate(plan).holdings;
    expect(+payouts.gross).toBeGreaterThan(60_000);
    expect(payouts.tax).toBe("0.00");
    expect(iis.refunds.map(({amount}) => amount)).toEqual(["39000.00"]);
    expect(+iis.tax).toBe(Math.round(0.13 * (+received + +iis.tax - 300_000)));
    expect(ledgerTable(plan, "year").map((row) => row.received)).toEqual(["0.00", "0.00", "0.00", received]);
  });

  test("stay on an open account", () => {
    const {received, value, costs, twin} = run([purchase], {holdings, end: "2029-06-01"});
    expect(received).toBe("0.00");
    expect(+value).toBeGreaterThan(345_000);
    expect(+costs.total).toBeCloseTo(twin.value - value, 2);
  });
});
