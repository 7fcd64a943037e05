import {openSheets, readOrders} from "fundcost/files";
import {today} from "../../../i18n/format.js";
import {notice} from "../../document/notices.js";
import {opening, receiveText} from "../import/receive.js";
import {BLANK, withTyped} from "./cells.js";
import type {SheetColumn} from "./columns.js";
import {typeOf} from "./kinds.js";
import {currentRows, type Row, rowOf, setRows} from "./rows.js";
import type {TypedField} from "./typed-fields.js";

function apply(rows: readonly Row[]): void {
  const objection = setRows(rows);
  if (objection) notice.value = {text: () => objection, problems: []};
}

/** Puts rows in place of those from `at` on, adding to the end of the sheet as needed. */
const overwrite = (at: number, rows: readonly Row[]) =>
  apply([...currentRows.peek().slice(0, at), ...rows, ...currentRows.peek().slice(at + rows.length)]);

export const putRow = (at: number, row: Row): void => overwrite(at, [row]);

export function typeInto(at: number, field: TypedField, text: string): void {
  const present = currentRows.peek()[at];
  if (!present && !text.trim()) return;
  let cells = withTyped(present?.cells ?? {...BLANK, type: "buy"}, field, text);
  // Units to sell in a row that has nothing to buy make it a sale.
  if (field === "units" && cells.type === "buy" && cells.units && !cells.amount) cells = {...cells, type: "sell"};
  // A sale is for units or for an amount, so a good value in one replaces the other.
  const other = field === "units" ? "amount" : field === "amount" ? "units" : undefined;
  if (other && typeOf(cells.type) === "sell" && cells[field] && !cells.unread.includes(field))
    cells = withTyped(cells, other, "");
  overwrite(at, [rowOf(cells)]);
}

export function clearCells(places: readonly number[], fields: readonly TypedField[]): void {
  const chosen = new Set(places);
  apply(
    currentRows
      .peek()
      .map((row, at) =>
        chosen.has(at) ? rowOf(fields.reduce((cells, field) => withTyped(cells, field, ""), row.cells)) : row,
      ),
  );
}

export function addRow(after: number): void {
  const rows = currentRows.peek();
  apply(rows.toSpliced(after + 1, 0, rowOf({...BLANK, type: "buy", date: rows[after]?.order?.date ?? today()})));
}

export function duplicateRows(places: readonly number[]): void {
  const rows = currentRows.peek();
  const end = (places.at(-1) ?? -1) + 1;
  apply([...rows.slice(0, end), ...places.flatMap((at) => rows[at] ?? []), ...rows.slice(end)]);
}

export function deleteRows(places: readonly number[]): void {
  const chosen = new Set(places);
  apply(currentRows.peek().filter((_, at) => !chosen.has(at)));
}

/** Pastes cells from the row at `at` and the first of `columns`. A table that is not plainly orders goes to the import dialog. */
export const paste = (text: string, at: number, columns: readonly SheetColumn[]): Promise<void> =>
  opening(async () => {
    const [sheet] = await openSheets(text.replace(/\r?\n$/, ""), "\t");
    if (!sheet) return;
    const isWide = sheet.rows.some((cells) => cells.length > 1);
    if (
      columns[0]?.typed === "date" &&
      sheet.rows.length > 1 &&
      (isWide || /[;,|].*\d/.test(text.replace(/, \d{4}/g, "")))
    ) {
      const {problem, namesSides, skipped, columns: headings, rows} = readOrders(sheet);
      if (problem || !namesSides || skipped.length) return receiveText(text);
      // Without headings, cells that follow the sheet's own order of columns are pasted by position below.
      if (headings.some(Boolean) || (sheet.rows[0]?.length ?? 0) < 4) return overwrite(at, rows.map(rowOf));
    }
    overwrite(
      at,
      sheet.rows.map((texts, i) =>
        rowOf(
          texts.reduce(
            (cells, cell, j) => (columns[j]?.typed ? withTyped(cells, columns[j].typed, String(cell)) : cells),
            currentRows.peek()[at + i]?.cells ?? {...BLANK, type: "buy"},
          ),
        ),
      ),
    );
  });
