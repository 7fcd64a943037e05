import {read, utils} from "@e965/xlsx";
import fc from "fast-check";
import {getFund, simulate} from "fundcost";
import {parseNotebook} from "fundcost/notebook";
import {beforeEach, expect, test, vi} from "vitest";
import {allFive, buy, growth, scenarioOf, sell} from "../../../../test/support/scenarios.js";
import {loadCauses} from "../../document/attempt.js";
import {setName, startFormulas} from "../../document/model.js";
import {endStep, notebook, show, travel} from "../../document/open.js";
import {keepFund} from "../../document/own-funds.js";
import {plan} from "../../document/plan.js";
import {editHolding, removeHoldings} from "../../document/scenario.js";
import {runByOrder} from "../../jobs/by-order.js";
import {columnsOf} from "../../kit/columns.js";
import {download} from "../../kit/download.js";
import {changesOf} from "../../kit/explain/changed-terms.js";
import {outcomesFrom} from "../../kit/explain/outcomes.js";
import {exportCsv, exportXlsx} from "../sharing/export.js";
import {contentsOf, planParts} from "../sharing/parts.js";
import {rateLines} from "./rates.js";
import {doubtOf, editedText, faultOf, refused, restoreAll, typeOver} from "./trying.js";

vi.mock("../../kit/download.js", () => ({download: vi.fn()}));

const SBER = allFive.find(({fund}) => fund === "sber-balanced");
const ORDERS = [buy("2024-01-16", "90000"), buy("2024-09-02", "12000000"), sell("2025-03-04")];

function open(holdings, more = {}) {
  const scenario = scenarioOf(ORDERS, {}, {holdings, market: growth("10"), ...more});
  show({id: "", notebook: parseNotebook({format: "notebook", version: 1, scenario}), undo: [], redo: []});
}

const lines = () => rateLines(columnsOf(plan.value.holdings), plan.value);
const rateAt = (term, tier = 0, place = 0) =>
  lines().find((line) => line.term === term && line.tier === tier).rates[place];

function type(rate, text) {
  endStep();
  typeOver(rate, text);
}

beforeEach(async () => {
  await loadCauses();
  startFormulas();
  refused.value = {};
  open([SBER]);
});

test("typing over any rates gives what an edited definition gives, in a file too, and undo takes it all back", () => {
  const typing = fc.tuple(fc.nat(99), fc.constantFrom("0.35", "2.125", "4"), fc.constantFrom("#", "#%", "=#%"));
  const figures = (scenario) => simulate(scenario).holdings.map(({received, costs, real}) => [received, costs, real]);
  fc.assert(
    fc.property(fc.array(typing, {minLength: 1, maxLength: 6}), fc.boolean(), (typings, isTaxed) => {
      open(allFive, isTaxed ? {tax: "auto", inflation: "5"} : {});
      const start = notebook.value;
      const edited = allFive.map(({fund}) => structuredClone(getFund(fund)));
      for (const [at, value, form] of typings) {
        const cells = lines().flatMap(({tier, rates}) => rates.flatMap((rate) => (rate ? {tier, rate} : [])));
        const {tier, rate} = cells[at % cells.length];
        type(rate, form.replace("#", value));
        const {running, channels, payment} = edited[rate.column.index];
        const tiers = {entry: channels[0].entry.tiers[payment.currency], exit: channels[0].exit.tiers}[rate.term];
        (tiers?.[tier] ?? running[rate.term]).percent = value;
      }
      const expected = figures({...start.scenario, holdings: allFive.map((one, i) => ({...one, fund: edited[i]}))});
      expect(figures(plan.value)).toEqual(expected);
      expect(figures(parseNotebook(JSON.parse(JSON.stringify(notebook.value))).scenario)).toEqual(expected);
      for (const _ of typings) travel("undo");
      expect(notebook.value).toEqual(start);
    }),
    {seed: 25, numRuns: 12},
  );
});

