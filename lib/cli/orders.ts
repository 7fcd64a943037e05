import {COLUMN_MEANINGS, type ColumnMeaning, openSheets, readStatement, type StatementOptions} from "../files/index.js";
import type {ProblemCode} from "../index.js";
import {UsageError} from "./io.js";
import {choice} from "./series.js";

export const ORDERS_OPTIONS = {
  table: {type: "string"},
  column: {type: "string", multiple: true},
  currency: {type: "string"},
  purchases: {type: "string"},
} as const;

type Single =
  | "table"
  | "currency"
  | "purchases"
  | "instrument"
  | "decimal"
  | "date-order"
  | "date-column"
  | "value-column"
  | "sheet";
type Flags = {[Name in Single]?: string | undefined} & {column?: string[] | undefined};

const ANSWERS: Partial<Record<ProblemCode, string>> = {
  "which-table": "--table with its number",
  "which-instrument": '--instrument with one of them, or --instrument "*" if they are all the same one',
  "which-currency": "--currency with one of them",
  "which-sign": "--purchases negative or --purchases positive (a debit is negative), or --column N=type",
  "which-column": "--column with a number and its meaning, such as --column 3=amount",
  "no-deal-size": "--column N=amount or --column N=units",
  "no-dates": "--column N=date",
  "which-date-order": "--date-order dmy, mdy or ymd",
  "which-of-mixed-dates": "--date-order dmy or mdy to read one kind and skip the other",
  "which-decimal-mark": "--decimal point or --decimal comma",
};

function columnOf(flag: string): [string, ColumnMeaning] {
  const [, column = "", name] = /^(.+)=(\w+)$/.exec(flag) ?? [];
  const meaning = COLUMN_MEANINGS.find((known) => known === name);
  if (meaning) return [column, meaning];
  throw new UsageError(`--column: "${flag}" is not COLUMN=MEANING, with one of ${COLUMN_MEANINGS.join(", ")}`);
}

function optionsOf(flags: Flags): StatementOptions {
  const decimal = choice(flags, "decimal", "point", "comma");
  if (flags.table !== undefined && !/^[1-9]\d{0,5}$/.test(flags.table))
    throw new UsageError(`--table: "${flags.table}" is not a table's number`);
  const columns = [
    ...(flags["date-column"] ? [`${flags["date-column"]}=date`] : []),
    ...(flags["value-column"] ? [`${flags["value-column"]}=amount`] : []),
    ...(flags.column ?? []),
  ];
  return {
    table: flags.table === undefined ? undefined : Number(flags.table),
    columns: Object.fromEntries(columns.map(columnOf)),
    instrument: flags.instrument,
    currency: flags.currency,
    purchases: choice(flags, "purchases", "negative", "positive"),
    dateOrder: choice(flags, "date-order", "dmy", "mdy", "ymd"),
    decimalMark: decimal && (decimal === "point" ? "." : ","),
  };
}

/** A statement as a JSON array of orders. What was skipped goes to `note`. */
export async function ordersText(bytes: Uint8Array, flags: Flags, note: (text: string) => void): Promise<string> {
  const options = optionsOf(flags);
  const sheets = await openSheets(bytes);
  const sheet = choice(flags, "sheet", ...sheets.map(({name}) => name));
  const {
    orders,
    rows,
    tables,
    table = 1,
    currency,
    problem,
  } = readStatement(
    sheets.filter(({name}) => sheet === undefined || name === sheet),
    options,
  );
  if (tables.length > 1 && !flags.table && !problem)
    note(`reading table ${table} of ${tables.length}, ${JSON.stringify(tables[table - 1])}; --table chooses another`);
  for (const {row, skipped, text} of rows) if (skipped) note(`row ${row} skipped (${skipped}): ${text}`);
  if (problem) {
    const {field, message, code} = problem;
    const subject = field.replace(/^(table|instrument|currency|column)s?$/, "--$1");
    throw new UsageError(`${subject}: ${message}${ANSWERS[code] ? `. Pass ${ANSWERS[code]}` : ""}`);
  }
  if (currency) note(`amounts are in ${currency}`);
  return JSON.stringify(orders, null, 2);
}
