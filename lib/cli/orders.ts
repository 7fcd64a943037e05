import {
  COLUMN_MEANINGS,
  type ColumnMeaning,
  openSheets,
  readStatement,
  type StatementOptions,
  type StatementReading,
} from "../files/index.js";
import {UsageError} from "./io.js";
import {proofLines, refusalText} from "./order-notes.js";
import {choice} from "./series.js";

export const ORDERS_OPTIONS = {
  table: {type: "string"},
  column: {type: "string", multiple: true},
  currency: {type: "string"},
  purchases: {type: "string"},
  row: {type: "string", multiple: true},
  "opening-cost": {type: "string"},
  "opening-date": {type: "string"},
  confirm: {type: "boolean"},
  all: {type: "boolean"},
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
  | "opening-cost"
  | "opening-date"
  | "sheet";
type Flags = {[Name in Single]?: string | undefined} & {[Name in "column" | "row"]?: string[] | undefined} & {
  [Name in "all" | "confirm"]?: boolean | undefined;
};

const ROW_KINDS = ["buy", "sell", "payout", "skip"] as const;

function rowOf(flag: string): [string, (typeof ROW_KINDS)[number]] {
  const [, row = "", name] = /^([1-9]\d*)=(\w+)$/.exec(flag) ?? [];
  const kind = ROW_KINDS.find((known) => known === name);
  if (kind) return [row, kind];
  throw new UsageError(`--row: "${flag}" is not NUMBER=KIND, with one of ${ROW_KINDS.join(", ")}`);
}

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
    rows: flags.row && Object.fromEntries(flags.row.map(rowOf)),
    confirm: flags.confirm,
    openingCost: flags["opening-cost"],
    openingDate: flags["opening-date"],
    instrument: flags.instrument,
    currency: flags.currency,
    purchases: choice(flags, "purchases", "negative", "positive"),
    dateOrder: choice(flags, "date-order", "dmy", "mdy", "ymd"),
    decimalMark: decimal && (decimal === "point" ? "." : ","),
  };
}

type Note = (text: string) => void;

function noteReading({layout, tables, table = 1, rows, problem}: StatementReading, flags: Flags, note: Note): void {
  if (layout) note(`reading a broker's report in the layout of ${layout.broker.en}`);
  else if (tables.length > 1 && !flags.table && !problem)
    note(`reading table ${table} of ${tables.length}, ${JSON.stringify(tables[table - 1])}; --table chooses another`);
  for (const {row, skipped, text} of rows)
    if (skipped && !(layout && skipped === "other-instrument")) note(`row ${row} skipped (${skipped}): ${text}`);
}

/** Every instrument's orders. Which instrument or currency is then no question, but any other still is. */
function everyInstrument(reading: StatementReading, flags: Flags, note: Note) {
  const {problem} = reading;
  const isChoice = problem?.code === "which-instrument" || problem?.code === "which-currency";
  const wanted = flags.currency?.toUpperCase();
  const holdings = reading.holdings.filter(({currency}) => !wanted || !currency || currency === wanted);
  const open = problem && (!isChoice || !holdings.length) ? problem : holdings.find((one) => one.problem)?.problem;
  if (open) throw new UsageError(refusalText(open, reading));
  const currencies = new Set(holdings.map(({currency}) => currency));
  const [only] = currencies;
  if (currencies.size === 1 && only) note(`amounts are in ${only}`);
  else
    for (const {label, currency} of holdings)
      if (currency) note(`amounts of ${label || "an entry"} are in ${currency}`);
  for (const {label, opening, orders} of holdings)
    if (Number(opening) > 0 && orders[0]?.type !== "opening")
      note(`${opening} units${label && ` of ${label}`} were held before these deals, and are not among the orders`);
  return holdings.map(({instrument, orders}) => ({instrument, orders}));
}

function oneInstrument(reading: StatementReading, note: Note) {
  if (reading.problem) throw new UsageError(refusalText(reading.problem, reading));
  if (reading.currency) note(`amounts are in ${reading.currency}`);
  if (reading.opening && reading.orders[0]?.type !== "opening")
    note(`${reading.opening} units were held before these deals; --opening-cost adds them as an opening lot`);
  return reading.orders;
}

/** Whether a file has no deals for certain, and not just none that could be read. */
const isWithoutDeals = ({problem, layout, rows}: StatementReading): boolean =>
  problem?.code === "no-deals" &&
  (!!layout || rows.every(({skipped}) => skipped && !["not-a-deal", "no-date", "no-value"].includes(skipped)));

/** A statement as a JSON array of orders, or with `all` of instruments. What was skipped and checked goes to `note`. */
export async function ordersText(bytes: Uint8Array, flags: Flags, note: Note): Promise<string> {
  if (flags.all && flags.instrument !== undefined) throw new UsageError("--all: cannot be used with --instrument");
  const options = optionsOf(flags);
  const sheets = await openSheets(bytes);
  const sheet = choice(flags, "sheet", ...sheets.map(({name}) => name));
  const reading = readStatement(
    sheets.filter(({name}) => sheet === undefined || name === sheet),
    options,
  );
  noteReading(reading, flags, note);
  if (isWithoutDeals(reading)) {
    note("the file has no purchase, sale or payout");
    return "[]";
  }
  const noteProof = () => note(proofLines(reading.proof).join("\n"));
  // A mismatch may be the very reason for a refusal.
  if (reading.proof.mismatches.length) noteProof();
  const result = flags.all ? everyInstrument(reading, flags, note) : oneInstrument(reading, note);
  if (!reading.proof.mismatches.length) noteProof();
  return JSON.stringify(result, null, 2);
}
