import {KOPECKS, type Rounding} from "./decimal.js";

/** A hair over 1, which keeps 0.29 from flooring to 0.28. */
const NUDGE = 1 + 1e-15;
const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

const scaleOf = ({decimals}: Rounding) => POWERS_OF_TEN[decimals] ?? 10 ** decimals;
const offsetOf = ({mode}: Rounding) => (mode === "down" ? 0 : 0.5);
const rounded = (value: number, scale: number, offset: number) => Math.floor(value * scale * NUDGE + offset) / scale;

/** The float counterpart of `round`, for curves and statistics. */
export const roundFloat = (value: number, rounding: Rounding = KOPECKS): number =>
  rounded(value, scaleOf(rounding), offsetOf(rounding));

/** `roundFloat` with its settings worked out once, for loops over many paths. */
export class FloatRounder {
  private readonly scale: number;
  private readonly offset: number;

  constructor(rounding: Rounding = KOPECKS) {
    this.scale = scaleOf(rounding);
    this.offset = offsetOf(rounding);
  }

  round(value: number): number {
    return rounded(value, this.scale, this.offset);
  }
}
