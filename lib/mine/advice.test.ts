import fc from "fast-check";
import {expect, test} from "vitest";
import {askedOf, listed, rough, TODAY} from "../../test/support/mine.js";
import {buy, forAll, sell, table} from "../../test/support/scenarios.js";
import {areAlike, builtInCatalogue} from "../catalogue/index.js";
import {shiftDate} from "../index.js";
import {simulatePortfolio} from "../portfolio/index.js";
import {WORTHWHILE} from "./advice.js";
import {Book} from "./book.js";
import {DAYS_TO_MOVE} from "./choices.js";
import {Horizon} from "./horizon.js";
import {adviseMine, portfolioOf, reviewMine, tryMoves} from "./index.js";
import {enter} from "./moves.js";
import {Offers} from "./offers.js";
import {mineSchema} from "./schema.js";

const entryOf = (number) => builtInCatalogue.funds.find((entry) => entry.number === number);
const tried = (asked, moves) => ({
  ...asked,
  mine: mineSchema.parse(JSON.parse(JSON.stringify(tryMoves(asked, moves)))),
});

/** By `simulatePortfolio` alone: all that comes out, less all that goes in, once every year's tax is settled. */
function outcomeOf(portfolio) {
  const {moneyBack, paid, taxYears, accounts} = simulatePortfolio(portfolio);
  const refused = accounts.flatMap(({holdings}) => holdings.flatMap(({deals}) => deals.slice(0, -1)));
  expect(refused.filter(({status}) => status === "refused")).toEqual([]);
  return taxYears.reduce((total, year) => total - year.balance + Number(year.carriedLossRefund), moneyBack - paid);
}
const toHorizon = (asked) => outcomeOf(portfolioOf(asked, "horizon"));

const anyRow = (oldest) =>
  fc
    .record({
      number: fc.constantFrom("0007", "0011", "0051", "3965", "0095", "0120", "0500", "4138", "4213", "4979"),
      days: fc.integer({min: 20, max: oldest}),
      amount: fc.constantFrom(50_000, 900_000, 12_000_000),
      growth: fc.integer({min: 60, max: 220}),
      topUp: fc.constantFrom(0, 0, 20_000),
      soldSome: fc.boolean(),
    })
    .map(({number, days, amount, growth, topUp, soldSome}) => ({
      ...rough(number, shiftDate(TODAY, {days: -days}), amount, ((amount + (topUp * days) / 30) * growth) / 100, topUp),
      ...(soldSome && {orders: [{type: "sell", date: shiftDate(TODAY, {days: -10}), share: "20"}]}),
    }));
const rowsOf = (oldest) => fc.array(anyRow(oldest), {minLength: 1, maxLength: 2});
const anyAccount = fc.oneof(
  fc.record({kind: fc.constantFrom("manager", "broker"), rows: rowsOf(1500)}),
  fc.record({kind: fc.constant("iis"), salary: fc.constant("1800000"), rows: rowsOf(900)}),
);
const anyPortfolio = fc
  .tuple(
    fc.array(anyAccount, {minLength: 1, maxLength: 2}),
    fc.constantFrom("-5", "0", "10", "18"),
    fc.constantFrom(2, 5),
  )
  .map(([accounts, percent, years]) => askedOf(accounts, {percent, years}));

