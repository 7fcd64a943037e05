import * as z from "zod";
import {FIRST_DATE, isIsoDate, LAST_DATE} from "./day.js";
import {Dec} from "./decimal.js";
import {quoted} from "./problems.js";
import {type Report, record, rule} from "./validate.js";

const DECIMAL = /^-?\d{1,30}(\.\d{1,30})?$/;
/** A double keeps any decimal of up to 15 significant digits. */
const EXACT_DIGITS = 15;
export const MOST_MONEY = 1e15;

interface Bounds {
  /** Without it, the number must be above zero. */
  min?: number;
  max: number;
  decimals?: number;
}

function checkDecimal(input: string | number, {min, max, decimals}: Bounds, report: Report): void {
  const value = quoted(input);
  const text = decimalText(input);
  const size = Number(text);
  // Floats order the values correctly except on a bound itself.
  const beyond = (bound: number) => (size === bound ? new Dec(text).cmp(bound) : size - bound);
  if (typeof input === "number" && !Number.isSafeInteger(input) && new Dec(input).precision() > EXACT_DIGITS)
    report([], "inexact-number", {value});
  else if (!DECIMAL.test(text)) report([], "not-a-number", {value});
  else if (min === undefined && size <= 0) report([], "not-positive", {value});
  else if (min !== undefined && beyond(min) < 0) report([], "too-small", {limit: decimalText(min)});
  else if (beyond(max) > 0) report([], "too-large", {limit: decimalText(max)});
  else if (decimals !== undefined && new Dec(text).decimalPlaces() > decimals)
    report([], "too-many-decimals", {value, limit: decimals});
}

const decimalText = (input: string | number): string => (typeof input === "string" ? input : new Dec(input).toFixed());

/** A decimal that travels as a string. A JSON number is accepted where it is exact, and comes out as a string. */
export function decimal(bounds: Bounds) {
  return z
    .union([z.string().meta({pattern: DECIMAL.source}), z.number()])
    .check(rule((input, report) => checkDecimal(input, bounds, report)))
    .transform(decimalText);
}

/** A real date, which may lie outside the years that a scenario takes. */
export const anyDate = z.string().check(
  rule((text, report) => {
    if (!isIsoDate(text)) report([], "not-a-date", {value: quoted(text)});
  }),
);

export const date = anyDate
  .check(
    rule((text, report) => {
      if (text < FIRST_DATE || text > LAST_DATE) report([], "date-out-of-range", {value: text});
    }),
  )
  .meta({format: "date"});

export const payment = decimal({max: MOST_MONEY, decimals: 2});
export const amount = decimal({min: 0, max: MOST_MONEY, decimals: 2});
export const quantity = decimal({max: MOST_MONEY});
/** A fee, premium or discount. */
export const feePercent = decimal({min: 0, max: 50, decimals: 6});
export const sharePercent = decimal({min: 0, max: 100, decimals: 6});
export const whole = (min: number, max: number) => z.number().int().min(min).max(max);
export const label = z.string().max(200);

export const country = z.enum(["RU", "BY"]);
export type Country = z.output<typeof country>;

export const currency = z.enum(["RUB", "USD"]);
export type Currency = z.output<typeof currency>;

export const localText = record({en: z.string().min(1).max(1000), ru: z.string().min(1).max(1000)});
/** Words in both of the product's languages. */
export type LocalText = z.output<typeof localText>;
