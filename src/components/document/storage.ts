import {signal} from "@preact/signals";

type Area = "local" | "session";
const PREFIX = "fundcost:";

/** Set once a write has failed, because the browser's storage is full or blocked. */
export const storageFailed = signal(false);
/** Changes whenever this tab or another one writes, so that lists of saved work stay current. */
const storageVersion = signal(0);
addEventListener("storage", () => storageVersion.value++);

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
    if (key.includes(":")) storageVersion.value++;
    return true;
  } catch {
    storageFailed.value = true;
    return false;
  }
}

/** The keys of one kind of saved thing. Each thing has a key of its own, so two tabs never write over each other's. */
export function storedKeys(kind: string): string[] {
  void storageVersion.value;
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(`${PREFIX}${kind}:`))
      .map((key) => key.slice(PREFIX.length));
  } catch {
    return [];
  }
}
