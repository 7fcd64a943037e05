import {readTypedDate, readTypedNumber} from "fundcost/files";
import {evaluate, readFormula, showFormula} from "fundcost/notebook";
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

const CURRENCY_WORDS = {"₽": /₽|руб|р\.|rub|rur/i, $: /\$|usd|долл/i, other: /[€£]|eur|byn/i};

export const namesOtherCurrency = (text: string, sign: string): boolean =>
  Object.entries(CURRENCY_WORDS).some(([own, words]) => own !== sign && words.test(text));

/** A sum of money. One that names another currency than that of `sign` is queried. */
export function typedMoney(text: string, sign: string | undefined): Reading {
  const reading = typedNumber(text, true);
  const isForeign = (sign === "₽" || sign === "$") && namesOtherCurrency(text, sign);
  return reading.value !== undefined && isForeign ? {error: typing.otherCurrency({sign})} : reading;
}

/** A formula's result to two decimals, if it is a number. */
export const toHundredths = (value: string): string =>
  /^-?\d+\.\d{3,}$/.test(value) ? evaluate(`=ROUND(${value},2)`, {name: () => undefined}) : value;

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
