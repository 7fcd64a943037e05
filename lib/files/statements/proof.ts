import {Dec} from "../../basics/decimal.js";
import type {StatementMismatch, StatementProof} from "./reading.js";

/** A figure that the file gives, beside what its other figures make it. */
export interface Claim extends Pick<StatementMismatch, "check" | "rows" | "instrument"> {
  readonly stated: Dec;
  /** Each way in which the figure may have been worked out, the plainest first. */
  readonly computed: readonly [Dec, ...Dec[]];
  /** What rounding in the file can explain. */
  readonly slack: Dec | number;
}

export const sumOf = (values: readonly (Dec | undefined)[]): Dec =>
  values.reduce<Dec>((sum, value) => sum.plus(value ?? 0), new Dec(0));

const halfStep = (value: Dec, leastPlaces: number) => 0.5 * 10 ** -Math.max(value.decimalPlaces(), leastPlaces);

/** How far units times price may be from the amount when all three are rounded as printed. Whole units are exact. */
export const roundingOf = (units: Dec, price: Dec): Dec =>
  units
    .times(halfStep(price, 2))
    .plus(units.isInteger() ? 0 : price.times(2 * halfStep(units, 2)))
    .plus("0.01");

export function prove(claims: readonly Claim[]): StatementProof {
  const proof: StatementProof = {checked: {amount: 0, balance: 0, total: 0}, mismatches: []};
  for (const {stated, computed, slack, ...place} of claims) {
    proof.checked[place.check]++;
    if (computed.some((one) => one.minus(stated).abs().lte(slack))) continue;
    const shown = place.check === "amount" ? computed[0].toDecimalPlaces(2) : computed[0];
    proof.mismatches.push({...place, stated: stated.toFixed(), computed: shown.toFixed()});
  }
  return proof;
}
