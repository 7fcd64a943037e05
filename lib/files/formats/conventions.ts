import {fail, quoted} from "../../basics/problems.js";
import {type DateOrder, isDotted, type Moment, readMoment, readSerial} from "./dates.js";
import {type DecimalMark, readNumber} from "./numbers.js";
import {type Cell, cellText} from "./sheet.js";

/** A cell with the number of its row, counted from 1. */
export interface Placed {
  readonly row: number;
  readonly cell: Cell | undefined;
}

export const momentOf = (cell: Cell | undefined, order: DateOrder, date1904 = false): Moment | undefined =>
  readMoment(cellText(cell), order) ?? readSerial(cellText(cell), date1904);

const numberOf = (cell: Cell | undefined, mark: DecimalMark): string | undefined =>
  typeof cell === "number" ? cellText(cell) : readNumber(cell ?? "", mark);

const isSorted = (dates: readonly string[]) =>
  [1, -1].some((sign) => dates.every((date, i) => !i || date.localeCompare(dates[i - 1] ?? "") * sign >= 0));

/** The order of day, month and year for a whole column. Where the column does not settle it, this asks. */
export function settleDateOrder(column: readonly Placed[]): DateOrder {
  const numeric = column
    .map(({row, cell}) => ({row, text: cellText(cell)}))
    .filter(({text}) => /^\D*\d\d?[-./]\d\d?[-./]\d\d/.test(text));
  if (!numeric.length) return "dmy";
  const readings = (["dmy", "mdy", "ymd"] as const).map((order) => ({
    order,
    dates: numeric.map(({text}) => readMoment(text, order)?.date),
  }));
  const readable = numeric.flatMap((_, i) => (readings.some(({dates}) => dates[i]) ? [i] : []));
  let fitting = readings.filter(({dates}) => readable.every((i) => dates[i]));
  if (fitting[0]?.order === "dmy" && numeric.every(({text}) => isDotted(text))) return "dmy";
  // Nearly any short date also fits year-first, so that reading competes only by leaving the rows in order.
  const inOrder = fitting.filter(({dates}) => isSorted(dates.filter((date) => date !== undefined)));
  if (fitting.some(({order}) => order === "ymd") && inOrder.length) {
    fitting = inOrder.some(({order}) => order !== "ymd")
      ? fitting.filter((one) => one.order !== "ymd" || inOrder.includes(one))
      : inOrder;
  }
  const [first] = fitting;
  const doubtful = readable.find((i) =>
    (first ? fitting : readings.slice(0, 2)).some(({dates}) => dates[i] !== (first ?? readings[0])?.dates[i]),
  );
  if (first && doubtful === undefined) return first.order;
  const {row, text} = numeric[doubtful ?? 0] ?? {row: 1, text: ""};
  if (first) return fail(`row ${row}`, "which-date-order", {value: quoted(text)});
  const [one, other] = [0, 1].map((i) =>
    numeric.find((_, place) => readings[i]?.dates[place] && !readings[1 - i]?.dates[place]),
  );
  return fail(`row ${one?.row ?? row}`, "which-of-mixed-dates", {
    value: quoted(one?.text ?? text),
    other: other?.row ?? row,
  });
}

function evidence(cells: readonly Placed[]): {marks: Set<DecimalMark>; doubtful: Placed | undefined} {
  const marks = new Set<DecimalMark>();
  let doubtful: Placed | undefined;
  for (const placed of cells) {
    if (typeof placed.cell !== "string" || !/[.,]/.test(placed.cell)) continue;
    const [point, comma] = [readNumber(placed.cell, "."), readNumber(placed.cell, ",")];
    if (point === comma) continue;
    if (point !== undefined && comma !== undefined) doubtful ??= placed;
    else marks.add(point === undefined ? "," : ".");
  }
  return {marks, doubtful};
}

/**
 * The decimal mark of a whole column; failing that, of the file's `other` numbers. "either" means that the column
 * mixes both but each of its cells can be read in only one way. Where nothing settles it, this asks.
 */
export function settleDecimalMark(
  column: readonly Placed[],
  other: () => readonly Placed[],
  separator: string | undefined,
): DecimalMark | "either" {
  const {marks, doubtful} = evidence(column);
  if (!doubtful) return marks.size > 1 ? "either" : ([...marks][0] ?? ".");
  const [mark, rival] = marks.size ? marks : evidence(other()).marks;
  // Among values such as 10,5 a lone 10.625 is more likely a slip than ten thousand.
  const groups = ({cell}: Placed) =>
    typeof cell === "string" && cell.includes(mark === "." ? "," : ".") && evidence([{row: 0, cell}]).doubtful;
  const grouped = marks.size ? column.find(groups) : undefined;
  const isLone =
    grouped && mark && !column.some((other) => !groups(other) && Number(numberOf(other.cell, mark)) >= 100);
  if (mark && !rival && !isLone) return mark;
  // A file that separates its cells by commas does not group thousands by points.
  if (!mark && separator === "," && column.every(({cell}) => !cellText(cell).includes(","))) return ".";
  const {row, cell} = grouped ?? doubtful;
  return fail(`row ${row}`, "which-decimal-mark", {value: quoted(cell)});
}

export const numberIn = (cell: Cell | undefined, mark: DecimalMark | "either"): string | undefined =>
  mark === "either" ? (numberOf(cell, ".") ?? numberOf(cell, ",")) : numberOf(cell, mark);
