import {describe, expect, test} from "vitest";
import {fault} from "../../test/support/faults.js";
import {buy, NO_FEES, problemsIn, run, sell, table} from "../../test/support/scenarios.js";
import {simulate} from "../index.js";

const split = (ratio, date = "2024-06-04") => ({type: "split", date, ratio});
const doubts = ({warnings}) => warnings.filter(({code}) => code === "prices-miss-split");

describe("published prices", () => {
  test("that do not fall at a split are warned of, until they are said to be adjusted", () => {
    const given = fault("adjusted-prices");
    expect(doubts(simulate(given).holdings[0])).toMatchObject([{date: "2021-06-04", adjusted: false}]);
    given.holdings[0].prices.adjusted = true;
    const [holding] = simulate(given).holdings;
    expect([holding.received, doubts(holding), holding.deals[0].price]).toEqual(["214529.00", [], "20000.00"]);
  });

  test("that do fall are doubted only if said to be adjusted", () => {
    const prices = table(["2024-01-16", "1000"], ["2024-06-04", "104"]);
    const orders = [buy("2024-01-16", "100000"), split("10")];
    expect([false, true].map((adjusted) => doubts(run(orders, {prices: {...prices, adjusted}})).length)).toEqual([
      0, 1,
    ]);
  });

  test("that end before a split still value the holding rightly after it", () => {
    const prices = table(["2024-01-16", "1000"], ["2024-03-01", "1100"]);
    expect(run([buy("2024-01-16", "100000"), split("10")], {prices}, {end: "2024-09-02"}).value).toBe("110000.00");
  });
});

describe("a reverse split", () => {
  test("rounds the units down, keeps their dates, and cites no clause", () => {
    const orders = [buy("2024-01-16", "20000"), buy("2024-02-06", "20000"), split("0.1"), sell("2024-09-03")];
    const {deals, costs, history} = run(orders, {running: NO_FEES});
    // 39.60396 units become 3.96039, and the 0.000006 lost are 6 kopecks at 10,000.
    expect(deals[2].steps).toEqual([
      {figure: "units", operation: "reverse-split", operands: {units: "39.60396", ratio: "0.1"}, result: "3.96039"},
    ]);
    expect(deals[3]).toMatchObject({price: "10000.00", lots: [{entryDate: "2024-01-17"}, {entryDate: "2024-02-07"}]});
    expect([costs.rounding, history.value.at(-1)]).toEqual(["0.06", 0]);
  });

  test("is refused if it would leave nothing, and a ratio of 1 is turned down", () => {
    const holding = run(
      [buy("2024-01-16", "15000"), sell("2024-02-06", "14"), split("0.000001")],
      {running: NO_FEES},
      {end: "2024-09-02"},
    );
    expect([holding.deals[2].reason, holding.value]).toEqual(["below-minimum", "851.48"]);
    expect(problemsIn(() => run([split("1")]))).toEqual(["orders[0].ratio no-split"]);
  });
});
