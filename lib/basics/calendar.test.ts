import {expect, test, vi} from "vitest";
import belarus from "../../data/calendars/by.json";
import russia from "../../data/calendars/ru.json";
import {calendarOf} from "./calendar.js";
import {shiftDate} from "./dates.js";
import {dayOf, toDay} from "./day.js";

vi.unmock("../../data/calendars/ru.json");
vi.unmock("../../data/calendars/by.json");

test.each([
  ["RU", russia],
  ["BY", belarus],
])("%s has the official number of working days in each year", (country, {official}) => {
  const calendar = calendarOf(country);
  for (const [year, {workingDays}] of Object.entries(official)) {
    expect(calendar.rank(dayOf(+year, 12, 31)) - calendar.rank(dayOf(+year, 1, 0)), year).toBe(workingDays);
  }
});

test.each([
  ["RU", "2030-02-25", false, "23 February is a Saturday and moves to Monday"],
  ["RU", "2030-01-09", true, "January's holidays do not move"],
  ["BY", "2030-05-07", false, "Radunitsa, nine days after Easter on 28 April"],
  ["BY", "2032-03-08", false, "a statutory holiday"],
  ["BY", "2032-05-03", true, "nothing moves in Belarus"],
])("%s %s is estimated, and working: %s (%s)", (country, date, working) => {
  expect(calendarOf(country).isWorking(toDay(date))).toBe(working);
  expect(calendarOf(country).isEstimated(toDay(date))).toBe(true);
});

test("months clip to their end", () => {
  expect([1, 2, 13].map((months) => shiftDate("2024-01-31", {months}))).toEqual([
    "2024-02-29",
    "2024-03-31",
    "2025-02-28",
  ]);
});
