import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {anyScenario, buy, forAll, growth, NO_FEES, run, scenarioOf, sell, table} from "../../test/support/scenarios.js";
import {exitCurves, plainPlan} from "../analysis/index.js";
import {getFund, shiftDate, simulate} from "../index.js";

const bcs = {fund: "bcs-intl-bonds", channel: "agent", running: NO_FEES};
const sber = {running: NO_FEES};
const alfa = {fund: "alfa-capital-balanced", channel: "agent", running: NO_FEES};
const tCapital = {fund: "t-capital-bonds-plus", channel: "company", running: NO_FEES};
const belarus = {fund: "alfa-by-balanced", channel: "bank", running: NO_FEES};
const exchange = (date, units = "all", more = {}) => ({type: "exchange", date, units, ...more});
const inSister = {in: "sister"};
const slowest = {processing: "slowest"};
const outcomes = ({deals}) => deals.map(({status, reason}) => reason ?? status);

describe("exchange", () => {
  const orders = [buy("2023-01-10", "2700000"), exchange("2024-03-05"), sell("2024-04-02", "all", inSister)];

  test("BCS goes through roubles with no charge, and the discount clock runs on (§79, 92–95)", () => {
    const [, moved, sale] = run(orders, {...bcs, sister: {startPrice: "40"}}).deals;
    // 2,000 units × 15 = 30,000 dollars buy 750 at 40. Held from 2023-01-11 to 2024-04-03, 448 days: 1%.
    expect(moved).toMatchObject({
      units: "2000.00000",
      charge: "0.00",
      tax: "0.00",
      entryDate: "2024-03-06",
      into: {units: "750.00000", entryDate: "2024-03-06"},
    });
    expect(moved.steps.map(({operation}) => operation)).toEqual(
      expect.arrayContaining(["multiply-by-rate", "divide-by-rate"]),
    );
    expect(sale).toMatchObject({in: "sister", charge: "300.00", lots: [{daysHeld: 448, percent: "1"}]});
  });

  test("Sber starts the clock again (§80), but tax keeps the cost and the date", () => {
    const {deals} = run(
      [buy("2021-01-12", "100000"), ...orders.slice(1)],
      {...sber, sister: {market: growth("20")}},
      {tax: "auto"},
    );
    expect(deals[2].lots).toMatchObject([{daysHeld: 28, percent: "1.5"}]);
    expect(deals[2].steps.find(({operation}) => operation === "gain").operands.cost).toBe("100000.00");
    const later = run(
      [buy("2021-01-12", "100000"), exchange("2023-06-06"), sell("2024-04-02", "all", inSister)],
      sber,
      {market: growth("10"), tax: "auto"},
    );
    expect([Number(later.taxYears[0].gain) > 0, later.costs.tax]).toEqual([true, "0.00"]);
  });

  test.each([
    ["BCS, five working days (§92)", bcs, "2024-03-12", "2024-03-13", "2024-03-13"],
    ["Sber, three (§93)", sber, "2024-03-07", "2024-03-11", "2024-03-11"],
    ["Alfa-Capital, out in three days and in within five (§71, 73)", alfa, "2024-03-07", "2024-03-11", "2024-03-11"],
  ])("at the slowest over 8 March: %s", (_, holding, priceDate, entryDate, credited) => {
    expect(run(orders, holding, slowest).deals[1]).toMatchObject({priceDate, entryDate, into: {entryDate: credited}});
  });

  test("Alfa-Capital credits later than it debits, at a later price", () => {
    const {entryDate, into} = run([orders[0], exchange("2024-04-01")], alfa, slowest).deals[1];
    expect([entryDate, into.priceDate, into.entryDate]).toEqual(["2024-04-04", "2024-04-05", "2024-04-08"]);
  });

  test("lots stay in first-in order, ahead of newer ones in the sister fund", () => {
    const plan = [
      buy("2022-01-11", "1500000"),
      buy("2023-06-06", "1500000"),
      buy("2024-01-16", "1500000", inSister),
      exchange("2024-03-05"),
      sell("2024-04-02", "all", inSister),
    ];
    expect(
      run(plan, bcs)
        .deals.at(-1)
        .lots.map(({percent}) => percent),
    ).toEqual(["0.5", "2", "3"]);
  });

  test("a fund whose rules have none refuses it", () => {
    expect([tCapital, belarus].map((holding) => run(orders, holding).deals[1].reason)).toEqual([
      "not-provided",
      "not-provided",
    ]);
  });
});

test("a merger pauses dealing after 30 days' notice, converts at the ratio of prices, and keeps the clock (BCS §83)", () => {
  const orders = [
    buy("2023-01-10", "2700000"),
    {type: "merger", date: "2024-04-01"},
    sell("2024-04-27", "1000"),
    buy("2024-05-02", "50000"),
    sell("2024-06-03"),
  ];
  const holding = run(orders, {...bcs, sister: {startPrice: "60"}}, slowest);
  expect(holding.deals.map(({type}) => type)).toEqual(["buy", "sell", "merger", "buy", "sell"]);
  expect(holding.deals[2]).toMatchObject({
    priceDate: "2024-05-02",
    entryDate: "2024-05-08",
    units: "1000.00000",
    into: {units: "250.00000"},
  });
  expect(holding.deals[3]).toMatchObject({reason: "suspended", remedy: {date: "2024-05-09"}});
  expect(holding.deals[4]).toMatchObject({in: "sister", units: "250.00000", lots: [{percent: "1"}]});
  expect(outcomes(run(orders.slice(0, 2), sber))).toEqual(["done", "not-provided"]);
});

