import {Decimal} from "decimal.js";

/**
 * A private clone, so a host program's decimal.js settings and ours never meet. Division truncates at 48 digits:
 * truncation never crosses a rounding boundary, so a later rounding to kopecks or units is exact.
 */
export const Dec = Decimal.clone({
  defaults: true,
  precision: 48,
  rounding: Decimal.ROUND_DOWN,
  toExpNeg: -99,
  toExpPos: 999,
});
export type Dec = Decimal;

export const ZERO = new Dec(0);
export const ONE = new Dec(1);

export interface Rounding {
  readonly decimals: number;
  readonly mode: "half-up" | "down";
}

export const KOPECKS: Rounding = {decimals: 2, mode: "half-up"};

export function round(value: Dec, {decimals, mode}: Rounding = KOPECKS): Dec {
  if (value.decimalPlaces() <= decimals) return value;
  return value.toDecimalPlaces(decimals, mode === "down" ? Dec.ROUND_DOWN : Dec.ROUND_HALF_UP);
}

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];
export const tenTo = (power: number): number => POWERS_OF_TEN[power] ?? 10 ** power;

/** A thousand times the error of a few operations on floats. */
const DOUBT = 1e-12;

/** What a positive value rounds to, if its float `estimate` is too far from a boundary for there to be any doubt. */
function surelyRounded(estimate: number, {decimals, mode}: Rounding): Dec | undefined {
  const scaled = estimate * tenTo(decimals) + (mode === "down" ? 0 : 0.5);
  const whole = Math.floor(scaled * (1 - DOUBT));
  return estimate > 0 && scaled < 1 / DOUBT && whole === Math.floor(scaled * (1 + DOUBT))
    ? new Dec(`${whole}e-${decimals}`)
    : undefined;
}

/** `round(a / b)`. It divides decimals only near a boundary, which takes a fifth off the time of `simulate`. */
export const divide = (a: Dec, b: Dec, rounding: Rounding = KOPECKS): Dec =>
  surelyRounded(toFloat(a) / toFloat(b), rounding) ?? round(a.div(b), rounding);

/**
 * A float within a rounding error of the value, from the groups of seven digits that decimal.js documents as read-only.
 * `toNumber` goes through text, and would make `simulate` a fifth slower.
 */
export function toFloat({d, e, s}: Dec): number {
  const groups = s * ((d[0] ?? 0) + ((d[1] ?? 0) + ((d[2] ?? 0) + (d[3] ?? 0) / 1e7) / 1e7) / 1e7);
  return e >= 0 && e < 7 ? groups : groups * 1e7 ** Math.floor(e / 7);
}

/** Writes a value with at least `decimals` places, never dropping a digit. */
export function fixed(value: Dec, decimals: number): string {
  const text = value.isZero() ? "0" : value.toString();
  const dot = text.indexOf(".");
  if (dot < 0) return decimals ? `${text}.${"0".repeat(decimals)}` : text;
  return text.padEnd(dot + 1 + decimals, "0");
}

export const toMoney = (value: Dec | number): Dec =>
  typeof value === "number" ? (surelyRounded(value, KOPECKS) ?? round(new Dec(value))) : round(value);

export const moneyText = (value: Dec | number): string => fixed(toMoney(value), 2);

export const sum = (values: readonly Dec[]): Dec => values.reduce((total, value) => total.plus(value), ZERO);

/** Decimals never change, so a remembered one is as good as a new one. Parsing anew makes `simulate` a fifth slower. */
function memoized(compute: (text: string) => Dec): (text: string) => Dec {
  const cache = new Map<string, Dec>();
  return (text) => {
    let value = cache.get(text);
    if (!value) {
      if (cache.size > 2000) cache.clear();
      value = compute(text);
      cache.set(text, value);
    }
    return value;
  };
}

/** Parses a figure that recurs, such as a tier's bound or a monthly payment. */
export const constant = memoized((text) => new Dec(text));
/** "1.5" (percent) as 0.015. */
export const fraction = memoized((percent) => new Dec(percent).div(100));
/** "1.5" (percent) as 1.015. */
export const onePlus = memoized((percent) => ONE.plus(fraction(percent)));
