import fc from "fast-check";
import {expect, test} from "vitest";
import {askedOf, listed, rough, TODAY} from "../../test/support/mine.js";
import {buy, forAll, sell, table} from "../../test/support/scenarios.js";
import {builtInCatalogue} from "../catalogue/index.js";
import {getFund, parseScenario, shiftDate, simulate} from "../index.js";
import {parsePlainNotebook} from "../notebook/index.js";
import {simulatePortfolio} from "../portfolio/index.js";
import {adviseMine, mineOfScenario, portfolioOf, reviewMine} from "./index.js";

const atManager = (...rows) => askedOf([{kind: "manager", rows}]);
const rowOf = (row) => reviewMine(atManager(row)).rows[0];
const sber = {fund: "sber-balanced", channel: "agent"};
const stated = (date, amount, price) => buy(date, String(amount), {stated: {price: String(price)}});
const worth = (amount, date = TODAY) => ({value: {date, amount: String(amount)}});

test("a rough row is worth exactly its stated value, at prices that are marked as modelled", () => {
  const funds = [
    ...builtInCatalogue.funds.map(({number}) => listed(number)),
    ...["sber-balanced", "alfa-capital-balanced", "t-capital-bonds-plus", "bcs-intl-bonds", "alfa-by-balanced"].map(
      (fund) => ({fund, channel: getFund(fund).channels[0].id}),
    ),
  ];
  const facts = fc.record({
    fund: fc.constantFrom(...funds),
    today: fc.integer({min: 0, max: 130}).map((days) => shiftDate(TODAY, {days})),
    days: fc.oneof(fc.integer({min: 0, max: 12}), fc.integer({min: 13, max: 2500})),
    amount: fc.integer({min: 20_000, max: 3_000_000}),
    topUp: fc.constantFrom(0, 300, 5000),
    growth: fc.integer({min: 40, max: 300}),
    kopecks: fc.nat(99),
  });
  forAll(
    facts,
    ({fund, today, days, amount, topUp, growth, kopecks}) => {
      const value = `${Math.round(((amount + (topUp * days) / 30) * growth) / 100)}.${String(kopecks).padStart(2, "0")}`;
      const bought = {date: shiftDate(today, {days: -days}), amount};
      const row = {...fund, bought, ...worth(value, today), ...(topUp && {topUp: {amount: topUp}})};
      const asked = askedOf([{kind: "broker", rows: [row]}], {today});
      const [holding] = simulatePortfolio(portfolioOf(asked)).accounts[0].holdings;
      expect(holding.prices).toBe("modelled");
      expect(holding.deals.filter(({status}) => status !== "done")).toEqual([]);
      // A dollar fund's value is a whole number of cents.
      if (holding.currency === "USD") expect(Math.abs(holding.value - value)).toBeLessThan(0.6);
      else expect(holding.value).toBe(value);
    },
    80,
  );
}, 60_000);

test("the review of two funds, worked by hand", () => {
  const own = {running: {manager: "2", depositary: "0", expenses: "0"}};
  const free = {broker: {percent: "0", spread: "0"}};
  const rows = [
    {...rough("4213", "2025-03-03", 1_000_000, 1_500_000), ...own, ...free},
    {...rough("4039", "2025-03-03", 700_000, 500_000), running: {...own.running, manager: "0.1"}, ...free},
  ];
  const {total, rows: each, taxIfSold} = reviewMine(askedOf([{kind: "broker", rows}]));
  expect(total).toMatchObject({
    value: "2000000.00",
    profit: "300000.00",
    cost: {percent: "1.525", amount: "30500.00"},
    ifSold: {discount: "0.00", tax: "65000.00"},
  });
  expect(each.map(({cheapestLike}) => cheapestLike?.fund.assetKind)).toEqual(["shares", undefined]);
  expect(Number(total.cheapest.amount)).toBeCloseTo(15_000 * each[0].cheapestLike.percent + 500, 2);
  // The gain is listed first, so it is withheld in full before the loss is known.
  expect(taxIfSold).toMatchObject({due: "39000.00", back: "26000.00"});
});

