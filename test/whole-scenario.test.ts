import {describe, expect, test} from "vitest";
import books from "../data/examples/books.json";
import {withoutBackOffice} from "../lib/index.js";
import * as analysis from "../lib/package/analysis.js";
import * as catalogue from "../lib/package/catalogue.js";
import * as main from "../lib/package/index.js";
import {buy, problemsIn, scenarioOf, sell, table} from "./support/scenarios.js";

const plan = scenarioOf([buy("2024-01-16", "100000"), sell("2024-06-03")], undefined, {
  market: table(["2023-12-01", "100"], ["2024-01-10", "101"], ["2025-06-01", "110"]),
  deposit: {percent: "10"},
  account: 0,
});
const backOffice = {
  book: {start: "2024-01-01", assets: "1000000", units: "1000"},
  portfolio: {date: "2024-03-29", positions: [{class: "deposit", value: "10"}]},
  valuation: books.valuation,
  cases: {grounds: {date: "2024-05-06"}},
  journey: {date: "2024-02-05"},
};
const whole = {...plan, ...backOffice};
const today = "2024-03-01";
const risk = {paths: 20, seed: 1, market: {kind: "lognormal", percent: "10", volatility: "15"}};

/** Each released function under the back office that takes a scenario, with its other arguments. */
const CALLS = {
  ledgerTable: ["year"],
  simulateDeposit: [],
  inCurrency: ["USD"],
  accountSummary: [today],
  adviseSwitching: [{today, years: 1}],
  adviseWaiting: [{holding: 0, date: today}],
  checkStatement: [],
  costMap: [{amounts: ["100000"], months: [3]}],
  costsOverTime: [],
  exitCurves: [{years: 1}],
  isAccelerated: [],
  pastStart: ["2024-01-10"],
  plainPlan: [],
  premiumHints: [0],
  rankRoutes: [0],
  riskPath: [risk, 0],
  simulateAccountRisk: [{...risk, today, years: 1}],
  simulatePastStarts: [],
  simulateRisk: [risk],
  simulateRiskPart: [risk, {part: 0, of: 2}],
  weighFunds: [],
  withExit: [today],
  rankFunds: [main.funds.slice(2, 3)],
  standAmong: [main.funds.slice(2, 3), main.funds.slice(3, 4)],
};
const entries = {...main, ...analysis, ...catalogue};
const figuresOf = (answer) =>
  JSON.stringify(answer, (key, value) => (Object.hasOwn(backOffice, key) ? undefined : value));

describe.each(Object.keys(CALLS))("%s", (name) => {
  const call = (scenario) => entries[name](scenario, ...CALLS[name]);

  test("gives the same figures with the back office's fields as without", () => {
    expect(figuresOf(call(whole))).toBe(figuresOf(call(plan)));
  });

  test("turns down a misspelt field, and a fault in the back office's", () => {
    expect(problemsIn(() => call({...plan, inflaton: "4"}))).toEqual(["inflaton unknown-field"]);
    expect(problemsIn(() => call({...plan, journey: {date: "soon"}}))).toEqual(["journey.date not-a-date"]);
  });
});

test("simulate adds the back office's answers to the investor's", () => {
  const [{book, limits, ...rest}] = main.simulate(whole).holdings;
  expect(rest).toEqual(main.simulate(plan).holdings[0]);
  expect(book.fees).toHaveLength(3);
  expect(limits.length).toBeGreaterThan(0);
});

test("a change of currency keeps the back office, and an analysis drops only what simulate would answer again", () => {
  const kept = (scenario) => Object.keys(backOffice).filter((field) => field in scenario);
  expect(kept(main.inCurrency(whole, "USD"))).toEqual(Object.keys(backOffice));
  expect(kept(analysis.withExit(whole, today))).toEqual(["valuation", "cases", "journey"]);
  expect(withoutBackOffice(main.parseScenario(whole))).toEqual(main.parseScenario(plan));
});
