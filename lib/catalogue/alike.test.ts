import {describe, expect, test} from "vitest";
import {inventedRow} from "../../test/support/showcase.js";
import {ifSold, planOrders, simpleFund, simulate} from "../index.js";
import {
  builtInCatalogue,
  cheaperAlike,
  lagBehindIndex,
  medianReturns,
  ordinaryHolding,
  rankAlike,
  settleFund,
  standAmongAlike,
} from "./index.js";
import {readFund} from "./read.js";

const entries = builtInCatalogue.funds;
const orders = (amount = "50000", topUp = "5000", months = 14) =>
  planOrders({start: "2026-07-01", amount, topUp, months});
const plan = (more) => ({
  version: 1,
  currency: "RUB",
  market: {kind: "growth", percent: "10"},
  orders: orders(),
  holdings: [ordinaryHolding(entries[0].fund)],
  ...more,
});
const alone = (scenario, fund, more) =>
  simulate({...scenario, holdings: [{...ordinaryHolding(fund), ...more}]}).holdings[0];
const net = (result) => ifSold(result).cost - result.costs.rounding;
const listed = (number, yearly, more) => ({
  number,
  assets: "shares",
  fund: simpleFund({id: `f${number}`, name: number, yearly}),
  ...more,
});

describe("ranks among like funds", () => {
  test.each([{}, {tax: "auto", fees: "typical"}, {orders: orders().slice(0, -1), end: "2027-10-01"}])(
    "agree with running each fund and channel by itself, with %o",
    (more) => {
      const scenario = plan(more);
      const results = entries.map(({fund}) => alone(scenario, fund));
      const placed = rankAlike(scenario, entries);
      for (const [i, {assets, otherCurrency, fund}] of entries.entries()) {
        const own = results[i];
        const like = results.filter(
          (_, j) => assets !== "unknown" && entries[j].assets === assets && entries[j].otherCurrency === otherCurrency,
        );
        expect(placed[i]).toMatchObject({
          rank: like.length ? 1 + like.filter((other) => net(other) < net(own) - 0.001).length : null,
          of: like.length,
          cost: ifSold(own).cost,
          moneyBack: ifSold(own).back,
          yearlyCost: own.reductionInYield,
          channel: {id: own.channel},
        });
        const [best] = fund.channels
          .map(({id}) => alone(scenario, fund, {channel: id}))
          .sort((a, b) => net(a) - net(b));
        expect(placed[i].cheaperChannel?.cost).toBe(net(best) < net(own) - 0.001 ? ifSold(best).cost : undefined);
      }
    },
  );

  test("another kind, another currency and an unknown kind are never cheaper equivalents", () => {
    const funds = [
      listed("1", "3"),
      listed("2", "2"),
      listed("3", "1", {assets: "money-market"}),
      listed("4", "1", {otherCurrency: "CNY"}),
      listed("5", "1", {assets: "unknown"}),
      listed("6", "4", {assets: "unknown"}),
    ];
    const rows = rankAlike(plan(), funds).map((placed, i) => ({entry: funds[i], placed}));
    expect(rows.map(({placed}) => placed.rank)).toEqual([2, 1, 1, 1, null, null]);
    expect(rows.map((row) => cheaperAlike(row, rows).map(({entry}) => entry.number))).toEqual([
      ["2"],
      [],
      [],
      [],
      [],
      [],
    ]);
  });

  test("a cheaper channel is named only if it takes the plan", () => {
    const entry = listed("1", "1");
    const [free] = entry.fund.channels;
    const charging = {...free, id: "office", entry: {...free.entry, tiers: {RUB: [{from: "0", percent: "1"}]}}};
    const choosy = {...free, minimum: {amounts: {RUB: {first: "1000000", later: "0"}}}};
    const named = (other) =>
      rankAlike(plan(), [{...entry, fund: {...entry.fund, channels: [charging, other]}}])[0].cheaperChannel?.id;
    expect([named(free), named(choosy)]).toEqual([free.id, undefined]);
  });

  test("the rounding of prices moves no rank", () => {
    const finer = entries.map(({fund, ...entry}) => ({
      ...entry,
      fund: {...fund, rounding: {...fund.rounding, price: {decimals: 8, mode: "half-up"}}},
    }));
    for (const scenario of [plan({orders: orders("1500", "100", 3)}), plan({orders: orders("9000000", "100", 1)})])
      expect(rankAlike(scenario, finer).map(({rank}) => rank)).toEqual(
        rankAlike(scenario, entries).map(({rank}) => rank),
      );
  });
});

