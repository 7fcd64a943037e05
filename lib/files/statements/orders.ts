import {fail, type Problem} from "../../basics/problems.js";
import {problemsOf} from "../../basics/validate.js";
import {MOST_ORDERS} from "../../scenario/orders.js";
import {momentOf, numberIn, settleDateOrder, settleDecimalMark} from "../formats/conventions.js";
import {chosenColumn, columnsWhere, findDateColumn, findLayout, type Layout} from "../formats/layout.js";
import {type Cell, cellText, isEmptyRow, isTotalRow, normalized, type Sheet} from "../formats/sheet.js";
import {checkedOptions, type ReadingOptions, rowText, type SkippedRow} from "../prices/series.js";
import {courseText} from "./course-words.js";
import {readOrderWord} from "./order-words.js";
import {doubtProblem} from "./proposal.js";
import {readStatement} from "./statement.js";

const HEADINGS = {
  type: /^(type|side|action|operation|order|buy|тип|вид|операция|действие|заявка|покупка)/,
  amount: /^(amount|sum|cash|money|payment|сумма|деньги|платеж)/,
  units: /^(units|quantity|qty|shares|паи|паев|кол(ичество| во))(?! price)/,
  every: /^(every|repeat|frequency|повтор|периодичность)/,
  until: /^(until|to$|end|до$|по$|дата окончания)/,
};

type Field = keyof typeof HEADINGS | "date";
type StatedField = "statedUnits" | "statedPrice" | "statedCash" | "statedTax" | "statedCharge";

/** An order's cells in the scenario format's spelling. One that could not be read keeps its text, and is in `unread`. */
export type OrderCells = Record<Field, string> &
  Partial<Record<StatedField | "course" | "rise", string | undefined>> & {
    /** A repeating sale's day of the month. It has no column, and lasts as long as the date stays. */
    day?: number | undefined;
    unread: (Field | StatedField | "course" | "rise")[];
  };

export interface OrdersReading {
  columns: readonly string[];
  chosen: ReadingOptions;
  rows: OrderCells[];
  skipped: SkippedRow[];
  /** Whether the sheet says buy or sell anywhere, which a list of prices does not. */
  namesSides: boolean;
  problem?: Problem | undefined;
}

const isOrderHeading = (heading: string) => Object.values(HEADINGS).some((pattern) => pattern.test(heading));

function findColumns(layout: Layout, options: ReadingOptions): Record<Field, number> {
  const named = (field: keyof typeof HEADINGS) =>
    layout.headings.findIndex((heading) => HEADINGS[field].test(normalized(heading)));
  const worded = (field: "type" | "every", share: number) =>
    columnsWhere(layout, (cell) => !!readOrderWord(field, cellText(cell)), share)[0] ?? named(field);
  const type = worded("type", 0.5);
  const unnamed = layout.header < 0;
  const dates = columnsWhere(
    layout,
    (cell) => /\D/.test(cellText(cell).replace(/[.,]/, "")) && !!(momentOf(cell, "dmy") ?? momentOf(cell, "mdy")),
    0.001,
  );
  const until = unnamed ? (dates[1] ?? -1) : named("until");
  const withoutUntil = {...layout, sample: layout.sample.map((row) => row.map((cell, i) => (i === until ? "" : cell)))};
  const date =
    options.dateColumn === undefined
      ? findDateColumn(withoutUntil)
      : chosenColumn(layout, options.dateColumn, "dateColumn");
  const isSize = (cell: Cell | undefined) =>
    numberIn(cell, "either") !== undefined || !!readOrderWord("units", cellText(cell));
  const sizes = columnsWhere(layout, isSize, 0.001).filter((column) => column > date && column !== until);
  const units = unnamed ? (sizes[1] ?? -1) : named("units");
  const guessed =
    named("amount") >= 0 ? named("amount") : unnamed || (units < 0 && sizes.length === 1) ? (sizes[0] ?? -1) : -1;
  const amount = options.valueColumn === undefined ? guessed : chosenColumn(layout, options.valueColumn, "valueColumn");
  if (amount < 0 && units < 0) fail("file", "no-values");
  return {date, type, amount, units, every: unnamed ? worded("every", 0.001) : named("every"), until};
}

