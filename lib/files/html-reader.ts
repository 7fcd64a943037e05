import {checkRowCount, type Sheet} from "./sheet.js";
import {decodeEntities, decodeText} from "./text.js";
import {readMarkup} from "./workbook-reader.js";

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

/** SheetJS needs every cell closed, which HTML does not ask for, and knows spans only in lower case and in quotes. */
function tidyCell(cell: string): string {
  const tag = cell.slice(0, cell.indexOf(">") + 1);
  const spans = [...tag.matchAll(/\b(colspan|rowspan)\s*=\s*["']?(\d{1,4})/gi)].map(
    ([, name = "", count]) => ` ${name.toLowerCase()}="${count}"`,
  );
  const text = cell.replace(/<br\b[^<>]*>|<\/(p|div)>/gi, " ").replace(/<[^<>]*>/g, "");
  return `<td${spans.join("")}>${text.trim()}</td>`;
}

function tidyTable(table: string): string {
  const rows = table
    .split(/<tr\b[^<>]*>/i)
    .map((row) => row.split(/(?=<t[dh][\s/>])/i).filter((part) => /^<t[dh][\s/>]/i.test(part)))
    .filter((cells, i) => i > 0 || cells.length);
  checkRowCount(rows.length);
  return `<table>${rows.map((cells) => `<tr>${cells.map(tidyCell).join("")}</tr>`).join("")}</table>`;
}

/** The tables of a web page, which many sites save under the name .xls. They are named by their numbers. */
export function readHtml(text: string): Sheet[] {
  const visible = unwrapped(text).replace(/<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1>|$)/gi, "");
  return tablesIn(visible)
    .flatMap((table) => readMarkup(tidyTable(table)))
    .filter(({rows}) => rows.length)
    .map(({rows}, i) => ({
      name: String(i + 1),
      rows: rows.map((row) => row.map((cell) => decodeEntities(String(cell)))),
    }));
}
