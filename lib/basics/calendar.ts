import belarus from "../../data/calendars/by.json";
import russia from "../../data/calendars/ru.json";
import {at} from "./arrays.js";
import {type Day, dayOf, toDay, weekday, yearOf} from "./day.js";
import type {Country} from "./fields.js";

interface CalendarFacts {
  statutory: {holidays: string[]; movedFromWeekend: string[]; daysAfterOrthodoxEaster: number[]};
  official: Record<string, {weekdaysOff: string[]; weekendsWorked: string[]}>;
}

/** Wider than the dates a scenario may hold, as pricing looks back and payment looks ahead. */
const FIRST_YEAR = 1989;
const LAST_YEAR = 2103;
const FIRST_DAY = dayOf(FIRST_YEAR, 1, 1);

/** Meeus's Julian computus, moved to the Gregorian calendar. */
function orthodoxEaster(year: number): Day {
  const moon = (19 * (year % 19) + 15) % 30;
  const sunday = (2 * (year % 4) + 4 * (year % 7) - moon + 34) % 7;
  const julianLag = Math.floor(year / 100) - Math.floor(year / 400) - 2;
  return dayOf(year, 3, 22 + moon + sunday + julianLag);
}

function workingDaysOf(year: number, {statutory, official}: CalendarFacts): Day[] {
  const days = (dates: string[]) => dates.map((date) => toDay(`${year}-${date}`));
  const known = official[year];
  const worked = new Set(days(known?.weekendsWorked ?? []));
  const off = new Set(days(known?.weekdaysOff ?? statutory.holidays));
  if (!known) {
    for (const offset of statutory.daysAfterOrthodoxEaster) off.add(orthodoxEaster(year) + offset);
    for (let day of days(statutory.movedFromWeekend).filter((holiday) => weekday(holiday) > 5)) {
      while (weekday(day) > 5 || off.has(day)) day++;
      off.add(day);
    }
  }
  const working: Day[] = [];
  for (let day = dayOf(year, 1, 1), last = dayOf(year, 12, 31); day <= last; day++) {
    if (weekday(day) > 5 ? worked.has(day) : !off.has(day)) working.push(day);
  }
  return working;
}

/** A country's working days, numbered so that counting them is a subtraction. */
export class Calendar {
  /** Every working day, in order. */
  readonly days: Int32Array;
  /** For each of `days`, the number of working days in its year. */
  readonly yearLengths: Float64Array;
  readonly officialYears: readonly [number, number];
  private readonly ranks = new Int32Array(dayOf(LAST_YEAR + 1, 1, 1) - FIRST_DAY);

  constructor(facts: CalendarFacts) {
    const years = Array.from({length: LAST_YEAR - FIRST_YEAR + 1}, (_, i) => workingDaysOf(FIRST_YEAR + i, facts));
    this.days = new Int32Array(([] as Day[]).concat(...years));
    this.yearLengths = new Float64Array(this.days.length);
    let start = 0;
    for (const {length} of years) this.yearLengths.fill(length, start, (start += length));
    for (let i = 0, rank = -1; i < this.ranks.length; i++) {
      if (this.days[rank + 1] === FIRST_DAY + i) rank++;
      this.ranks[i] = rank;
    }
    const official = Object.keys(facts.official).map(Number);
    this.officialYears = [Math.min(...official), Math.max(...official)];
  }

  /** The place in `days` of the last working day on or before `day`. */
  rank(day: Day): number {
    return this.ranks[day - FIRST_DAY] ?? at(this.ranks, day - FIRST_DAY);
  }

  onOrBefore(day: Day): Day {
    return this.add(day, 0);
  }

  onOrAfter(day: Day): Day {
    return this.add(day - 1, 1);
  }

  isWorking(day: Day): boolean {
    return this.onOrBefore(day) === day;
  }

  /** `count` working days after (or, if negative, before) a working day. */
  add(day: Day, count: number): Day {
    const rank = this.rank(day) + count;
    return this.days[rank] ?? at(this.days, rank);
  }

  isEstimated(day: Day): boolean {
    return yearOf(day) < this.officialYears[0] || yearOf(day) > this.officialYears[1];
  }
}

const calendars: Partial<Record<Country, Calendar>> = {};

export function calendarOf(country: Country): Calendar {
  calendars[country] ??= new Calendar({RU: russia, BY: belarus}[country]);
  return calendars[country];
}
