import {fail, quoted} from "../../../basics/problems.js";
import {problemsOf} from "../../../basics/validate.js";
import type {Order} from "../../../scenario/order-schema.js";
import {MOST_ORDERS} from "../../../scenario/orders.js";
import {normalized, type Sheet} from "../../formats/sheet.js";
import {rowText} from "../../prices/series.js";
import {prove} from "../proof.js";
import {
  blank,
  type DoubtCode,
  type StatementDoubt,
  type StatementHolding,
  type StatementOptions,
  type StatementReading,
  type StatementRow,
} from "../reading.js";
import type {StatementSkip} from "../rows.js";
import {LAYOUTS} from "./brokers.js";
import {amountClaims, balanceClaims, totalClaims} from "./claims.js";
import {type Deal, markRepeats, type OtherRow, orderOfDeal, rowsOf} from "./deals.js";
import type {BrokerLayout} from "./layout.js";
import {recognise, scan} from "./scan.js";
import {isOther, Securities, type Security} from "./securities.js";

type Row = Deal | OtherRow;
const isDeal = (row: Row): row is Deal => "security" in row;
const doubtOf = (row: Row): DoubtCode | undefined =>
  isDeal(row) ? row.doubt : row.is === "unknown" ? "unknown-in-layout" : undefined;

/** Why a row is no order, whichever instrument is chosen. */
function skipOf(row: Row): StatementSkip | undefined {
  if (!isDeal(row)) return ({total: "total", other: "not-a-deal", unknown: "no-value"} as const)[row.is];
  if (row.state === "cancelled") return "cancelled";
  if (row.state === "repo" || row.state === "other") return "not-a-deal";
  return row.isRepeat ? "same-order" : undefined;
}

/** Takes the user's word for a row. Where two sheets have a row of that number, it is for the one in doubt. */
function rule(rows: Row[], answers: StatementOptions["rows"] = {}): void {
  for (const [number, answer] of Object.entries(answers)) {
    const numbered = rows.filter(({line}) => line.row === Number(number));
    const row = numbered.find(doubtOf) ?? numbered[0];
    if (!row) continue;
    const {line, table} = row;
    const ruled = answer === "skip" ? {line, table, is: "other" as const} : answer !== "payout" && row.readAs?.(answer);
    rows[rows.indexOf(row)] = ruled || {line, table, is: "unknown"};
  }
}

function readReport(sheets: readonly Sheet[], broker: BrokerLayout, options: StatementOptions) {
  const tables = sheets.flatMap((sheet) => scan(sheet, broker));
  const withRole = (...roles: string[]) => tables.filter(({role}) => roles.includes(role));
  const securities = new Securities();
  for (const table of withRole("securities")) securities.addList(table);
  for (const table of withRole("balances")) securities.addBalances(table);
  const rows = withRole("deals", "other", "unknown").flatMap((table) => rowsOf(table, broker, securities));
  markRepeats(rows.filter(isDeal));
  const totals = totalClaims(rows.filter(({table}) => table.role === "deals"));
  rule(rows, options.rows);
  const deals = rows.filter(isDeal);
  const labels = securities.labels();
  const standing = deals.filter((deal) => !skipOf(deal));
  const proof = prove([
    ...standing.flatMap((deal) => amountClaims(deal, labels.get(deal.security))),
    ...(withRole("balances").length ? balanceClaims(deals, labels, broker) : []),
    ...totals,
  ]);
  const orders = new Map<Deal, Order>();
  for (const deal of standing.sort((a, b) => a.date.localeCompare(b.date) || a.time - b.time)) {
    const order = orderOfDeal(deal);
    if (order) orders.set(deal, order);
    else deal.doubt = "skipped-deal";
  }
  return {rows, orders, labels, proof};
}

function holdingsOf(orders: ReadonlyMap<Deal, Order>, labels: ReadonlyMap<Security, string>): StatementHolding[] {
  const holdings = new Map<string, StatementHolding>();
  const opened = new Set<Security>();
  for (const [{security, currency}, order] of orders) {
    const label = labels.get(security) ?? "";
    const {name, isin, ticker} = security;
    // An instrument that was dealt in two currencies has one balance, which goes with the first.
    const balance = opened.has(security) ? undefined : security.balance;
    opened.add(security);
    const holding = holdings.get(`${currency} ${label}`) ?? {
      label,
      instrument: {name, isin, ticker},
      currency: currency || undefined,
      orders: [],
      opening: balance?.opening.toFixed(),
      closing: balance?.closing.toFixed(),
    };
    holdings.set(`${currency} ${label}`, holding);
    holding.orders.push(order);
  }
  return [...holdings.values()];
}

