import {Unzip, UnzipInflate, unzipSync} from "fflate";
import readXlsxFile from "read-excel-file/universal";
import {fail, InputError} from "../basics/problems.js";
import {type Cell, checkRowCount, type Sheet} from "./sheet.js";
import {MEGABYTE} from "./text.js";

const MOST_UNPACKED_MB = 200;
const CHUNK = 16_384;

function checkUnpacked(size: number): void {
  if (size > MOST_UNPACKED_MB * MEGABYTE) fail("file", "unpacked-too-large", {limit: MOST_UNPACKED_MB});
}

/** Measures a workbook before it is parsed: by the sizes that it declares, then by what it really unpacks to. */
function checkLimits(bytes: Uint8Array): void {
  let declared = 0;
  unzipSync(bytes, {
    filter({originalSize}) {
      declared += originalSize;
      checkUnpacked(declared);
      return false;
    },
  });
  let unpacked = 0;
  const decoder = new TextDecoder();
  const unzip = new Unzip((file) => {
    let rows = 0;
    file.ondata = (error, chunk) => {
      if (error) throw error;
      unpacked += chunk.length;
      checkUnpacked(unpacked);
      if (!file.name.includes("worksheets/")) return;
      rows += decoder.decode(chunk).match(/<\/(\w+:)?row>/g)?.length ?? 0;
      checkRowCount(rows);
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK)
    unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
}

function toCell(value: unknown): Cell {
  if (!(value instanceof Date))
    return typeof value === "number" && Number.isFinite(value) ? value : String(value ?? "");
  if (Number.isNaN(+value)) return "";
  const [date = "", time = ""] = new Date(Math.round(+value / 1000) * 1000).toISOString().split(/T|\./);
  // A time with no date is stored as a moment of the spreadsheet's day zero.
  return date < "1905" ? time : time === "00:00:00" ? date : `${date} ${time}`;
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    checkLimits(bytes);
    const sheets = await readXlsxFile(new Uint8Array(bytes).buffer);
    return sheets.map(({sheet, data}) => ({name: sheet, rows: data.map((row) => row.map(toCell))}));
  } catch (error) {
    if (error instanceof InputError) throw error;
    return fail("file", "damaged-file");
  }
}
