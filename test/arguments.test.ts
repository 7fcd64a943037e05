import {expect, test} from "vitest";
import {costMap, pastStart, simulateRisk} from "../lib/analysis/index.js";
import {compareRevenue, withLever} from "../lib/design/index.js";
import {openSheets, readOrders, readSeries} from "../lib/files/index.js";
import {getFund, isWorkingDay, jsonSchema, planOrders, samplePath, shiftDate} from "../lib/index.js";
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
