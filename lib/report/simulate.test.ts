import {Decimal} from "decimal.js";
import {describe, expect, test} from "vitest";
import {allFive, buy, growth, NO_FEES, run, scenarioOf, sell, table} from "../../test/support/scenarios.js";
import {getFund, planOf, planOrders, rankHoldings, simulate} from "../index.js";

describe("a refusal says what would be accepted", () => {
  test("the minimum, in the investor's own currency", () => {
    const belarus = {fund: "alfa-by-balanced", channel: "bank"};
    const [refused] = run([buy("2024-01-16", "5000")], belarus).deals;
    expect(refused).toMatchObject({
      reason: "below-minimum",
      clause: "12",
      remedy: {amount: "8999.55", minimum: "100.00", currency: "USD"},
    });
    expect(
      run([buy("2024-01-16", "8999.54"), buy("2024-01-16", "8999.55")], belarus).deals.map(({status}) => status),
    ).toEqual(["refused", "done"]);
  });

  test("the channels open to a company", () => {
    const [deal] = run(
      [buy("2024-01-16", "50000")],
      {fund: "bcs-intl-bonds", channel: "online"},
      {investor: {person: "company"}},
    ).deals;
    expect(deal).toMatchObject({reason: "not-eligible", remedy: {channels: ["agent", "company-moscow", "company"]}});
  });

  test("the day on which pending units can be sold", () => {
    expect(run([buy("2024-01-16", "50000"), sell("2024-01-16")]).deals[1].remedy).toEqual({
      kind: "from-date",
      date: "2024-01-17",
    });
  });

  test("a price that has rounded to nothing is no price", () => {
    const {deals, costs} = run([buy("2020-01-14", "50000"), buy("2026-01-14", "50000")], {}, {market: growth("-99")});
    expect(deals[1].reason).toBe("no-price");
    expect(JSON.stringify(costs)).not.toMatch(/NaN|Infinity/);
  });
});

test("units still held are valued as they stand and as if sold", () => {
  const holding = run([buy("2024-01-16", "100000")], {running: NO_FEES}, {end: "2024-06-03"});
  expect(holding).toMatchObject({value: "100000.00", valueIfSold: "98500.00", end: "2024-06-03"});
  // Entered on 17 January 2024, so the 1% tier starts on Saturday 18 January 2025: a Friday order is entered on Monday.
  expect(holding.lots).toEqual([
    {
      entryDate: "2024-01-17",
      units: "100.00000",
      daysHeld: 139,
      percent: "1.5",
      cheaper: {fileDate: "2025-01-17", percent: "1"},
    },
  ]);
});

test("the cost-free twin earns the market, and the yield falls by about the fees", () => {
  const holding = run([buy("2023-02-07", "100000"), sell("2026-02-06")], {}, {market: growth("10")});
  expect(holding.twin.received).toBe("133100.00");
  expect(holding.reductionInYield).toBeCloseTo(1.1 - 1.1 * Math.exp(-0.041), 3);
});

test("published prices give an estimate of the fees inside them, and take none again", () => {
  const prices = table(["2023-12-29", "1000"], ["2024-12-28", "1000"]);
  const holding = run([buy("2023-12-29", "100000"), sell("2024-12-28")], {prices});
  // Both entries fall on 9 January, and the anniversary itself still bears 1.5%.
  expect(holding).toMatchObject({prices: "published", received: "98500.00", costs: {running: "4100.00"}});
});

test("each deal carries the steps behind its figures", () => {
  const [purchase, sale] = run([buy("2024-01-16", "50500"), sell("2024-03-01")], {running: NO_FEES}).deals;
  expect(purchase.steps).toContainEqual(
    expect.objectContaining({
      operation: "premium",
      operands: {amount: "50500.00", price: "1000.00", percent: "1"},
      result: "500.00",
      clause: "67",
    }),
  );
  expect(sale.steps).toContainEqual(
    expect.objectContaining({operation: "discount", result: "750.00", clause: "80", reading: expect.anything()}),
  );
});

