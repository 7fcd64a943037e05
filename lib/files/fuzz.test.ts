import {gzipSync} from "node:zlib";
import {utils, write} from "@e965/xlsx";
import fc from "fast-check";
import {unzipSync, zipSync} from "fflate";
import {describe, expect, test} from "vitest";
import {nestedJson, withWrongPoints, xlsxWith} from "../../test/support/heavy.js";
import {allFive, anyScenario} from "../../test/support/scenarios.js";
import {Dec} from "../basics/decimal.js";
import {latestMonth} from "../catalogue/workbook.js";
import {getFund, InputError, parseFund, parseScenario, shiftDate, simulate} from "../index.js";
import {parseNotebook, readNotebookLink} from "../notebook/index.js";
import {readMoment} from "./formats/dates.js";
import {readNumber} from "./formats/numbers.js";
import {
  openSheets,
  readJson,
  readLink,
  readOrders,
  readPositions,
  readSegments,
  readSeries,
  readStatement,
  readTypedDate,
  readTypedNumber,
  writeLink,
} from "./index.js";

/** `npm run fuzz` sets these for a long run with a new seed. */
const [seed, scale] = [Number(process.env.FUZZ_SEED ?? 1), Number(process.env.FUZZ_SCALE ?? 1)];
const fuzz = (name, runs, arbitrary, check) =>
  test(name, {timeout: 120_000 * scale}, () =>
    fc.assert(
      fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
      {seed, numRuns: runs * scale},
    ),
  );

/** The result, or undefined where the input is turned down as it should be: with a cause, and no crash. */
async function orRefused(read) {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const {message, code} of error.problems)
      expect(`${code}: ${message}`).not.toMatch(/^undefined|\{\w+\}|\[object/);
    return undefined;
  }
}

const DECIMAL = /^-?\d+(\.\d+)?$/;
const soup = (...parts) => fc.array(fc.constantFrom(...parts), {maxLength: 14}).map((chosen) => chosen.join(""));
const anyDate = fc.integer({min: 0, max: 35_000}).map((days) => shiftDate("1990-01-01", {days}));
const anyValue = fc
  .tuple(fc.integer({min: 1, max: 99_999_999}), fc.stringMatching(/^\d{0,5}$/))
  .map(([whole, decimals]) => `${whole}${decimals && `.${decimals}`}`);
const numberStyle = fc.constantFrom(
  [".", ""],
  [",", ""],
  [".", ","],
  [",", " "],
  [",", "\u00a0"],
  [",", "."],
  [".", "'"],
);

function spelt(value, [mark, group]) {
  const [whole, decimals] = value.split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, group) + (decimals ? mark + decimals : "");
}

const named = (locale, month) => (iso) =>
  new Intl.DateTimeFormat(locale, {timeZone: "UTC", day: "numeric", month, year: "numeric"}).format(new Date(iso));
const reordered = (pattern) => (iso) => iso.replace(/(\d\d(\d\d))-(\d\d)-(\d\d)/, pattern);
const dateStyle = fc.constantFrom(
  ...["$1-$3-$4", "$4.$3.$1", "$4/$3/$1", "$3/$4/$1", "$4.$3.$2", "$3/$4/$2", "$1/$3/$4"].map(reordered),
  named("ru", "long"),
  named("ru", "short"),
  named("en-US", "long"),
  named("en-GB", "short"),
);

describe("numbers", () => {
  fuzz(
    "a number in any convention is read right or asked about",
    1000,
    fc.tuple(anyValue, numberStyle, fc.constantFrom("", " ₽", " руб.")),
    ([value, style, sign]) => {
      expect(readNumber(spelt(value, style) + sign, style[0])).toBe(value);
      expect([{value}, {error: "ambiguous"}]).toContainEqual(readTypedNumber(spelt(value, style) + sign));
    },
  );

  fuzz(
    "whatever is read is a plain decimal with the digits that were there",
    2000,
    soup(..."0123456789.,- '+$xe", "000", "руб"),
    (text) => {
      const {value} = readTypedNumber(text);
      if (value === undefined) return;
      expect(value).toMatch(DECIMAL);
      if (!text.includes("e")) expect(BigInt(value.replace(/\D/g, ""))).toBe(BigInt(text.replace(/\D/g, "")));
    },
  );
});

