import {expect, test} from "vitest";
import {toExcel, toExcelIn} from "./index.js";

test.each([
  "=TRUE=1",
  "=TRUE>5",
  "=IF((1<2)=1,5,6)",
  "=IF(1>2,1)=0",
  '="b">"A"',
  '="1e3"=1000',
  "=SUM({TRUE,1})",
  "=EDATE(2024-01-31,TRUE)",
  "=DATE(2024,1,1)+0.5+0.5",
  "=0.5+2024-01-01",
  "=2024-01-01-1/2",
  "=1900-03-01-1900-02-01",
  "=EDATE(1900-03-01,-1)",
  "=2024-01-01*2",
  "=ROUND({1,2})",
  "={1,2}",
  "=MOD(1,0.1)",
  "=1234567890123456789-1234567890123456788",
  '=IF(1,"_x000D_",2)',
  `="${"a".repeat(256)}"`,
  `=SUM(${Array(256).fill(1)})`,
])("%s is not exported, as a spreadsheet would give another value", (formula) => {
  expect(toExcel(formula)).toBeUndefined();
});

test.each([
  "=TRUE+1",
  "=(1<2)*5",
  "=TRUE=(1<2)",
  '=IF(n>1,"many","one")',
  "=start+7*n",
  "=start+INT(n/2)",
  "=EDATE(start+1,n/2)",
  "=MAX(start,DATE(2024,5,1))-start",
  "=(DATE(2025,1,1)-start)/365",
  "=MOD(1.25,0.5)",
])("%s is exported as it is", (formula) => {
  expect(toExcelIn(formula, {name: (name) => ({start: "2024-01-16", n: "3"})[name]})).toBe(formula);
  expect(toExcel(formula)).toBe(formula);
});

test("a name's value decides whether it may be added to a date", () => {
  const withDays = (days) => toExcelIn("=2024-01-16+days", {name: () => days});
  expect(["2", "2.5"].map(withDays)).toEqual(["=DATE(2024,1,16)+days", undefined]);
  expect(toExcelIn("=start+0.5+0.5", {name: () => "2024-01-16"})).toBeUndefined();
});
