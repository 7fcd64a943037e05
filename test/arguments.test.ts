import {describe, expect, test} from "vitest";
import {costMap, pastStart, simulateRisk} from "../lib/analysis/index.js";
import {compareRevenue, withLever} from "../lib/design/index.js";
import {openSheets, readOrders, readSeries} from "../lib/files/index.js";
import {
  getFund,
  InputError,
  isWorkingDay,
  jsonSchema,
  parseScenario,
  planOrders,
  samplePath,
  shiftDate,
} from "../lib/index.js";
import {buy, growth, problemsIn, scenarioOf, table} from "./support/scenarios.js";

const plan = {start: "2024-01-16", amount: "1000", topUp: "100", months: 12};
const history = table(["2020-01-01", "1"], ["2025-01-01", "2"]);
const scenario = scenarioOf([buy("2024-01-16", "20000")], {}, {market: history});
const fund = getFund("sber-balanced");
const sheet = {name: "", rows: [["01/02/2024", "5"]]};

test.each([
  ["months wrong-type", () => planOrders({...plan, months: "12"})],
  ["start not-a-date", () => planOrders({...plan, start: "16.01.2024"})],
  ["by.days wrong-type", () => shiftDate("2024-01-31", {days: "1"})],
  ["by.years unknown-field", () => shiftDate("2024-01-31", {years: 1})],
  ["date not-a-date", () => shiftDate("2024-02-30", {days: 1})],
  ["date not-a-date", () => isWorkingDay("RU", "2024-02-31")],
  ["country not-one-of", () => isWorkingDay("ru", "2024-02-01")],
  ["dates[0] not-a-date", () => samplePath(growth("10"), "2024-01-01", ["1.1.2025"])],
  ["path.percent required", () => samplePath({kind: "growth"}, "2024-01-01", [])],
  ["format not-one-of", () => jsonSchema("funds")],
  ["fund not-one-of", () => getFund()],
  ["percent not-a-number", () => withLever(fund, "manager", "1,5")],
  ["clients required", () => compareRevenue(fund, fund)],
  ["options required", () => simulateRisk(scenario)],
  ["grid required", () => costMap(scenario)],
  ["date after-end", () => pastStart(scenario, "2030-01-01")],
  ["date before-start", () => pastStart(scenario, "2010-01-01")],
  ["dateOrder not-one-of", () => readSeries(sheet, {dateOrder: "DMY"})],
  ["order unknown-field", () => readOrders(sheet, {order: "dmy"})],
])("mistaken argument %# is named, and never becomes another value: %s", (problem, call) => {
  expect(problemsIn(call)).toEqual([problem]);
});

test("a file opens from the buffer that a browser gives", async () => {
  const [opened] = await openSheets(await new Blob(["2024-01-16;5"]).arrayBuffer());
  expect(readSeries(opened).points).toEqual([["2024-01-16", "5"]]);
});

describe.each(["index", "analysis", "design", "files", "catalogue", "inside", "notebook"])(
  "the package's %s",
  (entry) => {
    const ODD = [undefined, null, 5, "x", true, {}, [], [null], [{}]];
    const parsed = parseScenario(scenario);
    const FIRSTS = [
      parsed,
      fund,
      sheet,
      [sheet],
      "=1",
      {format: "notebook", version: 1, scenario: parsed},
      parsed.holdings[0],
    ];

    test("answers any wrongly shaped argument, or names it", async () => {
      const exported = Object.entries(await import(`../lib/package/${entry}.ts`));
      const crashes = new Set();
      for (const [name, run] of exported.filter(([, value]) => typeof value === "function" && value !== InputError))
        for (const odd of ODD)
          for (const first of [odd, ...FIRSTS]) {
            try {
              await run(first, odd, odd, odd);
            } catch (error) {
              if (!(error instanceof InputError))
                crashes.add(
                  `${name}(${JSON.stringify(first)?.slice(0, 20)}, ${JSON.stringify(odd)}): ${error.message}`,
                );
            }
          }
      expect([...crashes]).toEqual([]);
    });
  },
);

test("the argument at fault is the one that is named", async () => {
  const {rateAt, xirr} = await import("../lib/package/index.js");
  expect(problemsIn(() => rateAt(fund, "fees"))).toEqual(["fee not-one-of"]);
  expect(problemsIn(() => xirr([["2024-01-01", "1"], null]))).toEqual(["flows[1] wrong-type"]);
});