test("a fund may round the price with its premium or discount", () => {
  const fund = structuredClone(getFund("sber-balanced"));
  fund.rounding.dealingPrice = {decimals: 2, mode: "half-up"};
  const [purchase, sale] = run([buy("2024-01-16", "20860"), sell("2024-03-01")], {
    fund,
    running: NO_FEES,
    startPrice: "10.33",
  }).deals;
  // 10.33 × 1.01 = 10.4333 → 10.43, and 10.33 × 0.985 = 10.17505 → 10.18.
  expect([purchase.units, purchase.charge, sale.cash]).toEqual(["2000.00000", "200.00", "20360.00"]);
  // The steps multiply out: 2,000 × (10.33 − 10.18) = 300, where 2,000 × 10.33 × 1.5% would be 309.90.
  expect(sale.steps.filter(({figure}) => figure === "charge").slice(-2)).toMatchObject([
    {operation: "sale-price", operands: {price: "10.33", percent: "1.5"}, result: "10.18"},
    {operation: "discount-on-units", operands: {units: "2000.00000", dealingPrice: "10.18"}, result: "300.00"},
  ]);
});

test("warnings say what is estimated", () => {
  const {warnings} = run(
    [buy("2027-06-01", "50000"), sell("2029-06-01")],
    {},
    {market: table(["2027-06-01", "1"]), tax: "auto"},
  );
  expect(warnings.map(({code}) => code)).toEqual(["calendar-estimated", "path-extended", "tax-rates-assumed"]);
  expect(run([buy("2024-01-16", "50000")]).warnings).toEqual([]);
});

test("a fund that refuses an order is not ranked", () => {
  const orders = [buy("2024-01-16", "100000"), buy("2024-02-16", "2000"), sell("2026-01-20")];
  const ranks = rankHoldings(simulate(scenarioOf(orders, {}, {holdings: allFive, investor: {}}))).map(({rank}) => rank);
  expect(ranks).toEqual([1, null, 3, null, 2]);
});

test("the host's decimal.js settings do not reach the library", () => {
  Decimal.set({precision: 2});
  try {
    expect(run([buy("2024-01-16", "20000")]).units).toBe("19.80198");
  } finally {
    Decimal.set({defaults: true});
  }
});

test("the edges of the calendar and of money are in reach", () => {
  const orders = [buy("1990-01-01", "1000000000000000"), sell("2100-12-31")];
  const result = simulate(
    scenarioOf(orders, {}, {holdings: allFive, processing: "slowest", market: growth("1000"), tax: "auto"}),
  );
  expect(JSON.stringify(result)).not.toMatch(/NaN|Infinity|refused/);
  expect(result.holdings[2].deals[0].units).toBe("1000000000000.00000");
});

test.each([
  ["300000", "10000", 18],
  ["300000", "0", 1],
  ["0", "10000", 12],
])("a plan of %s, then %s a month for %i months, is known by its orders", (amount, topUp, months) => {
  const plan = {start: "2024-01-31", amount, topUp, months};
  expect(planOf(planOrders(plan))).toEqual(plan);
  expect(Number(run(planOrders(plan), allFive[3]).paid)).toBe((Number(amount) || Number(topUp)) + topUp * (months - 1));
});

test("a price so low that its rounding distorts the cost is warned of, and a higher start price mends it", () => {
  const orders = [buy("1996-01-16", "300000"), buy("1996-02-16", "10000", {every: "month", until: "2025-12-16"})];
  const isWarned = (percent, more) =>
    run(orders, {fund: "bcs-intl-bonds", ...more}, {market: growth(percent)}).warnings.some(
      ({code}) => code === "price-too-low",
    );
  expect([isWarned("-20"), isWarned("-20", {startPrice: "1000000"}), isWarned("10")]).toEqual([true, false, false]);
});
