import {Dec, toMoney} from "../../../basics/decimal.js";
import {type Order, orderSchema} from "../../../scenario/order-schema.js";
import {momentOf} from "../../formats/conventions.js";
import {normalized} from "../../formats/sheet.js";
import type {DoubtCode} from "../reading.js";
import {currencyIn} from "../words.js";
import type {BrokerLayout, DealState, Field} from "./layout.js";
import {figureOf, type ReportLine, type ReportTable} from "./scan.js";
import {isBond, isOther, mentionIn, mentionInLine, type Securities, type Security} from "./securities.js";

interface Placed {
  readonly line: ReportLine;
  readonly table: ReportTable;
  /** The row as a settled deal of that side, if the user says that it is one. */
  readonly readAs?: (side: Deal["side"]) => Deal | OtherRow;
}

export interface Deal extends Placed {
  readonly security: Security;
  readonly date: string;
  readonly time: number;
  readonly side: "buy" | "sell";
  readonly units: Dec;
  readonly price: Dec;
  readonly accrued: Dec;
  /** With a bond's accrued interest, before the commissions. */
  readonly amount: Dec;
  readonly currency: string;
  /** Unless it is in another currency, or the report has none for each deal. */
  readonly charge: Dec | undefined;
  /** How the price is given: in the deal's money, in percent of a bond's face value, or in another currency. */
  readonly quote: "money" | "percent" | "foreign";
  /** A repo moves the units too, once it is settled. */
  isSettled: boolean;
  readonly state: DealState;
  /** The report has listed it already, in another state. */
  isRepeat?: boolean;
  doubt: DoubtCode | undefined;
}

/** A row of a table of deals that is no deal of the reader's. */
export interface OtherRow extends Placed {
  readonly is: "total" | "other" | "unknown";
}

const MEASURES: readonly Field[] = ["units", "price", "amount", "fullAmount", "soldUnits", "soldPrice", "soldAmount"];
const STRONGEST: readonly DealState[] = ["cancelled", "other", "repo", "unsettled", "settled"];

export const codeOf = (text: string): string =>
  currencyIn(text) ?? (/^[a-z]{3}$/i.test(text) ? text.toUpperCase() : "");

/** All that the section, the layout's words and the row say of a deal. `undefined` is something that is not known. */
function statesOf(line: ReportLine, table: ReportTable, {sections}: BrokerLayout): (DealState | undefined)[] {
  const states: (DealState | undefined)[] = [];
  if (sections) states.push(sections.find(([title]) => title.test(normalized(table.section)))?.[1]);
  for (const [field, words] of Object.entries(table.layout?.words ?? {})) {
    const word = normalized(line.text(field as Field)).replaceAll(" ", "");
    const known = words.find(([pattern]) => pattern.test(word));
    if (!known || known[1]) states.push(known?.[1]);
  }
  const remarks = normalized(`${line.text("side")} ${line.text("comment")}`);
  const isRated = figureOf(line.text("repoRate"))?.isZero() === false;
  if (isRated || /(^| )(репо|своп|swap|заем|займ)/.test(remarks)) states.push("repo");
  else if (/отмен|аннул|сторн|расторг/.test(remarks)) states.push(undefined);
  return states;
}

function sideOf({text}: ReportLine, table: ReportTable): Deal["side"] | undefined {
  const [bought, sold] = [figureOf(text("units")), figureOf(text("soldUnits"))];
  if (table.heading("side")) {
    const word = /^(?:репо \d )?(покупка|продажа)(?: репо.*)?$/.exec(normalized(text("side")))?.[1];
    if (word === "покупка") return bought?.isNeg() ? undefined : "buy";
    return word ? "sell" : undefined;
  }
  if (!table.heading("soldUnits")) return bought?.isNeg() ? "sell" : "buy";
  if (bought?.isNeg() || !!bought?.gt(0) === !!sold?.gt(0)) return undefined;
  return sold?.gt(0) ? "sell" : "buy";
}

/** The commissions in the deal's own currency, or `false` if one cannot be read. */
function chargeOf({text}: ReportLine, table: ReportTable, currency: string): Dec | undefined | false {
  const fees = [text("fee"), text("secondFee")].filter(Boolean).map(figureOf);
  if (fees.includes(undefined)) return false;
  const paidIn = codeOf(text("feeCurrency")) || currencyIn(table.heading("fee")) || currency;
  if (!fees.length || paidIn !== currency) return undefined;
  return fees.reduce<Dec>((sum, fee) => sum.plus(fee?.abs() ?? 0), new Dec(0));
}

