import type {Calendar} from "../basics/calendar.js";
import {addMonths, type Day, dayOf, toIso} from "../basics/day.js";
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
  const [year = 0, month = 1] = toIso(day).split("-").map(Number);
  const months = MONTHS[every];
  const periodStart = dayOf(year, month - ((month - 1) % months), 1);
  const endOf = (periods: number) => calendar.onOrBefore(addMonths(periodStart, periods * months) - 1);
  return endOf(1) > day ? endOf(1) : endOf(2);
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
