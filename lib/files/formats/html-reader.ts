import {checkRowCount, GRID_ROWS, isEmptyRow, MOST_COLUMNS, type Sheet} from "./sheet.js";
import {decodeEntities, decodeText} from "./text.js";

/** Excel's "single file web page" is a mail message, with its bytes spelt as `=D0`. */
function unwrapped(text: string): string {
  if (!/^Content-Transfer-Encoding: *quoted-printable/im.test(text.slice(0, 5000))) return text;
  const bytesOf = (run: string) => Uint8Array.from(run.slice(1).split("="), (hex) => Number.parseInt(hex, 16));
  return text.replace(/=\r?\n/g, "").replace(/(?:=[\dA-F]{2})+/g, (run) => decodeText(bytesOf(run)));
}

/** What is inside each table, less the tables nested in it: pages use them for layout. */
function tablesIn(html: string): string[] {
  const tables: string[] = [];
  const open: number[] = [];
  for (const part of html.split(/(<\/?table\b[^<>]*>)/i)) {
    const inner = open.at(-1);
    if (/^<table\b/i.test(part)) open.push(tables.push("") - 1);
    else if (/^<\/table\b/i.test(part)) open.pop();
    else if (inner !== undefined) tables[inner] += part;
  }
  return tables;
}

const SPANS = {columns: /\bcolspan\s*=\s*["']?(\d+)/i, rows: /\browspan\s*=\s*["']?(\d+)/i};

/** A cell from its opening tag to the next cell's, as HTML does not ask that it be closed. */
function readCell(cell: string): {text: string; columns: number; rows: number} {
  const tag = cell.slice(0, cell.indexOf(">") + 1);
  const span = (pattern: RegExp) => Number(pattern.exec(tag)?.[1]) || 1;
  const text = cell.replace(/<br\b[^<>]*>|<\/(p|div)>/gi, " ").replace(/<[^<>]*>/g, "");
  return {
    text: decodeEntities(text.trim().replace(/[\t\n\r ]+/g, " ")),
    columns: span(SPANS.columns),
    rows: span(SPANS.rows),
  };
}

/** A table's cells in their columns. A cell that spans several has its text in the first. */
function rowsOf(table: string): string[][] {
  const lines = table
    .split(/<tr\b[^<>]*>/i, GRID_ROWS + 2)
    .map((row) => row.split(/(?=<t[dh][\s/>])/i).filter((part) => /^<t[dh][\s/>]/i.test(part)))
    .filter((cells, i) => i > 0 || cells.length);
  checkRowCount(lines.length, GRID_ROWS);
  /** For each column, the first row that no cell above reaches down to. */
  const freeFrom: number[] = Array(MOST_COLUMNS).fill(0);
  let filled = 0;
  const rows = lines.map((cells, row) => {
    const texts: string[] = [];
    let column = 0;
    for (const cell of cells) {
      while ((freeFrom[column] ?? 0) > row) column++;
      if (column >= MOST_COLUMNS) break;
      const {text, columns, rows} = readCell(cell);
      if (text) texts[column] = text;
      if (rows > 1) freeFrom.fill(row + rows, column, column + columns);
      column += columns;
    }
    const placed = Array.from(texts, (text) => text ?? "");
    if (!isEmptyRow(placed)) checkRowCount(++filled);
    return placed;
  });
  return rows.slice(0, rows.findLastIndex((cells) => cells.length) + 1);
}

/** The tables of a web page, which many sites save under the name .xls. They are named by their numbers. */
export function readHtml(text: string): Sheet[] {
  const visible = unwrapped(text).replace(/<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1>|$)/gi, "");
  return tablesIn(visible)
    .map(rowsOf)
    .filter((rows) => rows.length)
    .map((rows, i) => ({name: String(i + 1), rows}));
}
