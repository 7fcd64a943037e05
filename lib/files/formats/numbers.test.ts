import {expect, test} from "vitest";
import {readTypedNumber} from "./numbers.js";

test.each([
  ["50к", "50000"],
  ["50 K", "50000"],
  ["1 млн", "1000000"],
  ["1,5 млн руб.", "1500000"],
  ["2.3 тыс. ₽", "2300"],
  ["$1.1m", "1100000"],
  ["-0,07 млрд", "-70000000"],
])("%s is %s", (text, value) => expect(readTypedNumber(text)).toEqual({value}));

test.each(["к", "5кк", "5 км", "1 млн 200", "1k5"])("%s is not a number", (text) =>
  expect(readTypedNumber(text)).toEqual({error: "unreadable"}),
);

test("a multiple does not settle what a comma means", () =>
  expect(readTypedNumber("1,250 млн")).toEqual({error: "ambiguous"}));
