import fc from "fast-check";
import {describe, expect, test} from "vitest";
import {fault} from "../../../test/support/faults.js";
import {buy, forAll, growth, sell} from "../../../test/support/scenarios.js";
import {ordinaryHolding, rankFunds} from "../../catalogue/index.js";
import {rankHoldings, shiftDate, simpleFund, simulate, simulateDeposit} from "../../index.js";
import {
  adviseSwitching,
  adviseWaiting,
  rankRoutes,
  riskPath,
  simulateAccountRisk,
  simulateRisk,
  weighFunds,
} from "../index.js";

const cashed = ({received, valueIfSold}) => Number(received) + Number(valueIfSold);
const alone = (scenario, place, orders) =>
  simulate({...scenario, account: undefined, end: undefined, orders, holdings: [scenario.holdings[place]]}).holdings[0];

describe("where two features meet", () => {
  test("staying in a fund with payouts pays tax on them, so the switch gains 216,271", () => {
    const scenario = fault("switch-payout-fund");
    const {now, switches} = adviseSwitching(scenario, {today: "2026-01-27"});
    const [{gain, points}] = switches;
    const exit = sell(points.at(-1).date);
    const stay = alone(scenario, 0, [...scenario.orders, exit]);
    const switched = alone(scenario, 1, [buy(now.paidDate, now.cash), exit]);
    expect([gain, switched.received - stay.received].map(Math.round)).toEqual([216_271, 216_271]);
  });

  test("the same units at a published price pay that tax too", () => {
    const scenario = fault("switch-payout-fund");
    const options = {today: "2026-01-27", years: 3};
    const [modelled] = adviseSwitching(scenario, options).switches;
    const {deals} = alone(scenario, 0, [...scenario.orders, sell(options.today)]);
    scenario.holdings[0].prices = {kind: "table", points: deals.map(({priceDate, price}) => [priceDate, price])};
    const [published] = adviseSwitching(scenario, options).switches;
    // A published price is rounded, by up to half a kopeck on each of the thousand units.
    expect(Math.abs(published.gain - modelled.gain)).toBeLessThan(10);
  });

  test("a fund matches the deposit with both cashed", () => {
    expect(weighFunds(fault("match-unsold")).holdings[0].match).toBe("18.16");
  });

  test("ranks follow the figures that are returned, in today's money", () => {
    const scenario = fault("rank-inflation");
    const placed = rankFunds(
      scenario,
      scenario.holdings.map(({fund}) => fund),
    );
    expect(placed.map(({rank, cost}) => [rank, Math.round(cost)])).toEqual([
      [2, 107_690],
      [1, 95_269],
    ]);
    expect(rankHoldings(simulate(scenario)).map(({rank}) => rank)).toEqual([2, 1]);
    expect(weighFunds(scenario).cheapest.ceilings).toEqual([1]);
  });

  test("routes are ranked in the money in which they are given", () => {
    const scenario = {...fault("rank-inflation"), holdings: [{fund: "sber-balanced", channel: "agent"}]};
    expect(rankRoutes(scenario, 0)).toEqual(rankRoutes({...scenario, inflation: undefined}, 0));
  });

  test.each([
    [2026, 160_000, 0.15],
    [2024, 210_000, 0.13],
  ])("a non-resident's interest of %i has its own rate", (year, allowance, rate) => {
    const [{interest, tax}] = simulateDeposit({
      ...fault("match-unsold"),
      investor: {resident: false},
      deposit: {percent: "14"},
      orders: [buy(`${year}-01-12`, "3000000")],
    }).years;
    expect(Number(tax)).toBe(year === 2026 ? 36_795 : Math.round((interest - allowance) * rate));
  });
});

