import {expect, test} from "vitest";
import {language} from "../../../../i18n/language.js";
import {templateNotebook} from "../../../panels/templates/template-notebooks.js";
import {formulaWords, fundsRead, unitOf, withUnit} from "./wording.js";

language.value = "en";
const notebook = templateNotebook("salary");

test.each([
  ["=back()", "money back", "₽0.25"],
  ['=ROUND(cost("A-1"), 2)', "costs (A-1)", "₽0.25"],
  ["=return(2)", "yearly return (fund 2)", "25.00%"],
  ["=units()", "units held", "0.25 units"],
  ["=share", "share", "25%"],
  ["=back() - paid() + salary", undefined, "₽0.25"],
  ["=back() / paid()", undefined, "0.25"],
  ["=back() - units()", undefined, "0.25"],
])("%s is called %s and shown as %s", (formula, called, shown) => {
  expect(formulaWords(notebook, formula)).toBe(called);
  expect(withUnit("0.25", unitOf(notebook, formula))).toBe(shown);
});

test("a result is found behind names, even in a circle", () => {
  const names = {a: "=b + 1", b: "=a + back()", c: "=back(2)", d: "5"};
  expect(["=A", "=a + c", "=d"].map((text) => fundsRead({names}, text))).toEqual(["default", "any", "none"]);
});
