import {Unzip, UnzipInflate, unzipSync, zipSync} from "fflate";
import {fail, InputError} from "../../basics/problems.js";
import {MEGABYTE} from "./text.js";
import {plainBinaryPart, plainXmlPart} from "./workbook-parts.js";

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
  const unzip = new Unzip((file) => {
    file.ondata = (error, chunk) => {
      if (error) throw error;
      unpacked += chunk.length;
      checkUnpacked(unpacked);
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

/** Pictures are of no use to us, and the other parts left out would have SheetJS read the archive as another format. */
const isNeeded = ({name}: {name: string}) =>
  /\.(xml|bin|rels|vml)$/i.test(name) && !/(^|[/\\])(manifest|objectdata|index)\.xml$/i.test(name);

/** A zipped workbook that is within the limits, packed again without compression so that it can grow no further. */
export function checkedWorkbook(bytes: Uint8Array): Uint8Array {
  const names = declaredParts(bytes);
  checkRealSize(bytes);
  if (!names.some((name) => /^xl[/\\]|workbook\.(xml|bin)$/i.test(name))) fail("file", "unknown-format");
  const parts = Object.entries(unzipSync(bytes, {filter: isNeeded})).map(([name, part]) => [
    name,
    /\.bin$/i.test(name) ? plainBinaryPart(part) : plainXmlPart(part),
  ]);
  return zipSync(Object.fromEntries(parts), {level: 0});
}
