import {read, utils} from "@e965/xlsx";
import fc from "fast-check";
import {strFromU8, unzipSync} from "fflate";
import {chargeRates, getFund, simulate} from "fundcost";
import {openSheets, readStatement} from "fundcost/files";
import {parseNotebook} from "fundcost/notebook";
import {beforeAll, expect, test, vi} from "vitest";
import {
  differences,
  formulaCells,
  recalculated,
  withoutResults,
  withSheets,
} from "../../../../test/support/libreoffice.js";
import {exported as exportWords} from "../../../i18n/exported.js";
import {language} from "../../../i18n/language.js";
import {workbook, workbookNotes} from "../../../i18n/workbook.js";
import {blankNotebook} from "../../document/blank.js";
import {show} from "../../document/open.js";
import {plan} from "../../document/plan.js";
import {runByOrder} from "../../jobs/by-order.js";
import {exportedPeriods} from "../../jobs/exported-periods.js";
import {download} from "../../kit/download.js";
import {outcomesFrom} from "../../kit/explain/outcomes.js";
import {templateNotebook} from "../templates/template-notebooks.js";
import {exportXlsx} from "./export.js";

vi.mock("../../kit/download.js", () => ({download: vi.fn()}));

const drawn = fc.record({
  pay: fc.integer({min: 9_000_000, max: 40_000_000}).map((kopecks) => (kopecks / 100).toFixed(2)),
  share: fc.integer({min: 100, max: 400}).map((tenths) => tenths / 10),
  fall: fc.integer({min: 10, max: 60}),
  day: fc.integer({min: 10, max: 31}),
});

/** Names, percents, a crash typed into month 14, a changed fee and discount, and inflation. */
function modelled(seed) {
  const [{pay, share, fall, day}] = fc.sample(drawn, {seed, numRuns: 1});
  const {scenario} = blankNotebook();
  const [first, ...others] = scenario.holdings;
  const [discount] = chargeRates(getFund(first.fund)).filter(({term}) => term === "exit");
  return parseNotebook({
    format: "notebook",
    version: 1,
    names: {
      зарплата: pay,
      share: `=${share}%`,
      fall: `=${fall}%`,
      prices: "=6.5%",
      start: `2024-01-${day}`,
      saving: "=зарплата*share",
      pot: "=FV(prices/12,24,-saving)",
      result: "=back(1)",
    },
    scenario: {
      ...scenario,
      inflation: "=prices*100",
      holdings: [{...first, running: {manager: "=share*10"}, charges: {[discount.id]: "2.75"}}, ...others],
      market: {
        kind: "growth",
        percent: "10",
        typed: {
          months: {
            14: {change: "=-fall"},
            15: {change: "-0.05"},
            18: {level: "=112*(1-fall)"},
            24: {change: "0.3", over: 3},
          },
        },
      },
      orders: [
        {type: "buy", date: "=start", amount: "=зарплата*3"},
        {type: "buy", date: "=EDATE(start,1)", amount: "=saving", every: "month", until: "=EDATE(start,20)"},
        {type: "sell", date: "=EDATE(start,22)+1", amount: "=pot/7"},
        {type: "sell", date: "=EOMONTH(start,26)", units: "all"},
      ],
    },
  });
}

async function exported(notebook, inView, figure) {
  show({id: "", notebook, undo: [], redo: []});
  const scenario = plan.value;
  await exportXlsx(
    outcomesFrom(scenario, runByOrder({scenario, followsDeals: true})),
    scenario,
    {holdings: []},
    {periods: exportedPeriods(scenario), inView, figure},
  );
  return {scenario, book: new Uint8Array(await vi.mocked(download).mock.lastCall[1].arrayBuffer())};
}

const NOTEBOOKS = {
  "the default notebook": blankNotebook,
  "saving from a salary": () => templateNotebook("salary"),
  "living on a pot": () => templateNotebook("pot"),
  "a first model": () => modelled(language.value === "en" ? 1 : 2),
  "a second model": () => modelled(language.value === "en" ? 3 : 4),
};
const CASES = ["en", "ru"].flatMap((tongue) => Object.keys(NOTEBOOKS).map((name) => [name, tongue]));
const made = new Map();
let spoilt;