/** Reads a list as people type it, and returns the number of each order's row. */
function read(sheet: Sheet, options: ReadingOptions, reading: OrdersReading): number[] {
  const layout = findLayout(sheet, isOrderHeading);
  reading.columns = layout.headings;
  const columns = findColumns(layout, options);
  reading.namesSides = layout.sample.some((row) => readOrderWord("type", cellText(row[columns.type])));
  Object.assign(reading.chosen, {dateColumn: columns.date + 1, valueColumn: columns.amount + 1 || undefined});

  const body = sheet.rows
    .map((cells, i) => ({row: i + 1, cells}))
    .filter(({row, cells}) => {
      if (row === layout.header + 1 || isEmptyRow(cells)) return false;
      const isOrder =
        row > layout.header &&
        (/^\W*\d|\d{4}$/.test(cellText(cells[columns.date])) || readOrderWord("type", cellText(cells[columns.type])));
      const reason = isTotalRow(cells)
        ? "total"
        : isOrder && cells.filter((cell) => cellText(cell)).length > 1
          ? undefined
          : "no-date";
      if (reason) reading.skipped.push({row, reason, text: rowText(cells)});
      return !reason;
    });
  if (body.length > MOST_ORDERS) fail("file", "too-many-rows", {limit: MOST_ORDERS});
  const cellsOf = (...fields: Field[]) =>
    fields.flatMap((field) => body.map(({row, cells}) => ({row, cell: cells[columns[field]]})));
  const order = options.dateOrder ?? settleDateOrder(cellsOf("date", "until"));
  reading.chosen.dateOrder = order;
  const mark = options.decimalMark ?? settleDecimalMark(cellsOf("amount", "units"), () => [], sheet.separator);
  reading.chosen.decimalMark = mark === "either" ? undefined : mark;

  reading.rows = body.map(({cells}) => {
    const unread: Field[] = [];
    const take = (field: Field, parse: (cell: Cell) => string | undefined) => {
      const cell = cells[columns[field]] ?? "";
      const value = /^[-–—]?$/.test(cellText(cell)) ? "" : parse(cell);
      if (value === undefined) unread.push(field);
      return value ?? cellText(cell);
    };
    const size = (cell: Cell) => readOrderWord("units", cellText(cell)) ?? numberIn(cell, mark);
    const day = (cell: Cell) => momentOf(cell, order, sheet.date1904)?.date;
    let [amount, units] = [take("amount", size), take("units", size)];
    if (amount === "all") [amount, units] = ["", amount];
    const type = take("type", (cell) => readOrderWord("type", cellText(cell))) || (amount ? "buy" : "sell");
    // A statement gives both figures; the order was for money when buying and for units when selling.
    if (amount && units) [amount, units] = type === "buy" ? [amount, ""] : ["", units];
    return {
      date: take("date", day),
      type,
      amount,
      units,
      every: take("every", (cell) => readOrderWord("every", cellText(cell))),
      until: take("until", day),
      unread,
    };
  });
  return body.map(({row}) => row);
}

const STATED = {
  units: "statedUnits",
  price: "statedPrice",
  cash: "statedCash",
  tax: "statedTax",
  charge: "statedCharge",
} as const;

const statedCells = (stated: object = {}): Partial<Record<StatedField, string>> =>
  Object.fromEntries(Object.entries(stated).map(([name, value]) => [STATED[name as keyof typeof STATED], value]));

/** Holds the rows against the reading of a statement, which knows what is no deal and which figure is the deal's. */
function correct(sheet: Sheet, options: ReadingOptions, reading: OrdersReading, numbers: number[]): void {
  const {dateColumn, valueColumn, dateOrder, decimalMark, instrument} = options;
  const columns = {
    ...(dateColumn && {[dateColumn]: "date" as const}),
    ...(valueColumn && {[valueColumn]: "amount" as const}),
  };
  const statement = readStatement([sheet], {columns, dateOrder, decimalMark, instrument, confirm: true});
  const {problem} = statement;
  // A plain list of payments, with no word or sign in it, is a list of purchases.
  const isPlain =
    !statement.namesSides && reading.rows.every(({amount, units}) => !/^-/.test(amount) && !/^-/.test(units));
  if (problem?.code === "which-sign" && isPlain) return;
  if (problem?.code.startsWith("which-")) {
    Object.assign(reading, {problem, rows: []});
    return;
  }
  reading.namesSides ||= statement.namesSides;
  const typed = new Map(reading.rows.map((cells, i) => [numbers[i], cells]));
  /** Rows that come back unfinished, for the user to mend, so that nothing is guessed about them. */
  const shown = new Set<number>();
  const ruled = new Map(statement.rows.map((row) => [row.row, row]));
  reading.rows = numbers.flatMap((row) => {
    const cells = typed.get(row);
    const {order, payout, skipped} = ruled.get(row) ?? {};
    if (!cells) return [];
    if (order && ["in", "inSecurities", "unqualified", "share", "rise"].some((field) => field in order))
      return {...cells, unread: [...new Set([...cells.unread, "type" as const])]};
    if (order?.type === "buy" || order?.type === "sell" || order?.type === "payout") {
      const units = (order.type === "sell" && order.units) || "";
      const amount = order.amount ?? "";
      const asWritten = (value: string, written: string) =>
        value && Number(value) === Number(written) ? written : value;
      const dealt = {
        ...cells,
        date: order.date,
        type: order.type,
        amount: asWritten(amount, cells.amount),
        units: asWritten(units, cells.units),
        unread: [],
        ...("course" in order && order.course && {course: courseText(order.course)}),
        ...statedCells("stated" in order ? order.stated : undefined),
      };
      return payout ? [{...cells, date: order.date, type: "payout", amount, units: "", unread: []}, dealt] : dealt;
    }
    if (order?.type === "opening")
      return {...cells, type: order.type, amount: order.amount, units: order.units, unread: []};
    const isUnfinished =
      skipped === "no-date" || skipped === "no-value" || (skipped === "not-a-deal" && cells.unread.length > 0);
    if (isUnfinished && (cells.unread.length || !(cells.amount || cells.units) || !cells.date)) shown.add(row);
    if (order || isUnfinished || (!skipped && !statement.rows.length)) return cells;
    reading.skipped.push({row, reason: "no-value", text: rowText(sheet.rows[row - 1] ?? [])});
    return [];
  });
  const doubts = statement.doubts.filter(({rows}) => !rows.length || rows.some((row) => !shown.has(row)));
  if (doubts.length && !options.confirm) Object.assign(reading, {problem: doubtProblem(doubts), rows: []});
}

/** Reads a list of orders from a sheet. `valueColumn` is the amount's. What the file leaves open comes back as `problem`. */
export function readOrders(sheet: Sheet, options: ReadingOptions = {}): OrdersReading {
  const reading: OrdersReading = {
    columns: [],
    chosen: checkedOptions(options),
    rows: [],
    skipped: [],
    namesSides: false,
  };
  const [problem] = problemsOf(() => correct(sheet, options, reading, read(sheet, options, reading)));
  reading.problem ??= problem;
  return reading;
}