describe("dates", () => {
  fuzz("a date in any spelling is read right or asked about", 1000, fc.tuple(anyDate, dateStyle), ([date, style]) => {
    expect([{value: date}, {error: "ambiguous"}]).toContainEqual(readTypedDate(style(date)));
  });

  fuzz(
    "whatever is read is a real day",
    2000,
    soup("1", "2", "30", "31", "02", "00", "2024", "99", ".", "/", "-", " ", "feb", "мая", ":", "T", "г."),
    (text) => {
      for (const order of ["dmy", "mdy", "ymd"]) {
        const {date, time = 0} = readMoment(text, order) ?? {date: "2000-01-01"};
        expect([new Date(date).toISOString().slice(0, 10), Number.isFinite(time)]).toEqual([date, true]);
      }
    },
  );
});

describe("tables", () => {
  const anyFile = fc
    .record({
      start: anyDate,
      rows: fc.array(fc.tuple(fc.integer({min: 1, max: 40}), anyValue), {minLength: 1, maxLength: 12}),
      dates: dateStyle,
      numbers: numberStyle,
      separator: fc.constantFrom(",", ";", "\t", "|"),
      header: fc.constantFrom(undefined, ["Date", "Price"], ["ДАТА", "Пай"]),
      reversed: fc.boolean(),
      newline: fc.constantFrom("\n", "\r\n"),
    })
    // Between commas, 1.000 is one: nobody groups thousands by points there.
    .filter(({separator, numbers: [, group]}) => separator !== "," || group !== ".")
    .map(({start, rows, dates, numbers, separator, header, reversed, newline}) => {
      let days = 0;
      const points = rows.map(([gap, value]) => [shiftDate(start, {days: (days += gap)}), value]);
      const cells = (reversed ? points.toReversed() : points).map(([date, value]) => [
        dates(date),
        spelt(value, numbers),
      ]);
      const line = (row) => row.map((cell) => (cell.includes(separator) ? `"${cell}"` : cell)).join(separator);
      return {points, text: [...(header ? [header] : []), ...cells].map(line).join(newline)};
    });

  fuzz("a price file is read right or asked about, never misread", 500, anyFile, async ({points, text}) => {
    const reading = readSeries((await openSheets(text))[0]);
    if (reading.problem) expect(reading.problem.code).toMatch(/^which-/);
    else expect(reading.points).toEqual(points);
  });

  const damaged = fc
    .tuple(
      anyFile,
      fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.string({unit: "binary-ascii", maxLength: 3})), {maxLength: 5}),
    )
    .map(([{text}, cuts]) =>
      cuts.reduce(
        (file, [at, length, put]) =>
          file.slice(0, at % (file.length + 1)) + put + file.slice((at % (file.length + 1)) + length),
        text,
      ),
    );

  fuzz(
    "a damaged file never crashes a reader or gives it a bad point",
    500,
    fc.oneof(
      damaged,
      fc.uint8Array(),
      fc.uint8Array().map((bytes) => Uint8Array.of(0x50, 0x4b, 3, 4, ...bytes)),
      soup("<Record", "</Record>", "<Value>", "</Value>", ' Date="01.02.2020"', ">", "1,5", "/>"),
    ),
    async (file) => {
      for (const sheet of (await orRefused(() => openSheets(file))) ?? []) {
        for (const read of [readOrders, readSegments, readPositions]) await orRefused(() => read(sheet));
        for (const [date, value] of readSeries(sheet).points)
          expect([date >= "1990" && date < "2101", DECIMAL.test(value) && new Dec(value).gt(0)]).toEqual([true, true]);
      }
    },
  );
});

describe("links", () => {
  fuzz(
    "a link with any character changed or cut is the same scenario or refused",
    200,
    fc.tuple(anyScenario, fc.nat(), fc.constantFrom("", "A", "_", "%", "=", "я"), fc.boolean()),
    async ([given, place, put, cut]) => {
      const scenario = parseScenario(given);
      const link = await writeLink(scenario);
      const at = 3 + (place % (link.length - 3));
      expect([scenario, undefined]).toContainEqual(
        await orRefused(() => readLink(link.slice(0, at) + put + (cut ? "" : link.slice(at + 1)))),
      );
    },
  );
});