beforeAll(async () => {
  for (const [name, tongue] of CASES) {
    language.value = tongue;
    made.set(name + tongue, await exported(NOTEBOOKS[name]()));
  }
  const all = [...made.values()];
  // Each SUM loses its first row, and one formula its sense, while the stored results stay.
  const book = withSheets(made.get("a first modelen").book, (xml) =>
    xml
      .replace(/SUM\(([A-Z]+)(\d+)/g, (_, column, row) => `SUM(${column}${+row + 1}`)
      .replaceAll("зарплата*3", "nobody*3"),
  );
  spoilt = {book};
  for (const [i, theirs] of recalculated([...all, spoilt].map(({book}) => book)).entries())
    [...all, spoilt][i].theirs = theirs;
}, 300_000);

test.each(CASES)("LibreOffice recalculates %s to the same values, in %s", async (name, tongue) => {
  language.value = tongue;
  const {book, theirs, scenario} = made.get(name + tongue);
  const cells = formulaCells(book);
  const summed = cells.flatMap(({sheet, formula}) => (formula.startsWith("SUM(") ? sheet : []));
  expect([...new Set(summed)]).toEqual([exportWords.summary(), workbook.orders(), workbook.months()]);
  expect(differences(book, theirs)).toEqual([]);
  for (const one of [book, theirs]) expect(readStatement(await openSheets(one)).orders).toEqual(scenario.orders);
});

test("LibreOffice sees no stored result, so a wrong formula is found", () => {
  expect(formulaCells(spoilt.book).every(({value}) => typeof value === "number")).toBe(true);
  const bare = Object.entries(unzipSync(withoutResults(spoilt.book))).map(([, bytes]) => strFromU8(bytes));
  expect(bare.join()).not.toMatch(/<\/f>(?!<\/c>)/);
  const wrong = differences(spoilt.book, spoilt.theirs);
  expect(wrong.filter(({formula}) => formula.startsWith("SUM(")).length).toBeGreaterThan(10);
  expect(wrong.map(({formula}) => formula)).toContainEqual(expect.stringContaining("nobody*3"));
});

test.each(CASES)("every sheet of %s says what will not recalculate, and none has a path, in %s", (name, tongue) => {
  language.value = tongue;
  for (const sheet of Object.values(read(made.get(name + tongue).book).Sheets)) {
    expect(sheet.A1.v).toContain(workbookNotes.fixed());
    expect(utils.sheet_to_csv(sheet)).not.toMatch(/\w\[\d+\]|\b(orders|holdings|market)\.\w/);
  }
});

test("typed formulas stay formulas, a percent looks like one, and only results are shaded", () => {
  const {Sheets} = read(made.get("a first modelen").book, {cellStyles: true});
  const isShaded = (cell) => cell.s?.fgColor?.rgb === "EFEFEF";
  const named = (name) =>
    Sheets.Model[
      Object.keys(Sheets.Model)
        .find((key) => Sheets.Model[key].v === name)
        .replace("A", "B")
    ];
  expect(named("prices")).toMatchObject({v: 0.065, w: "6.5%"});
  expect(named("result").f).toBeUndefined();
  expect(["result", "saving", "зарплата"].map(named).map(isShaded)).toEqual([true, false, false]);
  const {A4, A5, C4, G4} = Sheets.Orders;
  expect([A4.f, A5.f, C4.f]).toEqual(["start", "EDATE(start,1)", "зарплата*3"]);
  expect([A4, C4, G4].map(isShaded)).toEqual([false, false, true]);
  const levels = [13, 14, 15, 18, 24].map((month) => Sheets["By month"][`C${month + 4}`]);
  expect(levels.map(({f}) => f)).toEqual([undefined, "C17*(1+(-fall))", "C18*(1-0.05)", "112*(1-fall)", "C25*(1+0.3)"]);
  expect(levels.map(isShaded)).toEqual([true, false, false, false, false]);
  expect(utils.sheet_to_csv(Sheets.Model)).toContain("Month 14, NAV path");
  expect(utils.sheet_to_csv(Sheets.Assumptions)).toContain("changed in this document to 2.75%");
});

test("the totals are the ledger's", () => {
  const {book, scenario} = made.get("a second modelen");
  const {holdings} = simulate({...scenario, investor: {...scenario.investor, qualified: true}});
  const rowsOf = (name) => utils.sheet_to_json(read(book).Sheets[name], {header: 1});
  const totals = (name, heading) => {
    const rows = rowsOf(name);
    const first = rows[1].findIndex((text) => text?.startsWith(heading));
    return rows.at(-1).slice(first, first + holdings.length);
  };
  const figures = (of) => holdings.map((holding) => Number(of(holding)));
  expect(
    rowsOf("Summary")
      .find(([name]) => name === "Total cost")
      .slice(1, 6),
  ).toEqual(figures(({costs}) => costs.total));
  expect(totals("Orders", "Tax")).toEqual(figures(({costs}) => costs.tax));
  expect(totals("Orders", "Cash")).toEqual(figures(({paid, received}) => (received - paid).toFixed(2)));
  expect(totals("Orders", "Charges")).toEqual(figures(({costs}) => (+costs.entry + +costs.exit).toFixed(2)));
  expect(rowsOf("Orders").at(-2).slice(6, 11)).toEqual(figures(({costs}) => costs.total));
  const months = rowsOf("By month");
  const first = months[1].findIndex((text) => text?.startsWith("You receive"));
  expect(months.at(-2).slice(first, first + holdings.length)).toEqual(figures(({real}) => real.moneyBack));
});

test.each([
  [undefined, "Summary", "A2", /^RUB/],
  ["orders", "Orders", "G2", /^Value/],
  ["months", "By month", "F2", /^Value/],
  ["terms", "Assumptions", "A2", /^Fund/],
])("from the view %j the workbook opens on %s, under frozen headings", async (inView, name, cell, heading) => {
  language.value = "en";
  const {book} = await exported(modelled(5), inView, "value");
  expect(read(book).Sheets[name][cell].v).toMatch(heading);
  const place = read(book).SheetNames.indexOf(name);
  const files = Object.entries(unzipSync(book)).map(([path, bytes]) => [path, strFromU8(bytes)]);
  const having = (text) => files.flatMap(([path, xml]) => (xml.includes(text) ? path : []));
  expect(having(`activeTab="${place}"`)).toEqual(["xl/workbook.xml"]);
  expect(having('tabSelected="1"')).toEqual([`xl/worksheets/sheet${place + 1}.xml`]);
  expect(having('state="frozen"')).toEqual(having("<sheetData"));
});
