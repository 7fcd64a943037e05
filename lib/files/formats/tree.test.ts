import {expect, test} from "vitest";
import {readPrices, windows1251} from "../../../test/support/tables.js";
import {openSheets, rivalSheets} from "../index.js";

const POINTS = [
  ["2025-03-13", "101.255"],
  ["2025-03-14", "101.405"],
];
const each = (write) => POINTS.map(([date, value]) => write(date, value));
const all = (write) => each(write).join("");
const records = each((date, value) => ({date, price: +value}));
const rows = each((date, value) => [date, +value]);
const [dates, values] = [each((date) => date), each((_, value) => +value)];

test.each([
  ["records", records],
  ["records under any key", {meta: {date: "2025-04-01", total: 2}, result: {котировки: records}}],
  ["numbers as text", each((d, navPerShare) => ({d, netAssets: "9000000", navPerShare}))],
  ["nested values", each((date, value) => ({id: date.slice(8), date, price: {value, currency: "RUB"}}))],
  ["wrapped records", records.map((node) => ({node}))],
  ["records with lists of their own", records.map((record) => ({...record, files: [{size: 5}]}))],
  ["a fund with its launch date", [{name: "A", launchDate: "2010-01-01", fee: 1.5, prices: records}]],
  [
    "the exchange's blocks",
    {"history.cursor": {columns: ["INDEX"], data: [[0]]}, history: {columns: ["TRADEDATE", "CLOSE"], data: rows}},
  ],
  ["the exchange's extended form", [{charsetinfo: {name: "utf-8"}}, {history: records, cursor: [{INDEX: 0}]}]],
  ["rows", {data: rows}],
  ["rows under a header", [["Date", "Price"], ...rows]],
  ["lists side by side", {dates, values}],
  ["pandas' split form", {columns: ["close"], index: dates.map(Date.parse), data: values.map((value) => [value])}],
  ["values under dates", {prices: Object.fromEntries(rows)}],
  ["records under dates", Object.fromEntries(each((date, close) => [date, {open: 1, close}]))],
  ["times with zones", each((date, price) => ({date: `${date}T00:00:00+03:00`, price}))],
  ["Unix times", each((date, value) => [Date.parse(date), +value])],
])("JSON: %s", async (_, file) => {
  expect(await readPrices(JSON.stringify(file, null, 1))).toMatchObject({points: POINTS, problem: undefined});
});

test("JSON with a record on each line", async () => {
  expect((await readPrices(records.map((record) => JSON.stringify(record)).join("\r\n"))).points).toEqual(POINTS);
});

test("a Unix time whose day depends on the zone is asked about", async () => {
  const file = JSON.stringify(each((date, price) => ({time: Date.parse(`${date}T00:00+03:00`) / 1000, price})));
  expect((await readPrices(file)).problem.code).toBe("which-date-column");
  expect((await readPrices(file, {dateColumn: "time (MSK)"})).points).toEqual(POINTS);
});

test("funds under their own keys are rival sheets", async () => {
  const sheets = await openSheets(JSON.stringify({a: records, b: records.map(({date}) => ({date, price: 5}))}));
  expect(rivalSheets(sheets).map((place) => sheets[place].name)).toEqual(["a", "b"]);
});

const dotted = (date) => date.split("-").reverse().join(".");
const comma = (value) => value.replace(".", ",");
const dataSet = (schema, body) =>
  `<soap:Envelope><soap:Body><Result xmlns="http://web.cbr.ru/"><xs:schema id="ValuteData"><xs:element name="ValuteData" ${schema}/></xs:schema><diffgr:diffgram><ValuteData xmlns="">${body}</ValuteData></diffgr:diffgram></Result></soap:Body></soap:Envelope>`;

