import {expect, test} from "vitest";
import {roughDate} from "./rough-date.js";

const NOW = "2026-03-03";

test.each([
  ["2023", "2023-07-01"],
  ["2026", "2026-01-01"],
  ["3.2024", "2024-03-15"],
  [" 11,2024 ", "2024-11-15"],
  ["03/2026", "2026-03-01"],
  ["02,03,2026", "2026-03-02"],
  ["2024-05-06", "2024-05-06"],
])("%s is taken as %s", (text, value) => expect(roughDate(text, NOW).value).toBe(value));

test.each(["2027", "04.2026", "04.03.2026"])("%s has not come", (text) =>
  expect(roughDate(text, NOW)).toEqual({error: "That day has not come yet"}),
);

test.each(["13.2024", "24", "spring", "31.02.2024"])("%s is not a date", (text) =>
  expect(roughDate(text, NOW).error).toContain("Type it as"),
);
