import {expect, test} from "vitest";
import {courseText, readCourse} from "../index.js";

test("circumstances come back from their words in either language", () => {
  const course = {via: "post", obstacle: "regulator-ban", paidOn: "2024-03-05", certificated: true} as const;
  expect(courseText(course, "ru")).toBe("почтой; запрет регулятора; оплата 05.03.2024; документарные бумаги");
  for (const language of ["en", "ru"] as const) expect(readCourse(courseText(course, language))).toEqual(course);
});

test.each(["by pigeon", "paid", "by post 2024-03-05", "by post; by fax"])("“%s” is not guessed at", (text) => {
  expect(readCourse(text)).toBeUndefined();
});
