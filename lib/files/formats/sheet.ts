import {Dec} from "../../basics/decimal.js";
import {fail} from "../../basics/problems.js";
import {MOST_POINTS} from "../../market/path-schema.js";

/** Text as written, or a spreadsheet's own number, which has no decimal mark to settle. */
export type Cell = string | number;

export interface Sheet {
  readonly name: string;
  readonly rows: readonly (readonly Cell[])[];
  /** What separates the cells of a text file. */
  readonly separator?: string | undefined;
  /** Whether the workbook counts its days from 1904, which matters where a date has no date format. */
  readonly date1904?: boolean | undefined;
}

export const MOST_COLUMNS = 200;

/** Room for the title, header and total rows around the most rows of data. */
export const MOST_LINES = MOST_POINTS + 50;

/** The rows of a spreadsheet's grid. Empty rows count only towards this. */
export const GRID_ROWS = 1_048_576;

export function checkRowCount(count: number, limit = MOST_LINES): void {
  if (count > limit) fail("file", "too-many-rows", {limit: MOST_POINTS});
}

/** A spreadsheet shows 15 digits; the rest of a float is noise. */
export const cellText = (cell: Cell | undefined): string =>
  typeof cell === "number" ? new Dec(cell.toPrecision(15)).toFixed() : (cell ?? "").trim();

/** A heading, for matching: lower case, with words separated by single spaces. */
export const normalized = (cell: Cell | undefined): string =>
  cellText(cell)
    .slice(0, 200)
    .toLowerCase()
    .replaceAll("ё", "е")
    .replace(/[^\p{L}\d%№#]+/gu, " ")
    .trim();

export const isEmptyRow = (row: readonly Cell[]): boolean => row.every((cell) => cellText(cell) === "");
export const isTotalRow = (row: readonly Cell[]): boolean =>
  row.some(
    (cell) =>
      typeof cell === "string" &&
      /^\s*(итого|всего|средн(ее|яя|ий)\s*:?\s*$|(grand |sub)?total\s*:?\s*$|average\s*:?\s*$)/i.test(cell),
  );
