import {toIso} from "../basics/day.js";
import {constant, Dec, divide, fraction, moneyText, ONE, onePlus, round, ZERO} from "../basics/decimal.js";
import type {Currency} from "../basics/fields.js";
import {type Step, step} from "../basics/step.js";
import type {FormationRules} from "../funds/events-schema.js";
import type {Channel} from "../funds/terms-schema.js";
import {entryPercent} from "../funds/tiers.js";
import type {Desk} from "./desk.js";
import {type Broker, buyUnits, dealsInFractions, explainTrade} from "./exchange-traded.js";
import type {Lot} from "./lots.js";
import type {Position} from "./position.js";
import {explainIssue, explainMoney, explainTier, type Issue} from "./purchase-steps.js";
import {ineligible, type Refusal, refuse, unpriced} from "./refusal.js";
import type {Timing} from "./timing.js";
import type {Quote} from "./unit-prices.js";

export interface Purchase extends Pick<Lot, "units" | "taxCost" | "netPaid"> {
  readonly status: "done";
  readonly quote: Quote;
  readonly percent: string;
  readonly charge: Dec;
  /** The part of the money that was used, in the scenario's currency. */
  readonly spent: Dec;
  /** Few purchases are ever opened, so their steps are made on demand. */
  readonly explain: () => Step[];
}

const isLaterPurchase = ({fund}: Position, holdsUnits: boolean, everBought: boolean): boolean =>
  fund.laterPurchase.when === "ever" ? everBought : holdsUnits;

/** The least payment, in the currency paid, for a purchase made now. */
export function minimumPayment(position: Position, holdsUnits: boolean, everBought: boolean): string {
  const {terms, paidIn} = position;
  const isLater = isLaterPurchase(position, holdsUnits, everBought);
  return terms.channel.minimum.amounts[paidIn]?.[isLater ? "later" : "first"] ?? "0";
}

/** The least amount in the scenario's currency that converts to `paid` or more in the currency paid. */
export function amountToReach({setting}: Position, paid: Dec, paidIn: Currency, {accepted}: Timing): Dec {
  const lowest = setting.rates.exact(paid.minus("0.005"), paidIn, setting.currency, accepted);
  return lowest.toDecimalPlaces(2, Dec.ROUND_UP);
}

function tooLittle(
  position: Position,
  minimum: Dec,
  timing: Timing,
  clause: string | undefined,
  paidIn = position.paidIn,
): Refusal {
  const amount = moneyText(amountToReach(position, minimum, paidIn, timing));
  return refuse("below-minimum", {kind: "amount", amount, minimum: moneyText(minimum), currency: paidIn}, clause);
}

function findPercent({terms, setting, paidIn, lots}: Position, paid: Dec): string {
  const {entry} = terms.channel;
  if (entry.waivedFor.includes(setting.investor.account)) return "0";
  return entryPercent(entry, paidIn, entry.basis === "cumulative" ? paid.plus(lots.netPaid) : paid);
}

/** Splits `money`, in the fund's currency, into units and the entry charge. */
export function issue({fund, terms}: Position, money: Dec, price: Dec, percent: string): Issue {
  const {rounding} = fund;
  const rate = fraction(percent);
  const unitsFor = (amount: Dec, each: Dec) => divide(amount, each, rounding.units);
  if (rate.isZero()) return {units: unitsFor(money, price), charge: ZERO};
  if (terms.channel.entry.method === "commission") {
    const charge = round(money.times(rate), rounding.money);
    return {units: unitsFor(money.minus(charge), price), charge};
  }
  const factor = onePlus(percent);
  if (!rounding.dealingPrice)
    return {units: unitsFor(money, price.times(factor)), charge: divide(money.times(rate), factor, rounding.money)};
  const dealingPrice = Dec.max(price, round(price.times(factor), rounding.dealingPrice));
  return {
    units: unitsFor(money, dealingPrice),
    charge: divide(money.times(dealingPrice.minus(price)), dealingPrice, rounding.money),
    dealingPrice,
  };
}

interface Worked extends Pick<Purchase, "quote" | "percent" | "explain"> {
  readonly amount: Dec;
  readonly paid: Dec;
  readonly timing: Timing;
  readonly issued: Issue;
}

function completed(position: Position, worked: Worked): Purchase {
  const {fund, terms, paidIn} = position;
  const {rates, currency} = position.setting;
  const {amount, paid, timing, quote, percent, explain} = worked;
  const {units, charge} = worked.issued;
  const {entry} = terms.channel;
  const commission =
    entry.method === "commission" ? rates.exact(charge, fund.currency, paidIn, timing.price).toDecimalPlaces(20) : ZERO;
  const taxCost = terms.taxCurrency ? rates.convert(amount, currency, terms.taxCurrency, timing.accepted) : ZERO;
  const netPaid = entry.basis === "cumulative" ? paid.minus(commission) : ZERO;
  return {status: "done", quote, percent, charge, units, taxCost, netPaid, spent: amount, explain};
}

/** The least payment during formation, in its currency: the channel's minimum, and enough for some units. */
export function formationMinimum({fund}: Desk, rules: FormationRules, {id}: Channel, isLater: boolean): Dec {
  const listed = (amounts: Record<string, string> = {}) => (Object.hasOwn(amounts, id) ? amounts[id] : undefined);
  const smallestUnits = constant(rules.price).div(10 ** fund.rounding.units.decimals);
  return Dec.max(
    (isLater ? listed(rules.laterMinimums) : undefined) ?? listed(rules.minimums) ?? 0,
    smallestUnits.times(2).toDecimalPlaces(2, Dec.ROUND_UP),
  );
}

