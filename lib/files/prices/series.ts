import * as z from "zod";
import {FIRST_DATE, LAST_DATE} from "../../basics/day.js";
import {Dec} from "../../basics/decimal.js";
import {fail, type Problem} from "../../basics/problems.js";
import {problemsOf, record, validate} from "../../basics/validate.js";
import {MOST_POINTS} from "../../market/path-schema.js";
import {momentOf, numberIn, type Placed, settleDateOrder, settleDecimalMark} from "../formats/conventions.js";
import {type DateOrder, readMoment} from "../formats/dates.js";
import {chosenInstrument, groupByInstrument, type Instrument} from "../formats/instruments.js";
import {chosenColumn, columnsWhere, findDateColumn, findLayout, type Layout} from "../formats/layout.js";
import type {DecimalMark} from "../formats/numbers.js";
import {type Cell, cellText, checkRowCount, isEmptyRow, isTotalRow, normalized, type Sheet} from "../formats/sheet.js";
import {rowShapes} from "./row-checks.js";
import {findValueColumn, isSeriesHeading, NOMINAL_HEADING, RATE_HEADING} from "./value-column.js";

/** Answers to what a file may leave open. A column is a number from 1, or a heading. */
export interface ReadingOptions {
  dateColumn?: string | number | undefined;
  valueColumn?: string | number | undefined;
  dateOrder?: DateOrder | undefined;
  decimalMark?: DecimalMark | undefined;
  /** Which of a day's rows counts when they differ and have no times. */
  duplicates?: "first" | "last" | undefined;
  /** Which fund or currency to read, of several: a code or a name from the file, or "*" for all the rows. */
  instrument?: string | undefined;
  /** Takes the proposed reading of a list of orders in spite of its doubts. */
  confirm?: boolean | undefined;
}

const column = z.union([z.string(), z.number()]).optional();
const optionsSchema = record({
  dateColumn: column,
  valueColumn: column,
  dateOrder: z.enum(["dmy", "mdy", "ymd"]).optional(),
  decimalMark: z.enum([".", ","]).optional(),
  duplicates: z.enum(["first", "last"]).optional(),
  instrument: z.string().optional(),
  confirm: z.boolean().optional(),
});

export const checkedOptions = (options: ReadingOptions): ReadingOptions => validate(optionsSchema, options, "options");

export interface SkippedRow {
  readonly row: number;
  readonly reason: "no-date" | "out-of-range" | "no-value" | "not-positive" | "missing-cells" | "total" | "same-day";
  readonly text: string;
}

export interface SeriesReading {
  /** Each column's heading, or "" for none. */
  columns: readonly string[];
  /** What was chosen, by the options or from the file, as far as the reading got. */
  chosen: ReadingOptions & {nominalColumn?: number};
  /** The funds or currencies to choose from, where the sheet has more than one. */
  instruments: Instrument[];
  /** Oldest first. Empty when there is a problem. */
  points: [date: string, value: string][];
  skipped: SkippedRow[];
  /** Steps from one point to the next that are more likely a fault or a redenomination than a market. */
  jumps: {date: string; from: string; to: string}[];
  /** Why the file cannot be read as it stands. A `which-…` or `several-instruments` problem is a question that an option answers. */
  problem?: Problem | undefined;
}

interface Entry {
  row: number;
  date: string;
  time: number | undefined;
  value: string;
}

const SUSPICIOUS_RATIO = 1.5;

export const rowText = (cells: readonly Cell[]): string =>
  cells
    .slice(0, 30)
    .map(cellText)
    .filter(Boolean)
    .join(" | ")
    .replace(/\p{Cc}/gu, " ")
    .slice(0, 120);

function timeReader(layout: Layout, dateColumn: number): (cells: readonly Cell[]) => number | undefined {
  const named = layout.headings.findIndex(
    (heading, i) => i !== dateColumn && /^(time|время)/.test(normalized(heading)),
  );
  const column = named >= 0 ? named : (columnsWhere(layout, (cell) => /^\d\d?:\d\d/.test(cellText(cell)))[0] ?? -1);
  return (cells) => {
    const text = cellText(cells[column]);
    return text.includes(":")
      ? readMoment(`2000-01-01 ${text}`, "dmy")?.time
      : Number(numberIn(text, "either")) || undefined;
  };
}

/** One entry a day: the latest by time. */
function lastOfEachDay(
  entries: readonly Entry[],
  duplicates: ReadingOptions["duplicates"],
  skip: (row: number) => void,
): Entry[] {
  const newestFirst = (entries[0]?.date ?? "") > (entries.at(-1)?.date ?? "");
  const days = new Map<string, Entry>();
  for (const entry of entries) {
    const rival = days.get(entry.date);
    const gap = (entry.time ?? 0) - (rival?.time ?? 0);
    const untimed = entry.time === undefined && rival?.time === undefined;
    if (rival && untimed && !duplicates && !new Dec(rival.value).eq(entry.value))
      fail(`row ${entry.row}`, "which-duplicate", {other: rival.row});
    const wins = !rival || (gap ? gap > 0 : duplicates ? duplicates === "last" : !newestFirst);
    if (rival) skip(wins ? rival.row : entry.row);
    if (wins) days.set(entry.date, entry);
  }
  return [...days.values()].sort((a, b) => (a.date < b.date ? -1 : 1));
}

/** For each row, the nearest line above it that is one piece of text, such as a fund's name over its prices. */
function titlesOf({rows}: Sheet): string[] {
  let title = "";
  return rows.map((cells) => {
    const [text, ...more] = cells.filter((cell) => cell !== "");
    if (typeof text === "string" && !more.length && /\p{L}/u.test(text)) title = text.trim();
    return title;
  });
}

