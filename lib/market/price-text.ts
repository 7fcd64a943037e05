import {Dec, fixed, type Rounding, round, tenTo} from "../basics/decimal.js";

/** A factor in an explanation, to eight places. */
export const shown = (factor: number): string =>
  factor >= 1e-6 && factor < 1e7
    ? String(Math.round(factor * 1e8) / 1e8)
    : new Dec(factor).toSignificantDigits(8).toFixed();

/** The float's own rounding is the decimal one except next to a tie, where the decimal decides. */
export function priceText(value: number, rounding: Rounding): string {
  const scaled = value * tenTo(rounding.decimals);
  const isClear = rounding.mode === "half-up" && scaled < 1e11 && Math.abs((scaled % 1) - 0.5) > 1e-3;
  return isClear ? value.toFixed(rounding.decimals) : fixed(round(new Dec(value), rounding), rounding.decimals);
}
