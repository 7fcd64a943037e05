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

/** The float counterpart of `round`, for curves and statistics. The nudge keeps 0.29 from flooring to 0.28. */
export function roundFloat(value: number, {decimals, mode}: Rounding = KOPECKS): number {
  const scale = POWERS_OF_TEN[decimals] ?? 10 ** decimals;
  return Math.floor(value * scale * (1 + 1e-15) + (mode === "down" ? 0 : 0.5)) / scale;
}
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

/** Writes a value with at least `decimals` places, never dropping a digit. */
export function fixed(value: Dec, decimals: number): string {
  const text = value.isZero() ? "0" : value.toString();
  const dot = text.indexOf(".");
  if (dot < 0) return decimals ? `${text}.${"0".repeat(decimals)}` : text;
  return text.padEnd(dot + 1 + decimals, "0");
}

export const toMoney = (value: Dec | number): Dec => round(typeof value === "number" ? new Dec(value) : value);

let lastMoney: Dec | number = ZERO;
let lastMoneyText = "0.00";

/** A deal's steps write the same sum several times running, so the last one is remembered. */
export function moneyText(value: Dec | number): string {
  if (value === ZERO) return "0.00";
  if (value !== lastMoney) [lastMoney, lastMoneyText] = [value, fixed(toMoney(value), 2)];
  return lastMoneyText;
}

export const sum = (values: readonly Dec[]): Dec => values.reduce((total, value) => total.plus(value), ZERO);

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
