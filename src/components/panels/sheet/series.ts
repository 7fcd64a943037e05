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

/** The exact sum of plain decimals. */
export function sumOf(decimals: readonly string[]): string {
  const parts = decimals.map((text) => text.split("."));
  const places = parts.reduce((most, [, fraction = ""]) => Math.max(most, fraction.length), 0);
  const total = parts.reduce((sum, [whole, fraction = ""]) => sum + BigInt(whole + fraction.padEnd(places, "0")), 0n);
  const digits = String(total < 0n ? -total : total).padStart(places + 1, "0");
  return (total < 0n ? "-" : "") + (places ? `${digits.slice(0, -places)}.${digits.slice(-places)}` : digits);
}
