import {strFromU8, strToU8, Unzip, UnzipInflate, unzipSync, zipSync} from "fflate";
import {fail, InputError} from "../basics/problems.js";
import {checkRowCount} from "./sheet.js";
import {MEGABYTE} from "./text.js";

const MOST_UNPACKED_MB = 200;
const CHUNK = 16_384;

function checkUnpacked(size: number): void {
  if (size > MOST_UNPACKED_MB * MEGABYTE) fail("file", "unpacked-too-large", {limit: MOST_UNPACKED_MB});
}

/** The names of an archive's parts, once the sizes that it declares have passed. */
function declaredParts(bytes: Uint8Array): string[] {
  const names: string[] = [];
  let declared = 0;
  unzipSync(bytes, {
    filter({name, originalSize}) {
      names.push(name);
      declared += originalSize;
      checkUnpacked(declared);
      return false;
    },
  });
  return names;
}

/** Measures what an archive really unpacks to, keeping none of it. */
function checkRealSize(bytes: Uint8Array): void {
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
  try {
    for (let at = 0; at < bytes.length; at += CHUNK)
      unzip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
  } catch (error) {
    // A sound archive cannot always be read as a stream. Its directory decides whether it is damaged.
    if (error instanceof InputError) throw error;
  }
}

const ISO_DATE_CELL = /(<(?:\w+:)?c\s(?:[^<>]*\s)?t=["'])d(?=["'])/g;

/** SheetJS would move an ISO date with a time zone to UTC, so such cells are handed to it as text. */
function withDatesAsText(part: Uint8Array): Uint8Array {
  const text = strFromU8(part);
  const changed = text.replace(ISO_DATE_CELL, "$1str");
  return changed === text ? part : strToU8(changed);
}

/** A zipped workbook that is within the limits, packed again without compression so that it can grow no further. */
export function checkedWorkbook(bytes: Uint8Array): Uint8Array {
  const names = declaredParts(bytes);
  checkRealSize(bytes);
  if (!names.some((name) => /^xl[/\\]|workbook\.(xml|bin)$/i.test(name))) fail("file", "unknown-format");
  const parts = Object.entries(unzipSync(bytes)).map(([name, part]) => [
    name,
    /\.xml$/i.test(name) ? withDatesAsText(part) : part,
  ]);
  return zipSync(Object.fromEntries(parts), {level: 0});
}
