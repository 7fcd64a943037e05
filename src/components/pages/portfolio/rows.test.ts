import {expect, test} from "vitest";
import {withoutRow, withRow} from "./rows.js";

const mine = {
  accounts: [
    {kind: "manager", rows: ["a"]},
    {kind: "broker", rows: ["b", "c"]},
  ],
};
const layout = ({accounts}) => accounts.map(({kind, rows}) => `${kind}: ${rows.join("")}`);

test("an edited row keeps its place, and a new one goes last", () => {
  expect(layout(withRow(mine, "x", mine.accounts[1], 1, {account: 1, row: 0}))).toEqual(["manager: a", "broker: xc"]);
  expect(layout(withRow(mine, "x", {kind: "iis", rows: []}, 2))).toEqual(["manager: a", "broker: bc", "iis: x"]);
});

test("an account goes when its last row is moved or removed", () => {
  expect(layout(withRow(mine, "a", mine.accounts[1], 1, {account: 0, row: 0}))).toEqual(["broker: bca"]);
  expect(layout(withoutRow(mine, {account: 0, row: 0}))).toEqual(["broker: bc"]);
  expect(layout(withoutRow(mine, {account: 1, row: 0}))).toEqual(["manager: a", "broker: c"]);
});
