import {at} from "../basics/arrays.js";
import {type Day, toDay, toIso} from "../basics/day.js";
import {Dec} from "../basics/decimal.js";
import type {PortfolioResult} from "../portfolio/result.js";
import {type Portfolio, type PortfolioHolding, parsePortfolio} from "../portfolio/schema.js";
import type {HoldingResult} from "../report/result.js";
import {givesPrice, type Order} from "../scenario/order-schema.js";
import type {Asked} from "./answers.js";
import {Book, type Held} from "./book.js";
import type {Mine, MyAccount} from "./schema.js";

/** A portfolio made of some rows. Accounts that hold none of them are left out, so the places differ from those in `mine`. */
export interface Assembled {
  readonly portfolio: Portfolio;
  /** For each of the portfolio's accounts, its rows. */
  readonly groups: readonly (readonly Held[])[];
}

function termsOf(account: MyAccount) {
  const named = account.name === undefined ? {} : {name: account.name};
  if (account.kind !== "iis") return named;
  const {salary, opened, usedElsewhere} = account;
  return {...named, iis: {salary, ...(opened && {opened}), ...(usedElsewhere && {usedElsewhere})}};
}

function assemble(book: Book, mine: Mine, rows: readonly Held[], end: Day, holdingOf: (row: Held) => PortfolioHolding) {
  const groups = mine.accounts.map((_, a) => rows.filter(({account}) => account === a)).filter(({length}) => length);
  const accounts = groups.map((group) => ({
    ...termsOf(book.accountOf(at(group, 0), mine)),
    holdings: group.map(holdingOf),
  }));
  const portfolio: Portfolio = {format: "portfolio", ...book.outlook.shared, end: toIso(end), accounts};
  return {portfolio, groups};
}

const needsPrice = (order: Order) => ["buy", "sell", "exchange"].includes(order.type) && !givesPrice(order);

/** A row whose every deal has its real price has no modelled one, so a later price must stand in its own table. */
function asItStands({holding, past, ledger, valued, given}: Held): PortfolioHolding {
  const real = {...holding, orders: [...past], real: true};
  if (past.some(needsPrice) || (valued.by !== "value" && valued.by !== "published")) return real;
  const {position, journal} = ledger;
  const {calendar, lots, fund, setting} = position;
  const day = calendar.onOrBefore(toDay(valued.date));
  const byValue = (amount: string) =>
    setting.rates
      .exact(new Dec(amount).minus(journal.waiting.cash(position)), setting.currency, fund.currency, day)
      .div(lots.units)
      .toDecimalPlaces(20);
  const price = valued.by === "value" && given.value ? byValue(given.value.amount).toFixed() : position.quote(day).text;
  return {...real, prices: {kind: "table", points: [[toIso(day), price]]}};
}

/** The rows as they stand today, with no plan. */
export const portfolioNow = (book: Book, rows: readonly Held[]): Assembled =>
  assemble(book, book.asked.mine, rows, book.outlook.today, asItStands);

/** The rows with their plans and top-ups up to a day, and a sale of everything on it, which is each holding's last order. */
export function portfolioSoldOn(book: Book, mine: Mine, rows: readonly Held[], day: Day): Assembled {
  const date = toIso(day);
  return assemble(book, mine, rows, day, ({holding, past, later}) => ({
    ...holding,
    orders: [...past, ...later.filter((order) => order.date <= date), {type: "sell", date, units: "all"}],
    real: true,
  }));
}

/** Each row with its result. */
export const resultsOf = ({groups}: Assembled, {accounts}: PortfolioResult): [Held, HoldingResult][] =>
  groups.flatMap((group, a) => group.map((row, h): [Held, HoldingResult] => [row, at(at(accounts, a).holdings, h)]));

/**
 * The counted rows as a file for `simulatePortfolio`: as they stand today, or with their plans and top-ups and a sale of
 * everything on the horizon. Null if there is none.
 */
export function portfolioOf(asked: Asked, until: "today" | "horizon" = "today"): Portfolio | null {
  const book = new Book(asked);
  const rows = book.heldIn();
  if (!rows.length) return null;
  const {portfolio} =
    until === "today" ? portfolioNow(book, rows) : portfolioSoldOn(book, asked.mine, rows, book.outlook.horizon);
  return parsePortfolio(portfolio);
}