function read(sheet: Sheet, options: ReadingOptions, reading: SeriesReading): void {
  const {chosen, skipped} = reading;
  const layout = findLayout(sheet, isSeriesHeading);
  reading.columns = layout.headings;
  const dateColumn =
    options.dateColumn === undefined ? findDateColumn(layout) : chosenColumn(layout, options.dateColumn, "dateColumn");
  chosen.dateColumn = dateColumn + 1;
  const valueColumn =
    options.valueColumn === undefined
      ? findValueColumn(layout, dateColumn, sheet.separator)
      : chosenColumn(layout, options.valueColumn, "valueColumn");
  chosen.valueColumn = valueColumn + 1;
  const isRate = RATE_HEADING.test(normalized(layout.headings[valueColumn]));
  const nominalColumn = isRate ? layout.headings.findIndex((heading) => NOMINAL_HEADING.test(normalized(heading))) : -1;
  if (nominalColumn >= 0) chosen.nominalColumn = nominalColumn + 1;

  const rows = sheet.rows
    .map((cells, i) => ({row: i + 1, cells}))
    .filter(({row, cells}) => row !== layout.header + 1 && !isEmptyRow(cells));
  const body = rows.filter(({row}) => row > layout.header);
  const column = (index: number, of: typeof body): Placed[] => of.map(({row, cells}) => ({row, cell: cells[index]}));
  const order = options.dateOrder ?? settleDateOrder(column(dateColumn, body));
  chosen.dateOrder = order;
  const moments = new Map(body.map(({row, cells}) => [row, momentOf(cells[dateColumn], order, sheet.date1904)]));
  const allDated = body.filter(({row, cells}) => moments.get(row) && !isTotalRow(cells));
  checkRowCount(allDated.length, MOST_POINTS);

  const timeOf = timeReader(layout, dateColumn);
  const titles = titlesOf(sheet);
  const groups = groupByInstrument(
    allDated.map(({row, cells}) => ({
      cells,
      moment: `${moments.get(row)?.date} ${moments.get(row)?.time ?? timeOf(cells)}`,
      value: cellText(cells[valueColumn]),
      title: titles[row - 1] ?? "",
    })),
    layout.headings.map((heading, i) => ([dateColumn, valueColumn, nominalColumn].includes(i) ? undefined : heading)),
    !options.duplicates || options.instrument !== undefined,
  );
  if (groups.length > 1) reading.instruments = groups.map(({id, name}) => ({id, name}));
  const instrument = chosenInstrument(groups, options.instrument);
  if (instrument) chosen.instrument = instrument.id;
  const dated = instrument ? instrument.places.flatMap((place) => allDated[place] ?? []) : allDated;
  const taken = new Set(dated.map(({row}) => row));

  const others = () => layout.headings.flatMap((_, i) => (i === dateColumn ? [] : column(i, dated.slice(0, 500))));
  const mark = options.decimalMark ?? settleDecimalMark(column(valueColumn, dated), others, sheet.separator);
  chosen.decimalMark = mark === "either" ? undefined : mark;

  const shape = rowShapes(sheet, layout, dateColumn, valueColumn, options.valueColumn !== undefined);
  const skip = (row: number, reason: SkippedRow["reason"]) =>
    void skipped.push({row, reason, text: rowText(sheet.rows[row - 1] ?? [])});
  const entries = rows.flatMap(({row, cells}): Entry | never[] => {
    const moment = moments.get(row);
    const value = numberIn(cells[valueColumn], mark);
    const nominal = cellText(cells[nominalColumn]) ? numberIn(cells[nominalColumn], mark) : "1";
    if (isTotalRow(cells)) return skip(row, "total") ?? [];
    if (!moment) return skip(row, "no-date") ?? [];
    if (!taken.has(row)) return [];
    if (shape.isTooLong(cells)) fail(`row ${row}`, "extra-cells");
    if (shape.isTooShort(cells)) return skip(row, "missing-cells") ?? [];
    if (moment.date < FIRST_DATE || moment.date > LAST_DATE) return skip(row, "out-of-range") ?? [];
    if (value === undefined || nominal === undefined) return skip(row, "no-value") ?? [];
    if (Number(value) <= 0 || Number(nominal) <= 0) return skip(row, "not-positive") ?? [];
    return {
      row,
      date: moment.date,
      time: moment.time ?? timeOf(cells),
      value: nominal === "1" ? value : new Dec(value).div(nominal).toDecimalPlaces(20).toFixed(),
    };
  });
  if (!entries.length) fail("file", "no-values");
  reading.points = lastOfEachDay(entries, options.duplicates, (row) => skip(row, "same-day")).map(({date, value}) => [
    date,
    value,
  ]);
}

/** Reads dated prices or rates from a sheet. It never guesses: what the file leaves open comes back as `problem`. */
export function readSeries(sheet: Sheet, options: ReadingOptions = {}): SeriesReading {
  const reading: SeriesReading = {
    columns: [],
    chosen: checkedOptions(options),
    instruments: [],
    points: [],
    skipped: [],
    jumps: [],
  };
  [reading.problem] = problemsOf(() => read(sheet, options, reading));
  reading.skipped.sort((a, b) => a.row - b.row);
  reading.jumps = reading.points.flatMap(([date, to], i) => {
    const from = reading.points[i - 1]?.[1] ?? to;
    return Math.max(+to / +from, +from / +to) > SUSPICIOUS_RATIO ? [{date, from, to}] : [];
  });
  return reading;
}
