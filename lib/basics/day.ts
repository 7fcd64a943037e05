/** A calendar day, counted from 1970-01-01. It has no time and no zone. */
export type Day = number;

const MS_PER_DAY = 86_400_000;
export const FIRST_DATE = "1990-01-01";
export const LAST_DATE = "2100-12-31";

export const dayOf = (year: number, month: number, date: number): Day =>
  (Date.UTC(year, month - 1, date) / MS_PER_DAY) | 0;

/** Reads a `YYYY-MM-DD` that is known to be valid. */
export const toDay = (iso: string): Day => dayOf(+iso.slice(0, 4), +iso.slice(5, 7), +iso.slice(8, 10));

const isoCache = new Map<Day, string>();
export function toIso(day: Day): string {
  let iso = isoCache.get(day);
  if (iso === undefined) {
    iso = new Date(day * MS_PER_DAY).toISOString().slice(0, 10);
    if (isoCache.size > 100_000) isoCache.clear();
    isoCache.set(day, iso);
  }
  return iso;
}

export const isIsoDate = (text: string): boolean => /^[1-8]\d{3}-\d\d-\d\d$/.test(text) && toIso(toDay(text)) === text;

const newYear = (year: number): Day => 365 * (year - 1970) + ((year - 1969) >> 2) - (year > 2100 ? 1 : 0);

/** By arithmetic alone, which holds from 1901 to 2199. */
export function yearOf(day: Day): number {
  const guess = 1970 + Math.floor((day + 2) / 365.25);
  return newYear(guess) > day ? guess - 1 : guess;
}

/** 1 for Monday to 7 for Sunday. */
export const weekday = (day: Day): number => ((day + 3) % 7) + 1;

/** Keeps the day of the month, clipped to the month's end: 31 January plus one month is 28 February. */
export function addMonths(day: Day, months: number): Day {
  const iso = toIso(day);
  const year = +iso.slice(0, 4);
  const month = +iso.slice(5, 7) + months;
  return Math.min(dayOf(year, month, +iso.slice(8, 10)), dayOf(year, month + 1, 0));
}

export const anniversary = (day: Day, years: number): Day => addMonths(day, 12 * years);

/** A year is whole from its anniversary. */
export function wholeYears(from: Day, to: Day): number {
  const years = yearOf(to) - yearOf(from);
  return anniversary(from, years) <= to ? years : years - 1;
}
