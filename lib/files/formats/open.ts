import {fail} from "../../basics/problems.js";
import type {Sheet} from "./sheet.js";
import {checkFileSize, decodeText} from "./text.js";

const startsWith = (bytes: Uint8Array, ...mark: number[]) => mark.every((byte, i) => bytes[i] === byte);

/** Excel 95 and later keep a workbook in a compound file. Older ones, and some report writers, store its records bare. */
const isBinaryWorkbook = (bytes: Uint8Array) =>
  startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1) ||
  [0, 2, 4, 8].some((version) => [4, 6, 8, 16].some((length) => startsWith(bytes, 9, version, length, 0)));

/** A browser puts a remark above XML that is copied from its window. */
const BROWSER_REMARK = /^This XML file does not appear[^<]*/;

/** A comment or a code fence before it is no part of JSON, and the JSON reader is the one to say so. */
const JSON_START = /^(?:(?:\/\/|```)[^\n]*\n\s*)?(?:\{|\[\s*["[\]{])/;

async function openText(given: string): Promise<Sheet[]> {
  const text = given.trimStart().replace(BROWSER_REMARK, "");
  if (JSON_START.test(text)) return (await import("./json-reader.js")).readJsonTables(text);
  // Some brokers' CSV has headings such as <DATE>, so a bracket alone does not make XML.
  const isMarkup = text.startsWith("<") && /<\/\w|\/>/.test(text);
  if (isMarkup && /<(\w+:)?Workbook\s[^<>]*office:spreadsheet/.test(text))
    return (await import("./workbook-reader.js")).readXmlWorkbook(text);
  const hasCells = /<table[\s>]/i.test(text) && /<t[dh][\s>]/i.test(text);
  if (hasCells || (isMarkup && /<(html|body)[\s>]/i.test(text)))
    return (await import("./html-reader.js")).readHtml(text);
  if (isMarkup) return (await import("./xml-reader.js")).readXmlTables(text);
  return [(await import("./delimited.js")).readDelimited(given)];
}

async function openFile(file: Uint8Array | string, separator: string | undefined): Promise<Sheet[]> {
  if (typeof file !== "string") {
    if (isBinaryWorkbook(file)) return (await import("./workbook-reader.js")).readBinaryWorkbook(file);
    if (startsWith(file, 0x50, 0x4b, 3, 4)) return (await import("./workbook-reader.js")).readZippedWorkbook(file);
  }
  const text = typeof file === "string" ? file : decodeText(file);
  if (/^\s*%PDF-/.test(text)) fail("file", "pdf-file");
  if (text.startsWith("{\\rtf") || text.slice(0, 2000).includes("\0")) fail("file", "unknown-format");
  return separator ? [(await import("./delimited.js")).readDelimited(text, separator)] : openText(text);
}

/**
 * Opens the tables of a CSV or TSV file, a workbook, a web page, JSON or XML, known by its content rather than its
 * name. There is always at least one. Each format's library is loaded only when a file needs it. `separator` skips
 * detection, as for cells on a clipboard.
 */
export async function openSheets(given: Uint8Array | ArrayBuffer | string, separator?: string): Promise<Sheet[]> {
  const file = given instanceof ArrayBuffer ? new Uint8Array(given) : given;
  checkFileSize(file.length);
  const sheets = await openFile(file, separator);
  return sheets.length ? sheets : [{name: "", rows: []}];
}
