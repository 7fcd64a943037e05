import {readTypedDate, readTypedNumber} from "fundcost/files";
import {readFormula, showFormula} from "fundcost/notebook";
import {auto} from "../../../i18n/format.js";
import {language} from "../../../i18n/language.js";
import {causeText, typing} from "../../../i18n/problems.js";
import {attempt} from "../../document/attempt.js";

export type Reading = {value: string; error?: undefined} | {value?: undefined; error: string};

/**
 * A number in either convention. The page's language settles `1,250`, except that money has no third decimal:
 * where the language would read one, the user is asked.
 */
export function typedNumber(text: string, isMoney = false): Reading {
  const bare = text.replace(/\s*%\s*$/, "");
  const read = readTypedNumber(
    bare,
    language.value === "en" && bare.includes(",") ? "." : isMoney ? undefined : bare.includes(",") ? "," : ".",
  );
  return "value" in read ? read : {error: read.error === "ambiguous" ? typing.ambiguousNumber() : typing.number()};
}

export function typedDate(text: string): Reading {
  const read = readTypedDate(text);
  return "value" in read ? read : {error: read.error === "ambiguous" ? typing.ambiguousDate() : typing.date()};
}

export const isFormula = (text: string): boolean => text.trimStart().startsWith("=");

/** A formula in the reader's language, as it is stored. */
export function typedFormula(text: string): Reading {
  const {value, problems} = attempt(() => readFormula(text.trim(), language.value));
  return value === undefined ? {error: problems?.map((problem) => causeText(problem)).join(" ") ?? ""} : {value};
}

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

export const shownEntry = (stored: string): string =>
  isFormula(stored) ? showFormula(stored, language.value) : auto(stored);
