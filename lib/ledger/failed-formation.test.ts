import {expect, test} from "vitest";
import {buy, growth, run, scenarioOf, sell} from "../../test/support/scenarios.js";
import {getFund, inCurrency} from "../index.js";

const forming = (others) => ({type: "formation", date: "2024-01-15", until: "2024-03-01", others});
const outcomes = ({deals}) => deals.map(({status, reason}) => reason ?? status);
const alfa = {fund: "alfa-capital-balanced", channel: "agent"};

test.each([
  ["bcs-intl-bonds", "agent", "58, 61"],
  ["sber-balanced", "agent", "59, 62"],
])("%s returns the money five working days after missing its sum, and deals no more", (fund, channel, clause) => {
  const orders = [buy("2024-01-16", "2000000"), buy("2024-01-17", "100"), buy("2024-04-01", "2000000")];
  const holding = run([forming("7999999.99"), ...orders], {fund, channel});
  expect(outcomes(holding)).toEqual(["noted", "formation-failed", "below-minimum", "fund-closed"]);
  expect(holding.deals[1]).toMatchObject({
    clause,
    returned: {amount: "2000000.00", known: "2024-03-01", by: "2024-03-11"},
  });
  expect([holding.deals[2].returned.known, holding.paid, Number(holding.units)]).toEqual(["2024-01-17", "0.00", 0]);
  for (const others of ["8000000", undefined])
    expect(outcomes(run([forming(others), ...orders], {fund, channel}))).toEqual([
      "noted",
      "done",
      "below-minimum",
      "done",
    ]);
});

test("one minimum payment forms T-Capital, and with none it fails (§16, 61)", () => {
  const tCapital = {fund: "t-capital-bonds-plus", channel: "company"};
  const later = buy("2024-04-01", "15000000");
  expect(outcomes(run([forming("0"), buy("2024-01-16", "15000000"), later], tCapital))).toEqual([
    "noted",
    "done",
    "done",
  ]);
  expect(outcomes(run([forming("0"), later], tCapital))).toEqual(["noted", "fund-closed"]);
});

test.each(["fastest", "slowest"])(
  "Alfa-Capital is wound up and pays back all, with no fees (§20): %s",
  (processing) => {
    const fund = structuredClone(getFund(alfa.fund));
    fund.events.windUp.feePercent = "3";
    const orders = [forming("1000000"), buy("2024-01-16", "100000"), sell("2024-06-03")];
    const holding = run(orders, {...alfa, fund}, {market: growth("30"), processing});
    expect(outcomes(holding)).toEqual(["noted", "done", "done", "fund-closed"]);
    expect(holding.deals[2]).toMatchObject({type: "wind-up", order: 0, paidDate: "2024-03-04", charge: "0.00"});
    expect([holding.received, holding.costs.total]).toEqual(["100000.00", "0.00"]);
  },
);

test("Belarus needs no sum", () => {
  const holding = run([forming("0"), buy("2024-01-16", "100000")], {fund: "alfa-by-balanced", channel: "bank"});
  expect(outcomes(holding)).toEqual(["noted", "done"]);
});

test("what the others pay in follows a change of currency", () => {
  const usdRub = {kind: "growth", percent: "0", start: "90"};
  const inDollars = (others) => inCurrency({...scenarioOf([forming(others)]), usdRub}, "USD").orders[0].others;
  expect(["9000000", "0", undefined].map(inDollars)).toEqual(["100000.00", "0", undefined]);
});
