import {fail, quoted} from "../../basics/problems.js";
import {problemsOf} from "../../basics/validate.js";
import {MOST_ORDERS} from "../../scenario/orders.js";
import {settleDateOrder, settleDecimalMark} from "../formats/conventions.js";
import {mayBeDate} from "../formats/layout.js";
import {type Cell, cellText, MOST_COLUMNS, type Sheet} from "../formats/sheet.js";
import {rowText} from "../prices/series.js";
import {instrumentNames, keepOne} from "./choices.js";
import {doubtsOf, multipliesOut, namesDeal} from "./doubts.js";
import {holdingsOf} from "./holdings.js";
import {currencyOf, isExport, keepFirstOfEachOrder, markOf, originOf} from "./own-export.js";
import {dropStages, groupsOf, markTwins, withReinvestedPayouts} from "./pairs.js";
import {
  blank,
  type StatementDoubt,
  type StatementOptions,
  type StatementProof,
  type StatementReading,
  type StatementRow,
} from "./reading.js";
import {
  bareFigure,
  dropReversed,
  type Entry,
  entryOf,
  FIGURES,
  moneyOf,
  orderOf,
  settleSides,
  unitsOf,
} from "./rows.js";
import {proveTable} from "./table-proof.js";
import {meaningsOf, type Table, tablesOf} from "./tables.js";
import {type ColumnMeaning, isUnknownStatus, ownKind, readOperation} from "./words.js";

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

/** Keeps as deals the rows that only a word or a status unknown to the reader would skip, if no row has a known one. */
function allowUnknownWords(entries: readonly Entry[]): void {
  const isWorded = entries.some(({side}) => side === "buy" || side === "sell");
  const hasDone = entries.some(({reason, text}) => !reason && text("status"));
  for (const entry of entries) {
    const {reason, text, side} = entry;
    if (reason === "not-done" && isUnknownStatus(text("status")) && (side || unitsOf(entry)))
      Object.assign(entry, {doubt: "unknown-status", reason: hasDone ? reason : undefined});
    if (reason === "not-a-deal" && !isWorded && !ownKind(text("type")) && unitsOf(entry) && moneyOf(entry))
      Object.assign(entry, {reason: undefined, hasUnknownWord: true});
  }
}

function applyChoices(entries: readonly Entry[], {rows = {}}: StatementOptions): void {
  const known = new Set(entries.map(({line}) => String(line.row)));
  for (const row of Object.keys(rows))
    if (!known.has(row)) fail("rows", "not-one-of", {value: row, known: [...known].slice(0, 30).join(", ")});
  for (const entry of entries) {
    const choice = rows[entry.line.row];
    if (!choice) continue;
    entry.isChosen = true;
    entry.reason = choice === "skip" ? "left-out" : undefined;
    if (choice !== "skip") entry.side = choice;
  }
}

