import {parseWholeScenario, type WholeScenario} from "../../backoffice/whole-scenario.js";
import {fail, InputError} from "../../basics/problems.js";
import {MEGABYTE} from "../formats/text.js";
import {gunzip, gzip} from "./gzip.js";
import {leaveInherited, restoreInherited} from "./inherited.js";

const VERSION = 1;
const MOST_UNPACKED_MB = 2;
/** Browsers take far more, but messengers and mail programs cut longer links. */
const LONGEST_FRAGMENT = 8000;

/** A fragment: a letter for what it holds, its version, `=`, and JSON in gzip and base64url. Undefined when too long. */
export async function packFragment(letter: string, value: unknown, longest: number): Promise<string | undefined> {
  for (const replacer of [undefined, leaveInherited]) {
    const json = new TextEncoder().encode(JSON.stringify(value, replacer));
    const packed = json.length <= MOST_UNPACKED_MB * MEGABYTE && (await gzip(json));
    if (!packed || packed.length > (longest * 3) / 4) continue;
    return `${letter}${VERSION}=${btoa(String.fromCharCode(...packed))
      .replaceAll("+", "-")
      .replaceAll("/", "_")
      .replace(/=+$/, "")}`;
  }
  return undefined;
}

/** The JSON in a fragment with this letter; undefined for any other fragment. Gzip's checksum catches damage. */
export async function unpackFragment(letter: string, fragment: string): Promise<{value: unknown} | undefined> {
  const [, kind, version = "", text = ""] = /^#?([a-z])(\d+)=(.*)$/s.exec(fragment) ?? [];
  if (kind !== letter) return undefined;
  if (Number(version) > VERSION) fail("link", "newer-version", {value: version.slice(0, 9)});
  try {
    const packed = Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
    const json =
      (await gunzip(packed, MOST_UNPACKED_MB * MEGABYTE)) ??
      fail("link", "unpacked-too-large", {limit: MOST_UNPACKED_MB});
    return {value: JSON.parse(new TextDecoder().decode(json), restoreInherited)};
  } catch (error) {
    if (error instanceof InputError) throw error;
    return fail("link", "damaged-link");
  }
}

/** A scenario's link fragment, without the `#`. Undefined when too long. */
export const writeLink = (scenario: WholeScenario): Promise<string | undefined> =>
  packFragment("s", scenario, LONGEST_FRAGMENT);

/** The scenario in a link's fragment; undefined if the fragment is about something else. */
export async function readLink(fragment: string): Promise<WholeScenario | undefined> {
  const packed = await unpackFragment("s", fragment);
  return packed && parseWholeScenario(packed.value);
}