describe("scenarios", () => {
  const ODD = [
    null,
    true,
    "",
    "0",
    "-1",
    "1e3",
    "0.000000001",
    "1000000000000000",
    "NaN",
    "all",
    "1990-01-01",
    "2100-12-31",
    "2023-02-29",
    "__proto__",
    "constructor",
    0,
    -5,
    60,
    0.1 + 0.2,
    1e21,
    [],
    {},
  ];
  const paths = (value, path = []) => [
    path,
    ...(typeof value === "object" && value
      ? Object.keys(value).flatMap((key) => paths(value[key], [...path, key]))
      : []),
  ];
  const events = [
    {type: "split", date: "2023-03-01", ratio: "3"},
    {type: "exchange", date: "2024-03-01", units: "1"},
    {type: "merger", date: "2025-03-01"},
    {type: "formation", date: "2021-01-01", until: "2021-03-01"},
    {type: "suspension", date: "2022-01-01", until: "2022-03-01"},
    {type: "wind-up", date: "2026-03-01", until: "2026-04-01"},
  ];
  const extras = {
    end: "2027-06-01",
    book: {
      start: "2024-01-01",
      end: "2024-01-31",
      assets: "1000",
      units: "10",
      entries: [
        {type: "revalue", date: "2024-01-10", percent: "5"},
        {type: "join", date: "2024-01-10", investor: "A", amount: "5"},
      ],
    },
    portfolio: {date: "2024-01-01", liabilities: "1", positions: [{class: "deposit", value: "10"}]},
  };

  fuzz(
    "a scenario with odd values anywhere gives a clean result or a named problem",
    500,
    fc.tuple(
      anyScenario,
      fc.subarray(events),
      fc.boolean(),
      fc.array(fc.tuple(fc.nat(), fc.constantFrom(...ODD)), {maxLength: 2}),
    ),
    async ([given, someEvents, withFund, changes]) => {
      const {limits, ...fund} = getFund(given.holdings[0].fund);
      const holdings = withFund ? [{...given.holdings[0], fund}] : allFive;
      const scenario = JSON.parse(
        JSON.stringify({...given, ...extras, holdings, orders: [...given.orders, ...someEvents]}),
      );
      for (const [pick, value] of changes) {
        const all = paths(scenario).slice(1);
        const path = all[pick % all.length];
        path.slice(0, -1).reduce((part, key) => part[key], scenario)[path.at(-1)] = structuredClone(value);
      }
      const result = await orRefused(() => simulate(readJson(JSON.stringify(scenario))));
      const isFigure = (key, value) =>
        typeof value === "number" ||
        (typeof value === "string" &&
          !["en", "ru", "clause", "investor", "fund", "channel", "exitChannel"].includes(key));
      JSON.stringify(result, (key, value) =>
        isFigure(key, value) && /^-?(NaN|Infinity|undefined)/.test(value) ? expect.fail(`${key} is ${value}`) : value,
      );
    },
  );
});