describe("split", () => {
  const split = {type: "split", date: "2024-06-04", ratio: "10"};

  test("an order pending across it is for the units that they have become (Sber §76)", () => {
    const {deals, units} = run([buy("2024-01-16", "100000"), sell("2024-06-03", "30"), split], sber, slowest);
    expect(deals.at(-1)).toMatchObject({
      priceDate: "2024-06-05",
      price: "100.00",
      units: "300.00000",
      charge: "450.00",
      lots: [{entryDate: "2024-01-24"}],
    });
    expect(units).toBe("700.00000");
  });

  test("a purchase priced before it and entered after it is split too", () => {
    expect(run([buy("2024-06-03", "100000"), split], sber).units).toBe("1000.00000");
  });

  test("published prices already have it in them, and it is no price move", () => {
    const prices = table(["2024-01-16", "1000"], ["2024-06-04", "100"]);
    const holding = run([buy("2024-01-16", "100000"), split], {...sber, prices}, {end: "2024-06-04"});
    expect([holding.value, holding.costs.total, holding.priceMoves]).toEqual(["100000.00", "0.00", []]);
  });
});

describe("suspension", () => {
  const orders = (scope, until = "2024-03-29") => [
    buy("2024-01-16", "900000"),
    {type: "suspension", date: "2024-03-04", until, scope},
    buy("2024-03-05", "9000"),
    sell("2024-03-05", "5"),
    sell("2024-03-12", "5"),
    buy("2024-04-01", "9000"),
  ];

  test("of purchases leaves sales open (Sber §97), and of all dealing does not (§98)", () => {
    expect(outcomes(run(orders("purchases"), sber))).toEqual(["done", "noted", "suspended", "done", "done", "done"]);
    expect(outcomes(run(orders("all"), sber))).toEqual([
      "done",
      "noted",
      "suspended",
      "suspended",
      "suspended",
      "done",
    ]);
  });

  test("in Belarus stops sales for five working days at most (§59)", () => {
    expect(outcomes(run(orders("all"), belarus))).toEqual(["done", "noted", "suspended", "suspended", "done", "done"]);
  });

  test("is flagged as allowed after a move of more than 10%, not of exactly that", () => {
    const prices = table(["2024-01-16", "1000"], ["2024-01-17", "1100"], ["2024-01-18", "989.99"]);
    expect(run([buy("2024-01-16", "100000")], {prices}, {end: "2024-02-01"}).priceMoves.map(({date}) => date)).toEqual([
      "2024-01-18",
    ]);
  });
});

describe("formation", () => {
  const forming = {type: "formation", date: "2024-02-01", until: "2024-03-29"};

  test("BCS sells at 1,000 roubles from a million, with no premium and no redemption (§50–53, 67)", () => {
    const orders = [
      forming,
      buy("2024-01-16", "2000000"),
      buy("2024-02-06", "999999"),
      buy("2024-02-07", "1200000"),
      sell("2024-03-01"),
      buy("2024-04-01", "9090"),
    ];
    const holding = run(orders, bcs, {market: growth("30")});
    expect(outcomes(holding)).toEqual(["forming", "noted", "below-minimum", "done", "forming", "done"]);
    expect(holding.deals[3]).toMatchObject({
      units: "1200.00000",
      charge: "0.00",
      entryDate: "2024-04-01",
      price: "11.11",
    });
    expect(holding.deals[5].charge).toBe("1.00");
  });

  test("Belarus keeps its commission, at 100 dollars whatever the market does (§35, 71)", () => {
    expect(
      run([forming, buy("2024-03-20", "1000")], belarus, {currency: "USD", market: growth("50")}).deals[1],
    ).toMatchObject({units: "9.9000", charge: "10.00", entryDate: "2024-03-20"});
  });
});

describe("winding up", () => {
  const windUp = (holding, more) =>
    run(
      [
        buy("2024-01-16", "2700000"),
        {type: "wind-up", date: "2024-06-03", until: "2024-09-02", ...more},
        buy("2024-06-03", "2700000"),
      ],
      holding,
    );

  test.each([
    [bcs, "2619000.00"],
    [sber, "2686500.00"],
    [tCapital, "2700000.00"],
  ])("takes the fund's own fee and no discount", (holding, received) => {
    expect(windUp(holding)).toMatchObject({received, deals: [{}, {paidDate: "2024-09-02"}, {reason: "fund-closed"}]});
  });

  test("refuses a pending purchase that would be priced after the fund's last price", () => {
    const orders = [buy("2026-02-21", "100000"), {type: "wind-up", date: "2026-03-01"}];
    expect(outcomes(run(orders, sber, slowest))).toEqual(["fund-closed", "noted"]);
    expect(outcomes(run(orders, sber))).toEqual(["done", "done"]);
  });

  test.each([
    ["74.99", false, "not-triggered"],
    ["75", false, "done"],
    ["80", true, "not-triggered"],
    ["100", true, "done"],
  ])("on orders for %s%% with purchases due: %s (Sber §117)", (redeemedPercent, purchasesDue, outcome) => {
    expect(outcomes(windUp(sber, {redeemedPercent, purchasesDue}))[1]).toBe(outcome);
  });
});

