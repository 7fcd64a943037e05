import {expect, test} from "vitest";
import {mutationsOf} from "../../test/support/mutations.js";
import {funds, getFund} from "../index.js";
import {listChanges, toProposal} from "./index.js";

function changes(id, edit, original = getFund(id)) {
  const proposal = structuredClone(original);
  edit(proposal);
  return listChanges(original, proposal, "2024-03-15");
}
const summary = (...given) =>
  changes(...given).map(({term, direction, effective}) => `${term} ${direction} ${effective.date} ${effective.clause}`);

test.each(funds)("a change to any one field of $id is listed, once", (fund) => {
  const mutations = mutationsOf(fund);
  expect(mutations.length).toBeGreaterThan(80);
  for (const {path, proposal, before, after} of mutations) {
    const fields = listChanges(fund, proposal, "2024-03-15").flatMap((change) => change.fields);
    expect(fields, path.join(".")).toMatchObject([{before, after}]);
  }
  expect(listChanges(fund, toProposal({...fund, id: "mine", basedOn: fund.id}, fund), "2024-03-15")).toEqual([]);
});

test("a field that nothing names, and a mechanism with no fields, are listed too", () => {
  const listed = changes("sber-balanced", (fund) => {
    fund.pledge = {percent: "5"};
    fund.channels[0].byPost = true;
    delete fund.events.split;
  });
  expect(listed.map(({term, fields}) => [term, fields])).toEqual([
    ["channel", [{path: ["byPost"], after: true}]],
    ["other", [{path: ["events", "split"], before: true}]],
    ["other", [{path: ["pledge", "percent"], after: "5"}]],
  ]);
});

test.each([
  ["sber-balanced", (fund) => (fund.running.manager.percent = "3.4"), "manager higher 2024-04-16 124"],
  ["sber-balanced", (fund) => (fund.events.windUp.feePercent = "1"), "windUpFee higher 2024-04-16 124"],
  ["bcs-intl-bonds", (fund) => (fund.events.windUp.feePercent = "1"), "windUpFee lower 2024-03-15 122"],
  ["bcs-intl-bonds", (fund) => (fund.limits[2].percent[0].percent = "30"), "limit other 2024-04-16 121"],
  ["bcs-intl-bonds", (fund) => (fund.dealing.exchange.keepsClock = false), "dealing higher 2024-04-16 121"],
  ["bcs-intl-bonds", (fund) => (fund.events.merger.noticeDays = 40), "other other 2024-03-15 120"],
  ["alfa-capital-balanced", (fund) => fund.limits.shift(), "limit other 2024-04-16 98"],
  ["alfa-by-balanced", (fund) => fund.limits.shift(), "limit other 2024-03-15 113"],
  ["sber-balanced", (fund) => (fund.channels[0].entry.method = "commission"), "entry higher 2024-03-15 123"],
  ["sber-balanced", (fund) => (fund.channels[0].entry.basis = "cumulative"), "entry lower 2024-03-15 125"],
])("%s: %s", (id, edit, expected) => {
  expect(summary(id, edit)).toEqual([expected]);
});

test("the order of limits and of their classes is no change", () => {
  const reorder = ({limits}) => {
    for (const {classes} of limits.reverse()) classes.reverse();
  };
  expect(changes("bcs-intl-bonds", reorder)).toEqual([]);
});

test("1,096 days in place of three years is dearer, as three years can miss a leap day", () => {
  const withExit = (fund, unit, to, from) =>
    Object.assign(fund.channels[0].exit, {
      unit,
      tiers: [
        {from: 0, to, percent: "1"},
        {from, percent: "0"},
      ],
    });
  const original = structuredClone(getFund("sber-balanced"));
  withExit(original, "years", 3, 3);
  expect(summary("", (fund) => withExit(fund, "days", 1096, 1097), original)).toEqual(["exit higher 2024-04-16 124"]);
});
