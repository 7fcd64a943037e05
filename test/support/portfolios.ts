import {getFund} from "../../lib/index.js";
import {simulatePortfolio} from "../../lib/portfolio/index.js";
import {buy, NO_FEES, portfolioOf, sell, table} from "./scenarios.js";

const sber = getFund("sber-balanced");
const [agent] = sber.channels;

/** An open-ended fund with no entry or exit charge, which takes any purchase from 1,000. */
export const FREE = {
  ...sber,
  channels: [
    {
      ...agent,
      id: "company",
      minimum: {amounts: {RUB: {first: "1000", later: "1000"}}},
      entry: {...agent.entry, tiers: {RUB: [{from: "0", percent: "0"}]}},
      exit: {...agent.exit, tiers: [{from: 0, percent: "0"}]},
    },
  ],
};

/** A holding that buys at 1,000 and sells all at `price`, with no charges. Its prices serve any day. */
export function roundTrip(amount, price, {from = "2024-01-16", to = "2026-06-02", fund = FREE} = {}) {
  const days = (first, level) =>
    [0, 1].map((i) => [first.replace(/\d\d$/, (d) => `${+d + i}`.padStart(2, "0")), level]);
  return {
    fund,
    channel: "company",
    prices: table(...days(from, "1000"), ...days(to, price)),
    orders: [buy(from, amount), sell(to)],
  };
}

/** A holding whose unit is always worth 1,000, unless `more` gives it a market. */
export const flat = (orders, more = {}) => ({
  fund: FREE,
  channel: "company",
  running: NO_FEES,
  orders,
  ...more,
});

export const runAccounts = (accounts, more) => simulatePortfolio(portfolioOf(accounts, more));

/** Tax years as [year, withheld, due]. */
export const taxOf = (years) => years.map(({year, withheld, due}) => [year, +withheld, +due]);
