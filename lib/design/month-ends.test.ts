import {expect, test} from "vitest";
import {fault} from "../../test/support/faults.js";
import {buy, growth, scenarioOf, sell} from "../../test/support/scenarios.js";
import {Dec, moneyText, sum} from "../basics/decimal.js";
import {funds, shiftDate, simulate} from "../index.js";
import {compareRevenue} from "./index.js";

const {baseline: paying} = fault("study-payouts-30y");
const monthly = {every: "month", percent: "10"};
const kinds = [
  paying,
  {...paying, id: "plain", payouts: undefined},
  {...paying, id: "traded", kind: "exchange-traded"},
  ...funds.slice(0, 5).map((fund) => ({...fund, payouts: monthly})),
];

/** A client's ledger, with each top-up written out on the client's own day of the month. */
function ledger(fund, start, {amount, topUp, channel}, months, sells) {
  const after = (count) => shiftDate(start, {months: count});
  const topUps = Array.from({length: topUp === "0" ? 0 : months - 1}, (_, i) => buy(after(i + 1), topUp));
  const orders = [buy(start, amount), ...topUps, ...(sells ? [sell(after(months))] : [])];
  const more = {market: growth("10"), ...(!sells && {end: after(months)})};
  return simulate(scenarioOf(orders, {fund, channel}, more)).holdings[0];
}

const total = (ways, figure) => sum(ways.map(([count, {costs}]) => new Dec(figure(costs)).times(count)));

test.each(["2026-01-29", "2026-01-30", "2026-01-31", "2026-03-31", "2026-12-31", "2028-01-31"])(
  "clients who start on %s keep their day",
  (start) => {
    for (const months of [1, 2, 3, 20]) {
      const segment = {count: 1, amount: "100000", topUp: "50000", months, channel: "direct"};
      const {before} = compareRevenue(kinds[1], kinds[1], {start, years: 2, segments: [segment]});
      const {costs} = ledger(kinds[1], start, segment, months, true);
      expect([before.total.manager, before.segments[0].cost]).toEqual([costs.runningParts.manager, costs.total]);
    }
  },
);

test.each(kinds)("$id: those who leave around the day of a payout get what their own ledgers give", (fund) => {
  for (const start of ["2026-01-20", "2026-01-30", "2026-03-31", "2026-07-01", "2026-12-31"])
    for (const topUp of ["0", "60000"]) {
      const segment = {count: 100, amount: "1500000", topUp, leavingPercent: "20", channel: fund.channels[0].id};
      const {before} = compareRevenue(fund, fund, {start, years: 2, segments: [segment]});
      const ways = [
        [20, ledger(fund, start, segment, 12, true)],
        [16, ledger(fund, start, segment, 24, true)],
        [64, ledger(fund, start, segment, 24, false)],
      ];
      expect([start, topUp, before.total.manager, before.total.exit, before.segments[0].cost]).toEqual([
        start,
        topUp,
        moneyText(total(ways, ({runningParts}) => runningParts.manager)),
        moneyText(total(ways, ({exit}) => exit)),
        moneyText(total(ways, (costs) => costs.total).div(100)),
      ]);
    }
});