const oneOf = fc.constantFrom;
const anyFund = fc.record({
  kind: oneOf("open-ended", "open-ended", "exchange-traded"),
  currency: oneOf("RUB", "RUB", "USD"),
  yearly: oneOf("0.4", "1.1", "2.5"),
  payouts: oneOf(undefined, {every: "month", percent: "10"}, {every: "quarter", percent: "6"}),
  discount: oneOf("0", "1.5", "3"),
});
const anyMix = fc.record({
  funds: fc.tuple(anyFund, anyFund),
  currency: oneOf("RUB", "RUB", "USD"),
  tax: oneOf("auto", "auto", "none"),
  investor: oneOf({}, {}, {resident: false}, {person: "company"}),
  inflation: oneOf(undefined, "9"),
  splits: fc.boolean(),
  percent: oneOf("-6", "7", "16"),
  // The last of these is the day of a payout.
  today: oneOf("2026-02-11", "2026-04-01", "2026-06-30"),
});

function holdingOf({kind, currency, yearly, payouts, discount}, place) {
  const fund = simpleFund({id: `f${place}`, name: `F${place}`, yearly});
  fund.channels[0].exit.tiers = [
    {from: 0, to: 600, percent: discount},
    {from: 601, percent: "0"},
  ];
  const holding = ordinaryHolding({...fund, kind, currency, payouts, events: {split: {}}});
  return {...holding, startPrice: "1000"};
}

function scenarioOf({funds, currency, tax, investor, inflation, splits, percent}, more = {}) {
  const split = splits ? [{type: "split", date: "2025-09-10", ratio: "10"}] : [];
  return {
    ...{version: 1, currency, tax, investor, inflation},
    market: growth(percent),
    usdRub: {...growth("4"), start: "90"},
    holdings: funds.map(holdingOf),
    ...more,
    orders: [buy("2024-05-14", "900000"), buy("2025-06-17", "400000"), ...split, ...(more.orders ?? [])],
  };
}

/** The steady rate of the dollar as a table, which does not move with a scenario's first order. */
const usdRub = {
  kind: "table",
  points: Array.from({length: 90}, (_, months) => [shiftDate("2024-01-01", {months}), String(90 + months / 4)]),
};

