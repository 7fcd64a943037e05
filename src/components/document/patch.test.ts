import fc from "fast-check";
import {expect, test} from "vitest";
import {forAll} from "../../../test/support/scenarios.js";
import {applyPatch, areIndependent, diff, inverse, isSame} from "./patch.js";

const {value} = fc.letrec((tie) => ({
  value: fc.oneof(
    {maxDepth: 4},
    fc.constantFrom("a", "b", 1),
    fc.array(tie("value"), {maxLength: 5}),
    fc.dictionary(fc.constantFrom("x", "y", "z"), tie("value")),
  ),
}));

test("a stored patch turns one value into the other, and its inverse turns it back", () => {
  forAll(
    fc.tuple(value, value),
    ([a, b]) => {
      const patch = JSON.parse(JSON.stringify(diff({a}, {a: b})));
      expect(applyPatch({a}, patch)).toEqual({a: b});
      expect(applyPatch({a: b}, inverse(patch))).toEqual({a});
      expect(patch.length === 0).toBe(isSame(a, b));
    },
    1000,
  );
});

const rows = (...amounts) => ({rows: amounts.map((amount) => ({amount}))});
const base = rows(1, 1, 3);
function merged(mine, theirs) {
  const own = diff(base, mine);
  return areIndependent(own, diff(base, theirs)) ? applyPatch(theirs, own) : undefined;
}

test("edits of different rows merge, as does an edit with a row added after it", () => {
  expect(merged(rows(9, 1, 3), rows(1, 1, 7))).toEqual(rows(9, 1, 7));
  expect(merged(rows(9, 1, 3), rows(1, 1, 3, 4))).toEqual(rows(9, 1, 3, 4));
});

test("edits of one cell do not merge, nor does an edit of a row that the other has moved", () => {
  expect(merged(rows(9, 1, 3), rows(8, 1, 3))).toBeUndefined();
  expect(merged(rows(1, 9, 3), rows(5, 1, 1, 3))).toBeUndefined();
});
