import {expect} from "vitest";
import {Dec} from "../../lib/basics/decimal.js";
import iis from "../cases/iis.json";
import ledger from "../cases/ledger.json";
import tax from "../cases/tax.json";

export const cases = [...ledger, ...tax];
export const iisCases = iis;

/** Compares the fields present, decimals by value, and `costs.running` within 0.02. */
export function expectMatch(actual, expected, path = "result") {
  if (typeof expected === "object") {
    if (Array.isArray(expected)) expect(actual, path).toHaveLength(expected.length);
    for (const key of Object.keys(expected)) expectMatch(actual?.[key], expected[key], `${path}.${key}`);
  } else if (path.endsWith("costs.running")) {
    expect(new Dec(actual).minus(expected).abs().toNumber(), path).toBeLessThanOrEqual(0.02);
  } else if (/^-?[\d.]+$/.test(expected)) {
    expect(new Dec(actual).toFixed(), path).toBe(new Dec(expected).toFixed());
  } else {
    expect(actual, path).toBe(expected);
  }
}
