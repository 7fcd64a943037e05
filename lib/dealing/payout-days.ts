import type {Calendar} from "../basics/calendar.js";
import {type Day, dayOf, toIso, yearOf} from "../basics/day.js";
import type {Path} from "../market/path.js";

/** The payouts that are modelled for a holding. `percent` is a year's payouts over the unit's value. */
export interface PayoutTerms {
  readonly every: "month" | "quarter";
  readonly percent: string;
  readonly use: "reinvest" | "keep";
}

const MONTHS = {month: 1, quarter: 3};
export const payoutsAYear = ({every}: PayoutTerms): number => 12 / MONTHS[every];

/** The first payout after `day`. Each falls on the last working day of a calendar month or quarter. */
export function nextPayout({every}: PayoutTerms, calendar: Calendar, day: Day): Day {
  const months = MONTHS[every];
  const lastMonth = Math.ceil(Number(toIso(day).slice(5, 7)) / months) * months;
  const endOf = (month: number) => calendar.onOrBefore(dayOf(yearOf(day), month + 1, 0));
  const end = endOf(lastMonth);
  return end > day ? end : endOf(lastMonth + months);
}

/** A market that drops by each payout between two days. The unit and the twin both follow it. */
export function lessPayouts(path: Path, terms: PayoutTerms, calendar: Calendar, first: Day, last: Day): Path {
  const left = 1 - Number(terms.percent) / 100 / payoutsAYear(terms);
  const shares = new Float64Array(last - first + 1).fill(1);
  let share = 1;
  for (let day = nextPayout(terms, calendar, first); day <= last; day = nextPayout(terms, calendar, day)) {
    share *= left;
    shares.fill(share, day - first);
  }
  return {field: path.field, lastDay: path.lastDay, at: (day) => path.at(day) * (shares[day - first] ?? 1)};
}
