import {fail} from "../../basics/problems.js";
import {numberIn} from "./conventions.js";
import {isInstrumentHeading} from "./instruments.js";
import {isWrittenDate, mayBeDate} from "./layout.js";
import {type Cell, checkRowCount, MOST_COLUMNS, type Sheet} from "./sheet.js";
import {unixColumns, unixTime} from "./unix-time.js";

type Node = Record<string, unknown>;
type Field = readonly [name: string, cell: Cell];
type Fields = readonly Field[];

/** Records found at one place in a tree. */
interface Table {
  readonly name: string;
  readonly records: Fields[];
  /** Whether any of them stood in a list. A record alone may only be a heading or a summary. */
  isList: boolean;
}

const DEEPEST = 30;
const TIME_NAME = /date|дата|time|^(dt|day|t|x|ts|begin|end|0)$/i;
/** The dates of a request or of the file's making, which are not the dates of its records. */
const OTHER_DATE = /prev|next|from|start|till|^(date)?_?to|to$|end|range|stamp|creat|updat|generat|request/i;

export const isNode = (value: unknown): value is Node =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isScalar = (value: unknown) => typeof value !== "object" || value === null;
const isScalarList = (value: unknown): value is unknown[] => Array.isArray(value) && value.every(isScalar);

function toCell(value: unknown): Cell {
  if (typeof value === "number") return Number.isFinite(value) ? value : "";
  const text = isScalar(value) ? String(value ?? "") : "";
  // Between programs a point is a decimal point, even before three digits.
  return /^[1-9]\d{0,2}\.\d{3}$/.test(text) ? Number(text) : text;
}

const isDate = ([name, cell]: Field) =>
  isWrittenDate(cell) || (TIME_NAME.test(name) && (mayBeDate(cell) || !!unixTime(cell)));

/** A record's plain fields, with those of the records inside it under names such as `price.value`. */
function fieldsOf(node: Node | unknown[], depth: number, prefix = ""): Field[] {
  return Object.entries(node).flatMap(([key, value]): Field[] => {
    const name = key === "#text" ? prefix.slice(0, -1) || "value" : prefix + key;
    if (isScalar(value)) return [[name, toCell(value)]];
    return isNode(value) && depth > 0 ? fieldsOf(value, depth - 1, `${name}.`) : [];
  });
}

/** The Moscow Exchange's form, and pandas': the headings in one list, and the rows in another. */
function headedRows(node: Node): Fields[] | undefined {
  const columns = node.columns ?? node.column_names ?? node.fields ?? node.headers;
  const rows = node.data ?? node.rows ?? node.values;
  if (!Array.isArray(columns) || !Array.isArray(rows) || !rows.every(Array.isArray)) return undefined;
  const names = columns.map((column) => String(toCell(isNode(column) ? (column.name ?? column.title) : column)));
  const index = isScalarList(node.index) ? node.index : [];
  return rows.map((row, i) => {
    const day: Field = ["date", toCell(index[i])];
    return [...(isDate(day) ? [day] : []), ...names.map((name, j): Field => [name, toCell(row[j])])];
  });
}

/** A list of dates beside lists of values. */
function parallelLists(node: Node): Fields[] | undefined {
  const lists = Object.entries(node).flatMap(([name, list]) => (isScalarList(list) ? [{name, list}] : []));
  const dates = lists.find(({name, list}) => isDate([name, toCell(list[0])]))?.list;
  const columns = lists.filter(({list}) => list.length === dates?.length);
  if (columns.length < 2) return undefined;
  return dates?.map((_, i) => columns.map(({name, list}) => [name, toCell(list[i])]));
}

/** Values or records under their dates, or like records under their names. */
function keyedRecords(node: Node): Fields[] | undefined {
  const entries = Object.entries(node);
  if (entries.length && entries.every(([key]) => isWrittenDate(key) || (key.length > 7 && isDate(["date", key]))))
    return entries.map(([key, value]) => [["date", key], ...fieldsOf(isNode(value) ? value : {value}, 1)]);
  const shapes = entries.map(([, value]) =>
    isNode(value) && Object.values(value).every(isScalar) ? Object.keys(value).join() : "",
  );
  if (entries.length < 2 || !shapes[0] || shapes.some((shape) => shape !== shapes[0])) return undefined;
  if (isWrittenDate(shapes[0].split(",")[0])) return undefined;
  return entries.map(([key, value]) => [["key", key], ...fieldsOf(value as Node, 0)]);
}

function holdsList(value: unknown, depth = 0): boolean {
  if (isScalar(value) || depth > DEEPEST) return false;
  if (Array.isArray(value)) return value.some((item) => !isScalar(item));
  const node = value as Node;
  const children = Object.values(node).filter((child) => !isScalar(child));
  return !!(parallelLists(node) ?? keyedRecords(node)) || children.some((child) => holdsList(child, depth + 1));
}

