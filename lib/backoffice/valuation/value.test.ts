import fc from "fast-check";
import {describe, expect, test} from "vitest";
import example from "../../../data/examples/books.json";
import {forAll} from "../../../test/support/scenarios.js";
import {Dec, sum} from "../../basics/decimal.js";
import {problemsOf} from "../../basics/validate.js";
import {funds, getFund, parseScenario, simulate} from "../../index.js";
import {hasValuationRules, valuePortfolio} from "../index.js";

const FUND = "alfa-by-balanced";
const MONDAY = "2024-03-18";
const value = (assets, more = {}) => valuePortfolio(FUND, {date: MONDAY, units: "10000", assets, ...more});
const one = (asset, date = MONDAY) => value([asset], {date}).assets[0];
const faults = (assets, more) => problemsOf(() => value(assets, more)).map(({field, code}) => `${field} ${code}`);
const trade = (date, type, quantity, price) => ({date, type, quantity, price});
const money = (amount) => ({kind: "account", amount});
const bond = {kind: "corporate-bond", quantity: "200", face: "1000", price: "98.5"};
const share = {kind: "share", quantity: "100", price: "90"};

describe("net assets", () => {
  test("are assets less liabilities, shared among the units (§83, 93)", () => {
    const liabilities = {redemptions: "30000", advances: "10000", fee: "5000", expenses: "4000", other: "1000"};
    const result = value([money("1050000")], {liabilities});
    expect(result).toMatchObject({totalLiabilities: "50000.00", netAssets: "1000000.00", unitPrice: "100.00"});
    expect(result.liabilities.map(({clause}) => clause)).toEqual(["93.1", "93.2", "93.3", "93.4", "93.5"]);
  });

  test("on a holiday or a weekend are the last working day's (§84)", () => {
    const deposit = [{kind: "deposit", amount: "1000000", rate: "5", accruedFrom: "2024-03-01"}];
    const {netAssets} = value(deposit, {date: "2024-03-07"});
    for (const date of ["2024-03-08", "2024-03-10"])
      expect(value(deposit, {date})).toMatchObject({date: "2024-03-07", netAssets});
  });

  test("bear three days' fee on a Monday and one on a Tuesday, converted at the official rate (§100–101)", () => {
    const day = {previousNetAssets: "1000000", officialRate: "3.2", liabilities: {fee: "100"}};
    expect(value([money("1000000")], day)).toMatchObject({
      fee: {days: 3, value: "164.38", converted: {currency: "BYN", value: "526.02"}},
      netAssets: "999735.62",
    });
    expect(value([money("1000000")], {...day, date: "2024-03-19"}).fee).toMatchObject({days: 1, value: "54.79"});
  });

  test("of the worked example", () => {
    expect(valuePortfolio(FUND, example.valuation)).toMatchObject({
      classes: {shares: {value: "366080.00"}, receivables: {value: "2995.89"}},
      subtotals: {bonds: {value: "403000.00", percent: "37.17", nonResident: {value: "206000.00"}}},
      totalAssets: "1084075.89",
      unitPrice: "103.39",
    });
  });

  test("are the sum of the assets as shown, and of the statement's lines", () => {
    const figure = fc.integer({min: 1, max: 1e7}).map((n) => new Dec(n).div(1000).toFixed());
    const kind = fc.constantFrom("state-bond", "local-bond", "corporate-bond", "structured");
    const coupon = {face: "1000", rate: "7.25", accruedFrom: "2024-01-10"};
    forAll(fc.array(fc.record({kind, quantity: figure, price: figure})), (given) => {
      const {assets, classes, netAssets} = value(given.map((asset) => ({...asset, ...coupon})));
      const total = (figures) => sum(figures.map((text) => new Dec(text))).toFixed(2);
      expect(total(assets.flatMap((asset) => [asset.value, asset.interest]))).toBe(netAssets);
      expect(total(Object.values(classes).map((line) => line.value))).toBe(netAssets);
    });
  });
});

