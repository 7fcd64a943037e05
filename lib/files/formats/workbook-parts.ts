import {CFB} from "@e965/xlsx";
import {strFromU8, strToU8} from "fflate";
import {checkRowCount, GRID_ROWS, MOST_COLUMNS} from "./sheet.js";
import {decodeText} from "./text.js";

// What each kind of workbook needs before SheetJS reads it. SheetJS visits every address in a hyperlink's range and
// every column in a span, so a few bytes could ask for billions of steps. We read neither links nor far columns.

const ISO_DATE_CELL = /(<(?:\w+:)?c\s(?:[^<>]*\s)?t=["'])d(?=["'])/g;
const HYPERLINK = /<(?:\w+:)?hyperlink\s[^<>]*>/g;
const EMPTY_ROW = /<(?:\w+:)?row\s+r=[^<>]*>(?:\s*<(?:\w+:)?c\b[^<>]*\/>)*\s*<\/(?:\w+:)?row>/g;
const VALUE_OR_ROW_END = /<(?:\w+:)?[vt](?:\s[^<>]*)?>[^<]|<\/(?:\w+:)?row>/g;

/** Counts a worksheet's rows before they are parsed. A row that has only formats is not a row of data. */
function checkRows(xml: string): void {
  let [all, filled, hasValue] = [0, 0, false];
  for (const [found] of xml.matchAll(VALUE_OR_ROW_END)) {
    const isEnd = found.startsWith("</");
    if (isEnd) checkRowCount(++all, GRID_ROWS);
    if (isEnd && hasValue) checkRowCount(++filled);
    hasValue = !isEnd;
  }
}

/** An XML part of an XLSX. SheetJS would move an ISO date with a time zone to UTC, so such cells become text. */
export function plainXmlPart(part: Uint8Array): Uint8Array {
  const isUtf16 = part[0] === 0xff || part[0] === 0xfe;
  const text = isUtf16 ? decodeText(part) : strFromU8(part);
  checkRows(text);
  const changed = text.replace(EMPTY_ROW, "").replace(HYPERLINK, "").replace(ISO_DATE_CELL, "$1str");
  return changed === text ? part : strToU8(changed);
}

const XLSB_HYPERLINK = 0x1ee;

/** A part of an XLSB without its hyperlinks. A record has a type and a length, at seven bits to a byte, and a body. */
export function plainBinaryPart(part: Uint8Array): Uint8Array {
  const kept = new Uint8Array(part.length);
  let [at, size] = [0, 0];
  const readNumber = (mostBytes: number) => {
    let value = 0;
    for (let i = 0, byte = 0x80; i < mostBytes && byte & 0x80; i++) {
      byte = part[at++] ?? 0;
      value += (byte & 0x7f) << (7 * i);
    }
    return value;
  };
  while (at < part.length) {
    const [start, type, length] = [at, readNumber(2), readNumber(4)];
    at = Math.min(at + length, part.length);
    if (type === XLSB_HYPERLINK) continue;
    kept.set(part.subarray(start, at), size);
    size += at - start;
  }
  return kept.subarray(0, size);
}

/** Where the range starts in an XLS record of a hyperlink, and in that of its tip. */
const XLS_RANGES = new Map([
  [0x1b8, 4],
  [0x800, 6],
]);

/** Points every hyperlink among XLS records at the first cell, in place, and says whether there was one. */
function narrowLinks(records: number[] | Uint8Array): boolean {
  const word = (at: number) => (records[at] ?? 0) + 256 * (records[at + 1] ?? 0);
  let hasLinks = false;
  for (let at = 0; at < records.length; at += 4 + word(at + 2)) {
    const range = XLS_RANGES.get(word(at));
    if (range === undefined || word(at + 2) + 4 < range + 8) continue;
    records.fill(0, at + range, at + range + 8);
    hasLinks = true;
  }
  return hasLinks;
}

/** A copy of an XLS, in a compound file or as bare records, whose hyperlinks cover one cell each. */
export function plainBinaryWorkbook(given: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(given);
  if (bytes[0] !== 0xd0) {
    narrowLinks(bytes);
    return bytes;
  }
  const file = CFB.read(new Uint8Array(given), {type: "buffer"});
  const stream = CFB.find(file, "/Workbook") ?? CFB.find(file, "/Book");
  return stream?.content && narrowLinks(stream.content) ? new Uint8Array(CFB.write(file, {type: "array"})) : bytes;
}

const numberOf = (tag: string, name: string) =>
  Number(new RegExp(`\\b${name}\\s*=\\s*["']([^"']*)`, "i").exec(tag)?.[1]);

/** Excel 2003's XML, with formats only for the columns that are read. Its dates become text, which keeps them out of UTC. */
export function plainXmlWorkbook(text: string): string {
  let column = 0;
  return text
    .replace(/<(?:\w+:)?(Table|Column)\b[^<>]*>/gi, (tag, name: string) => {
      if (name.toLowerCase() === "table") {
        column = 0;
        return tag;
      }
      const first = Math.max(numberOf(tag, "Index") || 0, column + 1);
      if (first > MOST_COLUMNS) return "";
      const span = Math.max(0, Math.min(numberOf(tag, "Span") || 0, MOST_COLUMNS - first));
      column = first + span;
      return tag.replace(/(\bSpan\s*=\s*["'])[^"']*/gi, (_, start: string) => start + span);
    })
    .replace(/(Type=["'])DateTime(?=["'][^<>]*>\s*(?!1899|190))/g, "$1String");
}
