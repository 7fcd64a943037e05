import {describe, expect, test} from "vitest";
import {costMap, pastStart, simulateRisk} from "../lib/package/analysis.js";
import {standAmong} from "../lib/package/catalogue.js";
import {compareRevenue, revenueSensitivity, withLever} from "../lib/package/design.js";
import {courseText, openSheets, readOrders, readSeries, readTypedNumber, writeDelimited} from "../lib/package/files.js";
import {
  countOrders,
  funds,
  getFund,
  InputError,
  isWorkingDay,
  jsonSchema,
  ledgerTable,
  planOrders,
  rankHoldings,
  rateAt,
  samplePath,
  shiftDate,
  simulate,
  xirr,
} from "../lib/package/index.js";
import {feeDates, hasOrderCase, ORDER_CASES, profileOf} from "../lib/package/inside.js";
import {computeNotebook, showFormula} from "../lib/package/notebook.js";
import {CALLS} from "./support/calls.js";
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
  ["fee not-one-of", () => rateAt(fund, "fees")],
  ["level not-one-of", () => rateAt(fund, "expenses", "ceiling")],
  ["date not-a-date", () => rateAt(fund, "manager", "typical", "1.1.2025")],
  ["fund not-one-of", () => feeDates("sber", {date: "2024-01-16"})],
  ["fund.id required", () => profileOf({fund: fund.id})],
  ["holding.channel not-one-of", () => hasOrderCase({fund, channel: "agnet"}, ORDER_CASES[0])],
  ["flows[1] wrong-type", () => xirr([["2024-01-01", "1"], null])],
  ["flows[0][1] not-a-number", () => xirr([["2024-01-01", null]])],
  ["plan.rise not-a-number", () => planOrders({...plan, rise: "5%"})],
  ["plan.rize unknown-field", () => planOrders({...plan, rize: "5"})],
  ["orders[0].until required", () => countOrders([{...buy("2024-01-16", "1"), every: "month"}])],
  ["span not-one-of", () => ledgerTable(scenario, "years")],
  ["holding too-large", () => ledgerTable(scenario, "year", 1)],
  ["options.close unknown-field", () => rankHoldings(simulate(scenario), {close: [0]})],
  ["others[1] not-one-of", () => standAmong(scenario, [fund], [fund, "sber"])],
  ["study.baseLine unknown-field", () => revenueSensitivity({original: fund, proposal: fund, baseLine: fund})],
  ["mark not-one-of", () => readTypedNumber("1,000", "point")],
  ["language not-one-of", () => courseText({via: "post"}, "EN")],
  ["language not-one-of", () => showFormula("=1.5", "english")],
])("mistaken argument %# is named, and never becomes another value: %s", (problem, call) => {
  expect(problemsIn(call)).toEqual([problem]);
});

test("a file opens from the buffer that a browser gives", async () => {
  const [opened] = await openSheets(await new Blob(["2024-01-16;5"]).arrayBuffer());
  expect(readSeries(opened).points).toEqual([["2024-01-16", "5"]]);
});

test("a function that gives a promise rejects it, and does not throw", async () => {
  await expect(writeDelimited([], {delimiter: ";"})).rejects.toThrow("options.delimiter: is not a known field");
});

test("what a function does not read is not held against the caller", () => {
  expect(rateAt({running: fund.running}, "expenses")).toBe("0.2");
  expect(rateAt({...fund, name: "Mine", note: 1}, "expenses", "typical")).toBe("0.06");
  expect(feeDates({...fund, name: "Mine"}, {date: plan.start})).toEqual(feeDates(fund.id, {date: plan.start}));
  expect(computeNotebook({names: {a: "=1+1"}}).values).toEqual({a: "2"});
  expect(profileOf({id: fund.id})).toHaveProperty("aim");
  expect(planOrders({...plan, amount: 1000, name: "Pension"})).toHaveLength(3);
  expect(rankHoldings(JSON.parse(JSON.stringify(simulate(scenario))), null)).toMatchObject([{rank: 1}]);
  expect(readSeries({rows: [["2024-01-16", null, 5]]}).points).toEqual([["2024-01-16", "5"]]);
});

/** The same value, with each built-in definition replaced by `replace` of it. */
function withFunds(value, replace) {
  if (funds.includes(value)) return replace(value);
  if (Array.isArray(value)) return value.map((one) => withFunds(one, replace));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withFunds(one, replace)]));
}

const ODD = [undefined, null, -1.5, "x", true, {odd: 1}, [null], [{odd: 1}]];
/** Arguments, by place, that take any text or any object. */
const FREE_TEXT =
  `openSheets 0, openSheets 1, readCourse 0, readLink 0, readOrderWord 1, readTypedDate 0, readTypedNumber 0,
  paraphrase 1, completions 0, figureAt 1, isName 0, namesIn 0, readFormula 0, readNotebookLink 0, renameIn 0, renameIn 1,
  renameIn 2, renameName 1, renameName 2, showFormula 0, toExcel 0, evaluate 0`.split(/,\s+/);
const FREE_OBJECT = ["settleFund 1", "orderLife 2", "blocksOf 0", "repointHoldings 0", "figureAt 0"];
const FREE_NUMBER = ["checkFileSize 0", "inWords 0", "readOrderWord 1"];
const freeFor = (odd) => ({string: FREE_TEXT, number: FREE_NUMBER})[typeof odd] ?? (odd?.odd ? FREE_OBJECT : []);
const INNER = {index: "", inside: "backoffice/"};

describe.each(Object.entries(CALLS))("the package's %s", async (entry, calls) => {
  const published = await import(`../lib/package/${entry}.ts`);
  const inner = await import(/* @vite-ignore */ `../lib/${INNER[entry] ?? `${entry}/`}index.ts`);

  test("has a sound call here for every function", () => {
    const names = Object.keys(published).filter((name) => typeof published[name] === "function");
    expect(Object.keys(calls).sort()).toEqual(names.filter((name) => name !== "InputError").sort());
  });

  describe.each(Object.entries(calls))("%s", (name, call) => {
    const args = call.filter((one) => one !== "?");
    const needed = call.includes("?") ? call.indexOf("?") : call.length;
    const run = async (given) => published[name](...given);

    test("answers as it does unchecked, for a fund's definition, a copy of it or its id", async () => {
      const written = (answer) =>
        JSON.stringify(answer instanceof Map ? [...answer] : answer)?.replaceAll(JSON.stringify(fund), `"${fund.id}"`);
      const expected = written(await inner[name](...args));
      for (const replace of [(same) => same, structuredClone, ({id}) => id])
        expect(written(await run(withFunds(args, replace)))).toBe(expected);
    });

    test("turns down every argument of the wrong kind with an InputError", async () => {
      const passed = [];
      for (const i of args.keys())
        for (const odd of ODD) {
          if (((odd ?? undefined) === undefined && i >= needed) || freeFor(odd).includes(`${name} ${i}`)) continue;
          const outcome = await run(args.with(i, odd)).then(
            () => "an answer",
            (error) => error,
          );
          if (!(outcome instanceof InputError)) passed.push(`argument ${i} as ${JSON.stringify(odd)}: ${outcome}`);
        }
      expect(passed).toEqual([]);
    });
  });
});
