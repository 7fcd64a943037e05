import {readFileSync} from "node:fs";
import {CFB, utils, write} from "@e965/xlsx";
import {unzipSync, zipSync} from "fflate";
import {describe, expect, test} from "vitest";
import {
  nestedJson,
  PRICES,
  pricePoints,
  withBlankLines,
  withColspans,
  withFormattedRows,
  withWrongPoints,
  xlsxWith,
} from "../../test/support/heavy.js";
import {HEADINGS, inventedRow} from "../../test/support/showcase.js";
import {readPrices, refusal} from "../../test/support/tables.js";
import {problemsOf} from "../basics/validate.js";
import {readCatalogue} from "../catalogue/index.js";
import {simulate} from "../index.js";
import {parseNotebook} from "../notebook/index.js";
import {openSheets, readJson} from "./index.js";

const sample = (name) => readFileSync(`test/faults/heavy/${name}`);
const pointsIn = async (file) => (await readPrices(file)).points;
const WHOLE_SHEET = "A1:XFD1048576";
const LINK = `<hyperlinks><hyperlink ref="${WHOLE_SHEET}" location="Prices!A1"/></hyperlinks>`;

/** The twenty prices, with a hyperlink in the cell B7. */
function linked(bookType) {
  const sheet = utils.aoa_to_sheet(PRICES.map(([date, price]) => [date, Number(price)]));
  sheet.B7.l = {Target: "#Sheet1!A1", Tooltip: "Top"};
  return Buffer.from(write(utils.book_new(sheet), {bookType, type: "buffer"}));
}

/** Overwrites each run of bytes `from`, of which there must be `count`. */
function patched(given, from, to, count) {
  const bytes = Buffer.from(given);
  const [old, put] = [from, to].map(({buffer}) => Buffer.from(buffer));
  let found = 0;
  for (let at = bytes.indexOf(old); at >= 0; at = bytes.indexOf(old), found++) put.copy(bytes, at);
  expect(found).toBe(count);
  return bytes;
}

const xmlWorkbook = (columns, more = "") =>
  `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="Prices"><Table>${columns}${PRICES.map(
    ([date, price]) =>
      `<Row><Cell><Data ss:Type="String">${date}</Data></Cell><Cell><Data ss:Type="Number">${price}</Data></Cell></Row>`,
  ).join("")}${more}</Table></Worksheet></Workbook>`;

describe("a range as large as the sheet costs nothing", () => {
  test("hyperlink-whole-sheet.xlsx", async () => {
    const points = await pointsIn(sample("hyperlink-whole-sheet.xlsx"));
    expect([points.length, points.at(-1)]).toEqual([20, ["1995-01-20", "1000.19"]]);
  });

  test.each([
    ["a hyperlink", {after: LINK}],
    ["a hyperlink with a prefix", {after: LINK.replaceAll("hyperlink", "x:hyperlink")}],
    ["a merge", {after: '<mergeCells><mergeCell ref="C1:XFD1048576"/></mergeCells>'}],
    ["a filter", {after: `<autoFilter ref="${WHOLE_SHEET}"/>`}],
    ["its dimension", {before: '<dimension ref="A1:XFD900000000"/>'}],
    ["a range of columns", {before: '<cols><col min="1" max="2000000000" width="9"/></cols>'}],
    ["an array formula", {rows: `<row r="21"><c r="C21"><f t="array" ref="${WHOLE_SHEET}">1</f><v>1</v></c></row>`}],
    ["a note in the last cell", {rows: '<row r="1048576"><c r="XFD1048576" t="str"><v>x</v></c></row>'}],
  ])("XLSX: %s", async (_, parts) => {
    expect(await pointsIn(xlsxWith(parts))).toEqual(PRICES);
  });

  test("XLSX: a hyperlink in a sheet in UTF-16", async () => {
    expect(await pointsIn(xlsxWith({after: LINK}, (xml) => Buffer.from(`\uFEFF${xml}`, "utf16le")))).toEqual(PRICES);
  });

  test("XLSB: a hyperlink", async () => {
    const parts = unzipSync(linked("xlsb"));
    const path = "xl/worksheets/sheet1.bin";
    parts[path] = patched(parts[path], Uint32Array.of(6, 6, 1, 1), Uint32Array.of(0, 1_048_575, 0, 16_383), 1);
    expect(await pointsIn(zipSync(parts))).toEqual(PRICES);
  });

  test("XLS, in a compound file or bare: a hyperlink and its tip", async () => {
    const file = CFB.read(linked("biff8"), {type: "buffer"});
    const stream = CFB.find(file, "/Workbook");
    stream.content = patched(stream.content, Uint16Array.of(6, 6, 1, 1), Uint16Array.of(0, 65_535, 0, 65_535), 2);
    for (const bytes of [CFB.write(file, {type: "buffer"}), stream.content])
      expect(await pointsIn(new Uint8Array(bytes))).toEqual(PRICES);
  });

  test.each([
    ["a span of columns", '<Column ss:Span="2000000000"/>', ""],
    ["a far column", '<Column ss:Index="2000000000"/><Column ss:Width="50"/>', ""],
    ["a merge", "", '<Row><Cell ss:MergeAcross="16383" ss:MergeDown="1000000"></Cell></Row>'],
  ])("Excel 2003's XML: %s", async (_, columns, more) => {
    expect(await pointsIn(xmlWorkbook(columns, more))).toEqual(PRICES);
  });
});

