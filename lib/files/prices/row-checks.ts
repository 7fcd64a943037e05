import type {Layout} from "../formats/layout.js";
import {type Cell, cellText, type Sheet} from "../formats/sheet.js";

type Test = (cells: readonly Cell[]) => boolean;

/** Tests for the rows of a text file whose cells may have slipped out of their columns. */
export function rowShapes(
  {separator}: Sheet,
  {headings, sample}: Layout,
  dateColumn: number,
  valueColumn: number,
  isChosen: boolean,
): {isTooLong: Test; isTooShort: Test} {
  const width = headings.findLastIndex(Boolean) + 1;
  const full = sample.filter((cells) => cells.length >= width);
  // Where the last column is often empty, a short row has only lost its trailing separators.
  const canSlip =
    !!separator &&
    valueColumn > dateColumn + 1 &&
    full.length * 2 >= sample.length &&
    full.every((cells) => cellText(cells[width - 1]));
  const canSplit = separator === "," && width > valueColumn && !isChosen;
  return {
    isTooLong: (cells) => canSplit && cells.slice(width).some((cell) => /^\d/.test(cellText(cell))),
    isTooShort: (cells) => canSlip && cells.length < width,
  };
}
