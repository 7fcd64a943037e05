// @vitest-environment jsdom
import {parseScenario} from "fundcost";
import {h} from "preact";
import {render} from "preact-render-to-string";
import {expect, test, vi} from "vitest";
import {allFive, buy, growth, scenarioOf, sell} from "../../../../test/support/scenarios.js";
import {ON_EXCHANGE, VARIED} from "../../../../test/support/varied.js";
import {runByOrder} from "../../jobs/by-order.js";
import {EXPLANATIONS} from "../../kit/explain/figure.js";
import {outcomesFrom} from "../../kit/explain/outcomes.js";
import {Arithmetic} from "./arithmetic.js";
import {cellText, MEASURES, rawValue, sheetColumns} from "./columns.js";
import {toCells} from "./kinds.js";
import {linesOf} from "./lines.js";
import {TOTALS, totalOf} from "./totals.js";

vi.hoisted(() => {
  globalThis.matchMedia ??= () => ({matches: false, addEventListener() {}});
});

const SAVING = [
  buy("2024-01-16", "3000000"),
  buy("2024-02-16", "200000", {every: "quarter", until: "2025-03-16", rise: "5"}),
  sell("2025-06-02"),
];
const PLANS = [
  scenarioOf(SAVING, {}, {holdings: allFive, market: growth("12"), tax: "auto"}),
  scenarioOf(SAVING.slice(0, 2), {}, {holdings: allFive, market: growth("-4"), inflation: "6", end: "2025-09-01"}),
  ...VARIED.slice(0, 30),
  ...ON_EXCHANGE.slice(0, 6),
].map(parseScenario);

function computedOf(scenario) {
  const outcomes = outcomesFrom(scenario, runByOrder({scenario, followsDeals: true}));
  return {
    outcomes,
    totals: outcomes.map(({totals}) => totals),
    after: outcomes.map(({result}) => result.after),
    rows: scenario.orders.map((order) => ({order, cells: toCells(order)})),
  };
}

function drawn(component, props, selector) {
  document.body.innerHTML = render(h(component, props));
  return [...document.querySelectorAll(selector)].at(-1);
}
const numberIn = (text) => Number(text.replace("−", "-").replace(/[^\d.-]/g, ""));

test("every computed cell's arithmetic ends in its figure, under each measure and in a fund's full columns", () => {
  const wrong = new Map();
  const seen = new Set();
  for (const computed of PLANS.map(computedOf)) {
    const lines = linesOf(computed, new Set(computed.rows.keys())).filter(({repetition = 0}) => repetition < 2);
    for (const column of [...MEASURES, undefined].flatMap((measure) => sheetColumns(computed, lines, measure)))
      for (const line of lines) {
        if (column.typed || rawValue(computed, line, column) === undefined) continue;
        seen.add(column.figure);
        const figure = cellText(computed, line, column);
        const end = drawn(Arithmetic, {computed, line, column}, "strong");
        if (end?.textContent !== figure)
          wrong.set(`${column.figure} of ${line.row.cells.type}`, `${figure}: ${document.body.textContent}`);
        const sum = /: ([^…:]+ \+ [^…:]+) =/.exec(end?.closest("p")?.textContent ?? "")?.[1];
        const parts = sum?.split(" + ").map(numberIn) ?? [];
        if (sum) expect(Math.abs(parts.reduce((a, b) => a + b) - numberIn(end.textContent)), sum).toBeLessThan(1e-4);
      }
  }
  expect(Object.fromEntries(wrong)).toEqual({});
  expect([...seen]).toEqual(expect.arrayContaining([...MEASURES, "price", "charge", "tax", "balance", "priceDate"]));
});

test("each total at the foot opens arithmetic that ends in it", () => {
  for (const outcome of PLANS.flatMap((plan) => computedOf(plan).outcomes))
    for (const total of TOTALS) {
      const cell = totalOf(total, outcome);
      if (!cell) expect(outcome.result.end).toBeNull();
      else {
        const end = numberIn(drawn(EXPLANATIONS[total], outcome, ".arithmetic strong").textContent);
        expect(Math.abs(end - numberIn(cell.text)), total).toBeLessThanOrEqual(cell.value ? 0 : 0.0051);
      }
    }
});
