import fc from "fast-check";
import {expect, test} from "vitest";
import {forAll} from "../../test/support/scenarios.js";
import {Dec, divide, fixed, round, toFloat, toMoney} from "./decimal.js";

test("the short division rounds as the long one does, at any size and on a tie", () => {
  const anyDecimal = fc
    .tuple(fc.bigInt({min: 1n, max: 10n ** 17n}), fc.nat(12))
    .map(([digits, places]) => new Dec(`${digits}e-${places}`));
  const anyRounding = fc.record({decimals: fc.nat(8), mode: fc.constantFrom("down", "half-up")});
  forAll(
    fc.tuple(anyDecimal, anyDecimal, anyRounding, fc.boolean()),
    ([a, b, rounding, onTie]) => {
      const dividend = onTie ? b.times(a.floor().plus("0.5")).div(10 ** rounding.decimals) : a;
      expect(divide(dividend, b, rounding).toFixed()).toBe(round(dividend.div(b), rounding).toFixed());
    },
    3000,
  );
});

test("a float becomes the money that its digits round to, on a tie too", () => {
  const values = fc.oneof(
    fc.double({min: -1e16, max: 1e16, noNaN: true}),
    fc.nat().map((kopecks) => kopecks / 100 + 0.005),
  );
  forAll(values, (value) => expect(toMoney(value).toFixed()).toBe(round(new Dec(value)).toFixed()), 3000);
});

test("decimals are written in full, with no exponent and no negative zero", () => {
  expect(["1e21", "1e-9", "-0", "2.5"].map((text) => fixed(new Dec(text), 2))).toEqual([
    "1000000000000000000000.00",
    "0.000000001",
    "0.00",
    "2.50",
  ]);
});

test.each(["0", "1", "-12345678.901", "0.00000001", "999999999999999.99", "1e21"])(
  "%s becomes the float nearest to it, or a neighbour",
  (text) => {
    expect(Math.abs(toFloat(new Dec(text)) - Number(text))).toBeLessThanOrEqual(Math.abs(Number(text)) * 5e-16);
  },
);
