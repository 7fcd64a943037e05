import {pointsOf, showFormula} from "fundcost/notebook";
import {auto, number, percent} from "../../../../i18n/format.js";
import {language} from "../../../../i18n/language.js";
import {attempt, objection} from "../../../document/attempt.js";
import {model} from "../../../document/model.js";
import {percents} from "../../../kit/ui/percent-entry.js";
import {blocks as words} from "../messages/blocks.js";

export const isDecimal = (value: string): boolean => /^-?\d+(\.\d+)?$/.test(value);

/** The most decimal places that a computed value is shown with. */
export const placesFor = (value: string): number => (Math.abs(Number(value)) < 1 ? 6 : 2);

/** A fraction of a thousand or more is most likely money, so it has both its places. */
export function placesIn(value: string): number {
  const places = Math.min(value.split(".")[1]?.length ?? 0, placesFor(value));
  return places && Math.abs(Number(value)) >= 1000 ? 2 : places;
}

export function valueText(value: string): string {
  if (value === "TRUE" || value === "FALSE") return value === "TRUE" ? words.yes() : words.no();
  if (!isDecimal(value)) return auto(value);
  return number(value, placesIn(value));
}

/** A fraction in percent, to the places that any other number of that size has. */
export function percentText(fraction: string): string {
  const points = pointsOf(fraction);
  return percent(Number(points).toFixed(placesFor(points)));
}

/** The value of a formula of the open document, as a sentence shows it. */
export function liveText(stored: string, value: string): string {
  if (model.value.isText(stored)) return value;
  return isDecimal(value) && percents.value.isPercent(stored) ? percentText(value) : valueText(value);
}

/** A formula in the reader's language, as part of a sentence. */
export const formulaText = (stored: string): string => showFormula(stored, language.value).replace(/^=/, "");

/** A formula's value in the open document, or the cause of its having none. */
export function computeNow(stored: string): {value: string | undefined; fault: string | undefined} {
  const outcome = attempt(() => model.value.evaluate(stored));
  return {value: outcome.value, fault: objection(outcome)};
}
