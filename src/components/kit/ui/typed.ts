import {readTypedDate, readTypedNumber} from "fundcost/files";
import {percent} from "../../../i18n/format.js";
import {language} from "../../../i18n/language.js";
import {typedPercent, typing} from "../../../i18n/typing.js";

/** A `note` says how a value was read, where another may have been meant. */
export type Reading = ({value: string; error?: undefined} | {value?: undefined; error: string}) & {note?: string};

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

/** A bare number below this, typed where percents are counted, may be a fraction. */
const LIKELY_FRACTION = 0.5;

/** A word on a number of percents that may have been meant as a fraction. */
export function fractionNote(points: string): string | undefined {
  const size = Math.abs(Number(points));
  if (!size || size >= LIKELY_FRACTION) return undefined;
  return typedPercent.small({value: percent(points), meant: percent(Number(points) * 100)});
}

/** A number of percents, with or without the sign. */
export function typedPoints(text: string): Reading {
  const reading = typedNumber(text);
  const note = reading.value && !text.includes("%") && fractionNote(reading.value);
  return note ? {...reading, note} : reading;
}

/** A number that is not a percent, so that the sign cannot be dropped without a word. */
export const typedCount = (text: string, isMoney = false): Reading =>
  text.includes("%") ? {error: typedPercent.notHere()} : typedNumber(text, isMoney);

const CURRENCY_WORDS = {"₽": /₽|руб|р\.|rub|rur/i, $: /\$|usd|долл/i, other: /[€£]|eur|byn/i};

export const namesOtherCurrency = (text: string, sign: string): boolean =>
  Object.entries(CURRENCY_WORDS).some(([own, words]) => own !== sign && words.test(text));

/** A sum of money. One that names another currency than that of `sign` is queried. */
export function typedMoney(text: string, sign: string | undefined): Reading {
  const reading = typedCount(text, true);
  const isForeign = (sign === "₽" || sign === "$") && namesOtherCurrency(text, sign);
  return reading.value !== undefined && isForeign ? {error: typing.otherCurrency({sign})} : reading;
}

export function typedDate(text: string): Reading {
  const read = readTypedDate(text);
  return "value" in read ? read : {error: read.error === "ambiguous" ? typing.ambiguousDate() : typing.date()};
}

export const isFormula = (text: string): boolean => text.trimStart().startsWith("=");
