import {getFund, type Order, shiftDate} from "fundcost";
import type {WholeStatement} from "fundcost/files";
import {type Arrival, type MyAccount, ordersAround, rowOfFund, unitsLeftBy, withStatement} from "fundcost/mine";
import {inCurrencies} from "../../../i18n/common.js";
import {date} from "../../../i18n/format.js";
import {local} from "../../../i18n/language.js";
import {statement} from "../../../i18n/statement.js";
import type {Objection} from "../../document/attempt.js";
import {mine, setMine} from "../../document/mine.js";
import {scenario} from "../../document/scenario.js";
import type {Candidate, Found} from "./funds-found.js";
import {arriving} from "./statement-messages.js";

/** What the user has said of one instrument. */
export interface Said {
  readonly fund?: string;
  readonly cost?: string;
  readonly since?: string;
}

/** Where the statement's funds are held: an account's place, "new" or "iis". Empty leaves it to each fund. */
export interface Whereabouts {
  readonly account: string;
  readonly salary: string;
}

/** An instrument as it would be taken in. */
export interface Line extends Found {
  readonly said: Said;
  readonly key: string;
  readonly fund?: Candidate | undefined;
  readonly into?: Arrival["into"];
  /** The currency that keeps it out of the portfolio. */
  readonly foreign?: string | undefined;
  /** The units held before the first deal, if no earlier deals of its row tell where they came from. */
  readonly opening?: string | undefined;
  /** The units that its row's earlier deals leave, if the statement opens with another number. */
  readonly unlike?: string | undefined;
  /** How many of its row's orders the statement takes the place of. */
  readonly replaced?: number;
}

const hasRows = () => mine.value.accounts.some(({rows}) => rows.length);

/** The portfolio's currency. The first statement sets it, and roubles come first. */
export function currencyFor({holdings}: WholeStatement) {
  if (hasRows()) return mine.value.currency ?? "RUB";
  const own = scenario.value.currency;
  const named = holdings.map(({currency}) => currency ?? own);
  return named.includes("RUB") ? "RUB" : named.includes("USD") ? "USD" : own;
}

const isBrokers = ({layout}: WholeStatement, {name}: MyAccount) =>
  !!layout && (name === layout.broker.en || name === layout.broker.ru);

/** A statement that says it is of an ИИС goes to the ИИС that may be the same one, or else to a new one. */
export function likelyWhereabouts(reading: WholeStatement): string {
  if (!reading.namesIis) return "";
  const mayBe = (one: MyAccount) => one.kind === "iis" && (!one.name || !reading.layout || isBrokers(reading, one));
  const place = mine.value.accounts.findIndex(mayBe);
  return place < 0 ? "iis" : String(place);
}

function accountFor(reading: WholeStatement, {row, manager}: Candidate, where: Whereabouts): Arrival["into"] {
  if (/^\d/.test(where.account)) return Number(where.account);
  const isTraded = !!reading.layout || getFund(row.fund).kind === "exchange-traded";
  const name = reading.layout ? local(reading.layout.broker) : isTraded ? undefined : manager;
  const opened = {...(name && {name}), rows: []};
  if (where.account === "iis")
    return {...opened, kind: "iis", salary: where.salary, ...(!isTraded && {atManager: true})};
  const kind = isTraded ? "broker" : "manager";
  const ofKind = where.account === "new" ? [] : mine.value.accounts.filter((one) => one.kind === kind);
  const isNamed = (one: MyAccount) => isBrokers(reading, one) || (one.name === name && (isTraded || !!name));
  const holdsIt = (one: MyAccount) => (!reading.layout || !one.name) && rowOfFund(one, row.fund);
  const known = ofKind.find((one) => isBrokers(reading, one)) ?? ofKind.find(holdsIt) ?? ofKind.find(isNamed);
  return known ? mine.value.accounts.indexOf(known) : {...opened, kind};
}