test("clearing a cell, typing the rule's own rate or restoring all leaves nothing in the document", () => {
  const start = notebook.value;
  for (const restore of [() => type(rateAt("exit"), ""), () => type(rateAt("exit"), "1.5"), restoreAll]) {
    type(rateAt("exit"), "=3%");
    expect(rateAt("exit")).toMatchObject({tried: "3", usual: "1.5"});
    restore();
    expect(notebook.value).toEqual(start);
  }
});

test("a formula follows its name, and its holding when another is removed", () => {
  open([allFive.find((one) => one !== SBER), SBER]);
  setName("fee", "=2%");
  type(rateAt("exit", 1, 1), "=fee/3");
  expect(rateAt("exit", 1, 1).tried).toBe("0.666667");
  removeHoldings((_, place) => place === 0);
  setName("fee", "=6%");
  expect([rateAt("exit", 1).tried, editedText(rateAt("exit", 1))]).toEqual(["2", "=fee/3"]);
});

test.each([
  ["lots", /number/],
  ["51", /50/],
  ["-1", /0/],
  ["=2", /gives 200%/],
  ["=nothing", /nothing/],
  ['="text"', /number/],
  ["=1+", /./],
])("%s stays in its cell with a cause, and changes nothing", (text, cause) => {
  const start = notebook.value;
  type(rateAt("manager"), text);
  expect(notebook.value).toBe(start);
  expect(editedText(rateAt("manager"))).toBe(text);
  expect(faultOf(rateAt("manager"))).toMatch(cause);
  type(rateAt("manager"), "");
  expect(faultOf(rateAt("manager"))).toBeUndefined();
});

test("a rate that looks like a fraction is taken as a percent, with a word", () => {
  type(rateAt("exit"), "0.015");
  expect([rateAt("exit").tried, doubtOf(rateAt("exit"))]).toEqual(["0.015", expect.stringContaining("1.5%")]);
  type(rateAt("exit"), "0.015%");
  expect(doubtOf(rateAt("exit"))).toBeUndefined();
});

test("a rate that was tried in another channel is still named", () => {
  type(rateAt("entry"), "2");
  editHolding(0, {channel: "company"});
  expect(rateAt("entry").tried).toBeUndefined();
  const channel = getFund(SBER.fund).channels[0].name.en;
  expect(changesOf(columnsOf(plan.value.holdings)[0])[0].text).toContain(`${channel}: changed in this document to 2%`);
});

test("an own fund can be edited after one of its tiers was tried", () => {
  const fund = {...structuredClone(getFund(SBER.fund)), id: "own-1"};
  open([{...SBER, fund}]);
  type(rateAt("exit", 2), "3");
  fund.channels[0].exit.tiers = [{from: 0, percent: "1"}];
  expect(keepFund(fund)).toBeUndefined();
  expect(plan.value.holdings[0].charges).toBeUndefined();
});

test("the exports and the share dialog say what was changed", async () => {
  const said = async () => {
    const outcomes = outcomesFrom(plan.value, runByOrder({scenario: plan.value}));
    const last = () => vi.mocked(download).mock.lastCall[1];
    await exportCsv(outcomes, plan.value);
    const csv = await last().text();
    await exportXlsx(outcomes, plan.value, {holdings: []});
    const {Sheets} = read(await last().arrayBuffer());
    const sheets = [Sheets.Summary, Sheets.Assumptions].map((sheet) => utils.sheet_to_csv(sheet));
    return [csv, ...sheets, contentsOf({parts: planParts()}).join()];
  };
  expect((await said()).join()).not.toMatch(/changed in this|terms changed|were changed/);
  type(rateAt("exit"), "3");
  const change = expect.stringContaining("changed in this document to 3%. The fund's own rate is 1.5% (§80).");
  expect(await said()).toEqual([
    change,
    expect.stringContaining("terms changed"),
    change,
    expect.stringContaining("not the funds' rules: Sber Balanced"),
  ]);
});