function dealOf(
  line: ReportLine,
  table: ReportTable,
  broker: BrokerLayout,
  security: Security,
  ruled?: Deal["side"],
): Deal | OtherRow {
  const {text, captions} = line;
  const readAs = (side: Deal["side"]) => dealOf(line, table, broker, security, side);
  const states = ruled ? [] : [...statesOf(line, table, broker), ...(isOther(security) ? ["other"] : [])];
  const state = STRONGEST.find((one) => states.includes(one)) ?? "settled";
  const isOrder = state === "settled" || state === "unsettled";
  const side = ruled ?? sideOf(line, table);
  const isInSold = side === "sell" && !!table.heading("soldUnits");
  const figure = (field: Field, sold?: Field) => figureOf(text(isInSold && sold ? sold : field))?.abs();
  const [units, price] = [figure("units", "soldUnits"), figure("price", "soldPrice")];
  const accrued = figure("accrued", "soldAccrued") ?? new Dec(0);
  const amount = figure("fullAmount") ?? figure("amount", "soldAmount")?.plus(accrued);
  const moment =
    momentOf(`${text("date")} ${text("time")}`, "dmy") ?? momentOf(text("date"), "dmy", table.sheet.date1904);
  const captioned = captions.map((caption) => /валюта цены = ([^,]+)/i.exec(caption)?.[1]).findLast(Boolean);
  const priceCurrency = codeOf(text("priceCurrency") || (captioned ?? ""));
  const currency = codeOf(text("currency")) || priceCurrency;
  const charge = chargeOf(line, table, currency);
  const isNamed = security.name ?? security.ticker ?? security.isin;
  if (!side || !units?.gt(0) || !price || !amount || !moment || charge === false || !isNamed)
    return {line, table, readAs, is: isOrder ? "unknown" : "other"};
  const isPercent = (accrued.gt(0) || isBond(security)) && !units.times(price).minus(amount).plus(accrued).abs().lt(1);
  return {
    ...{line, table, readAs, security, side, units, price, accrued, amount, currency, charge, state},
    date: moment.date,
    time: moment.time ?? 0,
    quote: priceCurrency && priceCurrency !== currency ? "foreign" : isPercent ? "percent" : "money",
    isSettled: !states.includes("unsettled"),
    doubt: isOrder && states.includes(undefined) ? "unknown-in-layout" : undefined,
  };
}

/** Every row of a table that has a deal's figures. Nothing with them is passed over. */
export function rowsOf(table: ReportTable, broker: BrokerLayout, securities: Securities): (Deal | OtherRow)[] {
  let heading: Security | undefined;
  return table.lines.flatMap((line): Deal | OtherRow | [] => {
    const isTotal = /^(итого|всего|оборот)/i.test(line.filled[0] ?? "");
    if (table.role !== "deals") {
      const isDated = line.filled.some((text) => /^(\d\d\.\d\d\.\d\d|\d{4}-\d\d-\d\d)/.test(text));
      const isOwn = table.role === "other" || /репо|своп|валют|производн|срочн/.test(normalized(table.section));
      return isDated && !isTotal && line.filled.length > 2 ? {line, table, is: isOwn ? "other" : "unknown"} : [];
    }
    if (line.filled.some((text) => broker.instrumentLine?.test(text))) {
      heading = securities.add(mentionInLine(line));
      return [];
    }
    const hasFigures = line.filled.filter(figureOf).length > 2 || MEASURES.some((field) => figureOf(line.text(field)));
    if (!hasFigures && !(line.filled.length > 3 && momentOf(line.text("date"), "dmy"))) return [];
    if (!isTotal) return dealOf(line, table, broker, heading ?? securities.add(mentionIn(line)));
    heading = undefined;
    return {line, table, is: "total"};
  });
}

/** Marks a deal that is listed both as concluded and as settled, and doubts any other that is listed twice. */
export function markRepeats(deals: readonly Deal[]): void {
  const seen = new Map<Security, Map<string, Deal[]>>();
  const listOf = ({table, line}: Deal) => `${table.section} ${line.text("status")}`;
  for (const deal of deals) {
    const number = deal.line.text("number");
    if (!number || deal.state === "other") continue;
    const key = [number, deal.date, deal.side, deal.units, deal.price].join();
    const own = seen.get(deal.security) ?? new Map<string, Deal[]>();
    const twins = own.get(key) ?? [];
    seen.set(deal.security, own.set(key, [...twins.slice(0, 5), deal]));
    const [first] = twins;
    if (!first) continue;
    if (first.state === "cancelled" || deal.state === "cancelled")
      (first.state === "cancelled" ? deal : first).doubt = "cancelled-twin";
    else if (twins.some((twin) => listOf(twin) === listOf(deal))) deal.doubt = "repeated-number";
    else {
      deal.isRepeat = true;
      first.isSettled = deal.isSettled;
    }
  }
}

/** A purchase is for the deal's sum, with the commissions on top. A sale's cash is what was left after them. */
export function orderOfDeal({date, side, units, price, amount, charge, quote}: Deal): Order | undefined {
  const money = (value: Dec) => toMoney(value).toFixed();
  const stated = {
    price: (quote === "money" ? price : amount.div(units)).toDecimalPlaces(8).toFixed(),
    ...(charge && {charge: money(charge)}),
  };
  const order =
    side === "buy"
      ? {amount: money(amount), stated: {...stated, units: units.toFixed()}}
      : {units: units.toFixed(), stated: {...stated, cash: money(Dec.max(0, amount.minus(charge ?? 0)))}};
  return orderSchema.safeParse({type: side, date, ...order}).data;
}
