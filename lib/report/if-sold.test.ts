import {expect, test} from "vitest";
import {buy, growth, scenarioOf, sell} from "../../test/support/scenarios.js";
import {ifSold, rankHoldings, ranksIfSold, simpleFund, simulate} from "../index.js";

const END = "2026-09-01";
const holdingOf = (id, yearly, exit) => ({fund: simpleFund({id, name: id, yearly, exit}), channel: "direct"});
const holdings = [holdingOf("dear-to-leave", "0.5", "3"), holdingOf("dear-to-hold", "1.5", "0")];
const resultOf = (orders, more = {}) =>
  simulate(scenarioOf([buy("2026-03-03", "500000"), ...orders], {}, {holdings, market: growth("12"), ...more}));

test.each([{}, {tax: "auto"}, {tax: "auto", inflation: "6"}])(
  "units still held come to what their sale pays: %j",
  (more) => {
    const sold = resultOf([sell(END)], more).holdings[0];
    const {priceDate} = sold.deals.at(-1);
    const [supposed, real] = [ifSold(resultOf([], {...more, end: priceDate}).holdings[0]), ifSold(sold)];
    expect(real.costOfSelling).toBe("0.00");
    expect(Number(supposed.costOfSelling)).toBeGreaterThan(15_000);
    // The money of a real sale comes some days later, and inflation has those days too.
    const tolerance = more.inflation ? 0.003 : 1e-6;
    for (const figure of ["back", "cost"])
      expect(Math.abs(Number(supposed[figure]) / Number(real[figure]) - 1)).toBeLessThan(tolerance);
  },
);

test("the ranks count the exit discount on units still held, as a real sale would", () => {
  const held = resultOf([], {end: END});
  const standings = rankHoldings(held);
  const ranks = (of) => of.map(({rank}) => rank);
  expect(ranks(standings)).toEqual([1, 2]);
  expect(ranks(rankHoldings(resultOf([sell(END)])))).toEqual([2, 1]);
  expect(ranksIfSold(held.holdings.map((result, i) => ({result, standing: standings[i]})))).toEqual([2, 1]);
});
