import {strToU8, zipSync} from "fflate";
import {describe, expect, test} from "vitest";
import {readPrices as read, refusal, windows1251} from "../../../test/support/tables.js";
import {openSheets, readOrders, writeWorkbook} from "../index.js";

const POINTS = [
  ["2024-01-09", "1234.5"],
  ["2024-01-15", "1240.25"],
  ["2024-02-01", "1199.99"],
];
const workbook = async (...sheets) =>
  new Uint8Array(await (await writeWorkbook(sheets.map((rows) => ({name: "Data", rows})))).arrayBuffer());
const RUSSIAN =
  "Дата;СЧА;Пай\r\n01.02.2024;9 100 000,00;1 199,99\r\n15.01.2024;9 000 000,00;1 240,25\r\n09.01.2024;8 000 000,00;1 234,5\r\n";

describe("the same prices, as people save them", () => {
  test.each([
    ["no header, with net assets", "2024-01-09,1234.5,8000000\n2024-01-15,1240.25,9000000\n2024-02-01,1199.99,9100000"],
    [
      "no header, net assets first",
      "2024-01-09;8000000;1234.5\n2024-01-15;9000000;1240.25\n2024-02-01;9100000;1199.99",
    ],
    ["Russian, newest first", RUSSIAN],
    ["UTF-8 with a mark", strToU8(`\uFEFF${RUSSIAN}`)],
    ["UTF-16", Buffer.from(`\uFEFF${RUSSIAN}`, "utf16le")],
    ["UTF-16, big end first, with no mark", Buffer.from(RUSSIAN, "utf16le").swap16()],
    ["Windows-1251", windows1251(RUSSIAN)],
    [
      "a title, a remark and a total",
      "Отчёт;на 01.02.2024;5\n\nСТОИМОСТЬ ПАЯ, РУБ.\tДАТА\n1\u00a0234,5 ₽\t9 января 2024 г.\nпримечание\n1 240,25 руб.\t15 янв. 2024\n1199,99\t1 февраля 2024 года\n3674,74\tИтого",
    ],
    [
      "American",
      'Date,Net Assets,NAV\n1/9/2024,"$8,000,000","$1,234.5"\n1/15/2024,"$9,000,000","$1,240.25"\n2/1/2024,"$9,100,000","$1,199.99"',
    ],
    [
      "month names",
      'Date,Open,Close\n"Jan 9, 2024",1,1234.5\n15-Jan-24,1,1240.25\n"Thursday, 1st February 2024",1,1199.99',
    ],
    ["candles with serials", "close;begin;end\n1234.5;45299;45300\n1240.25;45301;45306\n1199.99;45307;45323"],
    ["spreadsheet serials", "45300|1234.5\n45306|1240.25\n45323|1199.99"],
    [
      "a broker's export with times",
      "<TICKER>;<DATE>;<TIME>;<CLOSE>\nX;20240109;184000;1234.5\nX;20240109;100000;1\nX;20240115;100000;1240.25\nX;20240201;100000;1199.99",
    ],
    [
      "several rows a day",
      "2024-01-09T18:00:00+03:00,1234.5\n2024-01-09 9:00 AM,1\n2024-01-15,1240.25\n2024-02-01 23:59,1199.99",
    ],
    ["aligned with spaces", "date        price\n09.01.2024  1 234,5\n15.01.2024  1 240,25\n01.02.2024  1 199,99"],
    ["single spaces", "09.01.2024 1 234,5\n15.01.2024 1240,25\n01.02.2024 1 199,99"],
    ["numbered rows", "1;09/01/24;1234.5\n2;15/01/24;1240.25\n3;01/02/24;1199.99"],
    [
      "the Bank of Russia's XML",
      `<?xml version="1.0"?><ValCurs><Record Date="09.01.2024"><Nominal>10</Nominal><Value>12345,0</Value></Record><Record Date="15.01.2024"><Nominal>1</Nominal><Value>1240,25</Value></Record><Record Date="01.02.2024"><Nominal>1</Nominal><Value>1199,99</Value></Record></ValCurs>`,
    ],
  ])("%s", async (_, file) => {
    expect(await read(file)).toMatchObject({points: POINTS, problem: undefined});
  });

  test("a workbook with a cover sheet", async () => {
    const rows = POINTS.map(([date, number]) => [{number: "9000000"}, {date}, {number}]);
    expect((await read(await workbook([["Notes"]], [["СЧА", "Дата", "Пай"], ...rows]))).points).toEqual(POINTS);
  });
});

