import {quantile} from "d3";
import {expect, test} from "vitest";
import {getFund, planOrders, simpleFund, simulate} from "../index.js";
import {builtInCatalogue, feeQuartiles, ordinaryHolding, standAmong} from "./index.js";

const listed = builtInCatalogue.funds.map(({fund}) => fund);
const plan = (amount, months, fund = listed[0]) => ({
  version: 1,
  currency: "RUB",
  market: {kind: "growth", percent: "10"},
  usdRub: {kind: "growth", start: "90", percent: "0"},
  orders: planOrders({start: "2026-07-01", amount, topUp: "0", months}),
  holdings: [ordinaryHolding(fund)],
});
const charging = (fund, percent) => ({
  ...fund,
  running: {...fund.running, manager: {...fund.running.manager, percent, changes: undefined, bySize: undefined}},
});

test.each([
  ["50000", 5],
  ["700000", 30],
  ["6000000", 61],
])("%s for %i months stands where running each fund by itself puts it", (amount, months) => {
  const own = listed.flatMap((fund, i) => [fund, charging(fund, String(0.25 + i / 4))]);
  const alone = (fund) => {
    const [{costs}] = simulate(plan(amount, months, fund)).holdings;
    const rate = ({percent, changes = []}) => +(changes.findLast(({from}) => from <= "2026-07-01")?.percent ?? percent);
    const {manager, depositary, expenses} = fund.running;
    const total = rate(manager) + rate(depositary) + rate(expenses);
    return {kind: fund.kind, manager: rate(manager), total, cost: +costs.total, net: costs.total - costs.rounding};
  };
  const market = listed.map(alone);
  standAmong(plan(amount, months), own, listed).forEach((standing, i) => {
    const mine = alone(own[i]);
    const peers = market.filter(({kind}) => kind === mine.kind);
    for (const [measure, by] of Object.entries({manager: "manager", total: "total", cost: "net"})) {
      const {value, of, cheaper, dearer, quartiles} = standing[measure];
      expect(+value).toBeCloseTo(mine[measure], 6);
      expect([of, cheaper, dearer]).toEqual([
        peers.length,
        peers.filter((peer) => peer[by] < mine[by] - 1e-6).length,
        peers.filter((peer) => peer[by] > mine[by] + 1e-6).length,
      ]);
      expect(quartiles.map(Number)).toEqual(
        [0.25, 0.5, 0.75].map((share) =>
          expect.closeTo(
            quantile(peers, share, (peer) => peer[measure]),
            5,
          ),
        ),
      );
    }
  });
});

test("against the market's quartiles a fee has a quarter, and no count of cheaper funds", () => {
  const {count, manager} = feeQuartiles.types["open-ended"];
  const own = [manager[0], `${+manager[0] + 0.01}`, manager[2], "9"].map((fee) => charging(listed[0], fee));
  const standings = standAmong(plan("50000", 12), own, listed, {byQuartiles: true});
  expect(standings.map(({manager: {quarter, of, cheaper}}) => [quarter, of, cheaper])).toEqual(
    [1, 2, 3, 4].map((quarter) => [quarter, count, null]),
  );
  expect(standings[0].cost.of).toBe(listed.filter(({kind}) => kind === "open-ended").length);
});

test("a fund that refuses the plan has no place by cost, and is no rival", () => {
  const [open, choosy] = ["2", "0.1"].map((yearly, i) => simpleFund({id: `f${i}`, name: `F${i}`, yearly}));
  choosy.channels[0].minimum.amounts.RUB.first = "100000";
  const [first, second] = standAmong(plan("50000", 12), [open, choosy], [open, choosy]);
  expect(first).toMatchObject({manager: {of: 2, cheaper: 1}, cost: {of: 1, cheaper: 0, dearer: 0}});
  expect(second).toMatchObject({cost: null, unranked: {code: "refused"}});
});

test("a fund with none of its kind stands nowhere", () => {
  const [{manager}] = standAmong(plan("50000", 12), [getFund("alfa-by-balanced")], listed, {byQuartiles: true});
  expect(manager).toMatchObject({of: 0, quartiles: null, quarter: null});
});
