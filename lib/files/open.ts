import {fail} from "../basics/problems.js";
import type {Sheet} from "./sheet.js";
import {checkFileSize, decodeText} from "./text.js";

const startsWith = (bytes: Uint8Array, ...mark: number[]) => mark.every((byte, i) => bytes[i] === byte);

/**
 * Opens CSV, TSV, XLSX or the Bank of Russia's XML, known by its content rather than its name. Each format's
 * library is loaded only when a file needs it. `separator` skips detection, as for cells on a clipboard.
 */
export async function openSheets(given: Uint8Array | ArrayBuffer | string, separator?: string): Promise<Sheet[]> {
  const file = given instanceof ArrayBuffer ? new Uint8Array(given) : given;
  checkFileSize(file.length);
  if (typeof file !== "string") {
    if (startsWith(file, 0xd0, 0xcf, 0x11, 0xe0)) fail("file", "old-excel");
    if (startsWith(file, 0x50, 0x4b, 3, 4)) return (await import("./xlsx-reader.js")).readWorkbook(file);
  }
  const text = typeof file === "string" ? file : decodeText(file);
  if (text.slice(0, 2000).includes("\0")) fail("file", "damaged-file");
  // Some brokers' CSV has headings such as <DATE>, so a bracket alone does not make XML.
  if (!separator && /^\s*</.test(text) && /<\/\w|\/>/.test(text))
    return [(await import("./xml-reader.js")).readBankXml(text.trimStart())];
  return [(await import("./delimited.js")).readDelimited(text, separator)];
}
