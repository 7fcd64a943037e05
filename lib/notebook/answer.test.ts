import {expect, test} from "vitest";
import {isRightAnswer} from "./answer.js";

test.each([
  ["1.005", "1", "0.005", true],
  ["0.995", "1", "0.005", true],
  ["1.0050000000000000001", "1", "0.005", false],
  ["90071992547409.93", "90071992547409.92", "0.005", false],
  ["-198", "-200", "1%", true],
  ["-197.99", "-200", "1%", false],
  ["5.00", "5", undefined, true],
  ["2024-01-17", "2024-01-16", "5", false],
  [" Yes ", "yes", undefined, true],
  ["five", "5", "10", false],
])("%s for the key %s, within %s, is right: %s", (given, key, tolerance, isRight) => {
  expect(isRightAnswer(given, key, tolerance)).toBe(isRight);
});

test("a tolerance that is not a number is refused by name", () => {
  expect(() => isRightAnswer("1", "1", "a little")).toThrow(/tolerance/);
});