test.each([
  [
    "dynamic rates",
    `<ValCurs ID="R01235" DateRange1="01.03.2025" DateRange2="31.03.2025" name="Dynamic">${all((date, value) => `<Record Date="${dotted(date)}" Id="R01235"><Nominal>1</Nominal><Value>${comma(value)}</Value><VunitRate>${comma(value)}</VunitRate></Record>`)}</ValCurs>`,
  ],
  [
    "a DataSet",
    dataSet(
      "",
      all(
        (date, value) =>
          `<ValuteCursDynamic diffgr:id="V${date}" msdata:rowOrder="0"><CursDate>${date}T00:00:00+03:00</CursDate><Vcode>R01820  </Vcode><Vnom>1000</Vnom><Vcurs>${value.replace(".", "")}</Vcurs></ValuteCursDynamic>`,
      ),
    ),
  ],
  [
    "the key rate",
    `<KeyRate>${all((date, value) => `<KR><DT>${date}T00:00:00+03:00</DT><Rate>${value}</Rate></KR>`)}</KeyRate>`,
  ],
  [
    "the exchange's rows",
    `<document><data id="history"><metadata><columns><column name="CLOSE" type="double"/><column name="TRADEDATE" type="date"/></columns></metadata><rows>${all((date, value) => `<row TRADEDATE="${date}" SHORTNAME="S&P" CLOSE="${value}"/>`)}</rows></data><data id="history.cursor"><rows><row INDEX="0" TOTAL="2"/></rows></data></document>`,
  ],
])("XML: %s", async (_, file) => {
  expect(await readPrices(file)).toMatchObject({points: POINTS, problem: undefined, skipped: []});
});

const valute = (code, nominal, name, value) =>
  `<Valute ID="R${code}"><NumCode>${nominal}</NumCode><CharCode>${code}</CharCode><Nominal>${nominal}</Nominal><Name>${name}</Name><Value>${value}</Value></Valute>`;
const YEN = valute("JPY", 100, "Иен", "58,2000");

test("a daily file with one currency needs no choice", async () => {
  const file = `<ValCurs Date="04/03/2025" name="Market">${YEN}</ValCurs>`;
  expect((await readPrices(file)).points).toEqual([["2025-03-04", "0.582"]]);
  expect((await readPrices(file, {instrument: "USD"})).problem).toMatchObject({
    field: "instrument",
    code: "not-one-of",
  });
});

const onDate = (code, nominal, value) =>
  `<ValuteCursOnDate><Vname>${code} name  </Vname><Vnom>${nominal}</Vnom><Vcurs>${value}</Vcurs><Vcode>${nominal}</Vcode><VchCode>${code}</VchCode></ValuteCursOnDate>`;
const ON_DATE = onDate("USD", 1, "86.45") + onDate("JPY", 100, "58.2");
const YEN_POINT = [["2025-03-14", "0.582"]];
const twice = (write) => each((date, value) => `${write(date, 0, "5.5")}${write(date, 1, value)}`).join("");