test("a row beyond a spreadsheet's grid is damage", async () => {
  const far = '<Row ss:Index="900000000"><Cell><Data ss:Type="String">x</Data></Cell></Row>';
  for (const file of [sample("row-beyond-grid.xlsx"), xmlWorkbook("", far)])
    expect(await refusal(file)).toBe("damaged-file");
});

describe("empty rows are not rows of data", () => {
  test.each([
    ["XLSX, formatted", () => withFormattedRows(250_000)],
    ["CSV, ending in CR", () => withBlankLines(200_000)],
    ["CSV, of bare separators", () => withBlankLines(250_000, ";\r\n")],
    ["HTML", () => withColspans(20).replace("</table>", "<tr><td>".repeat(250_000))],
  ])("%s", async (_, file) => {
    expect(await pointsIn(file())).toEqual(PRICES);
  });

  test("they keep their place in the rows' numbers", async () => {
    const rows = '<row r="21"><c r="A21" s="1"/></row><row r="22"><c r="A22" t="str"><v>Note</v></c></row>';
    for (const file of [xlsxWith({rows}), `${withBlankLines(1)}Note`])
      expect((await readPrices(file)).skipped).toEqual([{row: 22, reason: "no-date", text: "Note"}]);
  });

  test("more of them than a spreadsheet has are refused", async () => {
    expect(await refusal(withBlankLines(1_100_000))).toBe("too-many-rows");
  });
});

test("an HTML table of 30,000 rows with colspan", async () => {
  expect(await pointsIn(withColspans(30_000))).toEqual(pricePoints(30_000));
});

test("HTML cells stand clear of the spans above them, however large", async () => {
  const html =
    "<table><tr><td rowspan=2 colspan=2>a<td rowspan=900000000>b<td>c<tr><td>d<tr><td>e<td colspan=900000000>f<td>g";
  expect((await openSheets(html))[0].rows).toEqual([
    ["a", "", "b", "c"],
    ["", "", "", "d"],
    ["e", "f"],
  ]);
});

test.each([0, 28_000])(
  "70,000 wrong price points after %i sound ones are named from the first",

  (sound) => {
    const problems = problemsOf(() => simulate(withWrongPoints(70_000, sound)));
    expect(problems.length).toBeLessThanOrEqual(50);
    expect(problems.slice(0, 2)).toMatchObject([
      {field: `market.points[${sound}][0]`, code: "not-a-date"},
      {field: `market.points[${sound}][1]`, code: "not-a-number"},
    ]);
  },
);

test("so they are in a notebook with a formula", () => {
  const scenario = {...withWrongPoints(70_000), end: "=DATE(2025,1,1)"};
  const [first] = problemsOf(() => parseNotebook({format: "notebook", version: 1, scenario}));
  expect(first).toMatchObject({field: "scenario.market.points[0][0]", code: "not-a-date"});
});

test("JSON nested 100,000 deep is refused, as a file or as a value", () => {
  const text = nestedJson(100_000);
  const scenario = {...withWrongPoints(0, 1), end: JSON.parse(text)};
  const codes = [
    () => readJson(text),
    () => parseNotebook({format: "notebook", version: 1, scenario}),
    () => simulate(scenario),
  ].map((read) => problemsOf(read).map(({code}) => code));
  expect(codes).toEqual([["too-deep"], ["too-deep"], ["wrong-type"]]);
});

test("a cell of the showcase with 130,000 rules is refused", async () => {
  const rows = [["30.06.2026"], Object.values(HEADINGS), Object.values(inventedRow({exit: "1%; ".repeat(130_000)}))];
  const file = Buffer.from(`<table>${rows.map((cells) => `<tr><td>${cells.join("<td>")}`).join("")}</table>`);
  await expect(readCatalogue(file)).rejects.toMatchObject({problems: [{field: "№ 9000", code: "cell-too-long"}]});
});
