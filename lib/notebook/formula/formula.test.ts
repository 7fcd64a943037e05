import fc from "fast-check";
import jsep from "jsep";
import {expect, test} from "vitest";
import {InputError} from "../../basics/problems.js";
import cases from "./engine-cases.json";
import {completions, evaluate, isName, namesIn, readFormula, renameIn, showFormula, toExcel} from "./index.js";
import {FUNCTION_NAMES} from "./signatures.js";

const names = new Map([
  ["доход", "150000"],
  ["start", "2024-01-31"],
  ["third", evaluate("=1/3", {name: () => undefined})],
]);
const scope = {name: (name) => names.get(name.toLowerCase()), result: (fn, holding) => `${fn} of ${holding}`};
function outcome(run) {
  try {
    return run();
  } catch (error) {
    if (error instanceof InputError) return error.problems[0]?.code;
    throw error;
  }
}

test("agrees with a spreadsheet engine, also after export", () => {
  expect(Object.keys(cases).length).toBeGreaterThan(300);
  for (const [formula, answer] of Object.entries(cases)) {
    const value = evaluate(formula, scope);
    expect(Math.abs(Number(value) - answer), formula).toBeLessThan(1e-9 * Math.max(1, Math.abs(answer)));
    if (!/WORKDAY|XIRR/.test(formula)) expect(evaluate(toExcel(formula) ?? "", scope)).toBe(value);
  }
});

test.each([
  ["=0.1+0.2", "0.3"],
  ["=INT(third*3)", "1"],
  ["=1/3*3-1", "0"],
  ["=ROUND(1.005,2)", "1.01"],
  ["=INT(-1.5)", "-2"],
  ["=MOD(-7,3)", "2"],
  ["=ROUND(ДОХОД*20%,-3)", "30000"],
  ['="a""b"&1+2', 'a"b3'],
  ["=IF(1,2,1/0)", "2"],
  ["=EDATE(start,1)", "2024-02-29"],
  ["=2024-03-01-start", "30"],
  ['=back("Sber")', "back of Sber"],
  ["=WORKDAY(2023-12-29,1)", "2024-01-09"],
  ["=WORKDAY(2024-04-26,1)", "2024-04-27"],
  ["=WORKDAY(2024-01-05,-1)", "2023-12-29"],
  ["=ROUND(XIRR(-100,2023-01-01,110,2024-01-01),8)", "0.1"],
  [
    '=ROUND(XIRR({-10000,2750,4250,3250,2750},{"2008-01-01","2008-03-01","2008-10-30","2009-02-15","2009-04-01"}),6)',
    "0.373363",
  ],
  ["=FV(10%,2,,-100)", "121"],
  ["=IF(1,,2)+SUM(,1,,2,)", "3"],
  ["=WORKDAY(2023-12-29,1,)", "2024-01-09"],
  ["=SUM({1,,2})", "formula-syntax"],
  ["=(1,)", "formula-syntax"],
  // These flows have two rates, 10% and 100%.
  ["=XIRR({-100,310,-220},{2021-01-01,2022-01-01,2023-01-01})", "0.1"],
  ["=XIRR({-100,310,-220},{2021-01-01,2022-01-01,2023-01-01},90%)", "1"],
  ["=XIRR({-100,110},{2021-01-01,2022-01-01},-1)", "formula-no-answer"],
  ["=XIRR(-100,2021-01-01,110)", "formula-arguments"],
  ["=1/0", "formula-zero-divisor"],
  ["=9^9^9^9", "formula-overflow"],
  ["=WORKDAY(start,1e20)", "formula-date-range"],
  ["=SUM(1 2)", "formula-syntax"],
  ["=(1", "formula-unfinished"],
  ["=constructor", "formula-unknown-name"],
  ["=eval(1)", "formula-unknown-function"],
  ["=ABS(1,2)", "formula-arguments"],
  ["=start*2", "formula-needs-number"],
  ["=ABOVE()", "formula-nothing-above"],
  ["(".repeat(40), "formula-too-deep"],
  ["1".repeat(1001), "formula-too-long"],
])("%s gives %s", (formula, expected) => {
  expect(outcome(() => evaluate(formula, scope))).toBe(expected);
});

test("formulas share a budget, and leave jsep as they found it", () => {
  const shared = {...scope, budget: {left: 5}};
  expect(evaluate("=1+7", shared)).toBe("8");
  expect(outcome(() => evaluate("=1+7", shared))).toBe("formula-too-much-work");
  expect(jsep("a && !b").operator).toBe("&&");
});

test("reads and shows Russian, and refuses a comma in doubt", () => {
  expect(readFormula('=если(истина; 1,5; "1,5;")', "ru")).toBe('=IF(TRUE, 1.5, "1,5;")');
  expect(showFormula("=MAX(1,2.5)", "ru")).toBe("=МАКС(1;2,5)");
  expect(outcome(() => readFormula("=MAX(1,5)", "ru"))).toBe("formula-comma");
  expect(outcome(() => readFormula("=MAX(1,000)", "en"))).toBe("formula-comma");
});

test("tells names from functions and text", () => {
  expect(namesIn('=Tax+tax("x")+TAX+TRUE')).toEqual(["Tax"]);
  expect(renameIn('=Tax+tax("tax")', "tax", "налог")).toBe('=налог+tax("tax")');
  expect(["доход_2", "2a", "a b", "ложь"].map(isName)).toEqual([true, false, false, false]);
  expect(completions("су", ["Сумма"], "ru").map(({text}) => text)).toEqual(["Сумма", "СУММ("]);
  expect(["=back()", "=A1", "=ROUND(1-(2-x))"].map(toExcel)).toEqual([undefined, undefined, "=ROUND(1-(2-x),0)"]);
});

test("any formula gives a value or a refusal, and survives being shown in Russian", () => {
  const atom = fc.constantFrom(
    "0",
    "-1",
    "2.5",
    "1e29",
    "-1e-40",
    "start",
    "1900-01-01",
    '"a,"',
    "TRUE",
    "{1,2}",
    "5%",
    "",
  );
  const call = (arg) =>
    fc
      .tuple(fc.constantFrom(...FUNCTION_NAMES), fc.array(arg, {maxLength: 4}))
      .map(([name, args]) => `${name}(${args})`);
  const piece = fc.oneof(atom, call(atom), call(fc.oneof(atom, call(atom))));
  const sign = fc.oneof(fc.constantFrom(..."+-*/^&=<(),%"), fc.string({maxLength: 2}));
  const typed = fc.oneof(
    piece,
    fc.tuple(piece, sign, piece).map((parts) => parts.join("")),
  );
  fc.assert(
    fc.property(typed, (text) => {
      expect(outcome(() => evaluate(text, scope))).not.toMatch(/NaN|Infinity/);
      const stored = outcome(() => readFormula(text, "en"));
      if (!stored.startsWith("=")) return;
      const again = readFormula(showFormula(stored, "ru"), "ru");
      expect(outcome(() => evaluate(again, scope))).toBe(outcome(() => evaluate(stored, scope)));
    }),
    {seed: 15, numRuns: 3000},
  );
});
