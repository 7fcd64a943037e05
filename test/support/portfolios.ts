import {simulatePortfolio} from "../../lib/portfolio/index.js";
import {buy, NO_FEES, portfolioOf, sell, table} from "./scenarios.js";

/** A holding that buys at 1,000 and sells all at `price`, with no charges. Its prices serve any day. */
export function roundTrip(amount, price, {from = "2024-01-16", to = "2026-06-02", fund = "sber-balanced"} = {}) {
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
  fund: "sber-balanced",
  channel: "company",
  running: NO_FEES,
  orders,
  ...more,
});

export const runAccounts = (accounts, more) => simulatePortfolio(portfolioOf(accounts, more));

/** Tax years as [year, withheld, due]. */
export const taxOf = (years) => years.map(({year, withheld, due}) => [year, +withheld, +due]);
