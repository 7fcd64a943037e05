import fc from "fast-check";
import {expect, test} from "vitest";
import {buy, forAll, problemsIn, scenarioOf} from "../../test/support/scenarios.js";
import {Dec} from "../basics/decimal.js";
import {readOrderWord} from "../files/statements/order-words.js";
import {countOrders, parseScenario, simulate} from "../index.js";
import {notebookFile, parseNotebook, recompute} from "../notebook/index.js";

const after = (date, days) => new Date(Date.parse(date) + days * 86_400_000).toISOString().slice(0, 10);

function writtenOut({every, until, rise = "0", ...order}) {
  const orders = [];
  for (let date = order.date; date <= until; date = after(date, 7)) {
    const years = date.slice(0, 4) - order.date.slice(0, 4) - Number(date.slice(5) < order.date.slice(5));
    const amount = new Dec(rise).div(100).plus(1).pow(years).times(order.amount).toFixed(2, Dec.ROUND_HALF_UP);
    orders.push({...order, date, amount});
  }
  return orders;
}

function figures(orders) {
  const {holdings, deposit} = simulate(scenarioOf(orders, {}, {tax: "auto", deposit: {percent: "10"}}));
  const [{deals, received, value, costs}] = holdings;
  return {
    deals: deals.map(({date, status, units, cash}) => [date, status, units, cash]),
    received,
    value,
    costs,
    deposit,
  };
}

test("weekly orders give what the same orders give when written out, in a fund and in the deposit", () => {
  const weekly = fc.record({
    type: fc.constantFrom("buy", "sell"),
    start: fc.integer({min: 0, max: 800}),
    days: fc.integer({min: 0, max: 800}),
    rise: fc.constantFrom(undefined, "7.5"),
  });
  forAll(
    weekly,
    ({type, start, days, rise}) => {
      const date = after("2021-04-01", start);
      const order = {type, date, amount: "5000.55", every: "week", until: after(date, days), rise};
      const [first, plain] = [buy("2021-03-02", "900000"), writtenOut(order)];
      expect(countOrders([order])).toBe(plain.length);
      expect(figures([first, order])).toEqual(figures([first, ...plain]));
    },
    12,
  );
});

test("each week counts towards the limit on orders", () => {
  const century = buy("2000-01-03", "1000", {every: "week", until: "2099-12-31"});
  expect(problemsIn(() => parseScenario(scenarioOf(Array(3).fill(century))))).toEqual([]);
  expect(problemsIn(() => parseScenario(scenarioOf(Array(4).fill(century))))).toEqual(["orders too-many-orders"]);
});

test("a week is read in both languages, and two weeks are not taken for one", () => {
  for (const word of ["Weekly", "week", "every week", "Еженедельно", "раз в неделю", "каждую неделю"])
    expect(readOrderWord("every", word), word).toBe("week");
  for (const word of ["biweekly", "bi-weekly", "every 2 weeks", "раз в две недели", "2 раза в неделю"])
    expect(readOrderWord("every", word), word).toBeUndefined();
});

test("a yearly rise may be a formula, which a file keeps", () => {
  const orders = [buy("2021-03-02", "5000", {every: "week", until: "2023-03-02", rise: "=pay+1"})];
  const notebook = parseNotebook({format: "notebook", version: 1, names: {pay: "4"}, scenario: scenarioOf(orders)});
  expect(notebook.formulas).toEqual({"orders.0.rise": "=pay+1"});
  expect(notebook.scenario.orders[0].rise).toBe("5");
  expect(recompute({...notebook, names: {pay: "9"}}).scenario.orders[0].rise).toBe("10");
  expect(notebookFile(notebook).scenario.orders[0].rise).toBe("=pay+1");
});
