import {type OrderCells, openSheets} from "fundcost/files";
import {currencySign, today} from "../../../i18n/format.js";
import {notice} from "../../document/notices.js";
import {scenario} from "../../document/scenario.js";
import {isFormula, namesOtherCurrency, typedNumber} from "../../kit/ui/typed.js";
import {opening, receiveText} from "../import/receive.js";
import {BLANK, withTyped} from "./cells.js";
import type {SheetColumn} from "./columns.js";
import {typeOf} from "./kinds.js";
import {waitingFormulas} from "./row-formulas.js";
import {currentRows, editedText, type Row, rowOf, setRows, withCells} from "./rows.js";
import type {TypedField} from "./typed-fields.js";

export function apply(rows: readonly Row[]): void {
  const objection = setRows(rows);
  if (objection) notice.value = {text: () => objection, problems: []};
}

/** Puts rows in place of those from `at` on, adding to the end of the sheet as needed. */
const overwrite = (at: number, rows: readonly Row[]) =>
  apply([...currentRows.peek().slice(0, at), ...rows, ...currentRows.peek().slice(at + rows.length)]);

export const putRow = (at: number, row: Row): void => overwrite(at, [row]);

export function typeInto(at: number, field: TypedField, text: string): void {
  const present = currentRows.peek()[at];
  if (present ? present.formulas?.[field] && text === editedText(present, field) : !text.trim()) return;
  let cells = withTyped(present?.cells ?? {...BLANK, type: "buy"}, field, text);
  // Units to sell in a row that has nothing to buy make it a sale.
  if (field === "units" && cells.type === "buy" && cells.units && !cells.amount) cells = {...cells, type: "sell"};
  // A sale is for units or for an amount, so a good value in one replaces the other.
  const other = field === "units" ? "amount" : field === "amount" ? "units" : undefined;
  const isGood = cells[field] && (!cells.unread.includes(field) || waitingFormulas(cells).includes(field));
  const replaced: TypedField[] = other && typeOf(cells.type) === "sell" && isGood ? [other] : [];
  for (const emptied of replaced) cells = withTyped(cells, emptied, "");
  overwrite(at, [withCells(present, cells, [field, ...replaced])]);
}

export function clearCells(places: readonly number[], fields: readonly TypedField[]): void {
  const chosen = new Set(places);
  apply(
    currentRows.peek().map((row, at) =>
      chosen.has(at)
        ? withCells(
            row,
            fields.reduce((cells, field) => withTyped(cells, field, ""), row.cells),
            fields,
          )
        : row,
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

/** A row read as a file's is, with what only typing allows (formulas, `50к`) and what it queries (another currency). */
function asTyped(cells: OrderCells, given: readonly string[]): Row {
  const sign = currencySign(scenario.peek().currency);
  const isAmount = (text: string) => Number(typedNumber(text).value) === Number(cells.amount);
  const foreign = given.find((text) => namesOtherCurrency(text, sign) && isAmount(text));
  const again = cells.unread.filter((field) => field === "amount" || isFormula(cells[field] ?? ""));
  const read = again.reduce((all, field) => withTyped(all, field, cells[field] ?? ""), cells);
  return rowOf(foreign ? withTyped(read, "amount", foreign) : read);
}

/** Types texts into the cells from the row at `at` and the first of `columns`. */
export function typeOver(table: readonly (readonly string[])[], at: number, columns: readonly SheetColumn[]): void {
  const rows = table.map((texts, i) => {
    const present = currentRows.peek()[at + i];
    const cells = texts.reduce(
      (all, text, j) => (columns[j]?.typed ? withTyped(all, columns[j].typed, text) : all),
      present?.cells ?? {...BLANK, type: "buy"},
    );
    return withCells(
      present,
      cells,
      columns.slice(0, texts.length).flatMap(({typed}) => typed ?? []),
    );
  });
  overwrite(at, rows);
}

/** Pastes cells from the row at `at` and the first of `columns`. A table that is not plainly orders goes to the import dialog. */
export const paste = (text: string, at: number, columns: readonly SheetColumn[]): Promise<void> =>
  opening(async () => {
    const [sheet] = await openSheets(text.replace(/\r?\n$/, ""), "\t");
    if (!sheet) return;
    const table = sheet.rows.map((cells) => cells.map(String));
    const isWide = sheet.rows.some((cells) => cells.length > 1);
    if (
      columns[0]?.typed === "date" &&
      sheet.rows.length > 1 &&
      // A file's reader would skip a row whose date is a formula.
      !table.some(([first = ""]) => isFormula(first)) &&
      (isWide || /[;,|].*\d/.test(text.replace(/, \d{4}/g, "")))
    ) {
      const {readOrders} = await import("./order-reader.js");
      const {problem, namesSides, skipped, columns: headings, rows} = readOrders(sheet);
      if (problem || !namesSides || skipped.length) return receiveText(text);
      // Without headings, cells that follow the sheet's own order of columns are pasted by position below.
      if (headings.some(Boolean) || (sheet.rows[0]?.length ?? 0) < 4)
        return overwrite(
          at,
          rows.map((cells, i) => asTyped(cells, table.at(i - rows.length) ?? [])),
        );
    }
    typeOver(table, at, columns);
  });
