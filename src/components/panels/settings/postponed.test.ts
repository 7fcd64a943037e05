import {planOrders} from "fundcost";
import {expect, test} from "vitest";
import {postponedPlanOf} from "./postponed.js";

test.each([
  ["300000", "10000", "2026-03-02", 18],
  ["0", "10000", "2025-07-17", 18],
  ["300000", "0", "2025-08-04", 18],
  ["300000", "0", "2025-08-20", 19],
])("%s now and %s a month, sold on %s, is a plan of %i months", (amount, topUp, date, months) => {
  const orders = planOrders({start: "2024-01-16", amount, topUp, months: 18, fromStart: true});
  expect(postponedPlanOf(orders)).toBeUndefined();
  expect(postponedPlanOf(orders.with(-1, {...orders.at(-1), date}))).toMatchObject({
    amount,
    topUp,
    months,
    saleOn: date,
  });
});
