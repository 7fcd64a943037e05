import {fail} from "./problems.js";

/** Far deeper than any of our formats, and far shallower than what overflows the stack in `JSON.stringify`. */
const DEEPEST = 100;

const isNested = (value: unknown): value is object => typeof value === "object" && value !== null;

/**
 * Turns down a value that is nested too deeply to be walked, or that contains itself.
 * Returns the most entries that any list or object in it has.
 */
export function checkNesting(value: unknown, field = "", depth = 0): number {
  if (!isNested(value)) return 0;
  if (depth >= DEEPEST) fail(field, "too-deep", {limit: DEEPEST});
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
  return parts.reduce<number>((most, part) => Math.max(most, checkNesting(part, field, depth + 1)), parts.length);
}

/** A copy in which every list and object keeps only its first `most` entries. */
export function shortened(value: unknown, most: number): unknown {
  if (!isNested(value)) return value;
  if (Array.isArray(value)) return value.slice(0, most).map((item) => shortened(item, most));
  const entries = Object.entries(value).slice(0, most);
  return Object.fromEntries(entries.map(([key, part]) => [key, shortened(part, most)]));
}