describe("a charge that was not understood", () => {
  const read = (cells) => readFund(inventedRow(cells), "2026-06-30");
  const exit = "1% — до 180 дней\n2,5% — при погашении в полнолуние";

  test("gives a range that holds every answer within the cell's rates", () => {
    const entry = read({exit});
    const [{cost, unread}] = rankAlike(plan(), [entry]);
    const costIf = (answer) => ifSold(alone(plan(), settleFund(entry, {exit: answer}).fund)).cost;
    expect([unread.rates, unread.least.cost, cost]).toEqual([
      {exit: "2.5"},
      costIf({percent: "0"}),
      costIf({percent: "2.5"}),
    ]);
    expect(Number(costIf({percent: "2.5", days: 180}))).toBeGreaterThan(Number(unread.least.cost));
    expect(Number(costIf({percent: "2.5", days: 180}))).toBeLessThan(Number(cost));
  });

  test.each([{exit: "по усмотрению"}, {exit: "1% — до 180 дней\nтри процента в полнолуние"}, {exit, fee: "по погоде"}])(
    "gives none with %o",
    (cells) => expect(rankAlike(plan(), [read(cells)])).toEqual([undefined]),
  );
});

describe("an exchange-traded unit of unknown price", () => {
  const {fund} = entries.find(({number}) => number === "3915");
  const small = plan({orders: orders("900", "300", 3)});

  test("is bought in fractions, at a cost that the invented price does not change", () => {
    const result = alone(small, fund);
    expect(result.fractionalUnits).toBe(true);
    expect(result.deals.filter(({waiting}) => waiting)).toEqual([]);
    const dearer = alone(small, {...fund, startPrice: {...fund.startPrice, value: "70000"}});
    expect(Math.abs(dearer.costs.total - result.costs.total)).toBeLessThan(0.05);
  });

  test("is bought whole once the holding gives its price", () => {
    expect(alone(small, fund, {startPrice: "1000"}).deals[0]).toMatchObject({units: "0", waiting: "900.00"});
  });
});

describe("a fund among its like", () => {
  const funds = [
    listed("1", "3", {strategy: "active", returns: {1: 0.01, 12: 0.3}}),
    listed("2", "1", {strategy: "passive", returns: {12: 0.1}}),
    listed("3", "0.5", {strategy: "active", returns: {12: 0.2, 36: 0.5}}),
    listed("4", "0.1", {strategy: "passive", assets: "bonds", returns: {12: 0.9}}),
    listed("5", "2", {strategy: "passive"}),
  ];

  test("has a place, and the medians of its like", () => {
    const {placed, median, cheaper} = standAmongAlike(plan(), funds, "1");
    const middle = [funds[1], funds[4]].map(({fund}) => Number(alone(plan(), fund).costs.total));
    expect(placed).toMatchObject({rank: 4, of: 4});
    expect(Math.abs(median.cost - (middle[0] + middle[1]) / 2)).toBeLessThan(0.006);
    expect(cheaper.map(({entry}) => entry.number)).toEqual(["3", "2", "5"]);
    expect(medianReturns(funds[0], funds)).toEqual([
      {months: 1, own: 0.01, median: undefined, of: 1},
      {months: 12, own: 0.3, median: 0.2, of: 3},
      {months: 36, own: undefined, median: 0.5, of: 1},
    ]);
    expect(standAmongAlike(plan(), funds, "2").hurdle).toBeUndefined();
  });

  test.each([
    ["1", {}],
    ["1", {tax: "auto", inflation: "6"}],
    ["3", {}],
  ])("fund %s leaves the index fund's money with the extra growth, with %o", (number, more) => {
    const {extra, index} = standAmongAlike(plan(more), funds, number).hurdle;
    const market = {kind: "growth", percent: (10 + 100 * extra).toFixed(8)};
    const {back} = ifSold(alone(plan({...more, market}), funds[number - 1].fund));
    expect(index.entry.number).toBe("2");
    expect(Math.abs(back - ifSold(alone(plan(more), index.entry.fund)).back)).toBeLessThan(2);
    expect(Math.sign(extra)).toBe(number === "1" ? 1 : -1);
  });

  test("on an uneven market, the extra growth makes up the difference in fees", () => {
    const points = [
      ["2026-07-01", "100"],
      ["2027-01-11", "80"],
      ["2027-09-01", "120"],
    ];
    const {market, needed} = standAmongAlike(plan({market: {kind: "curve", points}}), funds, "1").hurdle;
    expect(Math.log((1 + needed) / (1 + market))).toBeCloseTo(0.02, 3);
  });
});

test("a lag is taken over the dates that both series have", () => {
  const prices = [
    ["2023-01-01", "121"],
    ["2021-01-01", "100"],
    ["2020-06-01", "1"],
  ];
  const index = [
    ["2021-01-01", "10"],
    ["2023-01-01", "14.4"],
    ["2024-01-01", "99"],
  ];
  const found = lagBehindIndex(prices, index, {fund: listed("1", "2").fund});
  expect(found).toMatchObject({from: "2021-01-01", to: "2023-01-01", days: 730, fees: 0.02});
  expect(found.lag).toBeCloseTo(1 - 1.1 / 1.2, 12);
  expect(found.added).toBeCloseTo(0.02 - 1 / 12, 12);
  expect(lagBehindIndex(prices, index.slice(1))).toBeUndefined();
});
