import {shiftDate} from "fundcost";
import {daysBetween} from "../../../i18n/format.js";

const monthOf = (iso: string) => 12 * Number(iso.slice(0, 4)) + Number(iso.slice(5, 7));
const isMonthEnd = (iso: string) => shiftDate(iso, {days: 1}).endsWith("-01");

/** The date at a place in the series that starts with two dates: by months if they fit, else by days. One date goes monthly. */
export function dateInSeries(first: string, second: string | undefined, place: number): string {
  if (!second || second === first) return shiftDate(first, {months: place});
  const months = monthOf(second) - monthOf(first);
  if (isMonthEnd(first) && isMonthEnd(second) && first.slice(8) !== second.slice(8))
    return shiftDate(shiftDate(first, {days: 1}), {months: months * place, days: -1});
  if (shiftDate(first, {months}) === second) return shiftDate(first, {months: months * place});
  return shiftDate(first, {days: daysBetween(first, second) * place});
}