/** A purchase during formation: a fixed price in the formation's own currency, and its own minimums. */
function subscribe(position: Position, amount: Dec, timing: Timing, rules: FormationRules): Purchase | Refusal {
  const {fund} = position;
  const {rates, currency} = position.setting;
  const steps = [
    step("cash", "payment", {}, moneyText(amount)),
    step("price", "formation-price", {currency: rules.currency, date: toIso(timing.entry)}, rules.price, rules),
  ];
  const paid = rates.convert(amount, currency, rules.currency, timing.accepted, {steps, figure: "units"});
  const fixed = {day: timing.price, price: constant(rules.price), text: rules.price};
  const percent = rules.charged
    ? findPercent(position, rates.convert(paid, rules.currency, position.paidIn, timing.accepted))
    : "0";
  const issued = issue(position, paid, fixed.price, percent);
  const isLater = isLaterPurchase(position, !position.lots.isEmpty, position.firstEntry !== undefined);
  const least = formationMinimum(position, rules, position.terms.channel, isLater);
  if (paid.lt(least)) return tooLittle(position, least, timing, rules.clause, rules.currency);
  if (timing.failsOn !== undefined) return refuse("formation-failed", {kind: "none"}, rules.failure?.clause);
  steps.push(...explainIssue(position, paid, fixed, percent, issued));
  const charge = rates.convert(issued.charge, rules.currency, fund.currency, timing.price);
  return completed(position, {
    amount,
    paid,
    timing,
    quote: rules.currency === fund.currency ? fixed : position.quote(timing.price),
    percent,
    issued: {...issued, charge},
    explain: () => steps,
  });
}

/** Buys units on the exchange with `money`, which is `amount` in the fund's currency. */
function trade(position: Position, broker: Broker, money: Dec, worked: Omit<Worked, "issued" | "percent">): Purchase {
  const {amount, paid, timing, quote} = worked;
  const issued = buyUnits(position.fund, broker, money, quote.price);
  const spent = amount.eq(money) || money.isZero() ? issued.cost : divide(amount.times(issued.cost), money);
  const explain = () => [
    ...worked.explain(),
    ...explainTrade(position.fund, broker, money, quote.text, issued),
    ...(dealsInFractions(position.fund) && amount.eq(spent)
      ? []
      : [
          step(
            "cash",
            "left-waiting",
            {amount: moneyText(amount), spent: moneyText(spent)},
            moneyText(amount.minus(spent)),
          ),
        ]),
  ];
  // A payment that is spent whole stays the same object, by which the journal knows that nothing is left waiting.
  const used = spent.eq(amount) ? amount : spent;
  return completed(position, {amount: used, paid, timing, quote, percent: broker.percent, issued, explain});
}

/**
 * Works out a purchase for a payment and any money that was waiting, in the scenario's currency.
 * It changes nothing. `known` is the price of a deal that is known to have been done, which no rule of access or size refuses.
 */
export function purchase(
  position: Position,
  payment: Dec,
  timing: Timing,
  waiting = ZERO,
  known?: Quote,
): Purchase | Refusal {
  const amount = waiting.isZero() ? payment : payment.plus(waiting);
  const {fund, terms, paidIn} = position;
  const {rates, currency} = position.setting;
  const barred = !known && ineligible(position, terms.channel);
  if (barred) return barred;
  if (timing.forming && fund.events?.formation) return subscribe(position, amount, timing, fund.events.formation);

  const paid = rates.convert(amount, currency, paidIn, timing.accepted);
  const minimum = constant(minimumPayment(position, !position.lots.isEmpty, position.firstEntry !== undefined));
  if (!known && !minimum.isZero() && paid.lt(minimum))
    return tooLittle(position, minimum, timing, terms.channel.minimum.clause);
  if (timing.unpriced) return unpriced(position);
  const quote = known ?? position.quote(timing.price);
  if (quote.price.isZero()) return unpriced(position);

  const money = rates.convert(paid, paidIn, fund.currency, timing.price);
  // These two change with later deals.
  const [scale, earlier] = [position.scale, position.lots.netPaid];
  const given = {payment, waiting, amount, paid, timing};
  if (terms.broker) {
    const explain = () => [...explainMoney(position, given), position.prices.explain(quote, scale)];
    return trade(position, terms.broker, money, {amount, paid, timing, quote, explain});
  }
  const percent = findPercent(position, paid);
  const issued = issue(position, money, quote.price, percent);
  const {units} = issued;
  const explain = () => [
    ...explainMoney(
      position,
      given,
      position.prices.explain(quote, scale),
      explainTier(position, paid, earlier, percent),
    ),
    ...explainIssue(position, money, quote, percent, issued),
  ];
  if (units.isZero() || units.isNegative()) {
    const smallest = quote.price
      .div(10 ** fund.rounding.units.decimals)
      .div(ONE.minus(fraction(percent)))
      .plus("0.01");
    const enough = rates.exact(smallest, fund.currency, paidIn, timing.price).toDecimalPlaces(2, Dec.ROUND_UP);
    return tooLittle(position, enough, timing, fund.rounding.units.clause);
  }

  return completed(position, {amount, paid, timing, quote, percent, issued, explain});
}
