import {type Day, dayOf, isIsoDate, toDay, toIso} from "../../basics/day.js";
import {Dec, ONE, ZERO} from "../../basics/decimal.js";
import {fail, quoted} from "../../basics/problems.js";
import {isoOf, MAX_LENGTH} from "./tokens.js";

export interface DateValue {
  readonly day: Day;
}
export type Value = Dec | DateValue | boolean | string;

const MAX_EXPONENT = 30;
const [FIRST_DAY, LAST_DAY] = [dayOf(1900, 1, 1), dayOf(2200, 12, 31)];

export const isNumber = (value: Value): value is Dec => value instanceof Dec;
export const isDate = (value: Value): value is DateValue => typeof value === "object" && "day" in value;

export function bounded(number: Dec): Dec {
  if (!number.isFinite() || number.e >= MAX_EXPONENT) fail("", "formula-overflow");
  return number.e < -60 ? ZERO : number;
}

export const numberOf = (text: string): Dec => bounded(new Dec(text));

/** Drops the last digits, which division leaves short, so that 1/3*3 compares and rounds as 1. */
export const settled = (number: Dec): Dec => number.toSignificantDigits(32, Dec.ROUND_HALF_UP);

export function onDay(day: Day): DateValue {
  if (!(day >= FIRST_DAY && day <= LAST_DAY))
    fail("", "formula-date-range", {from: toIso(FIRST_DAY), to: toIso(LAST_DAY)});
  return {day};
}

export function dateOf(iso: string): DateValue {
  if (!isIsoDate(iso)) fail("", "not-a-date", {value: quoted(iso)});
  return onDay(toDay(iso));
}

const DECIMAL = /^-?\d+(\.\d+)?(e[+-]?\d{1,3})?$/;

export function readValue(text: string): Value {
  if (DECIMAL.test(text)) return numberOf(text);
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return dateOf(text);
  return text === "TRUE" || text === "FALSE" ? text === "TRUE" : text;
}

export function writeValue(value: Value): string {
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  if (isDate(value)) return toIso(value.day);
  // An endless fraction keeps digits to spare, so that it still settles in the next formula.
  const short = settled(value);
  return (short.precision() <= 28 ? short : value.toSignificantDigits(40, Dec.ROUND_HALF_UP)).toFixed();
}

export function asNumber(value: Value): Dec {
  if (isNumber(value)) return value;
  if (typeof value === "boolean") return value ? ONE : ZERO;
  if (typeof value === "string" && DECIMAL.test(value)) return numberOf(value);
  return fail("", "formula-needs-number", {value: quoted(writeValue(value))});
}

export function asDay(value: Value): Day {
  if (isDate(value)) return value.day;
  if (typeof value === "string") return dateOf(isoOf(value)).day;
  return fail("", "formula-needs-date", {value: quoted(writeValue(value))});
}

export const asWhole = (value: Value): number => settled(asNumber(value)).trunc().toNumber();
export const asTruth = (value: Value): boolean => !asNumber(value).isZero();

export function joined(left: Value, right: Value): string {
  const text = writeValue(left) + writeValue(right);
  return text.length > MAX_LENGTH ? fail("", "formula-too-long", {limit: MAX_LENGTH}) : text;
}
