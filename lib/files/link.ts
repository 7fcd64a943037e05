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

/** A fragment: a letter for what it holds, its version, `=`, and JSON in gzip and base64url. Undefined when too long. */
export async function packFragment(letter: string, value: unknown, longest: number): Promise<string | undefined> {
  const json = new TextEncoder().encode(JSON.stringify(value));
  const packed = json.length <= MOST_UNPACKED_MB * MEGABYTE && (await transformed(json, new CompressionStream("gzip")));
  if (!packed || packed.length > (longest * 3) / 4) return undefined;
  return `${letter}${VERSION}=${btoa(String.fromCharCode(...packed))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replace(/=+$/, "")}`;
}

/** The JSON in a fragment with this letter; undefined for any other fragment. Gzip's checksum catches damage. */
export async function unpackFragment(letter: string, fragment: string): Promise<{value: unknown} | undefined> {
  const [, kind, version = "", text = ""] = /^#?([a-z])(\d+)=(.*)$/s.exec(fragment) ?? [];
  if (kind !== letter) return undefined;
  if (Number(version) > VERSION) fail("link", "newer-version", {value: version.slice(0, 9)});
  try {
    const packed = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
    const json =
      (await transformed(packed, new DecompressionStream("gzip"))) ??
      fail("link", "unpacked-too-large", {limit: MOST_UNPACKED_MB});
    return {value: JSON.parse(new TextDecoder().decode(json))};
  } catch (error) {
    if (error instanceof InputError) throw error;
    return fail("link", "damaged-link");
  }
}

/** A scenario's link fragment, without the `#`. Undefined when too long. */
export const writeLink = (scenario: Scenario): Promise<string | undefined> =>
  packFragment("s", scenario, LONGEST_FRAGMENT);

/** The scenario in a link's fragment; undefined if the fragment is about something else. */
export async function readLink(fragment: string): Promise<Scenario | undefined> {
  const packed = await unpackFragment("s", fragment);
  return packed && parseScenario(packed.value);
}
