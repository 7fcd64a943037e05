import {Dec, ZERO} from "../../basics/decimal.js";
import {fail} from "../../basics/problems.js";
import {spellingsOf} from "./signatures.js";
import {asDay, asNumber, bounded, isDate, joined, onDay, settled, type Value} from "./values.js";

/** Charges work to the run's budget. A step of arithmetic costs 1. */
export type Spend = (work: number) => void;

export const noAnswer = (name: string): never => fail("", "formula-no-answer", spellingsOf(name));
export const quotient = (a: Dec, b: Dec): Dec => (b.isZero() ? fail("", "formula-zero-divisor") : a.div(b));

export function power(base: Dec, rawExponent: Dec, spend: Spend): Dec {
  const exponent = settled(rawExponent);
  if (base.isZero()) return exponent.isZero() ? noAnswer("^") : exponent.isNeg() ? quotient(base, base) : ZERO;
  if (base.isNeg() && !exponent.isInteger()) noAnswer("^");
  if (exponent.abs().gt(1e6)) fail("", "formula-overflow");
  spend(exponent.isInteger() ? 30 : 500);
  return bounded(base.pow(exponent));
}

/** A sum in which what cancels out is zero, whatever division left in the last digits. */
export const added = (a: Dec, b: Dec): Dec => (a.s !== b.s && settled(a).eq(settled(b).neg()) ? ZERO : a.plus(b));

function shifted(date: Value, days: Dec): Value {
  return onDay(asDay(date) + settled(days).floor().toNumber());
}

export function compare(left: Value, right: Value): number {
  if (isDate(left) || isDate(right)) return asDay(left) - asDay(right);
  if (typeof left !== "string" || typeof right !== "string")
    return settled(asNumber(left)).comparedTo(settled(asNumber(right)));
  const [a, b] = [left.toLowerCase(), right.toLowerCase()];
  return a === b ? 0 : a < b ? -1 : 1;
}

export function operate(operator: string, left: Value, right: Value, spend: Spend): Value {
  switch (operator) {
    case "+":
      if (isDate(left)) return shifted(left, asNumber(right));
      if (isDate(right)) return shifted(right, asNumber(left));
      return added(asNumber(left), asNumber(right));
    case "-":
      if (isDate(right)) return new Dec(asDay(left) - right.day);
      if (isDate(left)) return shifted(left, asNumber(right).neg());
      return added(asNumber(left), asNumber(right).neg());
    case "*":
      return asNumber(left).times(asNumber(right));
    case "/":
      return quotient(asNumber(left), asNumber(right));
    case "^":
      return power(asNumber(left), asNumber(right), spend);
    case "&":
      return joined(left, right);
    default: {
      const order = compare(left, right);
      return operator.includes(order === 0 ? "=" : order < 0 ? "<" : ">");
    }
  }
}
