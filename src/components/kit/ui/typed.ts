import {readTypedDate, readTypedNumber} from "fundcost/files";
import {language} from "../../../i18n/language.js";
import {typing} from "../../../i18n/problems.js";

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