export function lineOf(reading: WholeStatement, found: Found, said: Said, where: Whereabouts): Line {
  const {currency, orders, opening: units} = found.instrument;
  const key = said.fund ?? found.likely;
  const fund = found.candidates.find((one) => one.key === key);
  if (!fund) return {...found, said, key};
  if (currency && currency !== currencyFor(reading)) return {...found, said, key, foreign: currency};
  const into = accountFor(reading, fund, where);
  const kept = (typeof into === "number" && rowOfFund(mine.value.accounts[into], fund.row.fund)?.orders) || [];
  const {before, after} = ordersAround(kept, orders);
  const isOpen = Number(units) > 0 && !before.length && !orders.some(({type}) => type === "opening");
  const left = units !== undefined && before.length && orders.length ? unitsLeftBy(before) : undefined;
  return {
    ...{...found, said, key, fund, into},
    opening: isOpen ? units : undefined,
    unlike: Number(left) === Number(units) ? undefined : left,
    replaced: kept.length - before.length - after.length,
  };
}

/** Unless the user says when, the opening lot is dated at the start of the statement. */
function openingDate({said, instrument: {orders, openingRow}}: Line): string | undefined {
  const eve = orders[0] && shiftDate(orders[0].date, {days: -1});
  return said.since || [openingRow?.date, eve].filter(Boolean).sort()[0];
}

export function lateOpening({said, instrument}: Line): string | undefined {
  const first = instrument.orders[0]?.date;
  return first && said.since && said.since >= first ? arriving.tooLate({date: date(first)}) : undefined;
}

function lotOf(line: Line): Order | undefined {
  const [{opening: units, said}, day] = [line, openingDate(line)];
  return units && said.cost && day && !lateOpening(line)
    ? {type: "opening", date: day, units, amount: said.cost}
    : undefined;
}

const LONGEST_NAME = 200;
const named = ({instrument: {instrument}}: Line) =>
  Object.fromEntries(
    Object.entries(instrument).flatMap(([field, text]) => (text ? [[field, text.slice(0, LONGEST_NAME)]] : [])),
  );

/** No commission takes a deal's sum this many times away from its units at its price, and every exchange rate does. */
const RATE_APART = 2;

/** Whether a deal states a price that may be in the same money as its sum. */
function isPricedAsPaid(order: Order): boolean {
  if ((order.type !== "buy" && order.type !== "sell") || !order.stated?.price) return false;
  const [units, paid] = order.type === "buy" ? [order.stated.units, order.amount] : [order.units, order.stated.cash];
  const rate = Number(paid) / (Number(units) * Number(order.stated.price));
  return !(rate > RATE_APART || rate < 1 / RATE_APART);
}

/** A stated price is taken to be in the fund's currency, so one in the statement's other currency cannot be taken in. */
function mispriced(reading: WholeStatement, {fund, instrument}: Line): Objection {
  if (!fund || reading.origin) return undefined;
  const [found, own] = [currencyFor(reading), getFund(fund.row.fund).currency];
  return found !== own && instrument.orders.some(isPricedAsPaid)
    ? arriving.mispriced({fund: fund.name, found: inCurrencies[found](), own: inCurrencies[own]()})
    : undefined;
}

/** Makes a row of every fund, and lists the other securities as left out. */
export function takeIn(reading: WholeStatement, lines: readonly Line[], where: Whereabouts): Objection {
  const taken = lines.filter(({fund}) => fund);
  const currency = currencyFor(reading);
  const foreign = lines.find((line) => line.foreign)?.foreign;
  if (!taken.length) return foreign ? arriving.foreign({found: foreign, own: currency}) : statement.chooseFund();
  const wrongPrices = taken.map((line) => mispriced(reading, line)).find(Boolean);
  if (wrongPrices) return wrongPrices;
  if (where.account === "iis" && !where.salary) return arriving.needsSalary();
  const unanswered = taken.find((line) => line.opening && !lotOf(line));
  if (unanswered) return lateOpening(unanswered) ?? arriving.needsOpening({fund: unanswered.fund?.name ?? ""});
  const arrivals = taken.flatMap((line) => {
    const {fund, into, instrument} = line;
    const lot = lotOf(line);
    const orders = lot ? [lot, ...instrument.orders] : instrument.orders;
    return fund && into !== undefined ? {into, row: {...fund.row, orders}} : [];
  });
  const others = lines.filter(({fund}) => !fund).map(named);
  const {currency: _, ...now} = mine.peek();
  return setMine(withStatement({...now, ...(currency !== "RUB" && {currency})}, arrivals, others, taken.map(named)));
}
