import {at} from "../../basics/arrays.js";
import {toIso} from "../../basics/day.js";
import {constant, type Dec, moneyText, round, sum, ZERO} from "../../basics/decimal.js";
import {fail} from "../../basics/problems.js";
import {readBeforeTax} from "../../ledger/before-tax.js";
import type {Difference} from "../../ledger/deal.js";
import {runRealHolding} from "../../ledger/open.js";
import {differencesOf, publishedQuote} from "../../ledger/stated.js";
import {statedOf} from "../../scenario/order-schema.js";
import {type BestTerms, bestTerms} from "./best-terms.js";
import {type Case, type Cause, causeOf, changeIn, outcomeAt, quoteOf} from "./causes.js";
import {type ImpliedCharge, impliedCharge, isWorthOnly, untaxedCash} from "./charges.js";
import {isLikeCommission, paysCommission} from "./commission.js";
import {realHoldingAlone} from "./summary.js";

export interface Finding extends Difference {
  /** The order's place in the scenario, and its date. */
  readonly order: number;
  readonly date: string;
  /** What the difference means to the holder, in the scenario's currency: below zero if it is against them. */
  readonly money: string;
  readonly cause: Cause;
  readonly clause?: string;
  /** For units, cash or a charge. */
  readonly charge?: ImpliedCharge;
}

export interface StatementCheck {
  /** How many deals had a stated figure that could be held against the rules. */
  readonly checked: number;
  readonly findings: readonly Finding[];
  /** If there are findings, their money together: below zero if it is against the holder. */
  readonly total?: string;
  /** The terms that leave the fewest findings, if those are fewer than with the scenario's own. */
  readonly best?: BestTerms;
}

/** Whether a deal's stated units or cash are the rules' own, so that a wrong charge beside them took nothing. */
function isOnlyPrinted(one: Case): boolean {
  const {timed, deal} = one;
  const {units, cash} = statedOf(timed.order) ?? {};
  const [outcome, quote] = [units ?? cash, quoteOf(one)];
  if (!outcome) return false;
  if (outcomeAt(one, quote)?.eq(outcome)) return true;
  const untaxed = cash && readBeforeTax(timed, constant(deal.units), quote, constant(deal.cash).plus(deal.tax ?? 0));
  return !!untaxed && untaxed.terms.code === "before-tax";
}

function moneyOf(one: Case, {field, stated, computed}: Difference): Dec {
  const {timed, deal} = one;
  const {fund, setting} = timed.position;
  const excess = constant(stated).minus(computed);
  const converted = (worth: Dec) =>
    setting.rates.convert(round(worth), fund.currency, setting.currency, timed.timing.price);
  if (field === "cash") return excess;
  if (field === "charge" && isOnlyPrinted(one)) return ZERO;
  if (field === "tax" || field === "charge") return excess.neg();
  if (field === "units") return converted(excess.times(deal.price));
  // A price that is only printed otherwise, while the units or cash are those of the published one, costs nothing.
  const published = publishedQuote(timed);
  const {units, cash} = statedOf(timed.order) ?? {};
  const outcome = units ?? cash;
  if (published && outcome && outcomeAt(one, published)?.eq(outcome)) return ZERO;
  const untaxed =
    published && cash
      ? readBeforeTax(timed, constant(deal.units), published, constant(cash).minus(changeIn(one)))
      : undefined;
  if (untaxed?.terms.code === "before-tax") return ZERO;
  return converted(excess.times(deal.units).times(deal.type === "buy" ? -1 : 1));
}

function clauseOf({timed: {position}, deal}: Case, {field}: Difference, {code}: Cause): string | undefined {
  const {fund, terms} = position;
  const isPurchase = deal.type === "buy";
  if (field === "tax") return undefined;
  if (code === "rounding") return fund.rounding[field === "cash" || field === "charge" ? "money" : field].clause;
  if (code === "price-date" || (field === "price" && code !== "price-with-charge"))
    return fund.dealing[isPurchase ? "buy" : "sell"].clause;
  return isPurchase ? terms.channel.entry.clause : terms.exitChannel.exit.clause;
}