const isDatedRecord = (value: unknown) => isNode(value) && fieldsOf(value, 0).some(isDate);
const isAmount = (field: Field) => numberIn(field[1], "either") !== undefined && !isDate(field);

/** Whether an item of a list is one row, rather than a wrapping for rows. */
const isWholeRecord = (item: Node) =>
  !holdsList(item) && (!Object.values(item).some(isDatedRecord) || isDatedRecord(item));

const nameOf = (path: readonly string[]) => path.filter(Boolean).join(".");

function findTables(root: unknown): Table[] {
  const tables = new Map<string, Table>();

  /** `above` is what the enclosing records say of these: whose they are and, if they do not say it, of which day. */
  function add(name: string, records: readonly Fields[], above: Fields, isList: boolean): void {
    const isDated = records.some((fields) => fields.some(isDate));
    const inherited = above.filter((field) => !isDated || !isDate(field));
    const key = `${isDated} ${name}`;
    const table = tables.get(key) ?? {name, records: [], isList};
    tables.set(key, table);
    table.isList ||= isList;
    checkRowCount(table.records.length + records.length);
    for (const fields of records) table.records.push([...inherited, ...fields]);
  }

  function visitList(list: readonly unknown[], path: readonly string[], above: Fields): void {
    const records: Fields[] = [];
    for (const item of list) {
      if (Array.isArray(item) && !holdsList(item)) records.push(fieldsOf(item, 1));
      else if (isNode(item) && isWholeRecord(item)) records.push(fieldsOf(item, 2));
      else visit(item, [...path, ""], above, true);
    }
    if (records.length) add(nameOf(path), records, above, true);
  }

  function visit(value: unknown, path: readonly string[], above: Fields, isListed = false): void {
    if (path.length > DEEPEST) fail("file", "unknown-format");
    if (Array.isArray(value)) visitList(value, path, above);
    if (!isNode(value)) return;
    const own = fieldsOf(value, 0);
    const dates = own.filter((field) => isDate(field) && !OTHER_DATE.test(field[0]));
    const names = own.filter((field) => !isDate(field) && isInstrumentHeading(field[0]));
    const known = [...above.filter((field) => !dates.length || !isDate(field)), ...dates, ...names];
    const records = headedRows(value) ?? parallelLists(value) ?? keyedRecords(value);
    if (records) add(nameOf(path), records, known, true);
    else {
      // In XML a list of one record is just a record.
      if (own.some(isAmount)) add(nameOf(path), [own], above, isListed);
      for (const [key, child] of Object.entries(value)) visit(child, [...path, key], known);
    }
  }

  visit(root, [], []);
  return [...tables.values()];
}

function toSheet({name, records}: Table, place: number): Sheet {
  const byName = new Map<string, Cell[]>();
  for (const [row, fields] of records.entries()) {
    const seen = new Set<string>();
    // From the end, so that a record's own field keeps its name before one that it has from above.
    const named = fields.toReversed().map(([field, cell]): Field => {
      const heading = seen.has(field) ? `group ${field}` : field;
      seen.add(field);
      return [heading, cell];
    });
    for (const [heading, cell] of named.reverse()) {
      if (!byName.has(heading) && byName.size < MOST_COLUMNS) byName.set(heading, Array(records.length).fill(""));
      const column = byName.get(heading);
      if (column) column[row] = cell;
    }
  }
  const columns = [...byName].flatMap(([heading, cells]): [string, Cell[]][] =>
    TIME_NAME.test(heading) && cells.some(unixTime) ? unixColumns(heading, cells) : [[heading, cells]],
  );
  const headings = columns.map(([heading]) => heading);
  const rows = records.map((_, row) => columns.map(([, cells]) => cells[row] ?? ""));
  // Rows that were plain lists have only their places for names.
  const isHeaded = !headings.every((heading) => /^\d+$/.test(heading));
  return {name: name || String(place + 1), rows: isHeaded ? [headings.map(withoutPlace), ...rows] : rows};
}

const withoutPlace = (heading: string) => (heading === "0" ? "date" : heading.replace(/^\d+$/, ""));

/** The tables in parsed JSON or XML, under whatever keys, each named by its path. That with most dates comes first. */
export function tablesOf(root: unknown): Sheet[] {
  const tables = findTables(root).map((table) => {
    const dates = new Set(table.records.flatMap((fields) => fields.find(isDate)?.[1] ?? []));
    return {...table, days: dates.size};
  });
  const dated = tables.filter(({days}) => days > 0);
  const likeliest = [dated.filter(({isList}) => isList), dated, tables.filter(({isList}) => isList)];
  return (likeliest.find((found) => found.length) ?? [])
    .sort((a, b) => b.days - a.days || b.records.length - a.records.length)
    .map(toSheet);
}
