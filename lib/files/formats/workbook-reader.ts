import {type CellObject, type ParsingOptions, read, SSF, set_cptable, type WorkBook} from "@e965/xlsx";
import {fail, InputError} from "../../basics/problems.js";
import {serialText} from "./dates.js";
import {type Cell, checkRowCount, GRID_ROWS, isEmptyRow, MOST_COLUMNS, type Sheet} from "./sheet.js";
import {plainBinaryWorkbook, plainXmlWorkbook} from "./workbook-parts.js";
import {checkedWorkbook} from "./workbook-zip.js";

/** Dates stay serial numbers with their formats beside them, so that no `Date`, and no time zone, comes into it. */
const OPTIONS: ParsingOptions = {
  dense: true,
  raw: true,
  cellNF: true,
  cellDates: false,
  cellText: false,
  cellHTML: false,
  cellFormula: false,
};
const CYRILLIC = 1251;
/** The rows of all the sheets together, with the empty ones above their last cells. */
const MOST_WORKBOOK_ROWS = 10 * GRID_ROWS;
const NO_CELLS: readonly Cell[] = [];

function toCell(cell: CellObject | undefined, date1904: boolean): Cell {
  if (cell?.v === undefined || cell.t === "e") return "";
  if (typeof cell.v !== "number") return String(cell.v);
  if (!Number.isFinite(cell.v)) return "";
  return (cell.z && SSF.is_date(cell.z) && serialText(cell.v, date1904)) || cell.v;
}

function sheetsOf({SheetNames, Sheets, Workbook}: WorkBook): Sheet[] {
  const date1904 = !!Workbook?.WBProps?.date1904;
  let allRows = 0;
  const sheets = SheetNames.flatMap((name) => {
    const sheet = Sheets[name];
    // A chart sheet holds a copy of the points that it draws.
    if (!sheet || (sheet["!type"] ?? "sheet") !== "sheet") return [];
    const data: (CellObject[] | undefined)[] = sheet["!data"] ?? [];
    if (data.length > GRID_ROWS) fail("file", "damaged-file");
    allRows += data.length;
    checkRowCount(allRows, MOST_WORKBOOK_ROWS);
    const rows = Array.from(data, (row) =>
      row ? Array.from(row.slice(0, MOST_COLUMNS), (cell) => toCell(cell, date1904)) : NO_CELLS,
    );
    checkRowCount(rows.filter((row) => !isEmptyRow(row)).length);
    return {name, rows, ...(date1904 && {date1904})};
  });
  // SheetJS leaves out a sheet that it cannot parse.
  const isLost = SheetNames.some((name) => !Sheets[name]) && sheets.every(({rows}) => !rows.length);
  return isLost ? fail("file", "damaged-file") : sheets;
}

function opened(parse: () => WorkBook): Sheet[] {
  try {
    return sheetsOf(parse());
  } catch (error) {
    if (error instanceof InputError) throw error;
    if (/password|encrypt/i.test(String(error))) fail("file", "old-excel");
    return fail("file", /Cannot find Workbook stream/.test(String(error)) ? "unknown-format" : "damaged-file");
  }
}

export const readZippedWorkbook = (bytes: Uint8Array): Sheet[] =>
  opened(() => read(checkedWorkbook(bytes), {...OPTIONS, type: "array"}));

export async function readBinaryWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  // Before Excel 97, text is in a code page, which the workbook may not name.
  set_cptable(await import("@e965/xlsx/dist/cpexcel.full.mjs"));
  return opened(() => read(plainBinaryWorkbook(bytes), {...OPTIONS, type: "array", codepage: CYRILLIC}));
}

/** Excel 2003's XML. */
export const readXmlWorkbook = (text: string): Sheet[] =>
  opened(() => read(plainXmlWorkbook(text), {...OPTIONS, type: "string"}));
