import {expect, test} from "vitest";
import {scenarioOf} from "../../test/support/scenarios.js";
import {shiftDate} from "../basics/dates.js";
import {toIso} from "../basics/day.js";
import {datedOrders} from "./orders.js";
import {planOf, planOrders} from "./plan.js";
import {parseScenario} from "./schema.js";

const drawing = {amount: "900000", topUp: "0", draw: "5000", months: 14};
const withdrawals = (orders) =>
  datedOrders(orders).flatMap(({day, order}) => (order.type === "sell" ? toIso(day) : []));

test("withdrawals keep to the start's day of the month, whichever day of two years that is", () => {
  for (let days = 0; days < 731; days++) {
    const start = shiftDate("2023-01-01", {days});
    const {orders} = parseScenario(scenarioOf(planOrders({...drawing, start, fromStart: true})));
    expect(withdrawals(orders)).toEqual(Array.from({length: 14}, (_, i) => shiftDate(start, {months: i + 1})));
    expect(planOrders(planOf(orders))).toEqual(orders);
  }
});

test("a plan without `fromStart` keeps the days that it always had", () => {
  const orders = planOrders({...drawing, start: "2023-01-31", months: 3});
  expect(withdrawals(orders)).toEqual(["2023-02-28", "2023-03-28", "2023-04-28"]);
  expect(planOf(orders).fromStart).toBeUndefined();
});
