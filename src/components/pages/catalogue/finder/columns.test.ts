import {expect, test} from "vitest";
import {sorted, sortingOf} from "./columns.js";

const row = (number, placed, past) => ({entry: {number, returns: past === undefined ? {} : {12: past}}, placed});
const rows = [
  row("a", {order: 1, yearlyCost: 0.011, moneyBack: "1000.00"}, -0.2),
  row("b", {order: 2, yearlyCost: 0.01, moneyBack: "999.99"}),
  row("c", {order: 3, yearlyCost: null, moneyBack: "90.00"}, 0),
  row("refused", {order: 5, yearlyCost: 0, moneyBack: "5000.00", unranked: {code: "refused"}}, 0.3),
  row("unread", undefined, 0.1),
];

test.each([
  [undefined, "a b c refused unread"],
  ["-nonsense", "a b c refused unread"],
  ["-cost", "c b a refused unread"],
  ["yearly", "b a c refused unread"],
  ["-yearly", "a b c refused unread"],
  ["receive", "a b c refused unread"],
  ["-receive", "c b a refused unread"],
  ["past", "refused unread c a b"],
  ["-past", "a c unread refused b"],
])("sorted by %s, rows with no comparable figure come last", (text, order) => {
  expect(sorted(rows, sortingOf(text)).map(({entry}) => entry.number)).toEqual(order.split(" "));
});
