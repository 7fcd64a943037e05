import Papa from "papaparse";
import {fail} from "../../basics/problems.js";
import {readMoment, readSerial} from "./dates.js";
import {readNumber} from "./numbers.js";
import {checkRowCount, GRID_ROWS, isEmptyRow, MOST_COLUMNS, type Sheet} from "./sheet.js";

/** In order of preference: a comma or a space may also stand inside a number. */
const SEPARATORS = ["\t", ";", "|", ",", " "];
const SAMPLE_ROWS = 300;

/** Whether the space at a place parts a number's thousands. */
const isInNumber = (text: string, at: number) =>
  /\s\d{1,3}$/.test(text.slice(Math.max(0, at - 4), at)) &&
  /^ \d{3}(?:[.,]\d+)?(?:[ \r\n]|$)/.test(text.slice(at, at + 60));

function split(text: string, separator: string, preview: number): Papa.ParseResult<string[]> {
  if (separator !== " ") {
    const tidy = separator === "\t" ? text : text.replace(/([,;|]) {1,8}"/g, '$1"');
    return Papa.parse<string[]>(tidy, {delimiter: separator, newline: "\n", preview});
  }
  // Aligned columns are split at wide gaps, which spares "1 000,50". Single spaces split only where there are none.
  const bare = text.replace(/^ +/gm, "");
  const tabbed = /\d {2,}\S/.test(text)
    ? bare.replace(/ {2,}/g, "\t")
    : bare.replace(/ +(?!\d\d?:\d\d)/g, (gap, at: number) => (isInNumber(bare, at) ? gap : "\t"));
  return Papa.parse<string[]>(tabbed, {delimiter: "\t", newline: "\n", preview});
}

const isDate = (cell: string) =>
  readMoment(cell, "dmy") ?? readMoment(cell, "mdy") ?? readMoment(cell, "ymd") ?? readSerial(cell);
const isNumber = (cell: string) => readNumber(cell, ".") ?? readNumber(cell, ",");

/** A separator is right when it leaves a date and, beside it, a number. Counting separators fails on decimal commas. */
function dataRows(text: string, separator: string): number {
  return split(text.slice(0, 100_000), separator, SAMPLE_ROWS).data.filter((row) => {
    const cells = row.slice(0, 60);
    const date = cells.findIndex(isDate);
    return date >= 0 && cells.some((cell, i) => i !== date && isNumber(cell));
  }).length;
}

function findSeparator(text: string): string {
  const scores = SEPARATORS.map((separator) => dataRows(text, separator));
  const best = Math.max(...scores);
  return SEPARATORS.find((separator, i) => (best ? (scores[i] ?? 0) >= best / 2 : text.includes(separator))) ?? "\t";
}

/** Returns before a line feed are one line's end; without one, each ends a line. */
const withLineFeeds = (text: string) =>
  text.replace(/\r+\n?/g, (ends) => "\n".repeat(ends.endsWith("\n") ? 1 : ends.length));

export function readDelimited(given: string, known?: string): Sheet {
  const text = withLineFeeds(given.replace(/^\uFEFF/, ""));
  const separator = known ?? /^"?sep=([^\n"])"?\n/i.exec(text)?.[1] ?? findSeparator(text);
  const {data, errors, meta} = split(text, separator, GRID_ROWS + 2);
  checkRowCount(meta.truncated ? Infinity : data.filter((row) => !isEmptyRow(row)).length);
  const unclosed = errors.find(
    ({code, row = 0}, i) =>
      code === "MissingQuotes" || (row !== errors[i - 1]?.row && data[row]?.some((cell) => cell.includes("\n"))),
  );
  if (unclosed && !known) fail(`row ${(unclosed.row ?? 0) + 1}`, "open-quote");
  return {name: "", rows: data.map((row) => (row.length > MOST_COLUMNS ? row.slice(0, MOST_COLUMNS) : row)), separator};
}
