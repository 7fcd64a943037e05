import {at} from "../basics/arrays.js";
import {toDay, toIso, yearOf} from "../basics/day.js";
import {Dec, moneyText} from "../basics/decimal.js";
import {runPortfolio} from "../portfolio/simulate.js";
import type {Order} from "../scenario/order-schema.js";
import {rowAt} from "./account-scenario.js";
import type {Asked, Move} from "./answers.js";
import {Book, type Held, isTaxedFrom} from "./book.js";
import type {Destination} from "./offers.js";
import {portfolioSoldOn, resultsOf} from "./portfolio.js";
import {splitOn, topUpsOf} from "./row-orders.js";
import type {Mine, MyAccount, MyRow, RowPlace} from "./schema.js";

/** A move before its sums are known. Without a sale, only the new money goes elsewhere. */
export type Intent = RowPlace & Destination & {readonly sale: {readonly date: string} | null};

/** A move as it was entered: its sale, and the place of the row that takes the money. */
export type Entered = Omit<Intent, "sale"> & Pick<Move, "sale"> & {readonly added: RowPlace};

export const isAt = (one: RowPlace, other: RowPlace): boolean => one.account === other.account && one.row === other.row;

function withRow(mine: Mine, {account, row}: RowPlace, given: MyRow): Mine {
  const own = at(mine.accounts, account);
  return {...mine, accounts: mine.accounts.with(account, {...own, rows: own.rows.toSpliced(row, 1, given)})};
}

/** The account that a move leads to. Moves that would open the same one share it. */
function withAccount(mine: Mine, into: Move["into"]): [Mine, number] {
  if (typeof into === "number") return [mine, into];
  const place = mine.accounts.findIndex(({kind, name}) => kind === into.kind && name === into.name);
  if (place >= 0) return [mine, place];
  return [{...mine, accounts: [...mine.accounts, {...into, rows: []} as MyAccount]}, mine.accounts.length];
}

/** A row without its purchases to come, and those purchases. */
function newMoneyOf(book: Book, row: MyRow): [kept: MyRow, sent: Pick<MyRow, "topUp"> & {orders: Order[]}] {
  const {today, last} = book.outlook;
  const {past, later} = splitOn(row.orders ?? [], today);
  const [next] = splitOn(topUpsOf(row, today, last), today).later;
  const kept = {...row, ...(row.orders && {orders: [...past, ...later.filter(({type}) => type !== "buy")]})};
  const orders = later.filter(({type}) => type === "buy");
  if (!row.topUp || !next) return [kept, {orders}];
  return [
    {...kept, topUp: {...row.topUp, until: toIso(today - 1)}},
    {orders, topUp: {...row.topUp, from: next.date}},
  ];
}

/** What the moves' sales bring, once they are in `mine`. Of the other rows, only those that sell too affect their tax. */
function salesIn(book: Book, mine: Mine, intents: readonly Intent[]): Move["sale"][] {
  const year = yearOf(book.outlook.today);
  const matters = (row: Held) =>
    isTaxedFrom(row, year) && intents.some(({account, sale}) => sale && account === row.account);
  const sold = portfolioSoldOn(book, mine, book.heldIn(mine).filter(matters), book.outlook.horizon);
  // Run as an ИИС, these rows alone might empty the account and close it.
  const accounts = sold.portfolio.accounts.map(({holdings}) => ({holdings}));
  const results = resultsOf(sold, runPortfolio({...sold.portfolio, accounts}, {explains: false}));
  return intents.map((intent) => {
    const [held, result] = results.find(([row]) => isAt(row, intent)) ?? [];
    const deal = result?.deals.findLast(({type, date}) => type === "sell" && date === intent.sale?.date);
    if (!held || deal?.status !== "done" || !deal.paidDate) return null;
    const {date, paidDate, priceDate} = deal;
    const {fund, setting} = held.ledger.position;
    const charge = setting.rates.convert(new Dec(deal.charge), fund.currency, setting.currency, toDay(priceDate));
    const tax = new Dec(book.accountOf(held).kind === "iis" ? 0 : (deal.tax ?? 0));
    const cash = new Dec(deal.cash).plus(deal.tax ?? 0).minus(tax);
    return {date, paidDate, discount: moneyText(charge), tax: moneyText(tax), cash: moneyText(cash)};
  });
}

const dateOf = ({sale}: Intent) => (sale ? toDay(sale.date) : 0);

/** Enters all the sales first, as each one's tax depends on the others, and then buys with what they bring. */
export function enter(book: Book, intents: readonly Intent[]): {mine: Mine; entered: Entered[]} {
  let {mine} = book.asked;
  const inOrder = intents.toSorted((a, b) => dateOf(a) - dateOf(b) || a.account - b.account || a.row - b.row);
  const newMoney = inOrder.map((intent) => {
    const [kept, sent] = newMoneyOf(book, rowAt(mine, intent));
    const sale: Order[] = intent.sale ? [{type: "sell", date: intent.sale.date, units: "all"}] : [];
    mine = withRow(mine, intent, intent.sale ? {...kept, orders: [...(kept.orders ?? []), ...sale]} : kept);
    return sent;
  });
  const sales = salesIn(book, mine, inOrder);
  const entered = inOrder.map(({account, row, to, into}, i): Entered => {
    const [sale = null, sent] = [sales[i], at(newMoney, i)];
    const purchase: Order[] = sale && Number(sale.cash) ? [{type: "buy", date: sale.paidDate, amount: sale.cash}] : [];
    const [opened, place] = withAccount(mine, into);
    const added = {account: place, row: at(opened.accounts, place).rows.length};
    const orders = [...purchase, ...sent.orders];
    mine = withRow(opened, added, {fund: to.fund, channel: at(to.fund.channels, 0).id, ...sent, orders});
    return {account, row, to, into, sale, added};
  });
  return {mine, entered};
}

/** `mine` with the moves' sales and purchases entered. Its advice has `stay` where the first had `stay` plus the gain. */
export const tryMoves = (asked: Asked, moves: readonly Intent[]): Mine => enter(new Book(asked), moves).mine;
