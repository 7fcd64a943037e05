import {expect, test} from "vitest";
import {buy, NO_FEES, run, sell, table} from "../../test/support/scenarios.js";

const prices = table(
  ["2024-01-16", "1000"],
  ["2024-06-03", "1200"],
  ["2025-06-03", "1200"],
  ["2025-07-01", "900"],
  ["2027-03-01", "1500"],
);
const taxed = (orders, more) =>
  run([buy("2024-01-16", "1000000"), ...orders], {prices}, {tax: "auto", investor: {account: "nominee"}, ...more});

test("a company's estimate is 20% before 2025 and 25% after, or its own rate", () => {
  const sales = [sell("2024-06-03", "1.001"), sell("2025-06-03", "100")];
  const investor = {person: "company", account: "nominee"};
  expect(
    taxed(sales, {investor})
      .deals.slice(1)
      .map(({tax}) => tax),
  ).toEqual(["40.04", "5000.00"]);
  expect(taxed(sales, {investor, taxRates: {company: "10"}}).deals[2].tax).toBe("2000.00");
});

test("Belarus is an assumed 13% of the dollar gain", () => {
  const belarus = {
    fund: "alfa-by-balanced",
    channel: "bank",
    running: NO_FEES,
    prices: table(["2020-01-13", "100"], ["2024-01-17", "110.01"]),
  };
  const holding = run([buy("2020-01-14", "100000"), sell("2024-01-16")], belarus, {currency: "USD", tax: "auto"});
  expect(holding.deals[1].tax).toBe("1301.30");
  expect(holding.warnings).toContainEqual({code: "tax-estimate", regime: "belarus"});
});

test("tax over-withheld is reclaimable, not refunded", () => {
  const holding = taxed([sell("2025-06-03", "100"), sell("2025-07-01", "100")]);
  expect(holding.deals[2]).toMatchObject({tax: "0.00", cash: "90000.00"});
  expect(holding.taxYears).toMatchObject([
    {year: 2025, gain: "10000.00", due: "1300.00", withheld: "2600.00", reclaimable: "1300.00"},
  ]);
});

test("the relief's arithmetic is among the steps", () => {
  const steps = taxed([sell("2027-03-01")]).deals[1].steps.filter(({operation}) => operation.startsWith("relief"));
  expect(steps.map(({result}) => result)).toEqual(["9000000.00", "500000.00"]);
});
