import {planOrders} from "fundcost";
import {beforeEach, expect, test} from "vitest";
import {blankNotebook} from "../../document/blank.js";
import {show} from "../../document/open.js";
import {edit, scenario} from "../../document/scenario.js";
import {typeInto} from "./actions.js";

const orders = planOrders({
  start: "2027-01-31",
  amount: "900000",
  topUp: "0",
  draw: "5000",
  months: 6,
  fromStart: true,
});
const withdrawals = () => scenario.value.orders[1];

beforeEach(() => {
  show({id: "", notebook: blankNotebook(), undo: [], redo: []});
  edit({orders});
});

test.each([[["7000"]], [["=3500*2"]], [["seven", "7000"]]])("withdrawals keep their day after typing %j", (texts) => {
  for (const text of texts) typeInto(1, "amount", text);
  expect(withdrawals()).toMatchObject({date: "2027-02-28", amount: "7000", day: 31});
});

test.each([
  ["date", "2027-04-30"],
  ["type", "buy"],
])("another %s lets the day go", (field, text) => {
  typeInto(1, field, text);
  expect(withdrawals()[field]).toBe(text);
  expect(withdrawals().day).toBeUndefined();
});
