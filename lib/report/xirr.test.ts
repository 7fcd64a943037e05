import fc from "fast-check";
import {expect, test} from "vitest";
import {forAll} from "../../test/support/scenarios.js";
import {shiftDate, xirr} from "../index.js";

const after = (days) => shiftDate("2021-01-01", {days});

test.each([
  [4, 98],
  [1, 99],
  [365, 110],
  [30, 1],
  [3, 150],
  [9000, 5],
])("100 paid and, %i days later, %i back", (days, back) => {
  expect(
    Math.log1p(
      xirr([
        [after(0), "-100"],
        [after(days), back],
      ]),
    ),
  ).toBeCloseTo(Math.log1p((back / 100) ** (365 / days) - 1), 7);
});

test("finds one of two roots that lie close together", () => {
  // (y − 1.10)(y − 1.11) = 0 for y = 1 + rate.
  expect(
    xirr([
      [after(0), -1000],
      [after(365), 2210],
      [after(730), -1221],
    ]),
  ).toBeCloseTo(0.1, 9);
});

test.each([
  ["no flows", []],
  [
    "only payments",
    [
      [after(0), -1],
      [after(9), -2],
    ],
  ],
  [
    "all on one day",
    [
      [after(0), -1],
      [after(0), 2],
    ],
  ],
  [
    "a total loss",
    [
      [after(0), -1],
      [after(9), 0],
    ],
  ],
  [
    "signs that change with no root",
    [
      [after(0), -100],
      [after(365), 150],
      [after(730), -100],
    ],
  ],
])("says that there is none for %s", (_, flows) => {
  expect(xirr(flows)).toBeNull();
});

test("finds a root of any flows that were made to have one", () => {
  const flows = fc.uniqueArray(
    fc.tuple(fc.integer({min: 1, max: 3000}), fc.integer({min: -1e6, max: 1e6}).filter(Boolean)),
    {minLength: 1, maxLength: 30, selector: ([day]) => day},
  );
  forAll(
    fc.tuple(flows, fc.integer({min: -60, max: 300})),
    ([later, percent]) => {
      const terms = (list, rate) => list.map(([day, amount]) => amount / (1 + rate) ** (day / 365));
      const all = [[0, -terms(later, percent / 100).reduce((a, b) => a + b)], ...later];
      const rate = xirr(all.map(([day, amount]) => [after(day), amount]));
      expect(rate).not.toBeNull();
      const found = terms(all, rate);
      expect(Math.abs(found.reduce((a, b) => a + b)) / Math.max(...found.map(Math.abs))).toBeLessThan(1e-7);
    },
    500,
  );
});