test.each([
  [
    "daily rates",
    windows1251(
      `<?xml version="1.0" encoding="windows-1251"?><ValCurs Date="14.03.2025" name="Market">${valute("USD", 1, "Доллар", "86,45")}${YEN}</ValCurs>`,
    ),
    ["USD", "JPY"],
    "иен",
    YEN_POINT,
  ],
  ["rates on a date", `<ValuteData OnDate="20250314">${ON_DATE}</ValuteData>`, ["USD", "JPY"], "jpy", YEN_POINT],
  ["a DataSet on a date", dataSet('msprop:OnDate="20250314"', ON_DATE), ["USD", "JPY"], "JPY", YEN_POINT],
  [
    "daily rates as JSON",
    JSON.stringify({
      Date: "2025-03-14T11:30:00+03:00",
      PreviousDate: "2025-03-13",
      Timestamp: "2025-03-13T20:00:00+03:00",
      Valute: {
        USD: {CharCode: "USD", Nominal: 1, Value: 86.45, Previous: 1},
        JPY: {CharCode: "JPY", Nominal: 100, Value: 58.2, Previous: 1},
      },
    }),
    ["USD", "JPY"],
    "JPY",
    YEN_POINT,
  ],
  [
    "metals",
    `<Metall FromDate="20250301" ToDate="20250331">${twice((date, i, value) => `<Record Date="${dotted(date)}" Code="${i + 1}"><Buy>${value}</Buy><Sell>${value}</Sell></Record>`)}</Metall>`,
    ["Au", "Ag"],
    "2",
    POINTS,
  ],
  [
    "metals as a DataSet",
    dataSet(
      "",
      twice(
        (date, i, value) =>
          `<DrgMet><DateMet>${date}T00:00:00+03:00</DateMet><CodMet>${i + 1}</CodMet><price>${value}</price></DrgMet>`,
      ),
    ),
    ["Au", "Ag"],
    "Ag",
    POINTS,
  ],
  [
    "funds with their lists",
    JSON.stringify({
      funds: [
        {name: "A", prices: [{date: "2020-01-01", price: 5}]},
        {name: "B", prices: records},
      ],
    }),
    ["A", "B"],
    "B",
    POINTS,
  ],
  [
    "a fund with one record",
    `<funds><fund name="A"><p date="2020-01-01" price="5"/></fund><fund name="B">${all((date, value) => `<p date="${date}" price="${value}"/>`)}</fund></funds>`,
    ["A", "B"],
    "B",
    POINTS,
  ],
  [
    "funds on different days",
    `Фонд,Дата,Пай\nА,2020-01-01,5.5\n${all((date, value) => `Б,${date},${value}\n`)}`,
    ["А", "Б"],
    "б",
    POINTS,
  ],
  [
    "a name written once",
    "Fund,Date,Price\nA,2025-03-13,5.5\nB,2025-03-13,101.255\n,2025-03-14,101.405",
    ["A", "B"],
    "B",
    POINTS,
  ],
  ["no header", twice((date, i, value) => `${"AB"[i]},${date},${value}\n`), ["A", "B"], "B", POINTS],
  [
    "an unknown heading",
    `Date,Portfolio,Price\n${twice((date, i, value) => `${date},${i + 7},${value}\n`)}`,
    ["7", "8"],
    "8",
    POINTS,
  ],
  [
    "titles",
    `Bonds\n${all((date) => `${date},5.5\n`)}Shares\n${all((date, value) => `${date},${value}\n`)}`,
    ["Bonds", "Shares"],
    "Shares",
    POINTS,
  ],
  [
    "one fund in two currencies",
    `SECID,CURRENCYID,Date,Close\n${twice((date, i, value) => `X,${["USD", "SUR"][i]},${date},${value}\n`)}`,
    ["USD", "SUR"],
    "RUB",
    POINTS,
  ],
  [
    "two boards",
    `BOARDID,SECID,Date,Close\nTQTF,Y,2025-03-13,7.5\n${twice((date, i, value) => `${["SMAL", "TQTF"][i]},X,${date},${value}\n`)}`,
    ["Y / TQTF", "X / SMAL", "X / TQTF"],
    "X / TQTF",
    POINTS,
  ],
  ["a fund renamed", "Fund,Date,Price\nOld,2025-03-13,101.255\nNew,2025-03-14,101.405", ["Old", "New"], "*", POINTS],
])("several instruments are offered: %s", async (_, file, ids, instrument, points) => {
  const asked = await readPrices(file);
  expect(asked).toMatchObject({
    points: [],
    problem: {code: "several-instruments"},
    instruments: ids.map((id) => ({id})),
  });
  const {valueColumn} = asked.chosen;
  expect((await readPrices(file, {valueColumn})).problem.code).toBe("several-instruments");
  expect(await readPrices(file, {instrument})).toMatchObject({points, problem: undefined});
});

test.each([
  ["two encodings of a letter", "Фонд,Дата,Пай\nПервый,2025-03-13,101.255\nПервыи\u0306,2025-03-14,101.405"],
  ["row numbers", "id,date,price\n1,2025-03-13,101.255\n2,2025-03-14,101.405"],
  ["a new name under one code", "SECID,SHORTNAME,Date,Close\nX,Old,2025-03-13,101.255\nX,New,2025-03-14,101.405"],
  ["two spellings of the rouble", "Currency,Date,Close\nSUR,2025-03-13,101.255\nRUB,2025-03-14,101.405"],
])("one instrument, despite %s", async (_, file) => {
  expect(await readPrices(file)).toMatchObject({points: POINTS, instruments: []});
});