test("every move's gain is what running the portfolio both ways gives, and trying it gives the same figures", () => {
  const verdicts = new Set();
  forAll(
    anyPortfolio,
    (asked) => {
      const {rows, stay, proposed} = adviseMine(asked);
      const kept = toHorizon(asked);
      for (const {verdict, best, today, newMoney, account, row} of rows) {
        verdicts.add(verdict);
        const own = builtInCatalogue.funds.find(({fund}) => fund.id === asked.mine.accounts[account].rows[row].fund.id);
        for (const move of [best, today, newMoney].filter(Boolean)) {
          expect(toHorizon(tried(asked, [move])) - kept).toBeCloseTo(Number(move.gain), 2);
          expect(areAlike(own, entryOf(move.to.number))).toBe(true);
          if (asked.mine.accounts[account].kind === "iis") expect(move.into).toBe(account);
        }
      }
      if (!proposed) return;
      const copy = tried(asked, proposed.moves);
      expect(toHorizon(copy) - kept).toBeCloseTo(Number(proposed.gain), 2);
      expect(adviseMine(copy).stay).toBe(proposed.moved);
      expect(proposed.moved - stay).toBeCloseTo(Number(proposed.gain), 2);
      expect(reviewMine(copy).total.value).toBe(reviewMine(asked).total.value);
    },
    8,
  );
  expect([...verdicts]).toEqual(expect.arrayContaining(["keep", "move", "wait"]));
}, 120_000);

/** The exact gain of moving the first row to each fund on each day. */
function everyMove(asked, destinations) {
  const book = new Book(asked);
  const horizon = new Horizon(book);
  const kept = horizon.of(asked.mine).total;
  const days = book.outlook.horizon - DAYS_TO_MOVE - book.outlook.today;
  return destinations.flatMap((destination) =>
    Array.from({length: days + 1}, (_, i) => {
      const date = shiftDate(asked.today, {days: i});
      const {mine} = enter(book, [{account: 0, row: 0, ...destination, sale: {date}}]);
      return {date, gain: horizon.of(mine).total.minus(kept).toNumber()};
    }),
  );
}

test("the day to wait for, and the fund, are the best of every day and fund by brute force", () => {
  const verdicts = [];
  const nearRelief = fc.record({
    number: fc.constantFrom("0011", "0120", "0500"),
    days: fc.integer({min: 980, max: 1080}),
    growth: fc.integer({min: 130, max: 220}),
    percent: fc.constantFrom("0", "10"),
    beside: fc.constantFrom([], [rough("0095", "2025-05-05", 500_000, 450_000)]),
  });
  forAll(
    nearRelief,
    ({number, days, growth, percent, beside}) => {
      const row = rough(number, shiftDate(TODAY, {days: -days}), 1_000_000, 10_000 * growth);
      const asked = askedOf([{kind: "manager", rows: [row, ...beside]}], {percent, years: 1});
      const [{verdict, best, today, newMoney, stay}] = adviseMine(asked).rows;
      const like = new Offers(asked, 0).cheaper(
        0,
        asked.mine.accounts[0].rows[0],
        reviewMine(asked).rows[0].cost.percent,
      );
      const most = Math.max(...everyMove(asked, like).map(({gain}) => gain));
      verdicts.push(verdict);
      expect(newMoney).toBeNull();
      // Rounding to kopecks and of tax to roubles may part two days that are otherwise level.
      if (verdict === "wait") expect(most - best.gain).toBeLessThan(25);
      else expect(most - (best?.gain ?? 0)).toBeLessThanOrEqual(stay * WORTHWHILE);
      expect(Number(best?.gain ?? 0)).toBeGreaterThanOrEqual(Number(today?.gain ?? 0));
    },
    2,
  );
  expect(verdicts).toContain("wait");
}, 120_000);

test("a large gain waits for the long-holding relief, and not a day longer", () => {
  const asked = askedOf([{kind: "manager", rows: [rough("0011", "2023-11-14", 1_000_000, 2_000_000)]}], {percent: "0"});
  const [{verdict, best, today}] = adviseMine(asked).rows;
  expect([verdict, best.sale.date, best.sale.tax]).toEqual(["wait", "2026-11-13", "0.00"]);
  expect(Number(today.cost.tax)).toBeGreaterThan(120_000);
});

