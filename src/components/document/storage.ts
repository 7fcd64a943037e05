import {signal} from "@preact/signals";

type Area = "local" | "session";
const PREFIX = "fundcost:";

/** Set while the latest attempt to save a document has failed, because the browser's storage is full or blocked. */
export const storageFailed = signal(false);

const areaOf = (area: Area) => (area === "local" ? localStorage : sessionStorage);

export function readStored(area: Area, key: string): unknown {
  try {
    return JSON.parse(areaOf(area).getItem(PREFIX + key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Writes a value, or removes it if it is undefined. Returns whether that worked. */
export function writeStored(area: Area, key: string, value: unknown): boolean {
  try {
    if (value === undefined) areaOf(area).removeItem(PREFIX + key);
    else areaOf(area).setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

/** The ids of one kind of stored thing, whose keys are `kind:id`. */
export function storedIds(kind: string): string[] {
  const start = `${PREFIX}${kind}:`;
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(start) ? key.slice(start.length) : []));
  } catch {
    return [];
  }
}

export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
