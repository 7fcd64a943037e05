import type {DecimalMark} from "../formats/numbers.js";
import type {OutputCell, OutputRows, OutputSheet} from "./cells.js";

/** Cells for a CSV file or the clipboard. Text that a spreadsheet would run as a formula gets a leading apostrophe. */
export async function writeDelimited(
  rows: OutputRows,
  {separator = ",", decimalMark = "."}: {separator?: string; decimalMark?: DecimalMark} = {},
): Promise<string> {
  const {default: Papa} = await import("papaparse");
  const text = (cell: OutputCell = "") => {
    if (typeof cell === "string") return /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
    return "date" in cell ? cell.date : String(cell.number).replace(".", decimalMark);
  };
  return Papa.unparse(
    rows.map((row) => Array.from(row, text)),
    {delimiter: separator},
  );
}

/** In a workbook, `_x000D_` stands for the character with that code. LibreOffice takes fewer digits too. */
const ESCAPE_START = /_(?=x[\da-f]{1,4}_)/gi;

/** Excel takes at most 31 characters, none of a few, and no name twice. */
function sheetNames(names: readonly string[]): string[] {
  const taken = new Set(["history"]);
  return names.map((given) => {
    const base =
      given
        .replace(/[\\/?*[\]:'"<>&\p{Cc}]/gu, " ")
        .replace(ESCAPE_START, " ")
        .trim() || "Sheet";
    let name = base.slice(0, 31);
    for (let copy = 2; taken.has(name.toLowerCase()); copy++) name = `${base.slice(0, 27)} ${copy}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** An XLSX workbook with real numbers and dates. Each sheet's rows start with its headings. */
export async function writeWorkbook(sheets: readonly OutputSheet[]): Promise<Blob> {
  const [{default: writeXlsxFile}, {modelFeature}, {laidOut}] = await Promise.all([
    import("write-excel-file/universal"),
    import("./model.js"),
    import("./layout.js"),
  ]);
  const names = sheetNames(sheets.map(({name}) => name));
  const marked = sheets.map(({rows, note}, i) => ({
    name: names[i] ?? "",
    cells: rows.flatMap((row, r) =>
      row.flatMap((cell, column) =>
        typeof cell === "object" && (cell.name || cell.formula) ? {...cell, row: note ? r + 1 : r, column} : [],
      ),
    ),
  }));
  const active = Math.max(
    0,
    sheets.findIndex(({isActive}) => isActive),
  );
  return writeXlsxFile(
    sheets.map((sheet, i) => ({sheet: names[i] ?? "", ...laidOut(sheet)})),
    {fontFamily: "Calibri", fontSize: 11, features: [modelFeature(marked, active)]},
  ).toBlob();
}
