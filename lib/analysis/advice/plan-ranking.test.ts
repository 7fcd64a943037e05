import {expect, test} from "vitest";
import {rankForPlan} from "../index.js";

const fund = (name, figures, standing = {rank: 1}) => ({name, back: "0", left: "0", standing, ...figures});
const without = (code) => ({rank: null, unranked: {code}});
const deposit = (figures) => ({name: "deposit", back: "0", left: "0", ...figures});
const order = (...args) => rankForPlan(...args).map(({name, rank}) => `${name} ${rank}`);

test("saving keeps the ranks by cost, and a kopeck places the deposit even where floats cannot tell", () => {
  const funds = [
    fund("closed", {back: "9000000000000000.00"}, without("not-open")),
    fund("dear", {back: "1000000000000000.01"}, {rank: 2}),
    fund("cheap", {back: "1000000000000000.02"}),
  ];
  expect(order("save", funds, deposit({back: "1000000000000000.02"}))).toEqual([
    "cheap 1",
    "deposit null",
    "dear 2",
    "closed null",
  ]);
});

test("a target goes by the least payment, and equal payments share a rank", () => {
  const funds = [
    fund("never", {payment: null}),
    fund("closed", {payment: "1"}, without("not-open")),
    fund("dear", {payment: "1000"}),
    fund("a", {payment: "900"}),
    fund("b", {payment: "900"}, without("refused")),
  ];
  expect(order("reach", funds, deposit({payment: null}))).toEqual([
    "a 1",
    "b 1",
    "dear 3",
    "deposit null",
    "never null",
    "closed null",
  ]);
  expect(order("reach", funds, deposit({payment: "899"}))[0]).toBe("deposit null");
});

test("living on the money goes by how long it lasts, then by what is left", () => {
  const funds = [
    fund("refused", {left: "99"}, without("refused")),
    fund("early", {runsOut: "2030-01-10"}, without("ran-out")),
    fund("late", {runsOut: "2031-01-10"}, without("ran-out")),
    fund("little", {left: "9"}),
    fund("much", {left: "10"}),
  ];
  expect(order("live", funds, deposit({runsOut: "2030-06-10"}))).toEqual([
    "much 1",
    "little 2",
    "late 3",
    "deposit null",
    "early 4",
    "refused null",
  ]);
});
