import {describe, expect, test} from "vitest";
import {FREE, flat, roundTrip, runAccounts, taxOf} from "../../test/support/portfolios.js";
import {buy, growth, problemsIn, sell} from "../../test/support/scenarios.js";

const onIis = (holdings, terms = {}) => ({iis: {salary: "1800000", ...terms}, holdings});
const one = (holdings, more) => runAccounts([onIis(holdings)], more).accounts[0];
const refundsOf = ({iis}) => iis.refunds.map(({year, amount}) => [year, +amount]);

describe("money on the account", () => {
  const sold = flat([buy("2024-03-05", "100000"), sell("2025-06-03")]);

  test.each([
    ["2025-06-03", 250000],
    ["2025-06-04", 150000],
  ])("a purchase accepted on %s uses only what has arrived", (date, paid) => {
    const account = one([sold, flat([buy(date, "150000")])]);
    expect([+account.paid, +account.cash, +account.value, +account.received]).toEqual([paid, paid - 150000, paid, 0]);
    expect(refundsOf(account)).toEqual([
      [2024, 13000],
      [2025, (paid - 100000) * 0.13],
    ]);
  });

  test("stays through a time with no units, if a purchase follows", () => {
    const account = one([flat([...sold.orders, buy("2026-02-03", "60000")])]);
    expect(account.iis.closed).toBeUndefined();
    expect([+account.paid, +account.cash, refundsOf(account)]).toEqual([100000, 40000, [[2024, 13000]]]);
  });

  test("leaves if the purchase that follows is refused", () => {
    expect(one([sold, flat([buy("2026-02-03", "1")])]).iis.closed).toBe("2025-06-04");
  });

  test("takes in payouts untaxed, and buys with them", () => {
    const fund = {...FREE, payouts: {every: "quarter", percent: "8"}};
    const paying = flat([buy("2024-01-16", "100000")], {fund, payouts: {use: "keep"}});
    const result = runAccounts([onIis([paying, flat([buy("2025-01-21", "50000")])])], {end: "2025-02-03"});
    const [account] = result.accounts;
    const {gross, tax} = account.holdings[0].payouts;
    expect([+gross > 7000, +tax, result.taxYears]).toEqual([true, 0, []]);
    expect(+account.paid).toBeCloseTo(150000 - gross, 2);
  });
});

describe("closing early", () => {
  const holdings = [roundTrip("400000", "1500", {to: "2026-03-03"}), roundTrip("100000", "800")];

  test("taxes the whole life's gain at the last sale, and takes the refunds back", () => {
    const account = one(holdings);
    expect(account.holdings.map(({costs}) => +costs.tax)).toEqual([0, 23400]);
    // 399 days from 30 April 2025, at 14% / 300.
    expect(account.iis).toMatchObject({closed: "2026-06-03", tax: "23400.00", repaid: "52000.00", penalty: "9682.40"});
    expect([account.received, account.moneyBack]).toEqual(["656600.00", "646917.60"]);
  });

  test("takes from the account's money what the last sale cannot pay", () => {
    const account = one([holdings[0], roundTrip("10000", "1000")]);
    expect(account.holdings[1].deals[1]).toMatchObject({tax: "10000.00", cash: "0.00"});
    expect([account.iis.tax, account.received]).toEqual(["26000.00", "584000.00"]);
  });

  test("adds its base to the person's, where no loss lowers it", () => {
    const closed = onIis([roundTrip("4000000", "1500")]);
    const beside = (price) => taxOf(runAccounts([closed, {holdings: [roundTrip("4000000", price)]}]).taxYears);
    expect(beside("1500")).toEqual([[2026, 520000, 552000]]);
    expect(beside("500")).toEqual([[2026, 260000, 260000]]);
  });

  test("loses its own loss", () => {
    const accounts = [onIis([roundTrip("1000000", "500")]), {holdings: [roundTrip("1000000", "1500")]}];
    expect(taxOf(runAccounts(accounts).taxYears)).toEqual([[2026, 65000, 65000]]);
  });

  test("is what “if sold” supposes, with no long-holding relief", () => {
    const held = ["20", "-5"].map((percent) => flat([buy("2024-01-16", "300000")], {market: growth(percent)}));
    const kept = one(held, {end: "2027-06-02"});
    const sold = one(held.map((holding) => ({...holding, orders: [...holding.orders, sell("2027-06-02")]})));
    const {tax, repaid, penalty} = kept.iis.ifClosed;
    expect([tax, repaid]).toEqual([sold.iis.tax, "52000.00"]);
    expect(+tax).toBeGreaterThan(0);
    expect(+kept.valueIfSold).toBeCloseTo(sold.received - repaid - penalty, 2);
    expect(one(held, {end: "2025-06-03"}).holdings[0].lots[0].reliefFileDate).toBeUndefined();
  });
});

describe("a person's accounts", () => {
  const paying = (amount, date = "2025-03-04") => [flat([buy(date, amount)])];

  test("share 400,000 a year, and the salary that is left", () => {
    const terms = {salary: "2700000", usedElsewhere: "50000"};
    const {accounts} = runAccounts([300000, 300000, 300000].map((sum) => onIis(paying(String(sum)), terms)));
    expect(accounts.map(refundsOf)).toEqual([[[2025, 45000]], [[2025, 6500]], []]);
  });

  test("share 30,000,000 in the order of closing, within one year", () => {
    const closedOn = (to) => onIis([roundTrip("20000000", "2000", {to})]);
    const result = runAccounts([closedOn("2029-06-05"), closedOn("2029-03-13"), closedOn("2030-03-12")]);
    expect(result.accounts.map(({iis}) => +iis.tax)).toEqual([1452000, 0, 0]);
    expect(+result.accounts[0].holdings[0].deals[1].tax).toBe(1452000);
    expect(taxOf(result.taxYears)).toEqual([
      [2029, 1452000, 1452000],
      [2030, 0, 0],
    ]);
  });

  test("are at most three at once", () => {
    const open = onIis(paying("10000"));
    const withFourth = (date) => () =>
      runAccounts([onIis(paying("10000", date)), open, open, onIis([roundTrip("10000", "1000")])]);
    expect(problemsIn(withFourth("2026-05-12"))).toEqual(["accounts[0].iis iis-too-many"]);
    expect(problemsIn(withFourth("2026-06-09"))).toEqual([]);
  });
});

test.each([
  ["accounts[0].holdings[0].fund iis-cannot-hold", {fund: "t-capital-bonds-plus"}, {}],
  ["accounts[0].iis.opened iis-too-old", {orders: [buy("2023-12-12", "10000")]}, {}],
  ["accounts[0].iis iis-needs-roubles", {}, {currency: "USD"}],
  ["accounts[0].iis iis-needs-resident", {}, {investor: {resident: false}}],
])("an ИИС that the law does not allow is refused: %s", (problem, holding, more) => {
  expect(problemsIn(() => one([flat([buy("2024-03-05", "10000")], holding)], more))).toEqual([problem]);
});
