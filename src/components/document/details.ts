import {signal} from "@preact/signals";
import {readStored, writeStored} from "./storage.js";

const KEY = "details";

function stored(): Record<string, string> {
  const entries = Object.entries(readStored("local", KEY) ?? {});
  return Object.fromEntries(entries.filter(([, text]) => typeof text === "string"));
}

/** What the user has typed into forms. It lies outside every document, so no link, file or backup can carry it. */
export const details = signal(stored());
/** Set while the browser will not keep them. */
export const detailsUnsaved = signal(false);

addEventListener("storage", () => {
  if (!detailsUnsaved.peek()) details.value = stored();
});

function keep(next: Record<string, string>): void {
  details.value = next;
  detailsUnsaved.value = !writeStored("local", KEY, Object.keys(next).length ? next : undefined);
}

export function setDetail(key: string, text: string): void {
  const {[key]: _, ...others} = details.peek();
  keep(text ? {...others, [key]: text} : others);
}

export const forgetDetails = (): void => keep({});
