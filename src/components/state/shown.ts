import {remembered} from "./remembered.js";

/** The holding in view on the pages that show one at a time. */
export const shown = remembered("shown", {holding: 0});

export function showHolding(holding: number): void {
  shown.value = {holding};
}

export const shownOf = <T>(items: readonly T[]): T | undefined => items[shown.value.holding] ?? items[0];
