import {Dec, ONE} from "../../basics/decimal.js";
import {added, noAnswer, quotient, type Spend} from "./operators.js";

/** A sum now, a level payment each period and a sum at the end, which balance at some rate. */
export interface Annuity {
  readonly payment: Dec;
  readonly present: Dec;
  readonly future: Dec;
  readonly inAdvance: boolean;
}

export function periodsOf({payment, present, future, inAdvance}: Annuity, rate: Dec, spend: Spend): Dec {
  if (rate.abs().lt("1e-24")) return quotient(added(present, future), payment).neg();
  spend(1000);
  const each = payment.times(inAdvance ? rate.plus(1) : ONE);
  const [atEnd, atStart] = [added(each, future.times(rate).neg()), added(each, present.times(rate))];
  if (rate.lte(-1) || !atEnd.times(atStart).gt(0)) noAnswer("NPER");
  return atEnd.div(atStart).ln().div(rate.plus(1).ln());
}

/** Whether the first and the last flow both go against the payments, so that two rates may fit. */
export function mayHaveTwoRates({payment, present, future, inAdvance}: Annuity): boolean {
  const ends = inAdvance ? [present.plus(payment), future] : [present, future.plus(payment)];
  return ends.every((flow) => flow.times(payment).lt(0));
}

/** The search goes by the logarithm of a period's growth, up to this far from 0. */
const REACH = 12;
const FIRST_STEP = 1e-4;
const WIDENING = 1.05;

/** The first change of sign that is met on going both ways from `start`. */
function rootNear(balance: (x: number) => number, start: number): number | undefined {
  const side = Math.sign(balance(start));
  if (side === 0) return start;
  const isPast = (x: number) => balance(x) * side < 0;
  for (let step = FIRST_STEP; step < REACH + Math.abs(start); step *= WIDENING) {
    let far = [start + step, start - step].find(isPast);
    if (far === undefined) continue;
    let near = start;
    for (let halvings = 0; halvings < 70; halvings++) {
      const middle: number = (near + far) / 2;
      if (isPast(middle)) far = middle;
      else near = middle;
    }
    return near;
  }
  return undefined;
}

/** The rate for one period. Of two that fit, it is the nearer to the guess. */
export function rateOf(annuity: Annuity, periods: number, guess: number, spend: Spend): Dec {
  spend(200);
  const [payment, present, future] = [+annuity.payment, +annuity.present, +annuity.future];
  if (periods <= 0 || guess <= -1) noAnswer("RATE");
  // The flows are valued at whichever end keeps the powers from overflowing.
  const balance = (x: number) => {
    const fading = -Math.abs(x) * periods;
    const count = x === 0 ? periods : -Math.expm1(fading) / Math.abs(Math.expm1(x));
    const [whole, faded] = x > 0 ? [present, future] : [future, present];
    return whole + faded * Math.exp(fading) + payment * count * (annuity.inAdvance ? Math.exp(x) : 1);
  };
  const root = rootNear(balance, Math.log1p(guess));
  // Flows that balance at every rate, or that have faded to nothing, have no rate of their own.
  if (root === undefined || balance(root + FIRST_STEP) === 0) return noAnswer("RATE");
  return new Dec(Math.expm1(root)).toDecimalPlaces(12, Dec.ROUND_HALF_UP);
}
