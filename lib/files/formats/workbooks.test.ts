import {readFileSync} from "node:fs";
import {CFB, utils, write} from "@e965/xlsx";
import {strFromU8, strToU8, unzipSync, zipSync} from "fflate";
import {afterAll, beforeAll, describe, expect, test, vi} from "vitest";
import expected from "../../../test/faults/files/expected-prices.json";
import {readPrices, refusal, windows1251} from "../../../test/support/tables.js";
import {openSheets, readOrders, rivalSheets} from "../index.js";

const sample = (name) => readFileSync(`test/faults/files/${name}`);
const POINTS = [
  ["2024-01-16", "1500.25"],
  ["2024-01-17", "1501.5"],
];

function workbook(bookType, sheets, date1904 = false) {
  const book = {...utils.book_new(), Workbook: {WBProps: {date1904}}};
  for (const rows of sheets) utils.book_append_sheet(book, utils.aoa_to_sheet(rows));
  return new Uint8Array(write(book, {bookType, type: "buffer"}));
}

function withRows(rows, date1904 = false) {
  const parts = unzipSync(workbook("xlsx", [[["a"]]], date1904));
  const path = "xl/worksheets/sheet1.xml";
  const text = strFromU8(parts[path]).replace(/<sheetData>.*<\/sheetData>/, `<sheetData>${rows}</sheetData>`);
  return zipSync({...parts, [path]: strToU8(text)});
}

const priced = (first, second) => [
  ["Дата", "СЧА", "Пай"],
  [first, 9e6, 1500.25],
  [second, 9e6, 1501.5],
];
const day = (serial) => ({t: "n", v: serial, z: "dd.mm.yyyy hh:mm"});

describe.each(["UTC", "Europe/Moscow", "America/Los_Angeles", "Pacific/Kiritimati", "Pacific/Pago_Pago"])(
  "in %s",
  (zone) => {
    beforeAll(() => {
      vi.stubEnv("TZ", zone);
      expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone);
    });
    afterAll(() => void vi.unstubAllEnvs());

    test.each(Object.entries(expected))("%s", async (name, {points, asks}) => {
      expect((await readPrices(sample(name))).problem?.code).toBe(asks && "several-instruments");
      if (points) expect((await readPrices(sample(name), asks && {instrument: "USD"})).points).toEqual(points);
    });

    test.each(["xlsx", "xlsb", "biff8", "xlml"])("%s keeps its days in both date systems", async (type) => {
      for (const zero of [0, 1462]) {
        const [first, second] = [45307 - zero, 45308 - zero];
        for (const rows of [priced(day(first - 1e-11), day(second + 0.999_999_98)), priced(first, second)])
          expect((await readPrices(workbook(type, [rows], zero > 0))).points).toEqual(POINTS);
      }
    });

    test.each(["", "T00:00:00", "T00:00:00Z", "T00:00:00+03:00", "T23:30:00.000-08:00", "+03:00"])(
      "an ISO date cell that ends in %j is the day that it shows, in cells without names",
      async (end) => {
        const rows = POINTS.map(
          ([date, value]) => `<row><c t="d"><v>${date}${end}</v></c><c/><c><v>${value}</v></c></row>`,
        );
        for (const date1904 of [false, true])
          expect((await readPrices(withRows(rows.join(""), date1904))).points).toEqual(POINTS);
      },
    );

    test("so is a date with a zone in Excel 2003's XML, or in text", async () => {
      const rows = POINTS.map(
        ([date, value]) =>
          `<Row><Cell><Data ss:Type="DateTime">${date}T00:00:00+03:00</Data></Cell><Cell><Data ss:Type="Number">${value}</Data></Cell></Row>`,
      );
      const xml = `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="Цены"><Table>${rows.join("")}</Table></Worksheet></Workbook>`;
      expect((await readPrices(xml)).points).toEqual(POINTS);
      expect((await openSheets(windows1251(xml)))[0].name).toBe("Цены");
      const text = "Tue Jan 16 2024 00:00:00 GMT+0300 (Moscow Standard Time);1500.25\n2024-01-17 23:00 EST;1501.5";
      expect((await readPrices(text)).points).toEqual(POINTS);
    });
  },
);

test("orders follow the 1904 date system too", async () => {
  const rows = [
    ["Date", "Type", "Amount"],
    [43845, "buy", 100],
  ];
  expect(readOrders((await openSheets(workbook("xlsx", [rows], true)))[0]).rows[0].date).toBe("2024-01-16");
});

test("cells without names keep their first column", async () => {
  const rows = "<row><c><v>45307</v></c><c><v>1500.25</v></c></row><row><c><v>45308</v></c><c><v>1501.5</v></c></row>";
  expect((await readPrices(withRows(rows))).points).toEqual(POINTS);
});

