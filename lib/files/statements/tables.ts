import {fail} from "../../basics/problems.js";
import {numberIn} from "../formats/conventions.js";
import {chosenColumn, columnName, isWrittenDate, type Layout, mayBeDate} from "../formats/layout.js";
import {type Cell, cellText, isEmptyRow, isTotalRow, MOST_COLUMNS, normalized, type Sheet} from "../formats/sheet.js";
import {type ColumnMeaning, ownKind, readHeading, readOperation} from "./words.js";

export interface Line {
  readonly row: number;
  readonly cells: readonly Cell[];
  /** The last line of words alone above it in its table, which may name its fund. */
  readonly section: string;
}

export interface Table {
  readonly sheet: Sheet;
  readonly name: string;
  readonly headings: readonly string[];
  /** The sheet's own columns, from an export or the clipboard, which hold orders as they were typed. */
  readonly isOwn: boolean;
  readonly lines: Line[];
}

const isFigure = (cell: Cell | undefined) => isWrittenDate(cell) || numberIn(cell, "either") !== undefined;
const filled = (cells: readonly Cell[]) => [...new Set(cells.map(cellText).filter(Boolean))];
const isWordsOnly = (cells: readonly Cell[]) => filled(cells).length > 1 && !cells.some(isFigure);

/** The code or name, and the ISIN, of a line that heads one instrument's deals. */
function instrumentTitle(cells: readonly Cell[]): string | undefined {
  const texts = filled(cells);
  const isin = /\b[A-Z]{2}[A-Z\d]{9}\d\b/.exec(texts.join(" "))?.[0];
  const [first = ""] = texts;
  if (isTotalRow(cells) || cells.some(isWrittenDate) || isFigure(first)) return undefined;
  const name = (first.endsWith(":") ? texts[1] : first)?.slice(0, 100) ?? "";
  if (isin) return name.includes(isin) ? name : `${name} ${isin}`;
  return first.endsWith(":") && readHeading(first)?.meaning === "instrument" ? name : undefined;
}

function isHeader(cells: readonly Cell[]): boolean {
  if (!isWordsOnly(cells) || instrumentTitle(cells) || isTotalRow(cells.slice(0, 1))) return false;
  const meanings = new Set(cells.flatMap((cell) => readHeading(cell)?.meaning ?? []));
  return meanings.size > (meanings.has("date") ? 1 : 2);
}

/** A heading that spans columns belongs to each of those below it. */
function joined(upper: readonly string[], lower: readonly Cell[]): string[] {
  return Array.from({length: Math.max(upper.length, lower.length)}, (_, i) => {
    const below = cellText(lower[i]);
    return filled([below ? (upper.slice(0, i + 1).findLast(Boolean) ?? "") : (upper[i] ?? ""), below]).join(" ");
  });
}

/** Our exports number each deal's order, as a repeating order and each compared fund give a row apiece. */
export const orderNumberColumn = (headings: readonly string[]): number =>
  headings.findIndex((heading) => /^(row of the sheet|строка таблицы заявок)$/.test(normalized(heading)));

