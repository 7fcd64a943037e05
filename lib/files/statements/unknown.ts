import {fail, quoted} from "../../basics/problems.js";
import {problemsOf} from "../../basics/validate.js";
import {MOST_ORDERS} from "../../scenario/orders.js";
import {settleDateOrder, settleDecimalMark} from "../formats/conventions.js";
import {mayBeDate} from "../formats/layout.js";
import {cellText, normalized, type Sheet} from "../formats/sheet.js";
import {rowText} from "../prices/series.js";
import {holdingsOf} from "./holdings.js";
import {currencyOf, isExport, keepFirstOfEachOrder, markOf, originOf} from "./own-export.js";
import {blank, type StatementOptions, type StatementReading, type StatementRow} from "./reading.js";
import {bareFigure, dropReversed, type Entry, entryOf, FIGURES, orderOf, settleSides} from "./rows.js";
import {proveTable} from "./table-proof.js";
import {meaningsOf, type Table, tablesOf} from "./tables.js";
import {type ColumnMeaning, readOperation} from "./words.js";

/** Keeps the rows of one instrument or currency, and asks which if there are several. */
function keepOne(
  entries: readonly Entry[],
  field: "instrument" | "currency",
  nameOf: (entry: Entry) => string,
  choice: string | undefined,
  names: string[],
): void {
  const deals = entries.filter(({reason}) => !reason);
  for (const name of new Set(deals.map(nameOf).filter(Boolean))) names.push(name);
  const known = names.slice(0, 30).map(quoted).join(", ");
  if (choice === undefined && names.length > 1) fail("file", `which-${field}`, {known});
  if (choice === undefined || (choice === "*" && field === "instrument")) return;
  const chosen = names.find((name) => normalized(name) === normalized(choice));
  if (!chosen) fail(field, "not-one-of", {value: quoted(choice), known});
  if (names.length > 1) for (const entry of deals) if (nameOf(entry) !== chosen) entry.reason = `other-${field}`;
}

function entriesOf(table: Table, meanings: readonly ColumnMeaning[], options: StatementOptions): Entry[] {
  const dated = table.lines.filter(({cells}) => mayBeDate(cells[meanings.indexOf("date")]));
  const cellsOf = (wanted: readonly ColumnMeaning[]) =>
    dated.flatMap(({row, cells}) =>
      cells.flatMap((cell, i) => (wanted.includes(meanings[i] ?? "ignore") ? [{row, cell}] : [])),
    );
  const figuresOf = (wanted: readonly ColumnMeaning[]) =>
    cellsOf(wanted).map(({row, cell}) => ({row, cell: bareFigure(cell)}));
  const settleMark = () => settleDecimalMark(figuresOf(FIGURES), () => figuresOf(["ignore"]), table.sheet.separator);
  const conventions = {
    dateOrder: options.dateOrder ?? settleDateOrder(cellsOf(["date", "until"])),
    mark: options.decimalMark ?? (isExport(table) ? markOf(table, settleMark) : settleMark()),
  };
  const entries = table.lines.map((line) => entryOf(line, table, meanings, conventions));
  const dates = entries.flatMap(({date}) => date ?? []);
  // A list that runs from the newest does so within a day too.
  if (!table.isOwn && (dates[0] ?? "") > (dates.at(-1) ?? "")) entries.reverse();
  return entries.sort((a, b) => (a.date ?? "").localeCompare(b.date ?? "") || a.time - b.time);
}

/** From its column; else a code or a quoted name in the row's words; else the line that heads its section. */
function instrumentOf({text, line}: Entry): string {
  const words = `${text("type")} ${text("note")}`.slice(0, 500);
  const [, angled, straight] = /«([^»]+)|"([^"]+)"/.exec(words) ?? [];
  const named = /\b[A-Z]{2}[A-Z\d]{9}\d\b/.exec(words)?.[0] ?? angled ?? straight;
  return text("instrument") || (named ?? line.section);
}