test("a loss at one manager and a gain at another come back by a tax return", () => {
  const sold = (price) => ({
    kind: "manager",
    rows: [
      {
        fund: "alfa-capital-balanced",
        channel: "company",
        prices: table(["2024-01-16", "1000"], ["2026-06-02", price]),
        orders: [buy("2024-01-16", "1000000"), sell("2026-06-02")],
      },
    ],
  });
  const {tax, total} = reviewMine(askedOf([sold("1500"), sold("800")]));
  expect(tax).toMatchObject({year: 2026, withheld: "65000.00", due: "39000.00", back: "26000.00", owed: "0.00"});
  expect([total.value, total.ifSold]).toEqual(["0.00", null]);
});

test("a row with no recent price asks for its value, and then counts at it", () => {
  for (const order of [buy("2024-03-05", "100000"), stated("2024-03-05", 100_000, 1234.56)]) {
    const row = {...sber, orders: [order]};
    expect(reviewMine(atManager(row))).toMatchObject({total: null, rows: [{needs: "value"}]});
    expect(rowOf({...row, ...worth(131_000, "2026-07-01")})).toMatchObject({needs: "value", lastKnown: "2026-07-01"});
    const counted = rowOf({...row, ...worth(131_000, "2026-09-01")});
    expect(counted).toMatchObject({value: "131000.00", profit: "31000.00", valued: {by: "value"}});
    expect(Number(counted.cost.amount)).toBeCloseTo(1310 * counted.cost.percent, 2);
    expect(counted.cost.percent).not.toBe("0");
  }
  expect(rowOf({...sber, ...worth(1000)}).needs).toBe("purchase");
});

test("a deal dated later is a plan, and no units", () => {
  const orders = [stated("2026-09-08", 100_000, 1000)];
  const planning = rowOf({...sber, orders: [...orders, stated("2030-01-15", 900_000, 5000), sell("2031-01-15")]});
  expect(planning).toEqual({...rowOf({...sber, orders}), planned: 2});
  expect(rowOf({...sber, orders: [buy("2030-01-15", "900000")]})).toMatchObject({
    value: "0.00",
    paid: "0.00",
    planned: 1,
  });
});

test("an ИИС shows its refund and what closing would repay, and holds nothing from before 2024", () => {
  const rows = [rough("3965", "2025-02-03", 400_000, 700_000), rough("3915", "2026-02-03", 200_000, 210_000)];
  const old = rough("3965", "2022-02-03", 1000, 1000);
  const review = reviewMine(askedOf([{kind: "iis", salary: "1800000", rows: [...rows, old]}]));
  expect(review.tax.refund).toBe("26000.00");
  expect(Number(review.repaidIfSold)).toBeGreaterThan(52_000);
  expect(review.rows.map(({needs}) => needs)).toEqual([undefined, undefined, "other-account"]);
});

test("the refunds that closing an ИИС repays are not counted as tax as well", () => {
  const rows = [rough("3965", "2025-02-03", 400_000, 500_000)];
  const {total, accounts, repaidIfSold} = reviewMine(askedOf([{kind: "iis", salary: "1800000", rows}]));
  const {discount, tax, cash} = total.ifSold;
  expect(Number(tax)).toBeCloseTo(0.13 * (100_000 - Number(discount)), -1);
  expect(Number(discount) + Number(tax) + Number(repaidIfSold) + Number(cash)).toBeCloseTo(500_000, 2);
  expect(accounts[0].ifSold).toEqual(total.ifSold);
});

test("a stored account opens as one row with the figures that it had, and a later sale has a price", () => {
  const days = Array.from({length: 620}, (_, i) => shiftDate("2025-01-01", {days: i}));
  const prices = table(...days.map((day, i) => [day, (1000 + i / 2 + 20 * Math.sin(i / 7)).toFixed(2)]));
  const scenario = parseScenario({
    version: 1,
    currency: "RUB",
    tax: "auto",
    account: 0,
    holdings: [{...sber, prices}],
    orders: [
      buy("2025-01-14", "100000", {every: "month", until: "2026-08-14"}),
      {type: "sell", date: "2026-03-03", units: "150"},
    ],
  });
  const {mine} = parsePlainNotebook({format: "notebook", version: 1, scenario, mine: mineOfScenario(scenario)});
  const asked = {...askedOf([]), mine};
  const {value, paid, received, units} = simulate(scenario).holdings[0];
  expect(Number(received)).toBeGreaterThan(0);
  expect(reviewMine(asked).rows).toMatchObject([{value, paid, received, units, valued: {by: "published"}}]);
  expect(Number(adviseMine(asked).stay)).toBeGreaterThan(Number(value));
});