function isChecked({ledger, timed, deal}: Case): boolean {
  const {price, units, cash, tax, charge} = statedOf(timed.order) ?? {};
  const outcome = units ?? cash;
  const isRuledCharge = charge !== undefined && !timed.position.terms.broker;
  if (isRuledCharge && (price ?? outcome ?? publishedQuote(timed))) return true;
  if (publishedQuote(timed) ? (price ?? outcome) : price && outcome) return true;
  const isReal = !!(price ?? outcome ?? publishedQuote(timed));
  return differencesOf(deal).length > 0 || (!!tax && deal.type === "sell" && !!ledger.regime && isReal);
}

/** An opening lot may stand for several purchases, so its tax is not certain, and part of it may bear a lower discount. */
function restsOnOpening({ledger, timed, deal}: Case, {field}: Difference, money: Dec): boolean {
  const dates = ledger.scenario.orders.flatMap(({type, date}) => (type === "opening" ? [date] : []));
  if (field === "price" || deal.type !== "sell" || !dates.length) return false;
  const {taken} = timed.position.lots.peek(constant(deal.units));
  if (!taken.some(({entryDay}) => dates.includes(toIso(entryDay)))) return false;
  const holdsTax = field === "cash" && statedOf(timed.order)?.tax === undefined && Number(deal.tax) > 0;
  return field === "tax" || holdsTax || money.gt(0);
}

function findingOf(one: Case, difference: Difference, hasBroker: boolean): Finding {
  const untaxed = untaxedCash(one, difference);
  const found = untaxed?.cause ?? causeOf(one, difference);
  const mayBeGross = isWorthOnly(one, difference);
  const cause: Cause = mayBeGross && found.code === "tier" ? {code: "before-charge"} : found;
  // A sum that may only be printed before the charge is no gain to the holder.
  const isIdle = mayBeGross || (cause.code === "price-with-charge" && difference.field !== "price");
  const clause = clauseOf(one, difference, cause);
  const likeForLike = {...difference, computed: untaxed?.computed ?? difference.computed};
  const money = isIdle ? ZERO : moneyOf(one, likeForLike);
  const place = {order: one.deal.order, date: one.deal.date, ...likeForLike};
  if (restsOnOpening(one, difference, money)) return {...place, money: "0.00", cause: {code: "opening-lot"}};
  const charge = impliedCharge(one, difference);
  if (difference.field === "charge" && charge && isLikeCommission(charge, cause, money, hasBroker))
    return {...place, money: "0.00", cause: {code: "commission"}};
  return {
    ...place,
    money: moneyText(money),
    cause,
    ...(clause && {clause}),
    ...(charge && {charge}),
  };
}

/** The channel that most often gives the stated figures of one side's deals. */
function mostNamed(names: readonly string[]): string | undefined {
  const count = (name: string) => names.filter((one) => one === name).length;
  return [...new Set(names)].sort((a, b) => count(b) - count(a))[0];
}

/** Holds the account's stated figures against its fund's rules, and looks for what explains each that differs. */
export function checkStatement(input: unknown): StatementCheck {
  const scenario = realHoldingAlone(input);
  const ahead = runRealHolding(scenario) ?? fail("account", "account-missing");
  const ledger = ahead.reopen();
  const hasBroker = paysCommission(ahead);
  const findings: Finding[] = [];
  const named = {buy: [] as string[], sell: [] as string[]};
  let checked = 0;
  for (const [i, timed] of ledger.items.entries()) {
    const deal = at(ahead.deals, i);
    if ("timing" in timed && deal.status === "done" && deal.differences) {
      const one = {ledger, timed, deal};
      if (isChecked(one)) checked++;
      for (const difference of deal.differences) {
        const finding = ledger.statement.onDealsTerms(timed, () => findingOf(one, difference, hasBroker));
        findings.push(finding);
        if (finding.cause.code === "channel") named[deal.type === "buy" ? "buy" : "sell"].push(finding.cause.channel);
      }
    }
    ledger.takeNext();
  }
  const [channel, exitChannel] = [mostNamed(named.buy), mostNamed(named.sell)];
  const best =
    findings.length > 0 && bestTerms(scenario, ahead, {...(channel && {channel}), ...(exitChannel && {exitChannel})});
  const total = moneyText(sum(findings.map(({money}) => constant(money))));
  return {checked, findings, ...(findings.length > 0 && {total}), ...(best && {best})};
}
