import {KOPECKS, type Rounding, tenTo} from "./decimal.js";

/** A hair over 1, which keeps 0.29 from flooring to 0.28. */
const NUDGE = 1 + 1e-15;

const scaleOf = ({decimals}: Rounding) => tenTo(decimals);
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
