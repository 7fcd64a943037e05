import {evaluate, fromPoints, readFormula, showFormula, toPoints} from "fundcost/notebook";
import {auto} from "../../../i18n/format.js";
import {language} from "../../../i18n/language.js";
import {attempt, objection} from "../../document/attempt.js";
import {isFormula, type Reading, typedDate, typedNumber, typedPoints} from "./typed.js";

/** A formula in the reader's language, as it is stored. */
export function typedFormula(text: string): Reading {
  const read = attempt(() => readFormula(text.trim(), language.value));
  return read.value === undefined ? {error: objection(read) ?? ""} : {value: read.value};
}

/** Text that is unclear in Russian, such as `=MAX(1,5)`, would still compute if it were stored as typed. */
export const readsAsStored = (text: string): boolean =>
  isFormula(text) && !attempt(() => readFormula(text.trim(), "en")).problems;

/** The number of an entry that is a bare percent, which is stored as `=15%`. */
export const percentIn = (stored: string): string | undefined => /^=(-?\d+(?:\.\d+)?)%$/.exec(stored)?.[1];

/** A number, a date or a formula. */
export function typedEntry(text: string): Reading {
  if (isFormula(text)) return typedFormula(text);
  // As in a formula, 5% is 0.05.
  if (text.trim().endsWith("%")) {
    const {value} = typedNumber(text);
    if (value !== undefined) return {value: `=${value}%`};
  }
  const size = typedNumber(text);
  if (size.value !== undefined) return size;
  const day = typedDate(text);
  return day.value !== undefined || /\d[./-]\d+[./-]/.test(text) ? day : size;
}

/**
 * A cell or field that counts in percent. `15`, `15%` and `15 %` give "15". A formula is typed as in a spreadsheet,
 * where `=15%` and `=0.15` are the same, and comes back as the formula to store, whose value is 15 too.
 */
export function typedPercent(text: string): Reading {
  if (!isFormula(text)) return typedPoints(text);
  const formula = typedFormula(text);
  return formula.value === undefined ? formula : {value: toPoints(formula.value)};
}

/** What `typedPercent` gave, as it is edited. */
export const shownPercent = (stored: string): string => shownEntry(isFormula(stored) ? fromPoints(stored) : stored);

export const shownEntry = (stored: string): string =>
  isFormula(stored) ? showFormula(stored, language.value) : auto(stored);

/** A formula's result to two decimals, if it is a number. */
export const toHundredths = (value: string): string =>
  /^-?\d+\.\d{3,}$/.test(value) ? evaluate(`=ROUND(${value},2)`, {name: () => undefined}) : value;
