import {describe, expect, test} from "vitest";
import {allFive, growth, scenarioOf} from "../../test/support/scenarios.js";
import {weighFunds} from "../analysis/index.js";
import {builtInCatalogue, ordinaryHolding} from "../catalogue/index.js";
import {runText} from "../cli/run.js";
import {planOf, planOrders, simulate} from "../index.js";
import {brokerIn, computeNotebook, notebookFile, parseNotebook, scenarioToRun, selectedIn, whatIf} from "./index.js";

const PLAN = {start: "2026-01-31", amount: "300000", topUp: "10000", months: 60, fromStart: true};
const documentOf = (plan = {}, more = {}, parts = {}) =>
  parseNotebook({
    format: "notebook",
    version: 1,
    scenario: scenarioOf(planOrders({...PLAN, ...plan}), {}, {holdings: allFive, market: growth("10"), ...more}),
    ...parts,
  });
const resultOf = (notebook) => simulate(scenarioToRun(notebook)).holdings[selectedIn(notebook)];

describe("a plan's top-ups", () => {
  test("are one a month from the first day, on the start's day, and every fund takes them", () => {
    for (const {paid, deals} of simulate(documentOf().scenario).holdings) {
      expect(paid).toBe("900000.00");
      expect(deals.slice(1, 5).map(({date}) => date)).toEqual(["2026-01-31", "2026-02-28", "2026-03-31", "2026-04-30"]);
    }
  });

  test.each([1, 2, 13, 60])("over %i months are read back as the plan, in the new way and the stored one", (months) => {
    expect(planOf(planOrders({...PLAN, months}))).toEqual({...PLAN, months});
    const stored = {...PLAN, months: months + 1, fromStart: undefined};
    expect(planOf(planOrders(stored))).toEqual(stored);
    expect(resultOf(documentOf(stored)).paid).toBe(`${300000 + 10000 * months}.00`);
  });
});

describe("a sum to reach", () => {
  test.each([0, 1, 2, 3, 4])("is reached in the selected fund %i by the payment that Compare names", (shown) => {
    const notebook = documentOf({months: 24}, {target: "1000000", tax: "auto", inflation: "6"}, {shown});
    const {payment} = weighFunds({...notebook.scenario, holdings: [allFive[shown]]}).holdings[0];
    expect(scenarioToRun(notebook).orders[1].amount).toBe(payment);
    const {real, received} = resultOf(notebook);
    expect(real.moneyBack - 1e6).toBeGreaterThanOrEqual(0);
    expect(real.moneyBack - 1e6).toBeLessThan(30);
    expect(Number(computeNotebook(notebook).evaluate("=back()"))).toBe(Number(received));
    expect(JSON.parse([...runText(notebook, true)].join("")).holdings[shown].received).toBe(received);
  });

  test("needs no top-up in a fund whose first sum is enough, and the others still get their payments", () => {
    const lump = simulate(documentOf({topUp: "0"}).scenario).holdings.map(({received}) => Number(received));
    const best = Math.max(...lump);
    const plan = scenarioToRun(documentOf({}, {target: String(Math.floor(best))}, {shown: lump.indexOf(best)}));
    expect(plan.orders.map(({type}) => type)).toEqual(["buy", "sell"]);
    expect(weighFunds(plan).holdings.map(({payment}) => Number(payment) > 0)).toEqual(lump.map((one) => one < best));
  });

  test("leaves a bare scenario on the command line as it is written", () => {
    const {scenario} = documentOf({}, {target: "5000000"});
    expect(JSON.parse([...runText(scenario, true)].join("")).holdings[0].paid).toBe("900000.00");
  });
});

describe("the broker", () => {
  const {fund} = builtInCatalogue.funds.find((entry) => entry.fund?.kind === "exchange-traded");
  const [cheap, dear] = [
    {percent: "0.05", spread: "0.1"},
    {percent: "1", spread: "0.5"},
  ];
  const holdings = [allFive[0], ordinaryHolding(fund, cheap), ordinaryHolding(fund, dear)];
  const brokersOf = (notebook) => scenarioToRun(notebook).holdings.map(({broker}) => broker);

  test("of the document deals in every traded fund, for formulas too", () => {
    const notebook = documentOf({}, {holdings}, {broker: dear, shown: 1});
    expect(brokersOf(notebook)).toEqual([undefined, dear, dear]);
    expect(Number(computeNotebook(notebook).evaluate("=cost()"))).toBe(Number(resultOf(notebook).costs.total));
  });

  test("of an older document's holdings stays, and the selected one's is the catalogue's", () => {
    const notebook = documentOf({}, {holdings}, {shown: 2});
    expect(scenarioToRun(notebook)).toBe(notebook.scenario);
    expect([brokerIn(notebook), brokerIn({...notebook, shown: 0})]).toEqual([dear, cheap]);
  });

  test("gives way to a formula, and to a real holding's own", () => {
    const formulas = {"holdings.1.broker.percent": "=0.05"};
    expect(brokersOf(documentOf({}, {holdings}, {broker: dear, formulas}))[1]).toEqual(cheap);
    expect(brokersOf(documentOf({}, {holdings, account: 1}, {broker: dear}))[1]).toEqual(cheap);
  });
});

describe("withdrawals, when a formula gives the inflation", () => {
  const living = (rise, inflation, rate = inflation) =>
    documentOf(
      {amount: "3000000", topUp: "0", draw: "20000", rise},
      {inflation},
      {names: {rate}, formulas: {inflation: "=rate"}},
    );

  test("follow it, in a what-if too", () => {
    expect(living("4", "4", "9").scenario.orders[1].rise).toBe("9");
    const {cells} = whatIf(living("4", "4"), {formula: "=back()", rows: {name: "rate", from: "4", to: "9", steps: 2}});
    expect(cells.flat()).toEqual(["4", "9"].map((rate) => computeNotebook(living(rate, rate)).evaluate("=back()")));
  });

  test.each(["2", undefined])("keep a rise of their own, %s, in a file too", (rise) => {
    expect(parseNotebook(notebookFile(living(rise, "4", "9"))).scenario.orders[1].rise).toBe(rise);
  });
});
