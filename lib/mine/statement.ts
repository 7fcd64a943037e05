import {constant, sum} from "../basics/decimal.js";
import {getFund} from "../funds/built-in.js";
import type {Order} from "../scenario/order-schema.js";
import type {Mine, MyAccount, MyRow} from "./schema.js";

const datesOf = (orders: readonly Order[]) => orders.map(({date}) => date).sort();
const isOpening = ({type}: Order) => type === "opening";

/** A row's orders before and after a statement's deals. The statement takes the place of those in between. */
export function ordersAround(kept: readonly Order[], deals: readonly Order[]): {before: Order[]; after: Order[]} {
  const dates = datesOf(deals);
  const [first, last] = [dates[0], dates.at(-1)];
  if (!first || !last) return {before: [...kept], after: []};
  const [firstKept = first] = datesOf(kept.filter((order) => !isOpening(order)));
  // An opening lot stands for earlier deals, which an earlier statement now gives.
  const standing = first < firstKept || deals.some(isOpening) ? kept.filter((order) => !isOpening(order)) : kept;
  return {before: standing.filter(({date}) => date < first), after: standing.filter(({date}) => date > last)};
}

function unitsMoved(order: Order): string | undefined {
  if (order.type === "opening") return order.units;
  if (order.type === "buy") return order.stated?.units;
  if (order.type === "sell")
    return order.units && order.units !== "all" && !order.every ? `-${order.units}` : undefined;
  return order.type === "payout" ? "0" : undefined;
}

/** The units that some deals leave, if each of them states its units. */
export function unitsLeftBy(orders: readonly Order[]): string | undefined {
  const moved = orders.flatMap((order) => unitsMoved(order) ?? []);
  return moved.length === orders.length ? sum(moved.map((units) => constant(units))).toFixed() : undefined;
}

export const rowOfFund = (account: MyAccount | undefined, fund: MyRow["fund"]): MyRow | undefined =>
  account?.rows.find((row) => getFund(row.fund).id === getFund(fund).id);

/** Real deals take the place of rough facts. A value stays only if it was given after the last of them. */
function joined({bought: _, value, orders: kept = [], ...row}: MyRow, {orders: deals = []}: MyRow): MyRow {
  const {before, after} = ordersAround(kept, deals);
  const isCurrent = value && deals.every(({date}) => date <= value.date);
  return {...row, ...(isCurrent && {value}), orders: [...before, ...deals, ...after]};
}

/** A fund of a statement with its deals, and its account: the place of one, or one to open. */
export interface Arrival {
  readonly into: number | MyAccount;
  readonly row: MyRow;
}

type LeftOut = NonNullable<Mine["leftOut"]>;

/** The same fund twice on one account, as under two spellings, is one row. */
function gathered(arrivals: readonly Arrival[], placeOf: (into: Arrival["into"]) => number) {
  const rows = new Map<string, {place: number; row: MyRow}>();
  for (const {into, row} of arrivals) {
    const place = placeOf(into);
    const key = `${place} ${getFund(row.fund).id}`;
    const earlier = rows.get(key)?.row.orders;
    const orders = earlier && [...earlier, ...(row.orders ?? [])].sort((a, b) => a.date.localeCompare(b.date));
    rows.set(key, {place, row: orders ? {...row, orders} : row});
  }
  return rows.values();
}

/** The user's funds with a statement's taken in. Taking the same statement again changes nothing. */
export function withStatement(mine: Mine, arrivals: readonly Arrival[], others: LeftOut, taken: LeftOut = []): Mine {
  const accounts = mine.accounts.map((account) => ({...account, rows: [...account.rows]}));
  const placeOf = (into: Arrival["into"]) => {
    if (typeof into === "number") return into;
    const place = accounts.findIndex(
      ({kind, name}, i) => i >= mine.accounts.length && kind === into.kind && name === into.name,
    );
    return place < 0 ? accounts.push({...into, rows: []}) - 1 : place;
  };
  for (const {place, row} of gathered(arrivals, placeOf)) {
    const rows = accounts[place]?.rows ?? [];
    const held = rowOfFund(accounts[place], row.fund);
    if (held) rows[rows.indexOf(held)] = joined(held, row);
    else rows.push(row);
  }
  const keyOf = ({isin, ticker, name}: LeftOut[number]) => isin ?? ticker ?? name;
  const byKey = new Map([...(mine.leftOut ?? []), ...others].map((one) => [keyOf(one), one]));
  for (const one of taken) byKey.delete(keyOf(one));
  const {leftOut: _, ...rest} = mine;
  return {...rest, accounts, ...(byKey.size > 0 && {leftOut: [...byKey.values()]})};
}