describe("long lists and deep nesting", () => {
  /** More than a call takes arguments, and deeper than the stack. */
  const MANY = 130_000;
  const text = (...parts) => fc.constantFrom(...parts);
  const repeated = (start, ...pieces) =>
    fc.tuple(text(...pieces), text("", "x")).map(([piece, end]) => start + piece.repeat(MANY) + end);
  const nested = (start, end, ...pairs) => text(...pairs).map((pair) => start + nestedJson(MANY, pair) + end);
  const XML_WORKBOOK = '<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="A"><Table>';
  const FILES = {
    CSV: repeated("Date;Amount\n2024-01-16;5", ";", ";1", "\r", " ", "\t", '"', '"a"b', "1", "1 ", ",", "."),
    HTML: fc.oneof(
      repeated("<table><tr><td>2024-01-16<td>5", "<td>1", "<td rowspan=9>", "<tr>", "<", "<td ", "<!--", "&", " "),
      nested("", "", ["<table><td>", "</table>"], ["<div>", "</div>"]),
    ),
    JSON: fc.oneof(
      nested("[[", "]]", ["[", "]"], ['{"a":', "}"], ['[{"a":', "}]"]),
      text("1,", "[],", "{},", " ", "1", "\n").map((piece) => `[["2024-01-16",${piece.repeat(MANY)}1e1]]`),
    ),
    XML: fc.oneof(
      nested("<r>", "</r>", ["<a>", "</a>"], ['<a b="1">', "</a>"]),
      text("<b/>", "&", " ", "<!---->").map((piece) => `<r><a d="2024-01-16">${piece.repeat(MANY)}</a></r>`),
    ),
    "Excel 2003's XML": fc.oneof(
      nested(XML_WORKBOOK, "</Table></Worksheet></Workbook>", ["<Row>", "</Row>"], ["<Table>", "</Table>"]),
      repeated(`${XML_WORKBOOK}<Row/>`, '<Column ss:Span="9999"/>', "<Row/>", "<Cell/>"),
    ),
    XLSX: fc
      .oneof(
        nested("", "", ["<row>", "</row>"], ["<c>", "</c>"]),
        repeated('<row r="21">', "<c/>", "<row/>", " ", '<hyperlink ref="A1:XFD1048576"/>'),
      )
      .chain((xml) => text({rows: xml}, {after: xml}))
      .map((parts) => xlsxWith(parts)),
    "binary XLS": text([0xb8, 1, 8, 0, 0, 0, 255, 255, 0, 0, 255, 255], [9, 8, 4, 0, 0, 6, 16, 0], [0x3c, 0, 0, 0]).map(
      (record) => Uint8Array.from([9, 8, 4, 0, 0, 6, 16, 0, ...Array(MANY).fill(record).flat()]),
    ),
    XLSB: text([0xee, 3, 0], [0x25, 0], [0xff]).map((record) => {
      const parts = unzipSync(write(utils.book_new(utils.aoa_to_sheet([[1]])), {bookType: "xlsb", type: "buffer"}));
      return zipSync({...parts, "xl/worksheets/sheet1.bin": Uint8Array.from(Array(MANY).fill(record).flat())});
    }),
  };

  for (const [format, anyFile] of Object.entries(FILES))
    fuzz(`${format} gives a value or a named problem in every reader`, 4, anyFile, async (file) => {
      const sheets = (await orRefused(() => openSheets(file)))?.slice(0, 5) ?? [];
      await orRefused(() => readStatement(sheets));
      await orRefused(() => latestMonth(sheets));
      for (const sheet of sheets)
        for (const read of [readSeries, readOrders, readSegments, readPositions]) await orRefused(() => read(sheet));
    });

  const anyBulk = fc.oneof(
    nested("", "", ["[", "]"], ['{"a":', "}"]),
    text("null", '"=x"', "{}", '["x","y"]').map((item) => `[${Array(MANY).fill(item)}]`),
    fc.constant(`{${Array.from({length: MANY}, (_, i) => `"k${i}":[]`)}}`),
  );
  const plan = withWrongPoints(0, 1);
  const notebook = {
    format: "notebook",
    version: 1,
    scenario: {...plan, end: "=A"},
    names: {},
    formulas: {},
    blocks: [],
  };
  const linkTo = (letter, json) => `${letter}1=${gzipSync(json, {level: 1}).toString("base64url")}`;
  const DOCUMENTS = {
    "a scenario": [plan, simulate],
    "a fund": [getFund("sber-balanced"), parseFund],
    "a notebook": [notebook, parseNotebook],
    "a scenario's link": [plan, (_, json) => readLink(linkTo("s", json))],
    "a notebook's link": [notebook, (_, json) => readNotebookLink(linkTo("n", json))],
  };
  const placesIn = (value, depth) =>
    depth && typeof value === "object"
      ? Object.values(value)
          .flatMap((part) => placesIn(part, depth - 1))
          .concat(Object.keys(value).map((key) => [value, key]))
      : [];

  for (const [name, [document, read]] of Object.entries(DOCUMENTS))
    fuzz(`${name} gives a value or a named problem`, 4, fc.tuple(fc.nat(), anyBulk), async ([pick, bulk]) => {
      const copy = JSON.parse(JSON.stringify(document));
      const places = placesIn(copy, 3);
      const [parent, key] = places[pick % places.length];
      parent[key] = "<bulk>";
      const json = JSON.stringify(copy).replace('"<bulk>"', () => bulk);
      await orRefused(() => read(JSON.parse(json), json));
    });
});
