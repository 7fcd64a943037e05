import {afterEach, expect, test} from "vitest";
import {unitCount} from "./format.js";
import {language} from "./language.js";

afterEach(() => {
  language.value = "en";
});

test.each([
  [1, "1 пай", "1 пая"],
  [2, "2 пая", "2 паёв"],
  [5, "5 паёв", "5 паёв"],
  [11, "11 паёв", "11 паёв"],
  ["21", "21 пай", "21 пая"],
  ["1000", "1\u00a0000 паёв", "1\u00a0000 паёв"],
  ["22.7191", "22,7191 пая", "22,7191 пая"],
  ["5.00000", "5,00000 пая", "5,00000 пая"],
  [20.6, "21 пай", "21 пая"],
])("in Russian the noun agrees with %s as it is shown", (value, nominative, genitive) => {
  language.value = "ru";
  expect([unitCount(value), unitCount(value, "genitive")]).toEqual([nominative, genitive]);
});

test("in English only a whole one is singular", () => {
  expect([1, "1.0000", 120].map((value) => unitCount(value))).toEqual(["1 unit", "1.0000 units", "120 units"]);
});
