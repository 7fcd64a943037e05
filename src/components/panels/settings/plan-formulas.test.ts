import {planOf, planOrders} from "fundcost";
import {expect, test} from "vitest";
import {blankNotebook} from "../../document/blank.js";
import {model, setName, startFormulas} from "../../document/model.js";
import {notebook, show} from "../../document/open.js";
import {changePlan, formulasOf} from "./plan-formulas.js";

startFormulas();

const orders = () => notebook.value.scenario.orders;
const dated = {start: "=day", months: "=years*12"};

test.each([
  [{amount: "100", topUp: "0"}, {amount: "=sum"}],
  [
    {amount: "100", topUp: "100", rise: "2"},
    {amount: "=sum", topUp: "=sum", rise: "=years"},
  ],
  [{amount: "0", topUp: "100"}, {topUp: "=sum"}],
  [{amount: "9000", topUp: "0", draw: "100"}, {draw: "=sum"}],
])("the plan %o follows its fields' formulas", (sums, formulas) => {
  show({id: "", notebook: blankNotebook(), undo: [], redo: []});
  for (const [name, value] of Object.entries({day: "2024-01-16", years: "2", sum: "100"})) setName(name, value);
  const typed = {...dated, ...formulas};
  expect(changePlan({start: "2024-01-16", months: 24, ...sums}, {}, typed)).toBeUndefined();
  for (const [name, value] of Object.entries({years: "3", day: "2025-01-31", sum: "250"})) setName(name, value);
  const values = Object.fromEntries(Object.keys(formulas).map((part) => [part, part === "rise" ? "3" : "250"]));
  // Withdrawals after a start that is a formula repeat on the first withdrawal's day.
  const plan = {start: "2025-01-31", months: 36, fromStart: !sums.draw, ...sums, ...values};
  expect(model.value.faults).toEqual({});
  expect(orders()).toEqual(planOrders(plan));
  expect(formulasOf(plan)).toEqual(typed);

  changePlan({...plan, months: 7});
  setName("day", "2023-03-01");
  expect(formulasOf(planOf(orders()))).toEqual({...typed, months: undefined});
  expect(orders()).toEqual(planOrders({...plan, start: "2023-03-01", months: 7}));
  expect(changePlan({...plan, start: "5"})).toBeTypeOf("string");
});

test.each([
  [{}, {"orders.2.date": "=EDATE(2024-01-16,(MAX(a, 2)*12))"}, {months: "=MAX(a, 2)*12"}],
  [{}, {"orders.2.date": '=EDATE(2024-01-16,(IF(a="),",1,SUM({1,2}))))'}, {months: '=IF(a="),",1,SUM({1,2}))'}],
  [{}, {"orders.0.date": "=DATE(y,1,16)", "orders.2.date": "=EDATE(DATE(y,1,16),(24))"}, {start: "=DATE(y,1,16)"}],
  [{topUp: "0", draw: "5"}, {"orders.1.until": "=EDATE(EDATE(2024-01-16,1),(n)-1)"}, {months: "=n"}],
  // These were typed in the sheet, and only begin and end as the plan's do.
  [{}, {"orders.2.date": "=EDATE(2024-01-16,(a)+(b))"}, {}],
  [{}, {"orders.2.date": "=EDATE(2024-01-16,(a))+MAX(0,(b))"}, {}],
])("the plan %o reads the stored formulas %o as %o", (sums, formulas, fields) => {
  const plan = {start: "2024-01-16", months: 24, amount: "100", topUp: "10", ...sums};
  expect(formulasOf(plan, {formulas})).toEqual(fields);
});
