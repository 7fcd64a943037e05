import {describe, expect, test} from "vitest";
import {fault} from "../../test/support/faults.js";
import {buy, run, sell, table} from "../../test/support/scenarios.js";
import {simulate} from "../index.js";

/** Each year buys 100 units at 1,000 in March and sells them in September at that year's price. */
function trade(exits, {fund = "sber-balanced", channel = "agent", ...investor} = {}) {
  const days = (year) => [`${year}-03-15`, `${year}-09-15`];
  const month = (date, price) => Array.from({length: 12}, (_, i) => [`${date.slice(0, 8)}${14 + i}`, price]);
  const years = Object.entries(exits);
  const prices = table(
    ...years.flatMap(([year, price]) => [...month(days(year)[0], "1000"), ...month(days(year)[1], price)]),
  );
  const orders = years.flatMap(([year]) => [buy(days(year)[0], "100000"), sell(days(year)[1])]);
  return run(
    orders,
    {fund, channel, prices},
    {tax: "auto", investor: {account: "nominee", qualified: true, ...investor}},
  );
}
const refunds = ({taxYears}) => taxYears.map(({carriedLossRefund}) => carriedLossRefund);

describe("a loss carried forward", () => {
  test("changes no cash, and shows what a return could claim", () => {
    const [{taxYears, costs}] = simulate(fault("loss-carried")).holdings;
    expect([costs.tax, taxYears[1]]).toMatchObject(["2600.00", {withheld: "2600.00", carriedLossRefund: "1300.00"}]);
  });

  test("is used once, oldest first, for ten years", () => {
    // Losses of 20,000 and 5,000. 2020 uses half of the first, whose rest has expired by 2021.
    expect(refunds(trade({2010: "800", 2012: "950", 2020: "1100", 2021: "1300", 2022: "1100"}))).toEqual([
      "0.00",
      "0.00",
      "1300.00",
      "650.00",
      "0.00",
    ]);
  });

  test("is not for a non-resident or a company, and is not known for the interval fund", () => {
    const exits = {2022: "900", 2023: "1200"};
    for (const investor of [{resident: false}, {person: "company"}])
      expect(refunds(trade(exits, investor))).toEqual(["0.00", "0.00"]);
    const interval = trade(exits, {fund: "t-capital-bonds-plus", channel: "company"});
    expect([refunds(interval), interval.warnings]).toEqual([["0.00", null], [{code: "loss-carry-unknown"}]]);
  });
});

test.each([
  ["company", {}, "20"],
  ["individual", {}, "13"],
  ["company", {belarus: "9"}, "9"],
  ["company", {belarus: "9", belarusCompany: "25"}, "25"],
  ["individual", {belarusCompany: "25"}, "13"],
])("in Belarus a %s with %o pays %s%%", (person, taxRates, percent) => {
  const prices = table(["2024-01-15", "100"], ["2024-06-05", "200"]);
  const more = {currency: "USD", tax: "auto", taxRates, investor: {person}};
  const [{gain, due}] = run(
    [buy("2024-01-16", "100000"), sell("2024-06-04")],
    {fund: "alfa-by-balanced", channel: "bank", prices},
    more,
  ).taxYears;
  expect([gain, Number(due)]).toEqual(["98000.00", 980 * percent]);
});
