import {fail} from "../../basics/problems.js";

export const MEGABYTE = 1024 * 1024;
const MOST_FILE_MB = 20;

/** Turns down a file by its size in bytes, before it is read. */
export function checkFileSize(size: number): void {
  if (size > MOST_FILE_MB * MEGABYTE) fail("file", "file-too-large", {limit: MOST_FILE_MB});
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, the high bytes of digits (0) and Cyrillic (4) give it away.
  const head = bytes.subarray(0, 2000);
  const high = (parity: number) => head.filter((byte, i) => i % 2 === parity && (byte === 0 || byte === 4)).length;
  if (high(1) > head.length / 4) return "utf-16le";
  return high(0) > head.length / 4 ? "utf-16be" : undefined;
}

/** The other Cyrillic code pages, which are known only where XML or HTML declares them. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 2000));
  return /<(?:\?xml|meta)\b[^<>]*(?:encoding|charset)=["']?(koi8-r|ibm866|cp866|iso-8859-5)/i.exec(head)?.[1];
}

/** Decodes UTF-8, UTF-16 or Windows-1251, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Order(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder("utf-8", {fatal: true}).decode(bytes);
  } catch {
    return new TextDecoder(declaredEncoding(bytes) ?? "windows-1251").decode(bytes);
  }
}

const ENTITIES = new Map(
  Object.entries({
    amp: "&",
    lt: "<",
    gt: ">",
    quot: '"',
    apos: "'",
    laquo: "«",
    raquo: "»",
    nbsp: " ",
    thinsp: " ",
    ensp: " ",
    minus: "-",
    ndash: "–",
    mdash: "—",
    middot: "·",
    euro: "€",
  }),
);

/** Character references, and the named entities that occur in tables. A file's own entities are never expanded. */
export const decodeEntities = (text: string): string =>
  text.replace(/&(?:#(\d{1,5}|x[\da-f]{1,5})|(\w+));/gi, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES.get(name?.toLowerCase() ?? "") ?? whole),
  );