test("Excel 2's bare records are read as Windows-1251", async () => {
  const record = (type, ...bytes) => [type, 0, bytes.length, 0, ...bytes];
  const cells = priced("16.01.2024", "17.01.2024").flatMap((row, i) =>
    row.flatMap((cell, j) => record(4, i, 0, j, 0, 0, 0, 0, String(cell).length, ...windows1251(String(cell)))),
  );
  const file = Uint8Array.from([...record(9, 2, 0, 16, 0), ...cells, ...record(10)]);
  expect(await readPrices(file)).toMatchObject({points: POINTS, columns: ["Дата", "СЧА", "Пай"]});
});

const HTML_ROWS = "<tr><td>16.01.2024</td><td>1 500,25</td></tr><tr><td>17.01.2024</td><td>1 501,5</td></tr>";
test.each([
  ["a bare table after text", `Цены<table>${HTML_ROWS}</table>`],
  ["a dated cover", `<table><tr><td>Дата отчёта</td><td>01.02.2024</td></tr></table><table>${HTML_ROWS}</table>`],
  ["tables for layout", `<table><tr><td>Меню</td><td><table>${HTML_ROWS}</table></td></tr></table>`],
  ["a table in a script", `<script>"<table><tr><td>01.01.2020<td>5</table>"</script><table>${HTML_ROWS}</table>`],
  [
    "open cells, spans and entities",
    windows1251(
      "<TABLE><THEAD><TR><TH COLSPAN=2>Фонд<TH>Дата<TH>СЧА<TH>Цена<br>пая<TBODY><TR><TD ROWSPAN=2>А<TD><TD><b>16.01.2024</b><TD>9<TD>1&#160;500,25\n<TR><TD><TD>17.01.2024<TD>9<TD>\n 1&nbsp;501,5</TABLE>",
    ),
  ],
  [
    "a single-file web page",
    `MIME-Version: 1.0\nContent-Transfer-Encoding: quoted-printable\n\n<table border=3D0>${HTML_ROWS.replace("1 500", "1=C2=A05=\n00")}</table>`,
  ],
])("HTML: %s", async (_, file) => {
  expect(await readPrices(file)).toMatchObject({points: POINTS, problem: undefined});
});

test("sheets are rivals only when they disagree about a date", async () => {
  const own = priced("16.01.2024", "17.01.2024");
  const rivals = async (...sheets) => rivalSheets(await openSheets(workbook("xlsx", sheets)));
  expect(await rivals([["Notes"]], own, priced("17.01.2024", "18.01.2024"))).toEqual([1, 2]);
  expect(await rivals(own, own, priced("16.01.2025", "17.01.2025"))).toEqual([]);
});

test("only a damaged file is called damaged", async () => {
  const compound = (...names) => {
    const file = CFB.utils.cfb_new();
    for (const name of names) CFB.utils.cfb_add(file, name, [0, 0, 0, 0]);
    return new Uint8Array(CFB.write(file, {type: "buffer"}));
  };
  expect(await refusal(compound("/EncryptionInfo", "/EncryptedPackage"))).toBe("old-excel");
  expect(await refusal(compound("/WordDocument"))).toBe("unknown-format");
  expect(await refusal(zipSync({"prices.csv": strToU8("2024-01-16,5")}))).toBe("unknown-format");
  expect(await refusal("// prices\n[[1, 2]]")).toBe("not-json");
  expect(await refusal("%PDF-1.7")).toBe("pdf-file");
  for (const file of ["<html><body>Nothing</body></html>", "<ValCurs>Error in parameters</ValCurs>", "[]"])
    expect((await readPrices(file)).problem.code).toBe("no-dates");
  expect(await refusal('<ValCurs><Record Date="16.01.2024"><Value>5</Value></Record><Rec')).toBe("damaged-file");
});

test("a binary workbook cut short is refused, or has lost nothing", async () => {
  const rows = Array.from({length: 400}, (_, i) => [day(45000 + i), 100.5 + i]);
  const file = workbook("biff8", [rows]);
  for (let length = 8; length < file.length; length += 397) {
    const cut = file.slice(0, length);
    const outcome = await refusal(cut);
    expect(outcome === "opened" ? (await readPrices(cut)).points.length : outcome).toBeOneOf([400, "damaged-file"]);
  }
});

test("the row limit holds in HTML, JSON and XML", async () => {
  const many = (row) => row.repeat(200_100);
  expect(await refusal(`<table>${many("<tr><td>1")}</table>`)).toBe("too-many-rows");
  expect(await refusal(`[${many("[1,2],")}[1,2]]`)).toBe("too-many-rows");
  expect(await refusal(`<a>${many('<b c="1"/>')}</a>`)).toBe("too-many-rows");
});
