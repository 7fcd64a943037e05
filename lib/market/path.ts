import {at, float, lastAtMost} from "../basics/arrays.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import type {Dec} from "../basics/decimal.js";
import {fail} from "../basics/problems.js";
import type {MarketPath, Points, RatePath} from "./path-schema.js";
import {withTypedLevels} from "./typed-levels.js";

/** A table's first value also serves for this many days before it, as a fund may price backward. */
const LEAD_IN_DAYS = 14;

export interface Path {
  /** The scenario's field, for messages. */
  readonly field: string;
  /** Set if the path has no value long before this day. */
  readonly firstDay?: Day | undefined;
  /** After this day the path only repeats its last value. */
  readonly lastDay: Day;
  at(day: Day): number;
}

export class Table implements Path {
  readonly field: string;
  readonly firstDay: Day;
  readonly lastDay: Day;
  readonly days: Float64Array;
  private readonly values: Float64Array;
  private readonly points: Points;

  constructor(points: Points, field: string, shift = 0) {
    this.field = field;
    this.points = points;
    this.days = Float64Array.from(points, ([date]) => toDay(date) + shift);
    this.values = Float64Array.from(points, ([, value]) => Number(value));
    this.firstDay = float(this.days, 0);
    this.lastDay = float(this.days, points.length - 1);
  }

  private index(day: Day): number {
    const first = float(this.days, 0);
    if (day < first - LEAD_IN_DAYS) fail(this.field, "path-starts-late", {start: toIso(first), date: toIso(day)});
    return Math.max(0, lastAtMost(this.days, day));
  }

  at(day: Day): number {
    return float(this.values, this.index(day));
  }

  /** The value in force on a day, exactly as it was given. */
  text(day: Day): string {
    return at(this.points, this.index(day))[1];
  }

  /** The date of the value in force on a day. */
  dayOf(day: Day): Day {
    return float(this.days, this.index(day));
  }

  /** The same table with each value multiplied by a factor for its day. */
  scaled(factor: (day: Day) => Dec): Table {
    return new Table(
      this.points.map(([date, value]) => [date, factor(toDay(date)).times(value).toFixed()]),
      this.field,
    );
  }

  has(day: Day): boolean {
    return this.days[lastAtMost(this.days, day)] === day;
  }
}

/** A monotone cubic (Steffen's method) through the logarithms: smooth, positive, and never beyond its points. */
function curve(points: Points, field: string): Path {
  const days = Float64Array.from(points, ([date]) => toDay(date));
  const logs = Float64Array.from(points, ([, value]) => Math.log(Number(value)));
  const last = points.length - 1;
  const width = (i: number) => float(days, i + 1) - float(days, i);
  const secant = (i: number) => (float(logs, i + 1) - float(logs, i)) / width(i);
  const slopes = days.map((_, i) => {
    if (i === 0 || i === last) return last ? secant(Math.max(0, i - 1)) : 0;
    const [before, after] = [secant(i - 1), secant(i)];
    const parabola = (before * width(i) + after * width(i - 1)) / (width(i - 1) + width(i));
    return (Math.sign(before) + Math.sign(after)) * Math.min(Math.abs(before), Math.abs(after), Math.abs(parabola) / 2);
  });
  return {
    field,
    lastDay: float(days, last),
    at(day) {
      const i = lastAtMost(days, day);
      if (i < 0 || i === last) return Number(at(points, Math.max(0, i))[1]);
      const t = (day - float(days, i)) / width(i);
      const bend = (1 - t) * (float(slopes, i) - secant(i)) - t * (float(slopes, i + 1) - secant(i));
      return Math.exp(float(logs, i) + width(i) * t * (secant(i) + (1 - t) * bend));
    },
  };
}

/** `origin` is the earliest order's date. */
export function openPath(path: MarketPath | RatePath, origin: Day, field: string): Path {
  const base = openBase(path, origin, field);
  return "typed" in path && path.typed ? withTypedLevels(base, path.typed, origin) : base;
}

function openBase(path: MarketPath | RatePath, origin: Day, field: string): Path {
  switch (path.kind) {
    case "growth": {
      const start = "start" in path ? Number(path.start) : 1;
      const yearly = Math.log1p(Number(path.percent) / 100);
      return {
        field,
        lastDay: Infinity,
        at: yearly ? (day) => start * Math.exp((yearly * (day - origin)) / 365) : () => start,
      };
    }
    case "table":
      return new Table(path.points, field);
    case "replay":
      return new Table(path.points, field, origin - toDay(path.from));
    case "curve":
      return curve(path.points, field);
  }
}