/** A sheet's tables: each header starts one, unless it only repeats the last at a page break. */
export function tablesOf(sheet: Sheet): Table[] {
  const rows = sheet.rows.map((cells) => cells.slice(0, MOST_COLUMNS));
  const tables: Table[] = [];
  const above: Line[] = [];
  let section = "";
  for (let i = 0; i < rows.length; i++) {
    const cells = rows[i] ?? [];
    if (isEmptyRow(cells)) continue;
    if (!isHeader(cells)) {
      const [only = "", ...others] = filled(cells);
      const isTitle = !others.length && !isFigure(only) && !isTotalRow(cells) && !/^(стр|page|лист)/i.test(only);
      if (isTitle) section = only.slice(0, 100);
      else section = instrumentTitle(cells) ?? section;
      (tables.at(-1)?.lines ?? above).push({row: i + 1, cells, section});
      continue;
    }
    let headings = cells.map(cellText);
    const next = rows[i + 1] ?? [];
    // A caption such as "Report date | Currency" is not the upper half of the whole header below it.
    if (
      isHeader(next) &&
      filled(next).length > filled(cells).length &&
      !cells.some((cell, j) => cellText(cell) && (!cellText(next[j]) || cell === next[j]))
    )
      continue;
    if (isWordsOnly(next) && !isTotalRow(next.slice(0, 1)) && !instrumentTitle(next)) {
      headings = joined(headings, next);
      i++;
    }
    if (tables.at(-1)?.headings.join() === headings.join()) continue;
    const isTyped = ["every", "until"].every((meaning) =>
      headings.some((one) => readHeading(one)?.meaning === meaning),
    );
    tables.push({sheet, name: filled([sheet.name, section]).join(": "), headings, isOwn: isTyped, lines: []});
  }
  if (tables.length) return tables;
  const width = above.reduce((most, {cells}) => Math.max(most, cells.length), 0);
  const isTyped = ({cells}: Line) =>
    mayBeDate(cells[0]) && (readOperation(cells[1]) || ownKind(cells[1])) && (width > 7 || !isFigure(cells[4]));
  const hasOneSize = ({cells}: Line) =>
    !(cellText(cells[2]) && cellText(cells[3])) || ownKind(cells[1])?.type === "opening";
  const isOwn = width > 3 && above.every((line) => isTyped(line) && hasOneSize(line));
  return [{sheet, name: sheet.name, headings: Array<string>(width).fill(""), isOwn, lines: above}];
}

/** The sheet's columns on a clipboard. Those of repeats and of stated figures are there only if it shows them. */
function ownColumns(rows: readonly (readonly Cell[])[]): ColumnMeaning[] {
  const isNumberOrBlank = (cell: Cell | undefined) => !cellText(cell) || numberIn(cell, "either") !== undefined;
  const isStatedFrom = (first: number) =>
    rows.every((cells) => cells.length >= first + 4 && cells.slice(first, first + 4).every(isNumberOrBlank));
  const order: ColumnMeaning[] = ["date", "type", "amount", "units"];
  const stated: ColumnMeaning[] = ["statedUnits", "price", "cash", "tax", "charge"];
  const hasRepeats =
    isStatedFrom(6) && rows.every((cells) => !isFigure(cells[4]) && numberIn(cells[5], "either") === undefined);
  if (hasRepeats) return [...order, "every", "until", ...stated];
  return isStatedFrom(4) ? [...order, ...stated] : [...order, "every", "until"];
}

const MAY_REPEAT: readonly ColumnMeaning[] = ["charge", "type", "note", "status", "ignore"];
const CHOSEN = 100;
const TICKER = /^[A-Z][A-Z\d.]{1,11}(\/[A-Z]{3})?$/;
const isBlank = (cell: Cell | undefined) => /^(0([.,]0+)?|[-–—])?$/.test(cellText(cell));