test.each([
  ["01/02/2024,10\n01/03/2024,11", "which-date-order", {dateOrder: "mdy"}, ["2024-01-02", "10"]],
  ["2024-01-09;1,234\n2024-01-10;1,240", "which-decimal-mark", {decimalMark: "."}, ["2024-01-09", "1234"]],
  ["Date,Fund A,Fund B\n2024-01-09,10.5,12.5", "which-value-column", {valueColumn: "fund b"}, ["2024-01-09", "12.5"]],
  ["Дата;СЧА\n09.01.2024;8000000", "which-value-column", {valueColumn: 2}, ["2024-01-09", "8000000"]],
  ["2024-01-09,1234,56\n2024-01-10,1240,25", "which-value-column", {valueColumn: 2}, ["2024-01-09", "1234"]],
  ["Date,Price\n2024-01-09,1234,56", "extra-cells", {valueColumn: 2}, ["2024-01-09", "1234"]],
  ["Date,Price,\n2024-01-09,92,56", "extra-cells", {valueColumn: 2}, ["2024-01-09", "92"]],
  ["Date,Dividends\n2024-01-09,0.5", "which-value-column", {valueColumn: 2}, ["2024-01-09", "0.5"]],
  [
    "Date,Ticker,Close\n2024-01-09,A,10\n2024-01-10,B,12",
    "several-instruments",
    {instrument: "B"},
    ["2024-01-10", "12"],
  ],
  ["2024-01-09;10.625\n2024-01-10;10,5", "which-decimal-mark", {decimalMark: "."}, ["2024-01-09", "10.625"]],
  ["13/01/2024,10\n01/14/2024,11", "which-of-mixed-dates", {dateOrder: "dmy"}, ["2024-01-13", "10"]],
  ["2024-01-09,10.5\n2024-01-09,11.5", "which-duplicate", {duplicates: "first"}, ["2024-01-09", "10.5"]],
  ["From,To,Price\n2024-01-09,2024-01-10,10.5", "which-date-column", {dateColumn: "To"}, ["2024-01-10", "10.5"]],
])("%j is asked about, not guessed", async (file, code, answer, first) => {
  expect(await read(file)).toMatchObject({points: [], problem: {code}});
  expect((await read(file, answer)).points[0]).toEqual(first);
});

test("a row that has lost a cell is skipped, not read from the wrong column", async () => {
  expect(await read("Date,Open,Close,Volume\n2024-01-15,9,10,11\n2024-01-16,11,12")).toMatchObject({
    points: [["2024-01-15", "10"]],
    skipped: [{row: 3, reason: "missing-cells"}],
  });
});

test("one clear cell settles the decimal mark for its column", async () => {
  expect((await read("2024-01-09;1,234\n2024-01-10;1,24")).points[0][1]).toBe("1.234");
});

test("every skipped row and suspicious jump is listed", async () => {
  const {points, skipped, jumps} = await read(
    "Date,Close\n2024-01-09,10.5\n2024-01-10,null\n2024-02-30,11\n\n2024-03-01,0\n2024-03-04,630\nTotal,651",
  );
  expect(points).toHaveLength(2);
  expect(skipped.map(({row, reason}) => `${row} ${reason}`)).toEqual([
    "3 no-value",
    "4 no-date",
    "6 not-positive",
    "8 total",
  ]);
  expect(jumps).toEqual([{date: "2024-03-04", from: "10.5", to: "630"}]);
});

test("what is too large or damaged is refused with its cause", async () => {
  const bomb = zipSync({"xl/worksheets/sheet1.xml": new Uint8Array(201 * 2 ** 20)}, {level: 1});
  expect(await refusal(bomb)).toBe("unpacked-too-large");
  expect(await refusal(new Uint8Array(20 * 2 ** 20 + 1))).toBe("file-too-large");
  expect(await refusal("2024-01-09,1\n".repeat(200_100))).toBe("too-many-rows");
  expect(
    await refusal(zipSync({"xl/worksheets/sheet1.xml": strToU8("<row><c><v>1</v></c></row>".repeat(200_100))})),
  ).toBe("too-many-rows");
  expect(await refusal(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1, 0))).toBe("damaged-file");
  expect(await refusal((await workbook([["a"]])).subarray(0, 500))).toBe("damaged-file");
  expect(await refusal('2024-01-09,1.5\n2024-01-10,"2\n2024-01-11,3')).toBe("open-quote");
});

describe("lists of orders", () => {
  const blank = {amount: "", units: "", every: "", until: "", unread: []};
  const ORDERS = [
    {...blank, date: "2015-01-20", type: "buy", amount: "20000.50", every: "month", until: "2020-09-20"},
    {...blank, date: "2020-10-20", type: "sell", units: "all"},
  ];
  const orders = async (file) => readOrders((await openSheets(file))[0]);

  test.each([
    "Мои заявки\nОперация;Дата;Сумма, ₽;Паи;Повтор;До\nПокупка;20.01.2015;20 000,50;;ежемесячно;20.09.2020\nПродажа;20.10.2020;;все;;\nИтого;;20 000,50",
    "2015-01-20\tbuy\t20000.50\t\tmonth\t2020-09-20\n2020-10-20\tsell\t\tall\t\t",
  ])("%j", async (file) => {
    expect(await orders(file)).toMatchObject({rows: ORDERS, namesSides: true});
  });

  test("a cell that cannot be read keeps its text", async () => {
    const {rows} = await orders("date,type,amount\n2024-01-09,buy,100\n2024-02-30,buy,lots");
    expect(rows[1]).toMatchObject({date: "2024-02-30", amount: "lots", unread: ["amount", "date"]});
  });
});
