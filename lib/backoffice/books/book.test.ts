import fc from "fast-check";
import {expect, test} from "vitest";
import belarusBook from "../../../test/faults/scenarios/belarus-book.json";
import {allFive, buy, forAll, NO_FEES, run, sell, table} from "../../../test/support/scenarios.js";
import {getFund, shiftDate, simulate} from "../../index.js";

const belarus = {fund: "alfa-by-balanced", channel: "bank"};
const opening = {start: "2024-03-04", end: "2024-03-29", assets: "1000000", units: "10000"};
const join = (date, amount, investor = "A") => ({type: "join", date, investor, amount});
const leave = (date, units, investor = "A") => ({type: "leave", date, investor, units});
const revalue = (date, percent) => ({type: "revalue", date, percent});
const book = (holding, entries, more = {}) => run([], holding, {book: {...opening, entries}, ...more}).book;

test("a joiner deals at the day before's price in Belarus (§72–73), and at the window's last in T-Capital (§68)", () => {
  const [by, t] = simulate(belarusBook).holdings.map((holding) => holding.book);
  expect(by.deals).toMatchObject([{date: "2024-03-05", priceDate: "2024-03-04", price: "99.99", units: "1000.1000"}]);
  expect(by.refused).toMatchObject([{entry: 2, reason: "below-minimum", clause: "12", remedy: {amount: "100.00"}}]);
  expect(t.deals).toMatchObject([{filed: "2024-03-05", priceDate: "2024-03-06", price: "105.00"}]);
  expect(t.refused).toMatchObject([{entry: 2, reason: "below-minimum", clause: "59"}]);
});

test("that joiner shares in the day's rise, and the next deals at the diluted price", () => {
  const entries = [revalue("2024-03-05", "5"), join("2024-03-05", "100000"), join("2024-03-06", "1000", "B")];
  const {days, deals} = book({...belarus, running: NO_FEES}, [join("2024-03-04", "0.01", "C"), ...entries]);
  expect([days[1].price, ...deals.map(({price}) => price)]).toEqual(["104.55", "100.00", "104.55"]);
});

test("a joiner on the first day has the opening price, and an order priced after the last is pending", () => {
  const {deals, pending, holders} = book(belarus, [join("2024-03-04", "1000"), leave("2024-03-29", "all")]);
  expect(deals).toMatchObject([{priceDate: "2024-03-01", price: "100.00"}]);
  expect(pending).toMatchObject([{entry: 1, date: "2024-04-01", clause: "48, 50"}]);
  expect(holders[0].units).toBe("10.0000");
});

test("the Belarus fee has left the fund (§101), so the price follows the ledger's through a late rise", () => {
  const year = {start: "2024-01-04", end: "2024-12-31", assets: "100000000", units: "1000000"};
  const {days} = book(belarus, [], {book: {...year, entries: [revalue("2024-12-02", "50")]}});
  const market = table(["2024-01-01", "100"], ["2024-11-29", "100"], ["2024-12-02", "150"], ["2025-01-31", "150"]);
  const {deals} = run([buy("2024-01-04", "1000"), buy("2024-12-11", "1000")], belarus, {currency: "USD", market});
  expect(days.find(({date}) => date === deals[1].priceDate).price).toBe(deals[1].price);
});

test("redeeming 75% of the units with no purchase is a ground for winding up (Sber §117)", () => {
  const entries = [join("2024-03-04", "3000000"), leave("2024-03-12", "all")];
  const warnings = (more) => book({running: NO_FEES}, [...entries, ...more]).warnings;
  expect(warnings([])).toEqual([{code: "wind-up-ground", date: "2024-03-12", percent: "75", clause: "117"}]);
  expect(warnings([join("2024-03-12", "15000", "B")])).toEqual([]);
});

test("a book opens without an exchange rate for its days", () => {
  const bcs = {fund: "bcs-intl-bonds", channel: "agent"};
  const entries = [join("2024-03-05", "120"), join("2024-03-05", "100", "B")];
  expect(book(bcs, entries).refused).toMatchObject([{investor: "B", remedy: {amount: "111.12", minimum: "10000.00"}}]);
  expect(book(bcs, entries, {usdRub: undefined}).refused.map(({remedy}) => remedy.amount)).toEqual([
    "150.00",
    "150.00",
  ]);
});

test("in every fund, the books take, refuse and date orders as the investor's ledger does", () => {
  const anyDate = fc.nat(25).map((days) => shiftDate("2024-03-01", {days}));
  const anyEntry = fc.oneof(
    fc.tuple(anyDate, fc.constantFrom("10", "70", "2000", "40000")).map(([date, amount]) => join(date, amount)),
    fc.tuple(anyDate, fc.constantFrom("all", "0.05", "99999")).map(([date, units]) => leave(date, units)),
  );
  const seen = new Set();
  forAll(
    fc.tuple(fc.constantFrom(...allFive), fc.constantFrom("fastest", "slowest"), fc.array(anyEntry, {minLength: 2})),
    ([holding, processing, entries]) => {
      const orders = entries.map(({type, date, amount, units}) =>
        type === "join" ? buy(date, amount) : sell(date, units),
      );
      const result = run(orders, holding, {
        currency: getFund(holding.fund).currency,
        processing,
        book: {...opening, start: "2024-03-01", end: "2024-05-31", entries},
      });
      const outcome = ({priceDate, reason, clause}) => (reason ? `${reason} ${clause}` : priceDate);
      const booked = [...result.book.deals, ...result.book.refused].sort((a, b) => a.entry - b.entry);
      expect(booked.map(outcome)).toEqual(result.deals.toSorted((a, b) => a.order - b.order).map(outcome));
      for (const {reason} of booked) seen.add(reason);
    },
    300,
  );
  expect(seen).toEqual(new Set([undefined, "below-minimum", "no-units"]));
});
