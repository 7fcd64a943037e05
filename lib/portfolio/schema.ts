import * as z from "zod";
import {label} from "../basics/fields.js";
import {fail} from "../basics/problems.js";
import {type Report, record, rule, validate} from "../basics/validate.js";
import {getFund} from "../funds/built-in.js";
import {givesPrice, type Order, statedOf} from "../scenario/order-schema.js";
import {countOrders, MOST_ORDERS} from "../scenario/orders.js";
import {firstOrderDate, holdingFields, holdingRule, MOST_HOLDINGS, scenarioFields} from "../scenario/schema.js";
import {checkIis, iisBar, iisSchema} from "../tax/iis-terms.js";

export const MOST_ACCOUNTS = 20;

const holding = record({
  ...holdingFields,
  orders: scenarioFields.orders,
  /** Whether the orders really happened. Left out, they did if any has stated figures or is an opening lot. */
  real: z.boolean().optional(),
}).check(holdingRule);

/** One tax agent: a management company or a broker. */
const account = record({
  name: label.optional(),
  iis: iisSchema.optional(),
  holdings: z.array(holding).min(1).max(MOST_HOLDINGS),
});

const {$schema, version, name, currency, investor, market, usdRub, end, processing} = scenarioFields;
const {fees, taxRates, inflation, securities} = scenarioFields;

const fields = record({
  $schema,
  format: z.literal("portfolio"),
  version,
  name,
  currency,
  investor,
  market,
  usdRub,
  end,
  processing,
  fees,
  taxRates,
  inflation,
  securities,
  accounts: z.array(account).min(1).max(MOST_ACCOUNTS),
});

/** A validated portfolio, with its defaults filled in. It is still plain JSON. */
export type Portfolio = z.output<typeof fields>;
/** A portfolio as it may be written. */
export type PortfolioInput = z.input<typeof fields>;
export type PortfolioAccount = Portfolio["accounts"][number];
export type PortfolioHolding = PortfolioAccount["holdings"][number];

const isFromStatement = (order: Order) => order.type === "opening" || !!statedOf(order);

export const isReal = ({real, orders}: PortfolioHolding): boolean => real ?? orders.some(isFromStatement);

const hasPrices = (one: PortfolioHolding) =>
  !!(one.prices ?? one.market) || (isReal(one) && one.orders.some(givesPrice));

export const firstOrderOf = ({holdings}: PortfolioAccount): string | undefined =>
  firstOrderDate(holdings.flatMap(({orders}) => orders));

function checkIisAccounts(portfolio: Portfolio, report: Report): void {
  for (const [a, account] of portfolio.accounts.entries()) {
    if (!account.iis) continue;
    checkIis(account.iis, {...portfolio, firstOrder: firstOrderOf(account)}, ["accounts", a, "iis"], report);
    for (const [h, {fund, sister}] of account.holdings.entries()) {
      const place = ["accounts", a, "holdings", h];
      if (iisBar(getFund(fund))) report([...place, "fund"], "iis-cannot-hold");
      else if (sister?.fund && iisBar(getFund(sister.fund))) report([...place, "sister", "fund"], "iis-cannot-hold");
    }
  }
}

export const portfolioSchema = fields.check(
  rule(({accounts, market}, report) => {
    let orders = 0;
    for (const [a, {holdings}] of accounts.entries())
      for (const [h, one] of holdings.entries()) {
        const place = ["accounts", a, "holdings", h];
        orders += countOrders(one.orders);
        if (orders > MOST_ORDERS) return report([...place, "orders"], "portfolio-orders", {limit: MOST_ORDERS});
        if (!market && !hasPrices(one)) report([...place, "market"], "prices-or-market");
      }
  }),
  rule(checkIisAccounts),
);

function listAt(parent: unknown, field: string): readonly unknown[] {
  const list = (parent as Record<string, unknown> | null | undefined)?.[field];
  return Array.isArray(list) ? list : [];
}

/** Zod looks at every element before an array's length, which would make a huge list slow to turn down. */
function checkLengths(input: unknown): void {
  const accounts = listAt(input, "accounts");
  if (accounts.length > MOST_ACCOUNTS) fail("accounts", "too-many", {limit: MOST_ACCOUNTS});
  let [holdings, orders] = [0, 0];
  for (const [a, given] of accounts.entries()) {
    const list = listAt(given, "holdings");
    holdings += list.length;
    if (holdings > MOST_HOLDINGS) fail(`accounts[${a}].holdings`, "portfolio-holdings", {limit: MOST_HOLDINGS});
    for (const [h, one] of list.entries()) {
      orders += listAt(one, "orders").length;
      if (orders > MOST_ORDERS) fail(`accounts[${a}].holdings[${h}].orders`, "portfolio-orders", {limit: MOST_ORDERS});
    }
  }
}

/** Validates plain JSON, or throws an `InputError` that names each field at fault. */
export function parsePortfolio(input: unknown): Portfolio {
  checkLengths(input);
  return validate(portfolioSchema, input);
}
