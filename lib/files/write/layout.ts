import {toDay} from "../../basics/day.js";
import type {OutputCell, OutputSheet} from "./cells.js";

/** What XML would drop or change, and any "_" that a reader could take for the start of an escape. */
const NEEDS_ESCAPE = /(?![\t\n])[\p{Cc}\uFFFD-\uFFFF]|_(?=[xX][\da-fA-F])/gu;

const HEADING = {fontWeight: "bold", wrap: true, alignVertical: "center", backgroundColor: "#DDE7F3"} as const;
const TOTAL = {fontWeight: "bold", topBorderStyle: "thin"} as const;
const FIXED = {backgroundColor: "#EFEFEF"} as const;

/** Widths are in characters, and heights in points. */
const [NARROWEST, WIDEST, NOTE_WIDTH, LINE_HEIGHT] = [12, 70, 130, 15];
const SAMPLE_ROWS = 200;

const textCell = (text: string) => ({
  type: String,
  value: text.replace(NEEDS_ESCAPE, (char) => `_x${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`),
  format: "@",
});

const placesOf = ({number, places}: {number: string | number; places?: number | undefined}) =>
  places ?? (typeof number === "string" ? (number.split(".")[1]?.length ?? 0) : 0);
const decimals = (places: number) => (places > 0 ? `.${"0".repeat(Math.min(places, 10))}` : "");

function bodyCell(cell: OutputCell, dateFormat: string) {
  if (cell === undefined || cell === "") return null;
  if (typeof cell === "string")
    return {...textCell(cell), align: "left" as const, indent: 1, ...(cell.length > WIDEST && {wrap: true})};
  const style = cell.isFixed && FIXED;
  if ("date" in cell) return {type: Date, value: new Date(toDay(cell.date) * 86_400_000), format: dateFormat, ...style};
  const [value, places] = [Number(cell.number), placesOf(cell)];
  const isGrouped = places > 0 || (typeof cell.number === "string" && Math.abs(value) >= 10_000);
  const format = cell.isPercent ? `0${decimals(places - 2)}%` : isGrouped && `#,##0${decimals(places)}`;
  return {type: Number, value, ...(format && {format}), ...style};
}

function widthOf(cell: OutputCell = ""): number {
  if (typeof cell === "string") return cell.length * 1.1 + 1;
  if ("date" in cell) return 10;
  // The digits, with the marks between thousands.
  return (Math.trunc(Number(cell.number)).toString().length * 4) / 3 + Math.min(10, placesOf(cell)) + 1;
}

/** A column fits the cells at both ends of the sheet, and its heading in about two lines. */
function widthsOf({rows, headingRows = 1}: OutputSheet): number[] {
  const body = rows.slice(headingRows);
  const sample = [...body.slice(0, SAMPLE_ROWS), ...body.slice(-SAMPLE_ROWS)];
  return Array.from(rows[headingRows - 1] ?? [], (heading, column) => {
    const words = typeof heading === "string" ? heading.split(" ") : [];
    const needs = [widthOf(heading) / 2, ...words.map(widthOf), ...sample.map((row) => widthOf(row[column]))];
    return Math.min(WIDEST, Math.max(NARROWEST, Math.ceil(Math.max(...needs)) + 2));
  });
}

/** A sheet as the writer takes it: styled cells, widths and frozen headings. */
export function laidOut(sheet: OutputSheet) {
  const {rows, note, headingRows = 1, frozenColumns = 0, hasTotals, dateFormat = "yyyy-mm-dd"} = sheet;
  const widths = widthsOf(sheet);
  const widthOver = (from: number, span: number) => widths.slice(from, from + span).reduce((a, b) => a + b, 0);
  const heightOf = (text: string, width: number) => LINE_HEIGHT * Math.ceil((widthOf(text) * 1.1) / width) + 3;

  const headingRow = (row: readonly OutputCell[], isUpper: boolean) => {
    const spanAt = (column: number) => {
      const next = isUpper ? row.findIndex((cell, i) => i > column && cell !== undefined) : column + 1;
      return (next < 0 ? widths.length : next) - column;
    };
    const heights = row.flatMap((cell, i) => (typeof cell === "string" ? heightOf(cell, widthOver(i, spanAt(i))) : []));
    const height = Math.min(6 * LINE_HEIGHT, Math.max(LINE_HEIGHT, ...heights));
    return Array.from(row, (cell, i) => {
      if (typeof cell !== "string") return bodyCell(cell, dateFormat);
      const span = spanAt(i);
      const edge = isUpper && i > 0 && {leftBorderStyle: "thin" as const};
      return {
        ...(cell && textCell(cell)),
        ...HEADING,
        ...edge,
        align: "center" as const,
        height,
        ...(span > 1 && {columnSpan: span}),
      };
    });
  };
  const noteRow = (text: string) => {
    const span = Math.max(1, widths.filter((_, i) => widthOver(0, i + 1) <= NOTE_WIDTH).length);
    const height = heightOf(text, widthOver(0, span) || NOTE_WIDTH);
    return [
      {...textCell(text), fontStyle: "italic", wrap: true, alignVertical: "top", height, columnSpan: span} as const,
    ];
  };
  const data = rows.map((row, r) => {
    if (r < headingRows) return headingRow(row, r < headingRows - 1);
    const cells = Array.from(row, (cell) => bodyCell(cell, dateFormat));
    return hasTotals && r === rows.length - 1 ? cells.map((cell) => ({...cell, ...TOTAL})) : cells;
  });
  return {
    stickyRowsCount: headingRows + (note ? 1 : 0),
    stickyColumnsCount: frozenColumns,
    orientation: "landscape" as const,
    columns: widths.map((width) => ({width})),
    data: note ? [noteRow(note), ...data] : data,
  };
}
