import {dayOf, isIsoDate, toIso} from "../../basics/day.js";

export type DateOrder = "dmy" | "mdy" | "ymd";

export interface Moment {
  readonly date: string;
  /** Seconds since midnight, as written. A time zone is ignored: a date is the calendar day that the file shows. */
  readonly time?: number | undefined;
}

const MONTHS = [
  "jan(uary)?|янв(ар[ья])?",
  "feb(ruary)?|февр?(ал[ья])?",
  "mar(ch)?|мар(та?)?",
  "apr(il)?|апр(ел[ья])?",
  "may|ма[йя]",
  "june?|июн[ья]?",
  "july?|июл[ья]?",
  "aug(ust)?|авг(уста?)?",
  "sept?(ember)?|сент?(ябр[ья])?",
  "oct(ober)?|окт(ябр[ья])?",
  "nov(ember)?|нояб?(р[ья])?",
  "dec(ember)?|дек(абр[ья])?",
].map((names) => new RegExp(`^(${names})$`));

const WEEKDAY =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|пн|вт|ср|чт|пт|сб|вс|понедельник|вторник|среда|четверг|пятница|суббота|воскресенье)\.?,? /;
const TIME =
  /(?:,? |t)(?:at |в )?(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))? ?([ap]m)? ?(?:z|utc|gmt|msk|мск)? ?(?:[+-]\d\d?:?(?:\d\d)?)?(?: ?\([^()]*\)|\[[\w/]+\]| [a-z]{1,3}[sde]t)?$/;
/** XML Schema lets a date with no time have a zone. */
const ZONED_DAY = /^(\d{4}-\d\d-\d\d)(?:Z|[+-]\d\d:\d\d)?$/;
const LONGEST = 80;

function compose(year: string, month: string | number, day: string): string | undefined {
  // Two-digit years are read as 1990 to 2089, as nothing earlier can be used.
  const full = year.length === 2 ? `${+year < 90 ? 20 : 19}${year}` : year;
  const iso = `${full}-${String(month).padStart(2, "0")}-${day.padStart(2, "0")}`;
  return isIsoDate(iso) ? iso : undefined;
}

function readDay(text: string, order: DateOrder): string | undefined {
  const yearFirst = /^(\d{4})([-./ ])(\d\d?)\2(\d\d?)$/.exec(text) ?? /^((?:19|2[01])\d\d)()(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return compose(yearFirst[1] ?? "", yearFirst[3] ?? "", yearFirst[4] ?? "");
  const [numeric, a = "", , b = "", year = ""] = /^(\d\d?)([-./])(\d\d?)\2(\d{4}|\d\d)$/.exec(text) ?? [];
  if (numeric && order === "ymd") return a.length === 2 && year.length === 2 ? compose(a, b, year) : undefined;
  if (numeric) return order === "dmy" ? compose(year, b, a) : compose(year, a, b);

  const words =
    text
      .replace(/(\d)(?:st|nd|rd|th)\b/, "$1")
      .replace(/ of /, " ")
      .match(/\d+|\p{L}+/gu) ?? [];
  const month = MONTHS.findIndex((name) => words.some((word) => name.test(word))) + 1;
  const [first = "", second = "", ...more] = words.filter((word) => /^\d+$/.test(word));
  if (!month || words.length !== 3 || !second || more.length) return undefined;
  return first.length === 4 ? compose(first, month, second) : compose(second, month, first);
}

/** A date as people write it, with or without a time. `order` matters only where the day and month are both numbers. */
export function readMoment(text: string, order: DateOrder): Moment | undefined {
  if (text.length > LONGEST) return undefined;
  // Some reports put two moments in a cell, such as the planned and the actual. On one day, they are that day.
  const [, one, other = ""] = /^(\d[\d.-]{7,9}(?:[ T][\d:]+)?)[\s/]+(\d[\d.-]{7,9}(?:[ T][\d:]+)?)$/.exec(text) ?? [];
  const first = one && readMoment(one, order);
  if (first && first.date === readMoment(other, order)?.date) return first;
  const iso = ZONED_DAY.exec(text)?.[1];
  if (iso) return isIsoDate(iso) ? {date: iso} : undefined;
  const bare = text.replace(/\s+/g, " ").trim().replace(/^'/, "").toLowerCase().replace(WEEKDAY, "");
  const [clock, hours = "0", minutes = "0", seconds = "0", half] = TIME.exec(bare) ?? [];
  const date = readDay(bare.slice(0, bare.length - (clock?.length ?? 0)).replace(/ ?(?:года|г\.?)$/, ""), order);
  if (!date || +hours > 24 || +minutes > 59) return undefined;
  const hour = half ? (+hours % 12) + (half === "pm" ? 12 : 0) : +hours;
  return clock ? {date, time: hour * 3600 + +minutes * 60 + Number(seconds.replace(",", "."))} : {date};
}

/** Dots between the numbers mean day first wherever they are used. */
export const isDotted = (text: string): boolean => /^\W*\d\d?\.\d\d?\.\d/.test(text);

const dayZero = (date1904: boolean) => (date1904 ? dayOf(1904, 1, 1) : dayOf(1899, 12, 30));
const DAY_MS = 86_400_000;
const LAST_SERIAL = 2_900_000;

/** A cell that a workbook formats as a date or a time, as text. Less than a day is a time alone. */
export function serialText(serial: number, date1904: boolean): string | undefined {
  if (serial < 0 || serial > LAST_SERIAL) return undefined;
  // Rounding to milliseconds takes out a float's noise, and leaves 23:59:59.999 in its own day.
  const elapsed = Math.round(serial * DAY_MS);
  const time = new Date(elapsed % DAY_MS).toISOString().slice(11, 19);
  if (elapsed < DAY_MS) return time;
  const date = toIso(dayZero(date1904) + Math.floor(elapsed / DAY_MS));
  return time === "00:00:00" ? date : `${date} ${time}`;
}

/** A spreadsheet's day number from 1990 to 2100, whose fraction is the time. */
export function readSerial(text: string, date1904 = false): Moment | undefined {
  const serial = /^\d{5}([.,]\d+)?$/.test(text.trim()) ? Number(text.replace(",", ".")) : 0;
  const day = dayZero(date1904) + Math.floor(serial);
  return day >= dayOf(1990, 1, 1) && day <= dayOf(2100, 12, 31)
    ? {date: toIso(day), time: (serial % 1) * 86_400}
    : undefined;
}

/** A typed date. `01/02/2024` is "ambiguous"; `01.02.2024` is the first of February. */
export function readTypedDate(text: string): {value: string} | {error: "ambiguous" | "unreadable"} {
  const dayFirst = readMoment(text, "dmy")?.date;
  const monthFirst = isDotted(text) ? undefined : readMoment(text, "mdy")?.date;
  if (dayFirst && monthFirst && dayFirst !== monthFirst) return {error: "ambiguous"};
  const value = dayFirst ?? monthFirst;
  return value ? {value} : {error: "unreadable"};
}
