import {expect, test} from "vitest";
import {problemsOf} from "../../basics/validate.js";
import {completions, evaluate, readFormula, showFormula, toExcel} from "./index.js";
// What LibreOffice Calc gave for seeded formulas, with null for an error. Russian formats were run in its Russian locale.
import cases from "./libreoffice-cases.json";

const scope = {name: (name) => ({rate: "0.1", text: "2", ставка: "3"})[name], today: "2025-03-09"};
const outcome = (formula) => problemsOf(() => evaluate(formula, scope))[0]?.code ?? evaluate(formula, scope);

function agrees([formula, answer]) {
  const value = outcome(formula);
  if (answer === null) return value.startsWith("formula-");
  return typeof answer === "string"
    ? value === answer
    : Math.abs(value - answer) < 1e-8 * Math.max(1, Math.abs(answer));
}

test("NPER, RATE, IFERROR and TEXT agree with LibreOffice", () => {
  expect(Object.keys(cases).length).toBeGreaterThan(200);
  const others = Object.entries(cases).filter((one) => !agrees(one));
  expect(others.map(([formula, answer]) => `${formula} gives ${outcome(formula)}, not ${answer}`)).toEqual([]);
});

test.each([
  ["=NPER(10%,0,-100,121)", "2"],
  ["=RATE(2,0,-100,121)", "0.1"],
  ["=RATE(10,0,0,0)", "formula-no-answer"],
  ["=RATE(400,0,0,5)", "formula-no-answer"],
  ["=RATE(text,0,-100,121)+rate+ставка", "3.2"],
  ["=EDATE(TODAY(),1)", "2025-04-09"],
  ["=IFERROR(9^99,1)", "1"],
  ["=IFERROR(rat,1)", "formula-unknown-name"],
  ['=IFERROR(TEXT(1,"hh:mm"),1)', "formula-text-format"],
  ['=TEXT(-0.001,"0.00")', "0.00"],
  ['=TEXT(TODAY(),"0")', "formula-needs-number"],
  ['=TEXT(5,"dd.mm.yyyy")', "formula-needs-date"],
])("%s gives %s", (formula, expected) => {
  expect(outcome(formula)).toBe(expected);
});

test.each(["0.00E+00", "hh:mm", "0;(0)", "# ?/?", "General", "@", "dd.ММ.yyyy", "#,##0,", "#,##0,00", "", "ddddd"])(
  "TEXT refuses the format %j by name",
  (format) => {
    const [{code, details}] = problemsOf(() => evaluate(`=TEXT(1,"${format}")`, scope));
    expect([code, details.format.slice(1, -1)]).toEqual(["formula-text-format", format]);
  },
);

test("they are typed, shown and offered in Russian", () => {
  const typed = '=ЕСЛИОШИБКА(КПЕР(СТАВКА(2;0;-1;1,21);0;-1;ставка);ТЕКСТ(СЕГОДНЯ();"ДД.ММ"))';
  const stored = '=IFERROR(NPER(RATE(2,0,-1,1.21),0,-1,ставка),TEXT(TODAY(),"ДД.ММ"))';
  expect([readFormula(typed, "ru"), showFormula(stored, "ru")]).toEqual([stored, typed]);
  expect(completions("став", ["ставка"], "ru").map(({text}) => text)).toEqual(["ставка", "СТАВКА("]);
});

test("they are exported only where any spreadsheet gives the same", () => {
  const same = ["=NPER(1%,-100,1000)", "=RATE(12,-100,1000)", "=IFERROR(1/0,2)", "=TODAY()+7", '=TEXT(0.5,"0%")'];
  expect(same.map(toExcel)).toEqual(same);
  const others = [
    "=RATE(2,310,-100,-530)",
    "=IFERROR(10^40,2)",
    "=IFERROR(back(),2)",
    '=TEXT(1.5,"0.00")',
    '=TEXT(-0.1,"0")',
    '=TEXT(TODAY(),"yyyy")',
  ];
  expect(others.filter(toExcel)).toEqual([]);
});
