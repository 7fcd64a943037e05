import {attempt} from "../../document/attempt.js";
import {apply} from "./actions.js";
import {BLANK, withValue} from "./cells.js";
import {cellOutput, type SheetColumn} from "./columns.js";
import type {Computed} from "./lines.js";
import {asEntered} from "./row-formulas.js";
import {currentRows, type Row, withCells} from "./rows.js";
import {dateInSeries} from "./series.js";
import {type TypedField, textIn} from "./typed-fields.js";

const NEW_ROW = {...BLANK, type: "buy"};

/** Copies the first row's cells, formulas included, to the others. One row alone takes them from the row above. */
export function fillDown(places: readonly number[], fields: readonly TypedField[]): void {
  const rows = [...currentRows.peek()];
  const [top = 0, ...below] = places;
  const source = rows[below.length ? top : top - 1];
  if (!source || !fields.length) return;
  const from = asEntered(source);
  for (const at of below.length ? below : [top]) {
    const cells = fields.reduce(
      (all, field) => withValue(all, field, textIn(from, field), !from.unread.includes(field)),
      rows[at]?.cells ?? NEW_ROW,
    );
    rows[at] = withCells(rows[at], cells, fields);
  }
  apply(rows);
}

export function dateIn(row: Row | undefined, field: TypedField): string | undefined {
  const text = row && !row.cells.unread.includes(field) ? textIn(row.cells, field) : "";
  return /^\d{4}-\d\d-\d\d$/.test(text) ? text : undefined;
}

/** Continues the dates that the first one or two of the rows have. */
export function fillDates(places: readonly number[], field: TypedField): void {
  const rows = [...currentRows.peek()];
  const [first, second] = places.slice(0, 2).map((at) => dateIn(rows[at], field));
  if (!first) return;
  for (const [place, at] of places.entries()) {
    const {value: day} = attempt(() => dateInSeries(first, second, place));
    if (day && day !== dateIn(rows[at], field))
      rows[at] = withCells(rows[at], withValue(rows[at]?.cells ?? NEW_ROW, field, day, true), [field]);
  }
  apply(rows);
}

/** Sorts upwards, or downwards if the rows are in that order already. Equal rows keep their order, and empty cells go last. */
export function sortBy(computed: Computed, column: SheetColumn): void {
  const keyed = currentRows.peek().map((row, at) => {
    const cell = cellOutput(computed, {at, row}, column) ?? "";
    return {row, key: typeof cell === "string" ? cell : "date" in cell ? cell.date : Number(cell.number)};
  });
  const rank = (key: string | number) => (key === "" ? 2 : typeof key === "string" ? 1 : 0);
  const sorted = (way: number) =>
    keyed.toSorted(
      ({key: a}, {key: b}) =>
        rank(a) - rank(b) || way * (typeof a === "string" ? a.localeCompare(String(b)) : a - Number(b)),
    );
  const upwards = sorted(1);
  apply((upwards.every((one, i) => one === keyed[i]) ? sorted(-1) : upwards).map(({row}) => row));
}
