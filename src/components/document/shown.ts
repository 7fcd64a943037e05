import {remembered} from "./remembered.js";

/** The holding in view on the pages that show one at a time; -1 until the user chooses. */
export const shown = remembered("shown", {holding: -1});

export function showHolding(holding: number): void {
  shown.value = {holding};
}

/** The chosen one; else the one that the page would suggest; else the first. */
export const shownOf = <T>(items: readonly T[], suggested = 0): T | undefined =>
  items[shown.value.holding] ?? items[suggested] ?? items[0];
