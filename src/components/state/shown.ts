import {signal} from "@preact/signals";
import {readStored, writeStored} from "./storage.js";

/** The holding in view on the pages that show one at a time. */
export const shownHolding = signal(Number(readStored("session", "shown")) || 0);

let isFirst = true;
shownHolding.subscribe((index) => {
  if (!isFirst) writeStored("session", "shown", index);
  isFirst = false;
});

export const shownOf = <T>(items: readonly T[]): T | undefined => items[shownHolding.value] ?? items[0];