describe("an asset", () => {
  const unquoted = {...bond, price: undefined};
  const split = {...share, priceDate: "2024-03-14", convertedOn: "2024-03-15"};
  test.each([
    ["previous-close", "88.4", "197000.00", bond],
    ["last-close", "88.4", "197000.00", {...bond, priceDate: "2024-03-14", lastValuation: "50"}],
    ["last-valuation", "88.4", "100000.00", {...unquoted, lastValuation: "50"}],
    ["previous-close", "88.7", "9000.00", {...share, spunOff: true}],
    ["previous-close", "88.11", "197000.00", {...bond, kind: "structured"}],
    ["last-close", "88.12", "90000.00", {...share, kind: "derivative", multiplier: "10", priceDate: "2024-03-01"}],
    ["deal-price", "88.2", "950.00", {kind: "share", trades: [trade(MONDAY, "buy", "10", "95")]}],
    ["issuer-price", "88.5", "40000.00", {...bond, due: "2024-03-01", issuerPrice: "20"}],
    ["bankrupt", "88.6", "0.00", {...unquoted, bankruptOn: MONDAY}],
    ["previous-close", "88.4", "197000.00", {...bond, bankruptOn: "2024-03-19"}],
    ["spun-off", "88.10", "0.00", {kind: "share", quantity: "5", spunOff: true}],
    ["split-price", "88.9", "9000.00", {...split, split: "7"}],
    ["consolidated-price", "88.9", "9000.00", {...split, consolidation: "3"}],
    ["previous-close", "88.7", "9300.00", {...split, split: "3", price: "31", priceDate: "2024-03-15"}],
    ["sum", "89", "500.00", {kind: "receivable", amount: "500", due: MONDAY}],
    ["overdue", "91", "0.00", {kind: "receivable", amount: "500", due: "2024-03-17"}],
  ])("%# is valued as %s by §%s, at %s", (basis, clause, worth, asset) => {
    const valued = one(asset);
    expect(valued).toMatchObject({basis, value: worth});
    expect(valued.steps.find(({operation}) => operation === basis).clause).toBe(clause);
  });

  test("priced 90 and split three for one is priced 30 (§88.9)", () => {
    const {quantity, steps} = one({...split, split: "3"});
    expect([quantity, steps.find(({operation}) => operation === "split-price").result]).toEqual(["300", "30"]);
  });

  test.each(["due", "frozenOn"])("with %s 1 March is zero from the 14th, as the 8th is a holiday", (event) => {
    const on = (date) => one({...bond, [event]: "2024-03-01"}, date).value;
    expect([on("2024-03-13"), on("2024-03-14")]).toEqual(["197000.00", "0.00"]);
  });

  test("of a Belarus issuer is valued by our reading, and a foreign one by the rule", () => {
    expect(one(bond).steps[0].reading.en).toContain("does not name");
    expect(one({...bond, kind: "state-bond"}).steps[0].reading.en).toContain("only the external");
    expect(one({...bond, nonResident: true}).steps[0].reading).toBeUndefined();
  });

  test("is sold at its weighted average cost, in whatever order its deals are listed (§88.3)", () => {
    const trades = [
      trade("2024-03-11", "sell", "200", "104"),
      trade("2024-02-01", "buy", "100", "98"),
      trade("2024-02-05", "buy", "300", "102"),
    ];
    expect(one({kind: "share", price: "103", trades})).toMatchObject({
      quantity: "200",
      averageCost: "101",
      gain: "600.00",
      value: "20600.00",
    });
  });

  test("carries its cost through a split", () => {
    const trades = [trade("2024-03-15", "sell", "30", "31")];
    expect(one({...split, split: "3", cost: "60", trades})).toMatchObject({averageCost: "20", gain: "330.00"});
  });

  test("has the deal's price only for what the day bought and kept (§88.2)", () => {
    const bought = trade(MONDAY, "buy", "10", "95");
    expect(one({...share, trades: [bought]}).value).toBe("9950.00");
    expect(one({...share, trades: [bought]}, "2024-03-19").value).toBe("9900.00");
    expect(one({...share, cost: "80", trades: [bought, trade(MONDAY, "sell", "104", "96")]}).value).toBe("570.00");
  });

  test.each([
    [undefined, "3698.63"],
    ["actual/360", "3750.00"],
    ["30E/360", "3875.00"],
  ])("accrues interest on the day count %s (§89–90)", (dayCount, interest) => {
    const deposit = {kind: "deposit", amount: "1000000", rate: "4.5", accruedFrom: "2024-02-17", dayCount};
    expect(one(deposit)).toMatchObject({value: "1000000.00", interest});
  });

  test("loses its coupon in default (§91)", () => {
    const paying = {...bond, rate: "6", accruedFrom: "2024-01-15"};
    expect([one(paying).interest, one({...paying, due: "2024-03-15"}).interest]).toEqual(["2071.23", "0.00"]);
  });
});

describe("bad input", () => {
  test("is named for every asset at once", () => {
    const sale = (quantity) => [trade("2024-03-11", "sell", quantity, "1")];
    expect(
      faults([
        {...bond, face: undefined},
        {...share, price: undefined},
        {...share, priceDate: MONDAY},
        {...share, cost: "1", trades: sale("101")},
        {...share, trades: sale("1")},
        {...share, split: "2", convertedOn: "2024-03-11"},
        {kind: "deposit", amount: "1", rate: "5"},
        {...share, trades: [trade("2024-03-19", "buy", "1", "1")]},
      ]),
    ).toEqual([
      "assets[0].face required",
      "assets[1].price required",
      "assets[2].priceDate after-end",
      "assets[3].trades[0].quantity too-large",
      "assets[4].cost required",
      "assets[5].priceDate required",
      "assets[6].accruedFrom required",
      "assets[7].trades[0].date after-end",
    ]);
  });

  test("includes a field of another kind, debts above the assets, and no units", () => {
    expect(faults([{...money("1"), price: "1"}])).toEqual(["assets[0].price unknown-field"]);
    expect(faults([money("1")], {liabilities: {other: "1.01"}})).toEqual(["liabilities too-large"]);
    expect(faults([money("1")], {units: "0"})).toEqual([expect.stringMatching(/^units /)]);
  });
});

test("only the Belarus fund and its copies have rules for valuation", () => {
  expect(funds.filter(hasValuationRules).map(({id}) => id)).toEqual([FUND]);
  expect(hasValuationRules({...getFund(FUND), id: "mine", basedOn: FUND})).toBe(true);
  expect(problemsOf(() => valuePortfolio("sber-balanced", example.valuation))).toMatchObject([{field: "fund"}]);
});

test("a scenario keeps its valuation, which changes no other result", () => {
  expect(parseScenario(example).valuation.assets).toHaveLength(8);
  expect(simulate(example).holdings).toEqual(simulate({...example, valuation: undefined}).holdings);
});
