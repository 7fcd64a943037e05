import {toIso} from "../basics/day.js";
import {constant, Dec, divide, fraction, moneyText, ONE, onePlus, round, ZERO} from "../basics/decimal.js";
import {step} from "../basics/step.js";
import {buyingFactor} from "../dealing/exchange-traded.js";
import {type Purchase, purchase} from "../dealing/purchase.js";
import type {Refusal} from "../dealing/refusal.js";
import type {Quote} from "../dealing/unit-prices.js";
import type {Stated} from "../scenario/order-schema.js";
import type {TimedOrder} from "./agenda.js";
import type {DoneDeal} from "./deal.js";
import {enterPurchase, type Records} from "./deals.js";
import type {Ledger} from "./ledger.js";
import {
  differing,
  explainStated,
  impliedPrice,
  ownPrice,
  type Priced,
  publishedQuote,
  statedPrice,
  withPrice,
} from "./stated.js";
import {chargeDifferences, statedCharge} from "./stated-charge.js";
import {type Costed, followsPublished} from "./twin-price.js";

/** A payment as it reaches the fund, in the fund's currency. */
export function inFund({position, timing}: TimedOrder, amount: Dec): Dec {
  const {rates, currency} = position.setting;
  const paid = rates.convert(amount, currency, position.paidIn, timing.accepted);
  return rates.convert(paid, position.paidIn, position.fund.currency, timing.price);
}

function taxCostOf({position: {terms, setting}, timing}: TimedOrder, amount: Dec): Dec {
  return terms.taxCurrency ? setting.rates.convert(amount, setting.currency, terms.taxCurrency, timing.accepted) : ZERO;
}

/** The price at which a payment, less the rules' charge, buys `units`. */
function priceOfUnits(timed: TimedOrder, amount: Dec, units: Dec): Priced {
  const {position, timing} = timed;
  const {broker, channel} = position.terms;
  const money = inFund(timed, amount);
  const charge = statedCharge(timed);
  if (charge?.lt(money)) return impliedPrice(timed, money.minus(charge), units);
  if (broker) return impliedPrice(timed, money.div(buyingFactor(broker)), units);
  const trial = purchase(position, amount, timing, ZERO, impliedPrice(timed, money, units).quote);
  const percent = trial.status === "done" ? trial.percent : "0";
  const net =
    channel.entry.method === "commission" ? money.times(ONE.minus(fraction(percent))) : money.div(onePlus(percent));
  return impliedPrice(timed, net, units);
}

/** The whole of `amount` goes on `units`, and what they are not worth is the charge. */
function withUnits(timed: TimedOrder, ruled: Purchase, amount: Dec, units: Dec): Purchase {
  const charge = Dec.max(0, inFund(timed, amount).minus(round(units.times(ruled.quote.price))));
  const explain = () => [
    ...ruled.explain().filter(({operation}) => operation !== "left-waiting"),
    step("charge", "charge-from-stated", {}, moneyText(charge)),
  ];
  return {...ruled, units, charge, spent: amount, taxCost: taxCostOf(timed, amount), explain};
}

/** The twin buys at the purchase's own price. A premium that is folded into the printed price is still a cost. */
function costedPurchase(
  timed: TimedOrder,
  actual: Purchase,
  ruled: Purchase,
  published: Quote,
  byPublished: Purchase | Refusal,
): Costed {
  if (byPublished.status === "done" && followsPublished(actual.units, byPublished.units, ruled.units))
    return {charge: withUnits(timed, byPublished, actual.spent, actual.units).charge, twinFactor: 1};
  return {charge: actual.charge, twinFactor: published.price.div(actual.quote.price).toNumber()};
}

/** The purchase as it was, if its difference is a misprint: by the rules, or for the sum that its stated units cost. */
function mended({statement, journal}: Ledger, timed: TimedOrder, amount: Dec, ruled: Purchase, units: Dec | undefined) {
  const {position, timing} = timed;
  const isSumWrong = statement.misprint === "order" && units && !ruled.units.isZero();
  const paid = isSumWrong ? round(amount.times(units).div(ruled.units)) : amount;
  const outcome = purchase(
    position,
    paid,
    timing,
    journal.waiting.cash(position),
    publishedQuote(timed) ?? ruled.quote,
  );
  if (outcome.status === "refused") return {paid: amount, outcome: ruled};
  if (!isSumWrong || units.eq(outcome.units)) return {paid, outcome};
  // The right sum may fall in another tier.
  const retiered = outcome.units.isZero() ? paid : round(paid.times(units).div(outcome.units));
  return {paid: retiered, outcome: withUnits(timed, outcome, retiered, units)};
}

/** The purchase with its stated charge. On the exchange that is spent besides what the units cost. */
function withStatedCharge(timed: TimedOrder, bought: Purchase, charge: Dec, commission: Dec): Purchase {
  const spent = bought.spent.plus(commission);
  return {...bought, charge, spent, taxCost: taxCostOf(timed, spent)};
}

