import {expect, test} from "vitest";
import {language} from "../../../../i18n/language.js";
import {acceptedText, verdictOn} from "./verdict.js";

language.value = "en";

test.each([
  ["=15%", ["15%", "15 %", "15", "0.15"], ["0.15%", "1500%", "16%"]],
  ["=100%/3", ["33.33%", "33.33"], ["33%"]],
  ["15", ["15", "15%"], ["0.15"]],
  ["0.15", ["0.15", "15%"], ["15"]],
])("the answer %s is %j and is not %j", (answer, right, wrong) => {
  expect([...right, ...wrong].filter((typed) => verdictOn(typed, {answer}) === "Right.")).toEqual(right);
});

test("an author sees what a percent's tolerance lets through", () => {
  expect(acceptedText({answer: "=20%", tolerance: "=1%"})).toBe("Answers from 19.8% to 20.2% are right");
  expect(acceptedText({answer: "=20%", tolerance: "0.5"})).toBe("Answers from −30% to 70% are right");
});
