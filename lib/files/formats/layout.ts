import {fail, quoted} from "../../basics/problems.js";
import {numberIn} from "./conventions.js";
import {readMoment, readSerial} from "./dates.js";
import {type Cell, cellText, isEmptyRow, MOST_COLUMNS, normalized, type Sheet} from "./sheet.js";

type Row = readonly Cell[];

/** Where a sheet's header and data are. */
export interface Layout {
  /** Each column's heading; empty where there is none. */
  readonly headings: readonly string[];
  /** The header's place among the rows, or -1. */
  readonly header: number;
  /** Some rows of data, from all over the sheet. */
  readonly sample: readonly Row[];
}

const SAMPLE_ROWS = 300;
const DATE_HEADING = /date|дата|^data$|^день$|^(day|begin|end)$|^период$|^time ?stamp$/;

export function isWrittenDate(cell: Cell | undefined): boolean {
  const text = cellText(cell);
  return !/^\d+$/.test(text) && !!(readMoment(text, "dmy") ?? readMoment(text, "mdy") ?? readMoment(text, "ymd"));
}

/** A date, or a number that could be one: a spreadsheet's serial, or 20240116. */
export const mayBeDate = (cell: Cell | undefined): boolean =>
  isWrittenDate(cell) || !!(readSerial(cellText(cell)) ?? readMoment(cellText(cell), "dmy"));

const isNumber = (cell: Cell | undefined) => numberIn(cell, "either") !== undefined;
const isWords = (cell: Cell) => /\p{L}/u.test(cellText(cell)) && !isNumber(cell) && !isWrittenDate(cell);

function isData(row: Row): boolean {
  const cells = row.slice(0, MOST_COLUMNS);
  return cells.some(mayBeDate) && cells.filter((cell) => isNumber(cell) || isWrittenDate(cell)).length > 1;
}

export function findLayout({rows}: Sheet, isHeading: (heading: string) => boolean): Layout {
  const top = rows.slice(0, 200);
  const labels = (row: Row) => (row.some(isWrittenDate) ? 0 : row.filter(isWords).length);
  const known = (row: Row) =>
    isData(row) || !labels(row)
      ? 0
      : row.filter((cell) => DATE_HEADING.test(normalized(cell)) || isHeading(normalized(cell))).length;
  const firstData = top.findIndex(isData);
  // A title may hold a date and a number too, so known headings count wherever they stand near the top.
  const named = top.findIndex((row, i) => known(row) > 1 && (i <= firstData + 10 || firstData < 0));
  const above = top
    .slice(0, Math.max(0, firstData))
    .map((row, i) => ({row, i}))
    .filter(({row}) => !isEmptyRow(row));
  const width = top[firstData]?.filter((cell) => cellText(cell)).length ?? 0;
  const nearest = above.findLast(({row}) => labels(row) > 1 || (labels(row) === 1 && width === 2 && !cellText(row[0])));
  const header = named >= 0 ? named : (nearest?.i ?? -1);

  const body = rows.slice(header + 1).filter((row) => row.length > 1 && !isEmptyRow(row));
  const stride = Math.ceil(body.length / SAMPLE_ROWS);
  const sample = body.filter((row, i) => i % stride === 0 && row.slice(0, MOST_COLUMNS).some(mayBeDate));
  const columns = Math.min(MOST_COLUMNS, Math.max(rows[header]?.length ?? 0, ...sample.map((row) => row.length)));
  return {header, sample, headings: Array.from({length: columns}, (_, i) => cellText(rows[header]?.[i]))};
}

export const columnName = ({headings}: Layout, column: number): string =>
  headings[column] ? `${column + 1} ${quoted(headings[column])}` : String(column + 1);

/** Whether a choice is a name as a message printed it: in quotes or not, escaped, and perhaps cut short. */
export const isAsPrinted = (name: string, choice: string): boolean =>
  [JSON.stringify(name), quoted(name)].some((shown) => [shown, shown.slice(1, -1), JSON.parse(shown)].includes(choice));

/** A column chosen by its number, counted from 1, or by its heading. */
export function chosenColumn(layout: Layout, choice: string | number, field: string): number {
  const text = String(choice);
  const byName = layout.headings.findIndex(
    (heading, i) =>
      heading &&
      (normalized(heading) === normalized(text) || isAsPrinted(heading, text) || columnName(layout, i) === text),
  );
  const column = /^\d+$/.test(String(choice)) ? Number(choice) - 1 : byName;
  if (column >= 0 && column < layout.headings.length) return column;
  return fail(field, "not-one-of", {
    value: quoted(choice),
    known: layout.headings.map((_, i) => columnName(layout, i)).join(", "),
  });
}

/** The columns in which at least half of the sample passes a test. */
export function columnsWhere(
  {headings, sample}: Layout,
  test: (cell: Cell | undefined) => boolean,
  share = 0.5,
): number[] {
  return headings.flatMap((_, i) =>
    sample.length && sample.filter((row) => test(row[i])).length >= sample.length * share ? [i] : [],
  );
}

export function findDateColumn(layout: Layout): number {
  const named = (column: number, pattern: RegExp) => pattern.test(normalized(layout.headings[column]));
  const written = columnsWhere(layout, isWrittenDate);
  const numeric = columnsWhere(layout, mayBeDate, 0.8);
  const unnamed = numeric.filter((column) => !layout.headings[column] || numeric.length === 1);
  const isWhole = (column: number) => layout.sample.every((row) => !/[.,]/.test(cellText(row[column])));
  const candidates =
    [written, numeric.filter((column) => named(column, DATE_HEADING)), unnamed.filter(isWhole), unnamed].find(
      (found) => found.length,
    ) ?? fail("file", "no-dates");
  // A candle's close is the price at its end.
  const [begin, end] = [/^begin$/, /^end$/].map((pattern) => candidates.find((column) => named(column, pattern)));
  if (begin !== undefined && end !== undefined && candidates.length === 2) return end;
  const exact = candidates.filter((column) =>
    named(column, /^(date|дата|trade ?date|дата (расчета|торгов|заявки|сделки))$/),
  );
  const [first = 0, ...rivals] = exact.length ? exact : candidates;
  if (rivals.every((rival) => layout.sample.every((row) => row[rival] === row[first]))) return first;
  return fail("file", "which-date-column", {known: candidates.map((column) => columnName(layout, column)).join(", ")});
}