/** What a purchase cost in all. A sum that pays only for its units had the charge on top. */
function paidInAll(timed: TimedOrder, amount: Dec, {price, units, charge}: Stated, waiting: Dec): Dec {
  if (!price || !units || !charge) return amount;
  const isTraded = !!timed.position.terms.broker;
  // A price above the published one has the premium in it.
  if (!isTraded && publishedQuote(timed)?.price.lt(price)) return amount;
  const spare = inFund(timed, amount.plus(waiting))
    .minus(round(constant(units).times(price)))
    .abs();
  const isBare = spare.times(2).lt(statedCharge(timed) ?? 0) && (isTraded || spare.lte("0.01"));
  return isBare ? amount.plus(charge) : amount;
}

function enterStated(ledger: Ledger, timed: TimedOrder, given: Dec, stated: Stated): DoneDeal | Refusal {
  const {journal, statement} = ledger;
  const {position, timing} = timed;
  const waiting = journal.waiting.cash(position);
  const amount = paidInAll(timed, given, stated, waiting);
  const commission = position.terms.broker ? Dec.min(stated.charge ?? 0, amount) : ZERO;
  const net = amount.minus(commission);
  const at = (quote?: Quote) => purchase(position, net, timing, waiting, quote);
  const unitsOf = (outcome: Purchase | Refusal | undefined) =>
    outcome?.status === "done" ? position.unitsText(outcome.units) : undefined;
  const published = publishedQuote(timed);
  const units = stated.units === undefined ? undefined : constant(stated.units);
  const implied = !stated.price && !published && units ? priceOfUnits(timed, amount, units) : undefined;
  const priced = stated.price ? statedPrice(timed, stated.price) : (implied ?? ownPrice(timed));
  const ruled = at(priced.quote);
  if (ruled.status === "refused") return ruled;

  const byPublished = published && !published.price.eq(ruled.quote.price) ? at(published) : undefined;
  const {price} = ruled.quote;
  const {units: precision} = position.fund.rounding;
  const lastDigit = price.div(10 ** precision.decimals);
  const charge = statedCharge(timed);
  const wrongCharge = chargeDifferences(timed, [ruled.charge], lastDigit);
  // The units that a wrong premium leaves are no second difference.
  const left = charge && wrongCharge.length ? Dec.max(0, inFund(timed, amount).minus(charge)) : undefined;
  const due = left ? divide(left, price, precision) : ruled.units;
  const costs = (money: Dec, slack: Dec) => !!units && units.times(price).minus(money).abs().lte(slack.plus("0.01"));
  const addsUp = left ? costs(left, lastDigit) : !!position.terms.broker && !!charge && costs(inFund(timed, net), ZERO);
  const rightUnits = [position.unitsText(due), unitsOf(ruled), unitsOf(byPublished)];
  const differences = statement.ownDifferences(timed, [
    ...statement.priceDifferences(timed, stated.price),
    ...wrongCharge,
    ...(implied || addsUp ? [] : differing("units", stated.units, ...rightUnits)),
    ...differing("tax", stated.tax, "0.00"),
  ]);
  if (statement.misprint && differences.some(({field}) => field !== "tax")) {
    const {paid, outcome} = mended(ledger, timed, net, ruled, units);
    const whole = charge && commission.gt(0) ? withStatedCharge(timed, outcome, charge, commission) : outcome;
    return {...enterPurchase(journal, timed, paid.plus(commission), whole), differences};
  }
  const isRefused = !!timed.barred || at().status === "refused";
  const bought = (units ?? due).eq(ruled.units) ? ruled : withUnits(timed, ruled, net, units ?? due);
  const outcome = charge ? withStatedCharge(timed, bought, charge, commission) : bought;
  const costed = published && byPublished && costedPurchase(timed, outcome, ruled, published, byPublished);
  const deal = enterPurchase(journal, timed, amount, outcome, costed);
  const steps = position.setting.explains ? withPrice(position, deal.steps, priced, differences) : [];
  if (charge) steps.push(explainStated("charge", deal.charge, differences));
  if (units) steps.push(explainStated("units", deal.units, differences));
  return {...deal, differences, steps, notes: isRefused ? [...deal.notes, "stands-as-stated"] : deal.notes};
}

/** A purchase that the account's statement shows as done. */
export const buyAsStated = (ledger: Ledger, timed: TimedOrder, paid: string, stated: Stated): DoneDeal | Refusal =>
  ledger.statement.onDealsTerms(timed, () => enterStated(ledger, timed, constant(paid), stated));

/** Enters units held from before the statement. No rule is applied, as their purchase is not known. */
export function openLot({journal}: Records, timed: TimedOrder, paid: string, count: string): DoneDeal {
  const {position, timing} = timed;
  const {rates, currency} = position.setting;
  const {source} = position.terms;
  const [amount, units] = [constant(paid), constant(count)];
  const isPublished = source.kind === "published" && !source.stated?.days.has(timing.price);
  const priced = isPublished ? ownPrice(timed) : impliedPrice(timed, inFund(timed, amount), units);
  const operands = {date: toIso(timing.entry), amount: moneyText(amount)};
  const deal = enterPurchase(journal, timed, amount, {
    status: "done",
    quote: priced.quote,
    percent: "0",
    charge: ZERO,
    units,
    spent: amount,
    taxCost: taxCostOf(timed, amount),
    netPaid: rates.convert(amount, currency, position.paidIn, timing.accepted),
    explain: () => [
      step("cash", "payment", {}, operands.amount),
      priced.step,
      step("units", "opening-lot", operands, position.unitsText(units)),
    ],
  });
  return {...deal, notes: ["opening-lot"]};
}