describe("advice comes true when it is followed, over mixes of features", () => {
  // A switch into a fund with payouts takes a run of the exact ledger for each day, so it gets few of the mixes.
  test.each([
    ["no payouts", undefined, 18],
    ["payouts", {every: "quarter", percent: "6"}, 3],
  ])("switching, today and on the day to wait for, into a fund with %s", (_, payouts, runs) => {
    let waits = 0;
    forAll(
      anyMix.map(({funds: [own, other], ...mix}) => ({...mix, funds: [own, {...other, payouts}]})),
      (mix) => {
        const {today} = mix;
        const scenario = scenarioOf(mix, {account: 0, end: today, usdRub});
        const {now, switches} = adviseSwitching(scenario, {today, years: 1});
        const [{points, wait}] = switches;
        const saleOn = (date) => alone(scenario, 0, [...scenario.orders, sell(date)]).deals.at(-1);
        const switched = ({paidDate, cash}, date) =>
          Number(alone(scenario, 1, [buy(paidDate, cash), sell(date)]).received);
        expect(now.cash).toBe(simulate(scenario).holdings[0].valueIfSold);
        const monthEnds = points.filter(({date}, i) => date.slice(0, 7) !== points[i + 1]?.date.slice(0, 7));
        for (const {date, stay, switched: moved} of [points[5], monthEnds[2], monthEnds[4], points.at(-1)]) {
          expect(stay).toBe(Number(saleOn(date).cash));
          expect(moved).toBeCloseTo(switched(saleOn(today), date), 1);
        }
        if (!wait) return;
        waits++;
        const end = points.at(-1);
        expect(wait.gain).toBeCloseTo(switched(saleOn(wait.date), end.date) - end.stay, 1);
      },
      runs,
    );
    expect(waits).toBeGreaterThan(0);
  });

  test("an account's risk with no volatility", () => {
    forAll(
      anyMix,
      (mix) => {
        const scenario = scenarioOf(mix, {account: 0, end: mix.today, usdRub});
        const market = {kind: "lognormal", percent: mix.percent, volatility: "0"};
        const {cash, fileDate} = simulateAccountRisk(scenario, {today: mix.today, years: 2, paths: 10, market});
        const sale = alone(scenario, 0, [...scenario.orders, sell(fileDate)]).deals.at(-1);
        expect(cash.p50).toBeCloseTo(Number(sale.cash), 2);
      },
      15,
    );
  });

  test("waiting", () => {
    let waits = 0;
    forAll(
      anyMix,
      (mix) => {
        const scenario = scenarioOf(mix);
        const {planned, later} = adviseWaiting(scenario, {holding: 0, date: mix.today});
        const saleOn = (date) => alone(scenario, 0, [...scenario.orders, sell(date)]).deals.at(-1);
        const {cash, tax, entryDate} = saleOn(mix.today);
        expect(planned).toMatchObject({cash, tax, entryDate});
        for (const day of later) {
          waits++;
          expect(day.entryDate).toBe(saleOn(day.date).entryDate);
          expect(day.cash - planned.cash).toBeCloseTo(Number(day.saving), 2);
        }
      },
      40,
    );
    expect(waits).toBeGreaterThan(0);
  });

  test("matching the deposit, and the chance of trailing it", () => {
    const chances = new Set();
    forAll(
      anyMix,
      (mix) => {
        const scenario = scenarioOf(mix, {end: mix.today, deposit: {percent: "11"}});
        const trails = ({holdings, deposit}, place) => cashed(holdings[place]) < deposit.moneyBack - 0.004;
        const options = {market: {kind: "lognormal", percent: "14", volatility: "3"}, paths: 10};
        const paths = Array.from({length: 10}, (_, path) => simulate(riskPath(scenario, options, path)));
        const {summary} = simulateRisk(scenario, options);
        for (const [place, {match}] of weighFunds(scenario).holdings.entries()) {
          const trailsAt = (percent) => trails(simulate({...scenario, market: growth(percent)}), place);
          expect([trailsAt(match), trailsAt((match - 0.01).toFixed(2))]).toEqual([false, true]);
          expect(summary[place].chanceBelowDeposit).toBe(paths.filter((path) => trails(path, place)).length / 10);
          chances.add(summary[place].chanceBelowDeposit);
        }
      },
      15,
    );
    expect(chances.size).toBeGreaterThan(2);
  });

  test("goals", () => {
    const monthly = {date: "2025-07-31", every: "month", until: "2026-07-31"};
    forAll(
      anyMix,
      (mix) => {
        const saving = (amount) =>
          scenarioOf(mix, {target: "3000000", orders: [{type: "buy", amount, ...monthly}, sell("2026-09-30")]});
        const drawing = (amount) => scenarioOf(mix, {orders: [{type: "sell", amount, ...monthly}]});
        const [{payment}] = weighFunds(saving("1000")).holdings;
        const reaches = (amount) => {
          const [{real, received, value}] = simulate(saving(String(amount))).holdings;
          return Number(real?.moneyBack ?? Number(received) + Number(value)) >= 3e6;
        };
        expect([reaches(payment), reaches(payment - 1)]).toEqual([true, false]);
        const [{draw}] = weighFunds(drawing("50000")).holdings;
        const runsOut = (amount) => !!simulate(drawing(String(amount))).holdings[0].runsOut;
        expect([runsOut(draw), runsOut(Number(draw) + 1)]).toEqual([false, true]);
      },
      10,
    );
  });

  test("ranks", () => {
    forAll(
      anyMix,
      (mix) => {
        const orders = [{type: "sell", date: "2025-11-12", share: "50"}, sell("2031-03-12")];
        const scenario = scenarioOf({...mix, splits: false}, {orders});
        scenario.holdings = scenario.holdings.map(({fund}) => ordinaryHolding(fund));
        const result = simulate(scenario);
        const placed = rankFunds(
          scenario,
          scenario.holdings.map(({fund}) => fund),
        );
        expect(placed.map(({cost}) => cost)).toEqual(result.holdings.map(({real, costs}) => real?.cost ?? costs.total));
        expect(placed.map(({rank}) => rank)).toEqual(rankHoldings(result).map(({rank}) => rank));
        const [first, second] = placed.toSorted((a, b) => a.rank - b.rank);
        const rounding = Math.abs(first.costs.rounding) + Math.abs(second.costs.rounding);
        expect(first.rank).toBe(1);
        expect(first.cost - second.cost).toBeLessThanOrEqual(rounding);
      },
      25,
    );
  });
});