function undealtOf(orders: ReadonlyMap<Deal, Order>, labels: ReadonlyMap<Security, string>): StatementHolding[] {
  const dealt = new Set([...orders.keys()].map(({security}) => security));
  return [...labels].flatMap(([security, label]) => {
    const {name, isin, ticker, balance} = security;
    if (dealt.has(security) || isOther(security) || !balance?.closing.gt(0)) return [];
    // Units that came with no deal, as by a transfer, were bought at some earlier time too.
    const units = balance.closing.toFixed();
    return {label, instrument: {name, isin, ticker}, orders: [], opening: units, closing: units};
  });
}

/** The deals of the one instrument or currency that is there or was chosen. It lists them all in `names`. */
function chosenDeals(
  deals: readonly Deal[],
  field: "instrument" | "currency",
  namesOf: (deal: Deal) => readonly (string | undefined)[],
  choice: string | undefined,
  names: string[],
): readonly Deal[] {
  names.push(...new Set(deals.flatMap((deal) => namesOf(deal)[0] || [])));
  const known = names.slice(0, 30).map(quoted).join(", ");
  if (choice === undefined && names.length > 1) fail("file", `which-${field}`, {known});
  if (choice === undefined || (choice === "*" && field === "instrument")) return deals;
  const isChosen = (name: string | undefined) => !!name && normalized(name) === normalized(choice);
  const label = names.find((name) => name === choice) ?? names.find(isChosen);
  const chosen = deals.filter((deal) => (label ? namesOf(deal)[0] === label : namesOf(deal).some(isChosen)));
  if (new Set(chosen.map((deal) => namesOf(deal)[0])).size !== 1)
    fail(field, "not-one-of", {value: quoted(choice), known});
  return chosen;
}

function doubtsOf(rows: readonly Row[]): StatementDoubt[] {
  const doubts = new Map<DoubtCode, StatementDoubt>();
  for (const row of rows) {
    const code = doubtOf(row);
    if (!code) continue;
    const doubt = doubts.get(code) ?? {code, rows: []};
    doubts.set(code, doubt);
    doubt.rows.push(row.line.row);
  }
  return [...doubts.values()];
}

/** Reads a broker's report in a known layout, if the file is one. */
export function readKnown(sheets: readonly Sheet[], options: StatementOptions): StatementReading | undefined {
  const broker = recognise(sheets, LAYOUTS);
  if (!broker) return undefined;
  const {rows, orders, labels, proof} = readReport(sheets, broker, options);
  // Its table of deals has changed beyond recognition.
  if (!rows.some(({table}) => table.role === "deals") && rows.some(doubtOf)) return undefined;
  const listed = new Map<Row, StatementRow>(
    rows.map((row) => [row, {row: row.line.row, text: rowText(row.line.filled), skipped: skipOf(row)}]),
  );
  const reading: StatementReading = {
    ...blank(),
    layout: {id: broker.id, broker: {...broker.broker}},
    tables: [broker.broker.ru],
    table: 1,
    holdings: holdingsOf(orders, labels),
    undealt: undealtOf(orders, labels),
    doubts: doubtsOf(rows),
    proof,
    rows: [...listed.values()],
    namesSides: true,
  };
  [reading.problem] = problemsOf(() => {
    if (!orders.size) fail("file", "no-deals");
    const namesOf = ({security}: Deal) => [labels.get(security), security.isin, security.ticker];
    const own = chosenDeals([...orders.keys()], "instrument", namesOf, options.instrument, reading.instruments);
    const kept = chosenDeals(own, "currency", ({currency}) => [currency], options.currency, reading.currencies);
    if (kept.length > MOST_ORDERS) fail("file", "too-many-rows", {limit: MOST_ORDERS});
    const [isKept, securities] = [new Set(kept), new Set(own.map(({security}) => security))];
    for (const [deal, row] of listed) {
      if (!isDeal(deal) || row.skipped) continue;
      if (isKept.has(deal)) row.order = orders.get(deal);
      else if (!orders.has(deal)) row.skipped = "no-value";
      else row.skipped = securities.has(deal.security) ? "other-currency" : "other-instrument";
    }
    reading.doubts = doubtsOf(rows.filter((row) => !isDeal(row) || securities.has(row.security)));
    reading.currency = kept[0]?.currency || undefined;
    reading.orders = kept.flatMap((deal) => orders.get(deal) ?? []);
  });
  return reading;
}
