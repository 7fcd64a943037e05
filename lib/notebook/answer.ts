import {Dec} from "../basics/decimal.js";
import {fail, quoted} from "../basics/problems.js";

const isNumber = (text: string) => /^-?\d+(\.\d+)?(e[+-]?\d{1,3})?$/.test(text);

/**
 * Whether an answer is right. A number may be off by `tolerance`: a decimal, or a percent of the key such as `1%`.
 * A date or a word must be the key itself, in any case.
 */
export function isRightAnswer(given: string, key: string, tolerance = "0"): boolean {
  if (!isNumber(given) || !isNumber(key)) return given.trim().toLowerCase() === key.toLowerCase();
  const size = tolerance.replace(/%$/, "");
  if (!isNumber(size)) fail("tolerance", "not-a-number", {value: quoted(tolerance)});
  const allowed = size === tolerance ? size : new Dec(key).abs().times(size).div(100);
  return new Dec(given).minus(key).abs().lte(allowed);
}
