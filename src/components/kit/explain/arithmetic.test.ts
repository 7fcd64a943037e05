// @vitest-environment jsdom
import fc from "fast-check";
import {ifSold, parseScenario, planOrders, simulate} from "fundcost";
import {h} from "preact";
import {render} from "preact-render-to-string";
import {expect, test} from "vitest";
import {allFive, forAll, growth, scenarioOf} from "../../../../test/support/scenarios.js";
import {runLedgers} from "../../jobs/ledgers.js";
import {EXPLANATIONS} from "./figure.js";
import {outcomesFrom} from "./outcomes.js";

const anyPlan = fc
  .record({
    holding: fc.constantFrom(...allFive),
    months: fc.integer({min: 6, max: 40}),
    percent: fc.integer({min: -10, max: 25}).map(String),
    tax: fc.constantFrom("none", "auto"),
    inflation: fc.constantFrom(undefined, "4", "13.5", "-2"),
    sellsRest: fc.boolean(),
    flow: fc.constantFrom({topUp: "10000"}, {topUp: "0", draw: "20000"}),
  })
  .map(({holding, months, percent, flow, sellsRest, ...more}) => {
    const orders = planOrders({start: "2024-02-05", amount: "2000000", months, ...flow});
    const scenario = parseScenario(scenarioOf(orders, {}, {holdings: [holding], market: growth(percent), ...more}));
    return {scenario, sellsRest};
  });

/** The sums of money, or else the rates, in a text. Money is in kopecks. */
const sumsIn = (text) =>
  [...text.matchAll(/(−\u2060?)?₽([\d,]+)\.(\d\d)/g)].map(
    ([, minus, whole, part]) => (minus ? -1 : 1) * Number(whole.replaceAll(",", "") + part),
  );
const ratesIn = (text) => [...text.matchAll(/(−?[\d.]+)%/g)].map(([, value]) => Number(value.replace("−", "-")) / 100);
const kopecks = (decimal) => Math.round(Number(decimal) * 100) + 0;

function opened(name, outcome) {
  document.body.innerHTML = render(h(EXPLANATIONS[name], outcome));
  const all = (selector) => [...document.querySelectorAll(selector)].map(({textContent}) => textContent);
  return {
    lines: all(".arithmetic"),
    end: all(".arithmetic strong").at(-1),
    amounts: all(".scroller:first-of-type td.figure"),
  };
}

test("each figure's arithmetic is sound and ends in that figure, with inflation or without", () => {
  forAll(
    anyPlan,
    ({scenario, sellsRest}) => {
      const outcome = {...outcomesFrom(scenario, runLedgers({scenario}))[0], sellsRest};
      const [result] = simulate(scenario).holdings;
      const {real, received, value, costs, xirr, reductionInYield} = result;
      const held = real ? kopecks(real.moneyBack) : kopecks(received) + kopecks(value);
      const receive = sellsRest ? kopecks(ifSold(result).back) : held;
      const cost = kopecks(sellsRest ? ifSold(result).cost : (real?.cost ?? costs.total));

      const back = opened("moneyBack", outcome);
      expect(sumsIn(back.end)).toEqual([receive]);
      for (const line of back.lines) {
        const [first, second, third] = sumsIn(line);
        expect(line.includes(" − ") ? first - second : first + second).toBe(third);
      }

      const total = opened("totalCost", outcome);
      const [twin, own, difference] = sumsIn(total.lines[0]);
      expect([own, twin - own, difference]).toEqual([receive, cost, cost]);
      const lines = total.amounts.flatMap(sumsIn);
      expect([lines.pop(), lines.reduce((sum, line) => sum + line)]).toEqual([cost, cost]);

      const yearly = opened("yearlyReturn", outcome);
      expect(ratesIn(yearly.end)[0]).toBeCloseTo(real ? real.xirr : xirr, 5);
      if (real) {
        const [nominal, inflation, after] = ratesIn(yearly.lines.at(-1));
        expect((1 + nominal) / (1 + inflation) - 1).toBeCloseTo(after, 5);
      }

      const [twinRate, ownRate, gap] = ratesIn(opened("yearlyCost", outcome).lines[0]);
      expect(twinRate - ownRate).toBeCloseTo(gap, 5);
      expect(gap).toBeCloseTo(reductionInYield, 5);
    },
    20,
  );
});
