import {strToU8, zipSync} from "fflate";
import {getFund, shiftDate} from "../../lib/index.js";

// Files that are within the limits, or just beyond them, for the tests and the benchmark.

export const pricePoints = (count: number): [date: string, price: string][] =>
  Array.from({length: count}, (_, i) => [shiftDate("1995-01-01", {days: i}), `${1000 + i}.25`]);

export const PRICES = pricePoints(20);

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
const relation = (type: string, target: string) =>
  `<Relationships><Relationship Id="rId1" Type="${OFFICE}/${type}" Target="${target}"/></Relationships>`;

/** The twenty prices in an XLSX, with more XML before its rows, among them and after them. */
export function xlsxWith({before = "", rows = "", after = ""}, encode: (xml: string) => Uint8Array = strToU8) {
  const prices = PRICES.map(
    ([date, price], i) =>
      `<row r="${i + 1}"><c r="A${i + 1}" t="inlineStr"><is><t>${date}</t></is></c><c r="B${i + 1}"><v>${price}</v></c></row>`,
  );
  const sheet = `<worksheet ${MAIN}>${before}<sheetData>${prices.join("")}${rows}</sheetData>${after}</worksheet>`;
  return zipSync(
    {
      "[Content_Types].xml": strToU8(
        '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Override PartName="/xl/workbook.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml"/></Types>',
      ),
      "_rels/.rels": strToU8(relation("officeDocument", "xl/workbook.xml")),
      "xl/workbook.xml": strToU8(
        `<workbook ${MAIN} xmlns:r="${OFFICE}"><sheets><sheet name="Prices" sheetId="1" r:id="rId1"/></sheets></workbook>`,
      ),
      "xl/_rels/workbook.xml.rels": strToU8(relation("worksheet", "worksheets/sheet1.xml")),
      "xl/worksheets/sheet1.xml": encode(sheet),
    },
    {level: 1},
  );
}

export const withFormattedRows = (count: number) =>
  xlsxWith({
    rows: Array.from({length: count}, (_, i) => `<row r="${i + 21}"><c r="A${i + 21}" s="1"/></row>`).join(""),
  });

/** The twenty prices in a CSV, followed by `count` copies of a line. */
export const withBlankLines = (count: number, line = "\r") =>
  PRICES.map((point) => `${point.join(";")}\r`).join("") + line.repeat(count);

export const withColspans = (count: number) =>
  `<table>${pricePoints(count)
    .map(([date, price]) => `<tr><td colspan=2>${date}<td>${price}`)
    .join("")}</table>`;

/** A scenario whose market has `sound` good points, and then `wrong` that have neither a date nor a number. */
export const withWrongPoints = (wrong: number, sound = 0) => ({
  version: 1,
  currency: "RUB",
  orders: [{type: "buy", date: "2024-01-16", amount: "100000"}],
  holdings: [{fund: "sber-balanced", channel: getFund("sber-balanced").channels[0]?.id}],
  market: {
    kind: "table",
    points: [
      ...Array.from({length: sound}, (_, days) => [shiftDate("2024-01-16", {days}), "1"]),
      ...Array(wrong).fill(["16.01.2024", "1,5"]),
    ],
  },
});

export const nestedJson = (depth: number, [open, close] = ["[", "]"]) => `${open.repeat(depth)}1${close.repeat(depth)}`;