test("a move is behind on the eve of the day from which it pays, and ahead on that day", () => {
  const asked = askedOf([{kind: "manager", rows: [rough("0120", "2022-03-01", 500_000, 900_000, 10_000)]}]);
  const [{best}] = adviseMine(asked).rows;
  const soldOn = (given, date) => {
    const portfolio = portfolioOf(given, "horizon");
    for (const holding of portfolio.accounts.flatMap(({holdings}) => holdings))
      holding.orders = [...holding.orders.filter((order) => order.date <= date), sell(date)];
    return outcomeOf(portfolio);
  };
  const leadOn = (date) => soldOn(tried(asked, [best]), date) - soldOn(asked, date);
  const back = new Date(best.paysFrom).getUTCDay() === 1 ? -3 : -1;
  expect([leadOn(shiftDate(best.paysFrom, {days: back})) > 0, leadOn(best.paysFrom) > 0]).toEqual([false, true]);
});

test("where a sale would be taxed heavily, only the new money goes elsewhere", () => {
  const row = rough("0095", "2026-01-20", 1_000_000, 9_000_000, 500_000);
  const asked = askedOf([{kind: "manager", rows: [row]}], {years: 3});
  const [{verdict, best, today}] = adviseMine(asked).rows;
  expect([verdict, best.sale, best.cost.total]).toEqual(["new-money", null, "0.00"]);
  expect(Number(today.gain)).toBeLessThan(Number(best.gain));
});

test("a row is kept for a reason", () => {
  const facts = {bought: {date: "2024-03-05", amount: "100000"}, value: {date: TODAY, amount: "120000"}};
  const cheapest = reviewMine(askedOf([{kind: "broker", rows: [{...listed("0011"), ...facts}]}])).rows[0].cheapestLike;
  const rows = [
    {...listed(cheapest.number), ...facts},
    {...listed("0011"), ...facts, orders: [sell("2027-03-03")]},
    {...listed("0011"), fund: {...listed("0011").fund, id: "ru-unlisted"}, ...facts},
    {fund: "alfa-by-balanced", channel: "online", ...facts},
    {...listed("0011"), orders: [buy("2027-03-03", "5000")]},
  ];
  const advice = adviseMine(askedOf([{kind: "broker", rows}]));
  expect(advice.rows.map(({reason}) => reason)).toEqual(["cheapest", "planned", "unknown-kind", "no-like", "empty"]);
  expect(advice.proposed).toBeNull();
});

test("a manager's ИИС is offered only that manager's open-ended funds", () => {
  const rows = [rough("0007", "2024-03-05", 300_000, 350_000)];
  const offered = (more) => {
    const asked = askedOf([{kind: "iis", salary: "1000000", rows, ...more}]);
    return new Offers(asked, 0).like(0, asked.mine.accounts[0].rows[0]).map(({to}) => entryOf(to.number));
  };
  expect(offered({}).some(({type}) => type === "exchange-traded")).toBe(true);
  expect(new Set(offered({atManager: true}).map(({type, manager}) => `${type} ${manager}`))).toEqual(
    new Set([`open-ended ${entryOf("0007").manager}`]),
  );
});

test.each([
  ["published prices that end last week", {prices: table(["2022-03-01", "1000"], ["2026-09-08", "1700"])}, {}],
  ["a stated price and today's value", {value: {date: TODAY, amount: "850000"}}, {stated: {price: "1000"}}],
  ["stated units and today's value", {value: {date: TODAY, amount: "850000"}}, {stated: {units: "500"}}],
])("a statement's row with %s takes the advised sale", (_, facts, stated) => {
  const row = {
    fund: "alfa-capital-balanced",
    channel: "company",
    orders: [buy("2022-03-01", "500000", stated)],
    ...facts,
  };
  const asked = askedOf([{kind: "manager", rows: [row]}]);
  const [{best}] = adviseMine(asked).rows;
  expect([best.sale.date, best.sale.cash]).toEqual([TODAY, reviewMine(asked).total.ifSold.cash]);
  const copy = tried(asked, [best]);
  expect(toHorizon(copy) - toHorizon(asked)).toBeCloseTo(Number(best.gain), 2);
  const [old] = reviewMine({...copy, today: shiftDate(TODAY, {days: 3})}).rows;
  expect(old).toMatchObject({received: best.sale.cash, value: "0.00", refused: []});
});
