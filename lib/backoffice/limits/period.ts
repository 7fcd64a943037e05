import type {Calendar} from "../../basics/calendar.js";
import {addMonths, type Day, dayOf, toDay, toIso} from "../../basics/day.js";
import type {AssetLimit} from "../../funds/assets-schema.js";
import type {LimitCheck, PeriodCount} from "./limit-check.js";

export interface Verdict {
  readonly date: string;
  readonly status: LimitCheck["status"];
}

/** Counts each period's working days. A verdict holds until the next one, and the last for its own day only. */
export function countPeriods(
  {months, days}: NonNullable<AssetLimit["period"]>,
  verdicts: readonly Verdict[],
  calendar: Calendar,
  isInForce: (date: string) => boolean,
): PeriodCount[] {
  const statuses = new Map<Day, Verdict["status"]>();
  const run = verdicts.toSorted((a, b) => toDay(a.date) - toDay(b.date));
  for (const [i, {date, status}] of run.entries()) {
    const next = run[i + 1];
    for (let day = toDay(date), end = next ? toDay(next.date) : day + 1; day < end; day++)
      if (isInForce(toIso(day))) statuses.set(day, status);
  }
  const starts = new Set(
    [...statuses.keys()].map(toIso).map((date) => {
      const month = +date.slice(5, 7);
      return dayOf(+date.slice(0, 4), month - ((month - 1) % months), 1);
    }),
  );
  return [...starts].map((start) => {
    const end = addMonths(start, months) - 1;
    const working = [...calendar.days.subarray(calendar.rank(start - 1) + 1, calendar.rank(end) + 1)];
    const count = (status: Verdict["status"]) => working.filter((day) => statuses.get(day) === status).length;
    const needed = typeof days === "number" ? days : Math.ceil((working.length * days.part) / days.of);
    const [passed, failed] = [count("met"), count("breach")];
    const status = passed >= needed ? "met" : working.length - failed < needed ? "breach" : "unknown";
    return {from: toIso(start), to: toIso(end), workingDays: working.length, needed, passed, failed, status};
  });
}
