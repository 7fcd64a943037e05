import {read} from "@e965/xlsx";
import {strFromU8, unzipSync} from "fflate";
import {expect, test} from "vitest";
import {buy, scenarioOf} from "../../../test/support/scenarios.js";
import {parseScenario, shiftDate} from "../../index.js";
import {openSheets, readLink, writeDelimited, writeLink, writeWorkbook} from "../index.js";

const ROW = ["=1+1", "+7", "-x", "@me", "a;b", {number: "-1234.50"}, {date: "2024-02-29"}];

test("in CSV, text that looks like a formula stays text and numbers stay numbers", async () => {
  expect(await writeDelimited([ROW], {separator: ";", decimalMark: ","})).toBe(
    `'=1+1;'+7;'-x;'@me;"a;b";-1234,50;2024-02-29`,
  );
});

test("a workbook has real numbers and dates, no formulas, and sheet names that Excel takes", async () => {
  const names = ["a/b: <c>", "a/b: <c>", "x".repeat(40)];
  const bytes = await (await writeWorkbook(names.map((name) => ({name, rows: [ROW]})))).arrayBuffer();
  const sheets = await openSheets(bytes);
  expect(sheets.map(({name}) => name)).toEqual(["a b   c", "a b   c 2", "x".repeat(31)]);
  expect(sheets[0].rows).toEqual([["=1+1", "+7", "-x", "@me", "a;b", -1234.5, "2024-02-29"]]);
  expect(read(bytes).Sheets["a b   c"].G1).toMatchObject({t: "n", v: 45351});
  expect(strFromU8(unzipSync(new Uint8Array(bytes))["xl/worksheets/sheet1.xml"])).not.toContain("<f>");
});

const scenario = parseScenario(scenarioOf([buy("2024-01-16", "100000")], {label: "<b>Мой</b> #1 & 100%"}));
const cause = (fragment) => readLink(fragment).catch((error) => error.problems[0].code);

test("a link carries the whole scenario", async () => {
  expect(await readLink(`#${await writeLink(scenario)}`)).toEqual(scenario);
  expect(await readLink("#section")).toBeUndefined();
});

test("a scenario too long for a link has none", async () => {
  const orders = Array.from({length: 3000}, (_, days) =>
    buy(shiftDate("2010-01-01", {days}), String(1 + ((days * 7919) % 100_003))),
  );
  expect(await writeLink({...scenario, orders})).toBeUndefined();
});

test("a cut, newer or inflated link says so", async () => {
  const link = await writeLink(scenario);
  const {gzipSync} = await import("node:zlib");
  expect(await cause(link.slice(0, -12))).toBe("damaged-link");
  expect(await cause(link.replace("s1=", "s2="))).toBe("newer-version");
  expect(await cause(`s1=${gzipSync(" ".repeat(3e6)).toString("base64url")}`)).toBe("unpacked-too-large");
});

test("a workbook keeps defined names, and formulas with their values", async () => {
  const rows = [
    ["Name", "Value"],
    ["зарплата", {number: "150000", name: "зарплата"}],
    ["=text", {number: "30000", name: "saving", formula: "=IF(зарплата<1,0,зарплата*20%)"}],
  ];
  const {read} = await import("@e965/xlsx");
  const book = read(
    await (
      await writeWorkbook([
        {name: "First", rows: [["a"]]},
        {name: "My model", rows},
      ])
    ).arrayBuffer(),
  );
  expect(book.Workbook.Names.map(({Name, Ref}) => [Name, Ref])).toEqual([
    ["зарплата", "'My model'!$B$2"],
    ["saving", "'My model'!$B$3"],
  ]);
  const {A3, B2, B3} = book.Sheets["My model"];
  expect([A3.f, B2.f, B3.f, B3.v]).toEqual([undefined, undefined, "IF(зарплата<1,0,зарплата*20%)", 30000]);
});

test("text that looks like a workbook's escape stays text, and so do control characters", async () => {
  const texts = ["_x000D_", "a_x000d_x0041_b", "_x005F_x000D_", "_X0041_", "a\rb", "_x0041\u0001", "a\tb\nc", "tax_x"];
  const [sheet] = await openSheets(await (await writeWorkbook([{name: "a_x000D_b", rows: [texts]}])).arrayBuffer());
  expect(sheet).toMatchObject({name: "a x000D_b", rows: [texts]});
});

test("a formula lands in its own cell, beyond column Z and among gaps, and the cell keeps its format", async () => {
  const formula = 'IF(A1<>"<c r=""A1"">&$1",1,2)';
  const far = [...Array(27), {number: "1.50", name: "far", formula}, {date: "2024-02-29", formula: "=AB3+1"}];
  const bytes = await (await writeWorkbook([{name: "$& $1", rows: [["a"], [], far]}])).arrayBuffer();
  const {Workbook, Sheets} = read(bytes, {cellNF: true});
  expect(Workbook.Names).toMatchObject([{Name: "far", Ref: "'$  $1'!$AB$3"}]);
  expect(Sheets["$  $1"]).toMatchObject({
    A1: {v: "a"},
    AB3: {f: formula, v: 1.5, z: "#,##0.00"},
    AC3: {f: "AB3+1", v: 45351, z: "yyyy-mm-dd"},
  });
});
