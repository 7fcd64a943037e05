import {expect, test} from "vitest";
import {dateInSeries} from "./series.js";

test.each([
  ["2024-01-31", undefined, "2024-04-30"],
  ["2024-01-15", "2024-04-15", "2024-10-15"],
  ["2024-01-15", "2024-01-22", "2024-02-05"],
  ["2024-02-29", "2024-03-31", "2024-05-31"],
  ["2024-05-10", "2024-04-10", "2024-02-10"],
])("the fourth date after %s and %s is %s", (first, second, fourth) =>
  expect(dateInSeries(first, second, 3)).toBe(fourth),
);