/** Each column's meaning: the user's, else its heading's, else its cells'. `rivals` are columns that tie for one. */
export function meaningsOf(table: Table, chosen: Readonly<Record<string, ColumnMeaning>> = {}) {
  const {headings, lines, isOwn} = table;
  const sample = lines
    .filter(({cells}) => cells.some(mayBeDate) && !isTotalRow(cells))
    .slice(0, 300)
    .map(({cells}) => cells);
  const layout: Layout = {headings, header: 0, sample};
  const mostly = (column: number, test: (cell: Cell | undefined) => unknown) =>
    sample.filter((cells) => test(cells[column])).length * 2 > sample.length;
  const isBare = !headings.some(Boolean);
  const own = ownColumns(sample);
  const isExport = orderNumberColumn(headings) >= 0;
  const found = headings.map((heading, i): {meaning: ColumnMeaning; rank: number} => {
    if (isBare && isOwn) return {meaning: own[i] ?? "ignore", rank: 1};
    const named = readHeading(heading);
    if (isExport) {
      if (/^(ordered units|паи по заявке)$/.test(normalized(heading))) return {meaning: "units", rank: 1};
      const isOrders = i > orderNumberColumn(headings) || /^(date|дата|order|заявка)$/.test(normalized(heading));
      return (isOrders && named) || {meaning: "ignore", rank: 0};
    }
    if (named?.meaning === "date" && named.rank < 0 && !mostly(i, isWrittenDate)) return {meaning: "ignore", rank: 0};
    const holdsSides = mostly(i, (cell) => /buy|sell/.test(readOperation(cell) ?? ""));
    if (named?.meaning === "instrument" && holdsSides) return {meaning: "type", rank: 0};
    const holdsTickers = sample.length > 0 && sample.every((cells) => TICKER.test(cellText(cells[i])));
    if (named?.meaning === "note" && holdsTickers && !mostly(i, readOperation)) return {meaning: "instrument", rank: 0};
    if (named) return named;
    if (mostly(i, isWrittenDate)) return {meaning: "date", rank: -2};
    if (mostly(i, (cell) => /^[A-Z]{2}[A-Z\d]{9}\d$/.test(cellText(cell)))) return {meaning: "instrument", rank: 3};
    if (mostly(i, (cell) => /^(RU[BR]|USD|EUR|BYN|CNY)$/.test(cellText(cell)))) return {meaning: "currency", rank: 0};
    if (sample.some((cells) => readOperation(cells[i])))
      return {meaning: mostly(i, readOperation) ? "type" : "note", rank: 0};
    return {meaning: isBare && mostly(i, isFigure) ? "amount" : "ignore", rank: 0};
  });
  // A column that names the instrument in only some rows gives way to one that names it in more.
  const naming = found.flatMap(({meaning, rank}, i) => (meaning === "instrument" ? [{i, rank}] : []));
  const gaps = (i: number) =>
    lines.filter(
      ({cells}) => isBlank(cells[i]) && cells.some(isWrittenDate) && naming.some((one) => !isBlank(cells[one.i])),
    );
  if (naming.length > 1)
    for (const {i, rank} of naming) found[i] = {meaning: "instrument", rank: rank - 10 * gaps(i).length};
  for (const [column, meaning] of Object.entries(chosen))
    found[chosenColumn(layout, column, "columns")] = {meaning, rank: CHOSEN};

  const meanings = found.map(({meaning}) => meaning);
  let rivals: number[] = [];
  for (const meaning of new Set(meanings)) {
    if (MAY_REPEAT.includes(meaning)) continue;
    const places = found.flatMap((one, i) => (one.meaning === meaning ? [i] : []));
    const best = Math.max(...places.map((i) => found[i]?.rank ?? 0));
    const tied = places.filter((i) => found[i]?.rank === best);
    const [first = 0] = tied;
    // Purchases and sales may each have a price and an amount of their own, of which a row fills one.
    const takeTurns =
      tied.length > 1 &&
      (meaning === "price" || meaning === "amount") &&
      found.some((one) => one.meaning === "unitsOut") &&
      sample.every((cells) => tied.filter((i) => !isBlank(cells[i])).length < 2);
    const differ =
      !takeTurns && meaning !== "instrument" && sample.some((cells) => tied.some((i) => cells[i] !== cells[first]));
    if (differ && !rivals.length) rivals = tied;
    for (const i of places) if (differ || (takeTurns ? !tied.includes(i) : i !== first)) meanings[i] = "ignore";
  }
  const has = (...wanted: ColumnMeaning[]) => wanted.some((meaning) => meanings.includes(meaning));
  const check = () => {
    if (rivals.length) fail("file", "which-column", {known: rivals.map((i) => columnName(layout, i)).join(", ")});
    if (!has("date")) fail("file", "no-dates");
    if (!has("amount", "units", "cash", "debit", "credit", "unitsIn", "unitsOut")) fail("file", "no-deal-size");
  };
  return {meanings, check};
}