/** The doubts of all the instruments together, for as long as none is chosen. */
function doubtsOfAll(
  entries: readonly Entry[],
  prove: (entries: readonly Entry[]) => StatementProof,
  nameOf: (entry: Entry) => string,
  {purchases}: StatementOptions,
): StatementDoubt[] {
  const copies = entries.map((entry) => ({...entry}));
  for (const own of groupsOf(copies, nameOf)) problemsOf(() => settleSides(own, purchases));
  for (const entry of copies) if (entry.side && !entry.reason && !orderOf(entry, false)) entry.reason = "no-value";
  return doubtsOf(copies, prove(copies), nameOf);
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

  let entries = entriesOf(table, meanings, options);
  const instrumentOf = instrumentNames();
  const isGuessed = !table.isOwn && !isExport(table);
  const prove = (all: readonly Entry[]) => proveTable(all, table, meanings);
  if (isGuessed) allowUnknownWords(entries);
  if (isExport(table)) keepFirstOfEachOrder(entries, table);
  dropReversed(entries.filter(({side, reason}) => side || reason));
  if (isGuessed) {
    dropStages(entries, instrumentOf);
    markTwins(entries, table, instrumentOf);
  }
  applyChoices(entries, options);
  if (isGuessed) entries = withReinvestedPayouts(entries, instrumentOf);
  reading.holdings = holdingsOf(entries, table, instrumentOf, options);
  if (isGuessed && reading.holdings.length > 1) reading.doubts = doubtsOfAll(entries, prove, instrumentOf, options);
  keepOne(entries, "instrument", instrumentOf, options.instrument, reading.instruments);
  keepOne(entries, "currency", ({currency}) => currency, options.currency, reading.currencies);
  reading.currency = entries.find(({reason, currency}) => !reason && currency)?.currency;
  if (isExport(table)) Object.assign(reading, {origin: originOf(table), currency: currencyOf(table)});
  settleSides(entries, options.purchases);
  if (entries.filter(({reason}) => !reason).length > MOST_ORDERS) fail("file", "too-many-rows", {limit: MOST_ORDERS});
  for (const entry of entries) {
    const order = entry.reason ? undefined : orderOf(entry, table.isOwn);
    const row = rows.get(entry.line.row);
    if (!order) entry.reason ??= "no-value";
    if (row?.order) row.payout = row.order;
    Object.assign(row ?? {}, order ? {order} : {skipped: entry.reason});
    if (order) reading.orders.push(order);
  }
  reading.proof = prove(entries);
  if (isGuessed) reading.doubts = doubtsOf(entries, reading.proof, instrumentOf);
  if (!reading.orders.length) fail("file", "no-deals");
}

function readTable(table: Table, options: StatementOptions): StatementReading {
  const reading = blank();
  [reading.problem] = problemsOf(() => fillReading(table, options, reading));
  return reading;
}

/** A table of money in and out, with no units and no word for a deal or a payout, gives way to a table of deals. */
const isCashOnly = ({columns, rows}: StatementReading) =>
  !columns.some(({meaning}) => meaning.startsWith("units")) &&
  columns.some(({meaning}) => meaning === "debit" || meaning === "credit") &&
  !rows.some(({text}) =>
    /покуп|прода|приобрет|погаш|дивиденд|доход|buy|bought|purchas|sell|sold|sale|divid/i.test(text),
  );

/** The places of the tables that may hold the deals. Each sheet of our own workbook has the same orders. */
function candidatesOf(tables: readonly Table[]): number[] {
  const exported = tables.findIndex(isExport);
  if (tables.length < 2 || exported >= 0) return [Math.max(0, exported)];
  const readings = tables.map((table) => readTable(table, {}));
  const mayHoldDeals = ({orders, problem}: StatementReading) =>
    orders.length > 0 || !!problem?.code.startsWith("which-");
  const placesOf = (test: (reading: StatementReading) => boolean) =>
    readings.flatMap((one, i) => (test(one) ? [i] : []));
  const isLikely = (one: StatementReading) => one.orders.length > 0 || (one.namesSides && mayHoldDeals(one));
  const tests = [(one: StatementReading) => isLikely(one) && !isCashOnly(one), isLikely, mayHoldDeals];
  return [...tests, ({doubts}: StatementReading) => doubts.length > 0].map(placesOf).find(({length}) => length) ?? [];
}

/** Whether the file has rows like deals outside the table that is read, in another table or above the first. */
function hasDealsElsewhere(sheets: readonly Sheet[], table: Table): boolean {
  const own = new Set(table.lines.map(({row}) => row));
  const isDeal = (cells: readonly Cell[]) => multipliesOut(cells) || namesDeal(cells);
  return sheets.some((sheet) =>
    sheet.rows.some((cells, i) => !(sheet === table.sheet && own.has(i + 1)) && isDeal(cells.slice(0, MOST_COLUMNS))),
  );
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
    if (!options.table && !isExport(table) && hasDealsElsewhere(sheets, table))
      reading.doubts.push({code: "other-table", rows: []});
  });
  return {...reading, tables: names, problem: problem ?? reading.problem};
}
