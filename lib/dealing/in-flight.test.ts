import {describe, expect, test} from "vitest";
import {fault} from "../../test/support/faults.js";
import {buy, growth, NO_FEES, run, sell} from "../../test/support/scenarios.js";
import {simulate} from "../index.js";

const bcs = {fund: "bcs-intl-bonds", channel: "agent"};
const alfa = {fund: "alfa-capital-balanced", channel: "agent"};
const tCapital = {fund: "t-capital-bonds-plus", channel: "company"};
const belarus = {fund: "alfa-by-balanced", channel: "bank"};
const slowest = {processing: "slowest"};
const outcome = ({status, reason, clause}) => (reason ? `${reason} §${clause}` : status);
const dealsIn = (name) => simulate(fault(name)).holdings.map(({deals}) => deals);

describe("a suspension", () => {
  const order = buy("2024-03-01", "100000");
  const stop = (date, until) => ({type: "suspension", date, until, scope: "purchases"});

  test("returns money whose day of inclusion it covers", () => {
    expect(dealsIn("suspended-in-flight").map(([deal]) => outcome(deal))).toEqual(["suspended §63", "suspended §62"]);
    expect(outcome(run([order, stop("2024-03-11", "2024-03-11")], {}, slowest).deals[0])).toBe("suspended §63");
    expect(outcome(run([buy("2024-03-12", "9000"), stop("2024-03-13", "2024-03-29")], alfa, slowest).deals[0])).toBe(
      "suspended §74",
    );
  });

  test.each([
    ["2024-03-04", "2024-03-07"],
    ["2024-03-12", "2024-03-29"],
  ])("from %s to %s misses an inclusion on 11 March", (date, until) => {
    expect(run([order, stop(date, until)], {}, slowest).deals[0].entryDate).toBe("2024-03-12");
  });
});

describe("a ground for winding up", () => {
  const ground = {type: "wind-up", date: "2024-06-06", until: "2024-09-02"};

  test("returns money that is not included yet", () => {
    expect(dealsIn("wound-up-in-flight").map(([deal]) => outcome(deal))).toEqual([
      "fund-closed §65",
      "fund-closed §63",
    ]);
  });

  test("lapses T-Capital's pending sale, whose units are paid with everyone's; Sber pays it as usual", () => {
    const [[purchase, sale, end]] = dealsIn("sale-lapses");
    expect([outcome(sale), end.units, end.paidDate]).toEqual(["lapsed §79", purchase.units, "2024-09-02"]);
    const orders = fault("sale-lapses").orders;
    expect(run(orders, {}, slowest).deals.map(outcome)).toEqual(["done", "done", "noted"]);
    expect(run(orders.with(2, {...ground, date: "2024-06-07"}), tCapital).deals[1].entryDate).toBe("2024-06-06");
  });

  test.each([
    [{}, "63", "74(4)"],
    [bcs, "49(9)", "73(4)"],
    [tCapital, "53", "76(4)"],
  ])("refuses later orders in %o by the clause that does so", (holding, buying, selling) => {
    const {deals} = run([ground, buy("2024-06-18", "100000"), sell("2024-06-18")], holding);
    expect(deals.slice(1).map(({clause}) => clause)).toEqual([buying, selling]);
  });

  test("in Belarus arises when all holders leave, who bear the exit commission (§52, 55)", () => {
    const [[, end]] = dealsIn("belarus-all-leave");
    expect(end).toMatchObject({status: "done", units: "9.9000", lots: [{percent: "1"}], balance: "0.0000"});
    const given = fault("belarus-all-leave");
    given.orders[1].redeemedPercent = "99";
    expect(outcome(simulate(given).holdings[0].deals[1])).toBe("not-triggered §52");
  });

  test("in Belarus is bought back within 10 working days and paid within 5 more (§41–42, 50)", () => {
    const orders = [buy("2024-01-16", "90000"), {type: "wind-up", date: "2024-06-06"}];
    expect(run(orders, belarus, slowest).deals[1]).toMatchObject({entryDate: "2024-06-20", paidDate: "2024-06-27"});
    expect(run(orders.with(1, ground), belarus).warnings).toContainEqual({
      code: "beyond-rules",
      event: "wind-up",
      date: "2024-06-27",
      clause: "41–42, 50",
    });
  });
});

describe("formation", () => {
  const forming = (date, until) => ({type: "formation", date, until});

  test("of T-Capital closes once its sum is raised, and is followed by a Monday window (§49–50)", () => {
    const given = fault("first-window");
    given.orders.push(buy("2024-10-16", "100000"));
    const {deals} = simulate(given).holdings[0];
    expect(deals.slice(1, 3).map(outcome)).toEqual(["done", "formation-full §49"]);
    expect(deals.slice(3).map(({acceptedDate, priceDate}) => [acceptedDate, priceDate])).toEqual([
      ["2024-10-14", "2024-10-15"],
      ["2024-10-14", "2024-10-15"],
      ["2024-10-15", "2024-10-15"],
      ["2024-10-17", "2024-10-18"],
    ]);
  });

  test("of T-Capital skips a Monday that is a holiday", () => {
    const {deals} = run([forming("2024-10-01", "2024-10-31"), buy("2024-11-01", "1000")], tCapital);
    expect(deals[1]).toMatchObject({acceptedDate: "2024-11-11", priceDate: "2024-11-12"});
  });

  test("of Sber includes later money after it ends, at the ordinary price and premium (§55)", () => {
    const orders = [forming("2010-12-10", "2011-01-31"), buy("2010-12-13", "10000000"), buy("2010-12-14", "50500")];
    expect(run(orders, {running: NO_FEES}).deals[2]).toMatchObject({
      priceDate: "2011-02-01",
      charge: "500.00",
      units: "50.00000",
    });
  });

  test("of Alfa-Capital enters units in the usual time (§50), and ends once its sum is raised (§19)", () => {
    const [[, purchase, sale]] = dealsIn("formation-entry");
    expect([purchase.entryDate, sale.lots]).toMatchObject(["2006-05-16", [{daysHeld: 384, percent: "0.5"}]]);
    const orders = [forming("2006-05-12", "2006-08-11"), buy("2006-05-15", "2500000"), sell("2006-06-01")];
    expect(run(orders, alfa, {market: growth("10")}).deals[2].status).toBe("done");
  });

  test("of a length that the rules do not allow still runs, with a warning", () => {
    const warned = (until) =>
      run([forming("2024-01-15", until), buy("2024-01-16", "90000")], belarus).warnings.filter(
        ({code}) => code === "beyond-rules",
      );
    expect(warned("2024-02-02")).toEqual([]);
    for (const until of ["2024-02-01", "2024-02-05"])
      expect(warned(until)).toMatchObject([{date: "2024-02-02", clause: "32"}]);
  });
});

test("units that come to Sber by exchange queue by their new entry, as its reading says", () => {
  const [deals] = dealsIn("exchange-order");
  expect(deals.at(-1).lots).toMatchObject([{entryDate: "2022-02-02"}]);
  expect(deals[2].steps.map(({reading}) => reading?.en).join()).toContain("sold after");
});
