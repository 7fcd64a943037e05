import {toDay} from "../../basics/day.js";
import type {DecimalMark} from "../formats/numbers.js";
import type {Modelled} from "./model.js";

/** A string is always text, whatever it starts with. Numbers and dates say that they are. */
export type OutputCell =
  string | (({readonly number: string | number} | {readonly date: string}) & Modelled) | undefined;

export type OutputRows = readonly (readonly OutputCell[])[];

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
/** What XML would drop or change, and any "_" that a reader could take for the start of an escape. */
const NEEDS_ESCAPE = /(?![\t\n])[\p{Cc}\uFFFD-\uFFFF]|_(?=[xX][\da-fA-F])/gu;

const workbookText = (text: string) =>
  text.replace(NEEDS_ESCAPE, (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`);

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

function workbookCell(cell: OutputCell, isHeading: boolean) {
  if (cell === undefined || cell === "") return null;
  if (typeof cell === "string")
    return {type: String, value: workbookText(cell), format: "@", ...(isHeading && {fontWeight: "bold" as const})};
  if ("date" in cell) return {type: Date, value: new Date(toDay(cell.date) * 86_400_000), format: "yyyy-mm-dd"};
  const places = typeof cell.number === "string" ? (cell.number.split(".")[1]?.length ?? 0) : 0;
  return {
    type: Number,
    value: Number(cell.number),
    ...(places > 0 && {format: `#,##0.${"0".repeat(Math.min(places, 10))}`}),
  };
}

/** An XLSX workbook with real numbers and dates. The first row of each sheet is its heading. */
export async function writeWorkbook(sheets: readonly {name: string; rows: OutputRows}[]): Promise<Blob> {
  const [{default: writeXlsxFile}, {modelFeature}] = await Promise.all([
    import("write-excel-file/universal"),
    import("./model.js"),
  ]);
  const names = sheetNames(sheets.map(({name}) => name));
  const widthOf = (cell: OutputCell) => (typeof cell === "string" ? Math.min(70, cell.length + 2) : 15);
  const marked = sheets.map(({rows}, i) => ({
    name: names[i] ?? "",
    cells: rows.flatMap((row, r) =>
      row.flatMap((cell, column) =>
        typeof cell === "object" && (cell.name || cell.formula) ? {...cell, row: r, column} : [],
      ),
    ),
  }));
  return writeXlsxFile(
    sheets.map(({rows}, i) => ({
      sheet: names[i] ?? "",
      stickyRowsCount: 1,
      columns: (rows[0] ?? []).map((_, column) => ({
        width: Math.max(10, ...rows.slice(0, 200).map((row) => widthOf(row[column]))),
      })),
      data: rows.map((row, r) => row.map((cell) => workbookCell(cell, r === 0))),
    })),
    {features: [modelFeature(marked)]},
  ).toBlob();
}
