import {expect, test} from "vitest";
import {problemsIn} from "../../../test/support/scenarios.js";
import {funds, getFund} from "../../index.js";
import {appraisalLife, hasOrderCase, ORDER_CASES, orderLife, securitiesOnWindUp} from "../index.js";

const SBER = {fund: "sber-balanced", channel: "agent"};
const [tCapital, sber] = [getFund("t-capital-bonds-plus"), getFund(SBER.fund)];
const days = ({moments}) => moments.map(({date, kind}) => `${date} ${kind}`);

test("each case applies to some fund, and its last order has a moment that ends it", () => {
  const shown = new Set();
  for (const {id, channels} of funds) {
    const holding = {fund: id, channel: channels[0].id};
    for (const name of ORDER_CASES.filter((one) => hasOrderCase(holding, one))) {
      const {outcome, moments} = orderLife(holding, name);
      const kinds = moments.filter(({deal}) => deal === outcome).map(({kind}) => kind);
      expect(kinds, `${id} ${name}`).toContain(outcome.status === "done" ? "entered" : "refused");
      expect(outcome.reason, `${id} ${name}`).not.toBe("not-provided");
      shown.add(name);
    }
  }
  expect(shown).toEqual(new Set(ORDER_CASES));
});

test("a suspension overtakes an order, whose money has no notary at Sber", () => {
  expect(days(orderLife(SBER, "suspended"))).toEqual([
    "2024-03-01 filed",
    "2024-03-04 suspended",
    "2024-03-11 refused",
    "2024-03-18 returned",
    "2024-03-29 resumed",
  ]);
});

test("a letter's example pays the manager's minimum, though the holding is an agent's", () => {
  expect(orderLife(SBER, "by-post").outcome).toMatchObject({status: "done", cash: "1000000.00"});
});

test("the example takes the reader's day and sum", () => {
  const {outcome} = orderLife(SBER, "bought", {journey: {date: "2025-02-03", amounts: {RUB: "70000", USD: "5"}}});
  expect(outcome).toMatchObject({date: "2025-02-03", cash: "70000.00"});
});

test("2% of the units take 200 of 10,000 bonds, and only whole ones", () => {
  const bonds = [
    {name: "A", price: "1012.40", quantity: "10000"},
    {name: "B", price: "10", quantity: "99"},
  ];
  expect(securitiesOnWindUp(tCapital, "2", bonds)).toEqual([
    {name: "A", quantity: "200", value: "202480.00"},
    {name: "B", quantity: "1", value: "10.00"},
  ]);
  expect(securitiesOnWindUp(sber, "2", bonds)).toBeUndefined();
  expect(problemsIn(() => securitiesOnWindUp(tCapital, "101", bonds))).toEqual([expect.stringMatching(/^percent /)]);
});

test("an appraisal sets prices for 6 months, and net assets for 12", () => {
  expect(appraisalLife(tCapital, "2024-08-31")).toEqual({
    dealingUntil: "2025-02-28",
    netAssetsUntil: "2025-08-31",
    clause: "94",
  });
  expect(appraisalLife(sber, "2024-08-31")).toBeUndefined();
});
