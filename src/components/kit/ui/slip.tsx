import {percentSlipText, slipText} from "./percent-entry.js";

/** In a formula bar, a word on a cell's stored formula that is likely to be out by a hundred. */
export function Slip({formula = "", inPercent}: {formula: string | undefined; inPercent: boolean}) {
  const text = inPercent ? percentSlipText(formula, "points") : slipText(formula);
  return text ? <span class="note"> {text}. </span> : null;
}
