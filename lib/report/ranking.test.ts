import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {fault} from "../../test/support/faults.js";
import {
  allFive,
  anyScenario,
  buy,
  forAll,
  growth,
  problemsIn,
  run,
  scenarioOf,
  sell,
} from "../../test/support/scenarios.js";
import {rankHoldings, simulate} from "../index.js";

const standings = (scenario) => rankHoldings(simulate(scenario));
const inFive = (orders, more = {}) => scenarioOf(orders, {}, {holdings: allFive, market: growth("10"), ...more});
const share = (date, percent) => ({type: "sell", date, share: percent});

describe("yearly return", () => {
  test("is none for a purchase that is priced backward and valued at once", () => {
    const [holding] = simulate(fault("unsold-belarus")).holdings;
    expect(holding).toMatchObject({value: "99000.00", xirr: null, reductionInYield: null, twin: {xirr: null}});
  });

  test("has the sign of the gain whenever nothing was sold", () => {
    forAll(anyScenario, (given) => {
      const orders = given.orders.filter(({type}) => type === "buy");
      const {xirr, value, paid} = simulate({...given, orders}).holdings[0];
      if (xirr !== null && value !== paid) expect(Math.sign(xirr)).toBe(Math.sign(value - paid));
    });
  });
});

describe("a sale by share", () => {
  test("takes that percent of the units entered, rounded down", () => {
    const {deals} = run([buy("2024-01-16", "20000"), buy("2024-06-04", "50000"), share("2024-06-04", "33.3")]);
    // 19.80198 × 0.333 = 6.59405934; the second purchase is not entered yet.
    expect(deals[2]).toMatchObject({units: "6.59405", sizedBy: "share", notes: []});
  });

  test("of 100 is a sale of everything", () => {
    const sale = (order) => run([buy("2024-01-16", "20000"), order]).received;
    expect(sale(share("2024-06-04", "100"))).toBe(sale(sell("2024-06-04")));
  });

  test("is turned down beside units, and outside 0 to 100", () => {
    const orders = [{...share("2024-06-04", "5"), units: "1"}, share("2024-06-04", "101"), share("2024-06-04", "0")];
    expect(problemsIn(() => run(orders))).toEqual([
      "orders[0].units units-or-amount",
      "orders[1].share too-large",
      "orders[2].share not-positive",
    ]);
  });
});

describe("ranks", () => {
  test("are withheld when a number of units is all of one holding and 5% of another", () => {
    const found = standings(fault("sale-by-units"));
    expect(found.map(({rank, unranked}) => [rank, unranked.code])).toEqual(Array(5).fill([null, "unequal-sale"]));
    expect([found[0].unranked.share, found[3].unranked.share]).toEqual([1, expect.closeTo(0.05, 3)]);
  });

  test.each([share("2017-01-24", "50"), {type: "sell", date: "2017-01-24", amount: "50000"}])(
    "stand for %o",
    (sale) => {
      const given = fault("sale-by-units");
      const ranks = standings({...given, orders: [given.orders[0], sale]}).map(({rank}) => rank);
      expect([ranks[3], ranks.toSorted()]).toEqual([1, [1, 2, 3, 4, 5]]);
    },
  );

  test("leave out a fund that cannot pay a sum that the others pay", () => {
    const found = standings(
      inFive([buy("2016-01-19", "100000"), {type: "sell", date: "2026-01-20", amount: "200000"}]),
    );
    expect(found.map(({unranked}) => unranked?.code)).toEqual([undefined, "ran-out", "ran-out", undefined, "ran-out"]);
  });

  test("are withheld when only some funds are wound up", () => {
    const orders = [buy("2016-01-19", "100000"), {type: "wind-up", date: "2018-06-05", redeemedPercent: "80"}];
    expect(standings(inFive(orders, {end: "2026-01-20"})).map(({rank}) => rank)).toEqual(Array(5).fill(null));
  });

  test("name the fund that returns most when it is not the cheapest", () => {
    const [cheapest, other] = standings(fault("cheapest-returns-less")).toSorted((a, b) => a.rank - b.rank);
    expect([cheapest.rank, cheapest.returnsMost, other.returnsMost.cause]).toEqual([1, undefined, "twin"]);
    expect(Math.round(other.returnsMost.by)).toBe(5841);
  });

  test("do not hang on the rounding of a modelled price, which is warned of", () => {
    const given = fault("rounding");
    const [{costs, warnings}] = simulate(given).holdings;
    expect([costs.rounding, costs.total, warnings]).toEqual(["-16.51", "29.54", [{code: "rounding-matters"}]]);
    // A finer price with a slightly lower fee has the higher total, but only by rounding.
    const finer = {...given.holdings[0], startPrice: "1000000", running: {expenses: "0.14"}};
    const result = simulate({...given, holdings: [given.holdings[0], finer]});
    expect(Number(result.holdings[1].costs.total)).toBeGreaterThan(29.54);
    expect(rankHoldings(result)).toMatchObject([
      {rank: 2, extraCost: "0.00", returnsMost: {cause: "rounding"}},
      {rank: 1},
    ]);
  });

  test("follow cost less rounding, and the extra cost is the gap between the totals shown", () => {
    forAll(
      fc.tuple(anyScenario, fc.integer({min: 1, max: 100})),
      ([given, percent]) => {
        const orders = [buy("2021-01-12", "1000000"), share("2023-03-07", String(percent))];
        const result = simulate({...given, holdings: allFive, orders});
        const ranked = rankHoldings(result)
          .filter(({rank}) => rank)
          .sort((a, b) => a.rank - b.rank);
        const costs = ranked.map(({holding}) => result.holdings[holding].costs);
        const net = costs.map(({total, rounding}) => total - rounding);
        expect(net).toEqual(net.toSorted((a, b) => a - b));
        for (const [i, {extraCost}] of ranked.entries())
          expect(Number(extraCost)).toBeCloseTo(Math.max(0, costs[i].total - costs[0].total), 6);
      },
      40,
    );
  });
});