function fillReading(table: Table, options: StatementOptions, reading: StatementReading): void {
  const rows = new Map(table.lines.map(({row, cells}): [number, StatementRow] => [row, {row, text: rowText(cells)}]));
  reading.rows = [...rows.values()];
  const {meanings, check} = meaningsOf(table, options.columns);
  const dated = table.lines.filter(({cells}) => cells.some(mayBeDate));
  reading.columns = meanings.map((meaning, i) => ({
    heading: table.headings[i] ?? "",
    example: cellText(dated.find(({cells}) => cellText(cells[i]))?.cells[i]).slice(0, 60),
    meaning,
  }));
  const isSide = (cell: string | number, i: number) =>
    (meanings[i] === "type" || meanings[i] === "note") && /buy|sell/.test(readOperation(cell) ?? "");
  reading.namesSides =
    meanings.some((meaning) => /debit|units(In|Out)/.test(meaning)) || dated.some(({cells}) => cells.some(isSide));
  check();

  const entries = entriesOf(table, meanings, options);
  if (isExport(table)) keepFirstOfEachOrder(entries, table);
  dropReversed(entries.filter(({side, reason}) => side || reason));
  reading.holdings = holdingsOf(entries, table, instrumentOf, options);
  keepOne(entries, "instrument", instrumentOf, options.instrument, reading.instruments);
  keepOne(entries, "currency", ({currency}) => currency, options.currency, reading.currencies);
  reading.currency = entries.find(({reason, currency}) => !reason && currency)?.currency;
  if (isExport(table)) Object.assign(reading, {origin: originOf(table), currency: currencyOf(table)});
  settleSides(entries, options.purchases);
  if (entries.filter(({reason}) => !reason).length > MOST_ORDERS) fail("file", "too-many-rows", {limit: MOST_ORDERS});
  for (const entry of entries) {
    const order = entry.reason ? undefined : orderOf(entry, table.isOwn);
    Object.assign(rows.get(entry.line.row) ?? {}, order ? {order} : {skipped: entry.reason ?? "no-value"});
    if (order) reading.orders.push(order);
  }
  reading.proof = proveTable(entries, table, meanings);
  if (!reading.orders.length) fail("file", "no-deals");
}

function readTable(table: Table, options: StatementOptions): StatementReading {
  const reading = blank();
  [reading.problem] = problemsOf(() => fillReading(table, options, reading));
  return reading;
}

/** The places of the tables that may hold the deals. Each sheet of our own workbook has the same orders. */
function candidatesOf(tables: readonly Table[]): number[] {
  const exported = tables.findIndex(isExport);
  if (tables.length < 2 || exported >= 0) return [Math.max(0, exported)];
  const readings = tables.map((table) => readTable(table, {}));
  const mayHoldDeals = ({orders, problem}: StatementReading) =>
    orders.length > 0 || !!problem?.code.startsWith("which-");
  const placesOf = (test: (reading: StatementReading) => boolean) =>
    readings.flatMap((one, i) => (test(one) ? [i] : []));
  const likely = placesOf((one) => one.orders.length > 0 || (one.namesSides && mayHoldDeals(one)));
  return likely.length ? likely : placesOf(mayHoldDeals);
}

/** Reads a statement in a layout that has no reader of its own, from what its headings and cells suggest. */
export function readUnknown(sheets: readonly Sheet[], options: StatementOptions): StatementReading {
  const tables = sheets.flatMap(tablesOf).filter(({lines}) => lines.some(({cells}) => cells.some(mayBeDate)));
  const names = tables.map(({name, headings}) => name || rowText(headings).slice(0, 60));
  const listed = (places: number[]) => places.map((i) => `${i + 1} ${quoted(names[i])}`).join(", ");
  let reading = blank();
  const [problem] = problemsOf(() => {
    if (!tables.length) fail("file", "no-dates");
    const places = options.table ? [options.table - 1] : candidatesOf(tables);
    reading.namesSides = places.length > 1 && places.some((i) => tables[i] && readTable(tables[i], {}).namesSides);
    if (places.length > 1) fail("file", "which-table", {known: listed(places)});
    const [place = 0] = places;
    const table = tables[place] ?? fail("table", "not-one-of", {value: place + 1, known: listed([...tables.keys()])});
    reading = {...readTable(table, options), table: place + 1};
  });
  return {...reading, tables: names, problem: problem ?? reading.problem};
}