test("the interval fund pays in whole securities up to the sum due, and the rest in cash (§84.6–84.9)", () => {
  const securities = [
    {name: "A", price: "985.40", quantity: "60"},
    {name: "B", price: "1012.10", quantity: "500"},
  ];
  const orders = [buy("2024-01-16", "100000"), sell("2024-06-04", "all", {inSecurities: true})];
  const holding = run(orders, tCapital, {securities, ...slowest});
  // 60 × 985.40 = 59,124.00; of the 40,876.00 left, 40 × 1,012.10 = 40,484.00.
  expect(holding.deals[1]).toMatchObject({
    securities: [{quantity: "60"}, {quantity: "40"}],
    inSecurities: "99608.00",
    cash: "392.00",
    entryDate: "2024-06-10",
    paidDate: "2024-06-24",
  });
  expect(holding.received).toBe("100000.00");
  expect(run(orders, sber, {securities}).deals[1].reason).toBe("not-provided");
});

test("the analyses take exchanges to the exact ledger, and the plain plan drops them", () => {
  const scenario = scenarioOf([buy("2024-01-16", "100000"), exchange("2024-03-05")]);
  expect(exitCurves(scenario, {years: 1}).basis.ledger).toBe("exact");
  expect(plainPlan(scenario).orders).toHaveLength(1);
});

describe("value is conserved up to rounding", () => {
  /** Any fund's terms with every mechanism, and prices too fine for their rounding to hide a fault. */
  function withEverything(id) {
    const fund = structuredClone(getFund(id));
    const {dealing, events} = getFund("bcs-intl-bonds");
    Object.assign(fund, {events, dealing: {...fund.dealing, exchange: dealing.exchange}});
    fund.rounding.price.decimals = fund.rounding.units.decimals = 8;
    return fund;
  }
  const anyEvent = fc.oneof(
    fc.integer({min: 2, max: 100}).map((ratio) => ({type: "split", ratio: String(ratio)})),
    fc.constant({type: "merger"}),
    fc.constantFrom("all", "3.5").map((units) => ({type: "exchange", units})),
  );

  test("by an exchange, a merger or a split, as is the holding period", () => {
    forAll(fc.tuple(anyScenario, anyEvent, fc.integer({min: 1, max: 5000})), ([given, event, startPrice]) => {
      const holdings = [
        {...given.holdings[0], fund: withEverything(given.holdings[0].fund), sister: {startPrice: String(startPrice)}},
      ];
      const base = {...given, holdings, end: "2028-06-01"};
      const [plain, changed] = [base.orders, [...base.orders, {...event, date: "2028-02-01"}]].map(
        (orders) => simulate({...base, orders}).holdings[0],
      );
      const coin = given.currency === "RUB" ? 10 : 0.1;
      for (const figure of [(one) => one.value, (one) => one.costs.running, (one) => one.costs.total]) {
        expect(Math.abs(figure(changed) - figure(plain))).toBeLessThan(coin + plain.paid * 1e-7);
      }
      const ages = ({lots}) => [...new Set(lots.map(({daysHeld}) => daysHeld))].sort();
      expect(ages(changed)).toEqual(ages(plain));
    });
  });

  test("in any mix of orders and events, whose cost lines still add up", () => {
    const dated = fc.tuple(
      fc.oneof(anyEvent, fc.constantFrom({type: "wind-up"}, exchange("", "all", inSister), sell("", "2", inSister))),
      fc.integer({min: 0, max: 2200}),
      // Half of them fall within days of an order, which is then still pending.
      fc.boolean(),
    );
    forAll(
      fc.tuple(anyScenario, fc.array(dated, {minLength: 1, maxLength: 4})),
      ([given, events]) => {
        const holdings = [
          {
            ...given.holdings[0],
            fund: withEverything(given.holdings[0].fund),
            sister: {market: growth("4"), running: {manager: "1"}},
          },
        ];
        const orders = [
          ...given.orders,
          ...events.map(([event, days, isNear]) => ({
            ...event,
            date: isNear
              ? shiftDate(given.orders[days % given.orders.length].date, {days: (days % 45) - 33})
              : shiftDate("2021-01-01", {days}),
          })),
        ];
        const {costs, deals, paid} = simulate({...given, holdings, orders}).holdings[0];
        expect(deals.every(({balance = "0"}) => Number(balance) >= 0)).toBe(true);
        expect(Math.abs(costs.rounding)).toBeLessThan(
          (given.currency === "RUB" ? 9 : 0.15) * (1 + deals.length) + paid * 1e-4,
        );
      },
      400,
    );
  });
});
