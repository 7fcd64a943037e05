import type {Calendar} from "../../basics/calendar.js";
import {type Day, toDay, toIso} from "../../basics/day.js";
import {Dec, fixed, type Rounding, round} from "../../basics/decimal.js";
import {fail} from "../../basics/problems.js";
import type {ValuationStep} from "./result.js";
import type {ValuationRules} from "./rules.js";
import type {Asset, AssetField} from "./schema.js";

/** One asset being valued on one working day, and the steps taken so far. */
export interface Desk {
  readonly asset: Asset;
  /** The asset's place in the input, for messages. */
  readonly path: string;
  readonly rules: ValuationRules;
  readonly calendar: Calendar;
  readonly day: Day;
  readonly rounding: Rounding;
  readonly steps: ValuationStep[];
}

export const needed = <Field extends AssetField>({asset, path}: Desk, field: Field): NonNullable<Asset[Field]> =>
  asset[field] ?? fail(`${path}.${field}`, "required");

export function notAfter({path}: Desk, field: string, value: string, last: Day): void {
  if (toDay(value) > last) fail(`${path}.${field}`, "after-end", {value, end: toIso(last)});
}

export const hasCome = ({day}: Desk, date: string | undefined): date is string =>
  date !== undefined && toDay(date) <= day;

export const cash = ({rounding}: Pick<Desk, "rounding">, value: Dec): string =>
  fixed(round(value, rounding), rounding.decimals);

/** A price or a quantity that came of a division, as the steps show it. */
export const shown = (value: Dec): string => value.toDecimalPlaces(8, Dec.ROUND_HALF_UP).toFixed();

/** The money in one point of a security's price. */
export const pointValue = ({face, multiplier}: Asset): Dec =>
  face ? new Dec(face).div(100) : new Dec(multiplier ?? 1);

/** What turns a quantity times a price into money, for a step. */
export function scaleOf({face, multiplier}: Asset): {face?: string; multiplier?: string} {
  if (face) return {face};
  return multiplier ? {multiplier} : {};
}
