import {fail, quoted} from "../../basics/problems.js";
import {numberIn, settleDecimalMark} from "./conventions.js";
import {type Cell, cellText, isEmptyRow, isTotalRow, normalized, type Sheet} from "./sheet.js";

export interface Column {
  readonly heading: RegExp;
  readonly isNumber?: boolean;
  /** It has no place in a table without headings. */
  readonly needsHeading?: boolean;
}

export interface Records<Field extends string> {
  /** The fields that the sheet has, with their headings. */
  readonly headings: Partial<Record<Field, string>>;
  /** Each row's cells that are not empty, with numbers as plain decimals. `row` counts from 1. */
  readonly rows: {row: number; cells: Partial<Record<Field, string>>}[];
}

/** Reads a table by its headings; or, if it has none, by the order of `columns`. A bad number is reported at its row. */
export function readRecords<Field extends string>(
  sheet: Sheet,
  columns: Readonly<Record<Field, Column>>,
): Records<Field> {
  const fields = Object.keys(columns) as Field[];
  const placesIn = (cells: readonly Cell[]) =>
    fields.map((field) => cells.findIndex((cell) => columns[field].heading.test(normalized(cell))));
  const header = sheet.rows
    .slice(0, 20)
    .findIndex((cells) => new Set(placesIn(cells).filter((place) => place >= 0)).size > 1);
  const places =
    header < 0 ? fields.map((field, i) => (columns[field].needsHeading ? -1 : i)) : placesIn(sheet.rows[header] ?? []);
  const body = sheet.rows
    .map((cells, i) => ({row: i + 1, cells}))
    .filter(({row, cells}) => row > header + 1 && !isEmptyRow(cells) && !isTotalRow(cells));
  const cellOf = (cells: readonly Cell[] = [], field: Field) => cells[places[fields.indexOf(field)] ?? -1];
  const numbers = body.flatMap(({row, cells}) =>
    fields.filter((field) => columns[field].isNumber).map((field) => ({row, cell: cellOf(cells, field)})),
  );
  const mark = settleDecimalMark(numbers, () => [], sheet.separator);
  const filled = (cells: readonly Cell[] | undefined, read: (field: Field, text: string) => string) =>
    Object.fromEntries(
      fields.flatMap((field) =>
        cellText(cellOf(cells, field)) ? [[field, read(field, cellText(cellOf(cells, field)))]] : [],
      ),
    ) as Partial<Record<Field, string>>;
  return {
    headings: filled(sheet.rows[header], (_, text) => normalized(text)),
    rows: body.map(({row, cells}) => ({
      row,
      cells: filled(cells, (field, text) =>
        columns[field].isNumber
          ? (numberIn(cellOf(cells, field), mark) ?? fail(`row ${row}`, "not-a-number", {value: quoted(text)}))
          : text,
      ),
    })),
  };
}
