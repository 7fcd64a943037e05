import {at} from "../../basics/arrays.js";
import {type Day, toIso} from "../../basics/day.js";
import {Dec} from "../../basics/decimal.js";
import {fail, quoted} from "../../basics/problems.js";
import {asDay, asNumber, settled, type Value} from "./values.js";

// The formats of TEXT. A format's own spelling decides the language of its result, so every reader gets the same text.

/** What may stand before or after a number: a currency's sign, a space, or anything in quotes. */
const BESIDE = String.raw`((?:"[^"]*"|[$€₽\s])*)`;
const numberFormat = (whole: string, mark: string) =>
  new RegExp(String.raw`^${BESIDE}(${whole})(?:(${mark})(?=[0#])(0*)(#*))?(\s?%)?${BESIDE}$`);
const ENGLISH = numberFormat("(?:#{1,3},)+##[0#]|#*0+|#+", "\\.");
const RUSSIAN = numberFormat(String.raw`(?:#{1,3}\s)+##[0#]|#*0+`, "[,.]");

const unquoted = (text: string) => text.replaceAll('"', "");

function numberText(value: Dec, parts: RegExpExecArray): string {
  const [, before = "", whole = "", mark = "", fixed = "", optional = "", percent = "", after = ""] = parts;
  const decimals = fixed.length + optional.length;
  const rounded = settled(percent ? value.times(100) : value).toDecimalPlaces(decimals, Dec.ROUND_HALF_UP);
  const [units = "", fraction = ""] = rounded.abs().toFixed().split(".");
  const digits = units.replace(/^0$/, "").padStart(whole.replace(/[^0]/g, "").length, "0");
  const grouped = digits.replace(/\B(?=(\d{3})+$)/g, /[,\s]/.exec(whole)?.[0] ?? "");
  const tail = fraction.padEnd(fixed.length, "0");
  return `${rounded.lt(0) ? "-" : ""}${unquoted(before)}${grouped}${tail && mark + tail}${percent}${unquoted(after)}`;
}

const DATE_PARTS = /"[^"]*"|(.)\1*/gisu;
const SPELLINGS = [
  {locale: "en-US", letters: "dmy"},
  {locale: "ru", letters: "дмг"},
] as const;

function dateText(day: Day, parts: readonly string[], {locale, letters}: (typeof SPELLINGS)[number]): string {
  const iso = toIso(day);
  const [year = "", month = "", date = ""] = iso.split("-");
  const unitOf = (part: string) => letters.indexOf(part.charAt(0).toLowerCase());
  // Russian declines a month's name after a day.
  const withDay = parts.some((part) => unitOf(part) === 0 && part.length <= 2);
  const named = (type: "weekday" | "month", style: "long" | "short") =>
    new Intl.DateTimeFormat(locale, {timeZone: "UTC", [type]: style, ...(withDay && {day: "numeric"})})
      .formatToParts(new Date(iso))
      .find((part) => part.type === type)
      ?.value.replace(".", "");
  const written = (part: string) => {
    const unit = unitOf(part);
    if (unit < 0) return unquoted(part);
    if (unit === 2) return part.length > 2 ? year : year.slice(2);
    if (part.length > 2) {
      const name = named(unit ? "month" : "weekday", part.length > 3 ? "long" : "short") ?? "";
      return unit && !withDay && part.length > 3 ? name.charAt(0).toUpperCase() + name.slice(1) : name;
    }
    return String(Number(at([date, month], unit))).padStart(part.length, "0");
  };
  return parts.map(written).join("");
}

export function formatted(value: Value, format: string): string {
  const number = ENGLISH.exec(format) ?? RUSSIAN.exec(format);
  if (number) return numberText(asNumber(value), number);
  const parts = format.match(DATE_PARTS) ?? [];
  const codes = parts.filter((part) => !/^("[^"]*"|[-./,\s]+)$/.test(part));
  const spelling = SPELLINGS.find(({letters}) =>
    codes.every((code) => code.length <= 4 && letters.includes(code.charAt(0).toLowerCase())),
  );
  if (!spelling || !codes.length) return fail("", "formula-text-format", {format: quoted(format)});
  return dateText(asDay(value), parts, spelling);
}
