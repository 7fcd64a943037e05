import {calendarOf} from "./calendar.js";
import {addMonths, toDay, toIso} from "./day.js";
import * as fields from "./fields.js";
import {record, validate} from "./validate.js";

// Arithmetic on written dates. It checks its arguments, as day numbers would turn a mistake into another date.

const shift = record({
  date: fields.anyDate,
  by: record({months: fields.whole(-2400, 2400).default(0), days: fields.whole(-73_000, 73_000).default(0)}),
});

/** Moves a `YYYY-MM-DD` by whole months (clipped to the month's end), then by days. */
export function shiftDate(date: string, by: {months?: number; days?: number}): string {
  const {months, days} = validate(shift, {date, by}).by;
  return toIso(addMonths(toDay(date), months) + days);
}

const dayIn = record({country: fields.country, date: fields.date});

/** Whether a date from 1990 to 2100 is a working day. Outside the official years that is an estimate. */
export function isWorkingDay(country: fields.Country, date: string): boolean {
  validate(dayIn, {country, date});
  return calendarOf(country).isWorking(toDay(date));
}

/** The day after a wait runs out. It is counted from the day after `date`; with no wait, this is `date` itself. */
export const afterWait = (date: string, months = 0): string =>
  months ? toIso(addMonths(toDay(date), months) + 1) : date;
