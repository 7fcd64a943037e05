import {fail, InputError} from "../basics/problems.js";
import {parseScenario, type Scenario} from "../scenario/schema.js";
import {MEGABYTE} from "./text.js";

const VERSION = 1;
const MOST_UNPACKED_MB = 2;
/** Browsers take far more, but messengers and mail programs cut longer links. */
const LONGEST_FRAGMENT = 8000;

async function transformed(
  bytes: Uint8Array<ArrayBuffer>,
  through: CompressionStream | DecompressionStream,
): Promise<Uint8Array | undefined> {
  const reader = new Blob([bytes]).stream().pipeThrough(through).getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    size += next.value.length;
    if (size > MOST_UNPACKED_MB * MEGABYTE) return void (await reader.cancel());
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** A link's fragment, without the `#`: `s1=` and the scenario's JSON in gzip and base64url. Undefined when too long. */
export async function writeLink(scenario: Scenario): Promise<string | undefined> {
  const json = new TextEncoder().encode(JSON.stringify(scenario));
  const packed = json.length <= MOST_UNPACKED_MB * MEGABYTE && (await transformed(json, new CompressionStream("gzip")));
  if (!packed || packed.length > (LONGEST_FRAGMENT * 3) / 4) return undefined;
  return `s${VERSION}=${btoa(String.fromCharCode(...packed))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replace(/=+$/, "")}`;
}

/** The scenario in a link's fragment; undefined if the fragment is about something else. Gzip's checksum catches damage. */
export async function readLink(fragment: string): Promise<Scenario | undefined> {
  const [, version, text = ""] = /^#?s(\d+)=(.*)$/s.exec(fragment) ?? [];
  if (!version) return undefined;
  if (Number(version) > VERSION) fail("link", "newer-version", {value: version.slice(0, 9)});
  let parsed: unknown;
  try {
    const packed = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
    const json =
      (await transformed(packed, new DecompressionStream("gzip"))) ??
      fail("link", "unpacked-too-large", {limit: MOST_UNPACKED_MB});
    parsed = JSON.parse(new TextDecoder().decode(json));
  } catch (error) {
    if (error instanceof InputError) throw error;
    fail("link", "damaged-link");
  }
  return parseScenario(parsed);
}
