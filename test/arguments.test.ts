import {describe, expect, test} from "vitest";
import {costMap, pastStart, simulateRisk} from "../lib/package/analysis.js";
import {ordinaryHolding, standAmong} from "../lib/package/catalogue.js";
import {compareRevenue, revenueSensitivity, withLever} from "../lib/package/design.js";
import {
  courseText,
  openSheets,
  readOrders,
  readSeries,
  readTypedNumber,
  rivalSheets,
  writeDelimited,
} from "../lib/package/files.js";
import {
  countOrders,
  funds,
  getFund,
  InputError,
  isWorkingDay,
  jsonSchema,
  ledgerTable,
  parseScenario,
  planOf,
  planOrders,
  rankHoldings,
  rateAt,
  samplePath,
  shiftDate,
  simulate,
  withHoldings,
  xirr,
} from "../lib/package/index.js";
import {feeDates, hasOrderCase, ORDER_CASES, profileOf} from "../lib/package/inside.js";
import {blocksOf, computeNotebook, showFormula} from "../lib/package/notebook.js";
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
  ["options.clsoed unknown-field", () => rankHoldings(simulate(scenario), {clsoed: [0]})],
  ["options wrong-type", () => rankHoldings(simulate(scenario), 1)],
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

const result = simulate(scenario);
const cells = [["a", {number: 1.5}]];
const posted = {...buy("2024-01-16", "1"), via: "post"};

// Each answer is the one that the released library gave.
test.each([
  [() => ["1 000", "2,5"].map(readTypedNumber), [{value: "1000"}, {value: "2.5"}]],
  [() => Array.from(["1 000", "2,5"], readTypedNumber), [{value: "1000"}, {value: "2.5"}]],
  [() => [result, result].map(rankHoldings), [[{rank: 1}], [{rank: 1}]]],
  [() => rankHoldings(result, false), [{rank: 1}]],
  [() => rankHoldings(result, {closed: [0], title: "Mine"}), [{rank: null}]],
  [() => rankHoldings(result, {closed: null, close: "2024-01-16"}), [{rank: 1}]],
  [() => writeDelimited(cells, {separator: ";", decimalMark: ",", name: "a.csv"}), "a;1,5"],
  [() => writeDelimited(cells, {separator: null}), "a,1.5"],
  [() => courseText(posted), "by post"],
  [() => showFormula("=1.5", "ru-RU"), "=1,5"],
  [() => countOrders([{...posted, every: null, until: null}]), 1],
  [() => blocksOf({names: {a: 1}})[0].name, "a"],
  [() => rivalSheets([sheet], {title: "Mine"}), []],
  [() => rateAt(fund, "expenses", "typical", "2024-01-16T09:00:00.000Z"), "0.06"],
  [() => rateAt(fund, "expenses", "typical", ""), "0.06"],
  [() => planOrders({...plan, topUp: null, risk: "low", size: 5}).length, 2],
  [() => planOrders(planOf(planOrders(plan))), planOrders(plan)],
  [() => ledgerTable(scenario, "year", "0"), ledgerTable(scenario, "year", 0)],
  [() => withHoldings(parseScenario(scenario), ["0"]).holdings, scenario.holdings],
  [() => ordinaryHolding(fund, {percent: 1}).channel, fund.channels[0].id],
  [() => computeNotebook({names: {a: "1", b: "=a*2"}, scenario: null, blocks: null}).values.b, "2"],
])("a loose call that once gave a right answer still gives it: %s", async (call, answer) => {
  expect({answer: await call()}).toMatchObject({answer});
});

/** The same value, with each built-in definition replaced by `replace` of it. */
function withFunds(value, replace) {
  if (funds.includes(value)) return replace(value);
  if (Array.isArray(value)) return value.map((one) => withFunds(one, replace));
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, one]) => [key, withFunds(one, replace)]));
}

function frozen(value) {
  if (Array.isArray(value)) return Object.freeze(value.map(frozen));
  if (value?.constructor !== Object) return value;
  return Object.freeze(Object.fromEntries(Object.entries(value).map(([key, one]) => [key, frozen(one)])));
}

const written = (answer) =>
  JSON.stringify(answer instanceof Map ? [...answer] : answer)?.replaceAll(JSON.stringify(fund), `"${fund.id}"`);

const ODD = [undefined, null, -1.5, "x", true, {odd: 1}, [null], [{odd: 1}]];
/** Arguments, by place, that take any text or any object. */
const FREE_TEXT =
  `openSheets 0, openSheets 1, readCourse 0, readLink 0, readOrderWord 1, readTypedDate 0, readTypedNumber 0,
  paraphrase 1, completions 0, figureAt 1, isName 0, namesIn 0, readFormula 0, readNotebookLink 0, renameIn 0, renameIn 1,
  renameIn 2, renameName 1, renameName 2, showFormula 0, toExcel 0, evaluate 0`.split(/,\s+/);
const FREE_OBJECT = `settleFund 1, orderLife 2, blocksOf 0, repointHoldings 0, figureAt 0, rankHoldings 1, standAmong 3,
  ordinaryHolding 1, courseText 0, writeDelimited 1`.split(/,\s+/);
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
      const expected = written(await inner[name](...args));
      for (const replace of [(same) => same, structuredClone, ({id}) => id])
        expect(written(await run(withFunds(args, replace)))).toBe(expected);
    });

    test("answers the same from `map`, for frozen arguments, and with null for those left out", async () => {
      const answer = async (given) => written(await run(given));
      const fewest = args.slice(0, needed);
      const [full, short] = [await answer(args), await answer(fewest)];
      expect(await answer(frozen(args))).toBe(full);
      expect(await answer([...args, 1, [0, args.at(-1)]])).toBe(full);
      for (const none of [undefined, null])
        expect(await answer([...fewest, ...args.slice(needed).fill(none)])).toBe(short);
      // These take a holding's place next, and so read the index as one.
      if (needed === 1 && !name.startsWith("draft")) expect(await answer([...fewest, 1, [0, ...fewest]])).toBe(short);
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
