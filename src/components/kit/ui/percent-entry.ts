import {computed} from "@preact/signals";
import {fractionOf, fromPoints, percentsAmong, pointsOf} from "fundcost/notebook";
import {number, percent} from "../../../i18n/format.js";
import {percentNotes} from "../../../i18n/percents.js";
import {attempt} from "../../document/attempt.js";
import {model} from "../../document/model.js";
import {notebook} from "../../document/open.js";
import {percentIn, shownEntry, typedEntry} from "./entry.js";
import {isFormula, type Reading, typedPoints} from "./typed.js";

/** Which of the open document's values are percents. */
export const percents = computed(() => percentsAmong(notebook.value.names, model.value.values));

/**
 * How a value that is a percent is held. As a `fraction`, 15% is 0.15. In `points` it is 15, which is so of a name
 * that holds a plain number beside the unit "%".
 */
export type Scale = "fraction" | "points";

const isPlain = (stored: string) => /^-?\d+(\.\d+)?$/.test(stored);
const computedNow = (stored: string) => attempt(() => model.value.evaluate(stored)).value;

/** An entry where a percent is expected. As in a spreadsheet's cell of that format, `15` is 15% there. */
export function typedIn(scale: Scale | undefined, text: string): Reading {
  const entry = typedEntry(text);
  if (!scale || entry.value === undefined) return entry;
  if (scale === "points") return {value: percentIn(entry.value) ?? entry.value};
  return isPlain(entry.value) ? {...typedPoints(text), value: `=${entry.value}%`, error: undefined} : entry;
}

/** An entry as it is edited. Where `0.15` would be read as 0.15%, a stored 0.15 is shown as 15%. */
export function shownIn(scale: Scale | undefined, stored: string): string {
  const points = percentIn(stored) ?? (scale === "fraction" && isPlain(stored) ? pointsOf(stored) : undefined);
  return points ? `${number(points)}%` : shownEntry(stored);
}

/** A word on a stored formula that is likely to be out by a hundred. */
export function slipText(stored: string): string | undefined {
  const slip = percents.value.slipIn(stored);
  if (!slip) return undefined;
  const {code, value} = slip;
  return percentNotes[code]({value: number(value), whole: percent(pointsOf(value)), meant: percent(value)});
}

/** The same for a formula that is to give a percent, held in `scale`. */
export function percentSlipText(stored: string, scale: Scale): string | undefined {
  const value = isFormula(stored) && !percentIn(stored) ? computedNow(stored) : undefined;
  if (!value || !isPlain(value)) return undefined;
  const fraction = scale === "points" ? fractionOf(value) : value;
  const isWhole = Math.abs(Number(fraction)) >= 1;
  return isWhole
    ? percentNotes.whole({whole: percent(pointsOf(fraction)), meant: percent(fraction)})
    : slipText(scale === "points" ? fromPoints(stored) : stored);
}
