import {calendarOf} from "../../basics/calendar.js";
import {type Day, FIRST_DATE, LAST_DATE, toDay, toIso} from "../../basics/day.js";
import {Dec} from "../../basics/decimal.js";
import type {Points} from "../../market/path-schema.js";

/** Room for pricing backward before the first order, and for the slowest payment after the last. */
const DAYS_BEFORE = 30;
const DAYS_AFTER = 130;

function plainDigits(value: number): string {
  const digits = String(value);
  return digits.includes("e") ? new Dec(value).toFixed() : digits;
}

/**
 * A market and a rate with a value for each day that either country works. The days depend on the orders' span alone,
 * so adding or removing a fund never changes the paths.
 */
export class PathGrid {
  readonly days: Int32Array;
  readonly origin: Day;
  /** The last day that matters to the plan. */
  readonly horizon: Day;
  readonly lastDay: Day;
  readonly market: Float64Array;
  readonly usdRub: Float64Array;
  /** The unit prices of a holding that follows published ones. */
  readonly prices: Float64Array;
  private readonly places: Int32Array;
  private readonly first: Day;

  constructor(origin: Day, horizon: Day) {
    this.horizon = horizon;
    this.origin = origin;
    // Past the years that a scenario takes, the end values serve, as they do in a table.
    this.first = Math.max(origin - DAYS_BEFORE, toDay(FIRST_DATE));
    this.lastDay = Math.min(horizon + DAYS_AFTER, toDay(LAST_DATE));
    const calendars = [calendarOf("RU"), calendarOf("BY")];
    const days: Day[] = [];
    this.places = new Int32Array(this.lastDay - this.first + 1).map((_, i) => {
      if (!i || calendars.some((calendar) => calendar.isWorking(this.first + i))) days.push(this.first + i);
      return days.length - 1;
    });
    this.days = Int32Array.from(days);
    this.market = new Float64Array(days.length);
    this.prices = new Float64Array(days.length);
    this.usdRub = new Float64Array(days.length);
  }

  /** The place of the last value on or before a day. */
  index(day: Day): number {
    return this.places[day - this.first] ?? (day < this.first ? 0 : this.days.length - 1);
  }

  /** A series as a scenario's table, with the digits that keep each float as it is. */
  points(series: Float64Array): Points {
    return Array.from(series, (value, i) => [toIso(this.days[i] as Day), plainDigits(value)]);
  }
}
