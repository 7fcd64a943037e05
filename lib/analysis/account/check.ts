import {at} from "../../basics/arrays.js";
import {toDay} from "../../basics/day.js";
import {constant, type Dec, moneyText, round, ZERO} from "../../basics/decimal.js";
import type {Processing} from "../../dealing/timing.js";
import {getFund} from "../../funds/built-in.js";
import {openChannels} from "../../funds/investor.js";
import {readBeforeTax} from "../../ledger/before-tax.js";
import type {Deal, Difference} from "../../ledger/deal.js";
import {openLedgers, runAccount} from "../../ledger/open.js";
import {publishedQuote} from "../../ledger/stated.js";
import {publishedPrices} from "../../market/unit-values.js";
import {type Order, statedOf} from "../../scenario/order-schema.js";
import type {Scenario} from "../../scenario/schema.js";
import {isRefusedOrder} from "../ledgers.js";
import {type Case, type Cause, causeOf, outcomeAt} from "./causes.js";
import {type ImpliedCharge, impliedCharge, untaxedCash} from "./charges.js";
import {filedForEntry} from "./entry-dates.js";
import {accountAlone} from "./summary.js";

export interface Finding extends Difference {
  /** The order's place in the scenario, and its date. */
  readonly order: number;
  readonly date: string;
  /** What the difference means to the holder, in the scenario's currency: below zero if it is against them. */
  readonly money: string;
  readonly cause: Cause;
  readonly clause?: string;
  /** For units or cash. */
  readonly charge?: ImpliedCharge;
}

interface Terms {
  readonly channel: string;
  readonly exitChannel: string;
  readonly processing: Processing;
}

export interface StatementCheck {
  /** How many deals had a stated figure that could be held against the rules. */
  readonly checked: number;
  readonly findings: readonly Finding[];
  /** The terms that leave the fewest findings, if those are fewer than with the scenario's own. */
  readonly best?: Terms & {
    readonly findings: number;
    /** Set when the stated dates read best as entry dates: the orders in their places, moved to their filing days. */
    readonly orders?: readonly Order[];
  };
}

interface Reading {
  readonly terms: Terms;
  readonly orders?: Order[];
  readonly deals: readonly Deal[];
}

const differencesOf = (deal: Deal | undefined) => (deal?.status === "done" && deal.differences) || [];
const countFindings = (deals: readonly Deal[]) => deals.flatMap(differencesOf).length;
const countRefused = (deals: readonly Deal[]) => deals.filter(isRefusedOrder).length;
const changes = (a: Terms, b: Terms) =>
  +(a.channel !== b.channel) + +(a.exitChannel !== b.exitChannel) + +(a.processing !== b.processing);

/** The account's deals under all terms open to the investor, those that change least first. */
function readingsOf(scenario: Scenario, own: Terms, dates: "filing" | "entry"): Reading[] {
  const holding = at(scenario.holdings, 0);
  const open = openChannels(getFund(holding.fund), scenario.investor).map(({id}) => id);
  const channels = [...new Set([own.channel, own.exitChannel, ...open])];
  return (["fastest", "slowest"] as const)
    .flatMap((processing) =>
      channels.flatMap((channel) => channels.map((exitChannel) => ({channel, exitChannel, processing}))),
    )
    .filter((terms) => dates === "entry" || changes(terms, own) > 0)
    .sort((a, b) => changes(a, own) - changes(b, own))
    .map((terms) => {
      const {processing, ...route} = terms;
      const moved = dates === "entry" && {orders: filedForEntry(scenario, processing)};
      return {
        terms,
        ...moved,
        deals: runAccount({...scenario, ...moved, processing, holdings: [{...holding, ...route}]})?.deals ?? [],
      };
    });
}

/** Another channel that, with nothing else changed, gives a stated figure. */
function channelGiving(readings: readonly Reading[], own: Terms, deal: Deal, {field}: Difference): string | undefined {
  const side = deal.type === "buy" ? "channel" : "exitChannel";
  return readings.find(({terms, deals}) => {
    if (changes(terms, own) > 1 || terms[side] === own[side]) return false;
    const other = deals.find(({order}) => order === deal.order);
    return other?.status === "done" && !differencesOf(other).some((one) => one.field === field);
  })?.terms[side];
}

function moneyOf(one: Case, {field, stated, computed}: Difference): Dec {
  const {timed, deal} = one;
  const {fund, setting} = timed.position;
  const excess = constant(stated).minus(computed);
  const converted = (worth: Dec) =>
    setting.rates.convert(round(worth), fund.currency, setting.currency, timed.timing.price);
  if (field === "cash") return excess;
  if (field === "tax") return excess.neg();
  if (field === "units") return converted(excess.times(deal.price));
  // A price that is only printed otherwise, while the units or cash are those of the published one, costs nothing.
  const published = publishedQuote(timed);
  const {units, cash} = statedOf(timed.order) ?? {};
  const outcome = units ?? cash;
  if (published && outcome && outcomeAt(one, published)?.eq(outcome)) return ZERO;
  const untaxed = published && cash ? readBeforeTax(timed, constant(deal.units), published, constant(cash)) : undefined;
  if (untaxed?.terms.code === "before-tax") return ZERO;
  return converted(excess.times(deal.units).times(deal.type === "buy" ? -1 : 1));
}

function clauseOf({timed: {position}, deal}: Case, {field}: Difference, {code}: Cause): string | undefined {
  const {fund, terms} = position;
  const isPurchase = deal.type === "buy";
  if (field === "tax" || code === "before-tax") return undefined;
  if (code === "rounding") return fund.rounding[field === "cash" ? "money" : field].clause;
  if (code === "price-date" || (field === "price" && code !== "price-with-charge"))
    return fund.dealing[isPurchase ? "buy" : "sell"].clause;
  return isPurchase ? terms.channel.entry.clause : terms.exitChannel.exit.clause;
}

function isChecked({ledger, timed, deal}: Case): boolean {
  const {price, units, cash, tax} = statedOf(timed.order) ?? {};
  const outcome = units ?? cash;
  if (publishedQuote(timed) ? (price ?? outcome) : price && outcome) return true;
  const isReal = !!(price ?? outcome ?? publishedQuote(timed));
  return differencesOf(deal).length > 0 || (!!tax && deal.type === "sell" && !!ledger.regime && isReal);
}

/** Holds the account's stated figures against its fund's rules, and looks for what explains each that differs. */
export function checkStatement(input: unknown): StatementCheck {
  const scenario = accountAlone(input);
  const {channel, exitChannel = channel} = at(scenario.holdings, 0);
  const own = {channel, exitChannel, processing: scenario.processing};
  const ahead = at(openLedgers(scenario, {explains: true}), 0);
  ahead.advance();
  const {deals} = ahead;
  const readings = countFindings(deals) ? readingsOf(scenario, own, "filing") : [];

  const ledger = at(openLedgers(scenario), 0);
  const findings: Finding[] = [];
  let checked = 0;
  for (const [i, timed] of ledger.items.entries()) {
    const deal = at(deals, i);
    if ("timing" in timed && deal.status === "done" && deal.differences) {
      const one = {ledger, timed, deal};
      if (isChecked(one)) checked++;
      for (const difference of deal.differences) {
        const untaxed = untaxedCash(one, difference);
        const cause = untaxed?.cause ?? causeOf(one, difference, channelGiving(readings, own, deal, difference));
        const clause = clauseOf(one, difference, cause);
        const likeForLike = {...difference, computed: untaxed?.computed ?? difference.computed};
        const money = moneyText(moneyOf(one, likeForLike));
        const figures = cause.code === "before-tax" ? difference : likeForLike;
        const charge = impliedCharge(one, difference);
        findings.push({
          order: deal.order,
          date: deal.date,
          ...figures,
          money,
          cause,
          ...(clause && {clause}),
          ...(charge && {charge}),
        });
      }
    }
    ledger.takeNext();
  }
  // A date that is moved off the published prices escapes the check, and explains nothing.
  const published = publishedPrices(ledger.position.terms.source);
  const countPublished = (all: readonly Deal[]) =>
    all.filter((deal) => deal.status === "done" && deal.differences && published?.has(toDay(deal.priceDate))).length;
  const redated = (findings.length ? readingsOf(scenario, own, "entry") : []).filter(
    (reading) => countPublished(reading.deals) >= countPublished(deals),
  );
  // Terms that refuse an order have fewer figures to explain, not a better explanation.
  const [best] = [...readings, ...redated]
    .filter((reading) => countRefused(reading.deals) <= countRefused(deals))
    .map((reading) => ({
      ...reading.terms,
      ...(reading.orders && {orders: reading.orders}),
      findings: countFindings(reading.deals),
    }))
    .sort((a, b) => a.findings - b.findings);
  return {checked, findings, ...(best && best.findings < findings.length && {best})};
}
