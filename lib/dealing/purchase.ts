import {constant, Dec, fraction, moneyText, ONE, round, ZERO} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import {entryPercent} from "../funds/tiers.js";
import type {Lot} from "./lots.js";
import type {Position, Quote} from "./position.js";
import {ineligible, type Refusal, refuse, unpriced} from "./refusal.js";
import type {Timing} from "./timing.js";

export interface Purchase {
  readonly status: "done";
  readonly quote: Quote;
  readonly percent: string;
  readonly charge: Dec;
  /** The lot to add, once its costs are attached. */
  readonly lot: Omit<Lot, "shadow">;
  readonly steps: Step[];
}

/** The least payment, in the currency paid, for a purchase made now. */
export function minimumPayment({fund, terms, paidIn}: Position, holdsUnits: boolean, everBought: boolean): string {
  const isLater = fund.laterPurchase.when === "ever" ? everBought : holdsUnits;
  return terms.channel.minimum.amounts[paidIn]?.[isLater ? "later" : "first"] ?? "0";
}

/** The least amount in the scenario's currency that converts to `paid` or more in the currency paid. */
export function amountToReach({setting, paidIn}: Position, paid: Dec, {accepted}: Timing): Dec {
  const lowest = setting.rates.exact(paid.minus("0.005"), paidIn, setting.currency, accepted);
  return lowest.toDecimalPlaces(2, Dec.ROUND_UP);
}

function tooLittle(position: Position, minimum: Dec, timing: Timing, clause: string | undefined): Refusal {
  const amount = moneyText(amountToReach(position, minimum, timing));
  return refuse(
    "below-minimum",
    {kind: "amount", amount, minimum: moneyText(minimum), currency: position.paidIn},
    clause,
  );
}

function findPercent({terms, setting, paidIn, lots}: Position, paid: Dec, steps: Step[]): string {
  const {entry} = terms.channel;
  const {account} = setting.investor;
  if (entry.waivedFor.includes(account)) {
    steps.push(step("charge", "waived-for-account", {account}, "0", entry));
    return "0";
  }
  const operands = {amount: moneyText(paid), currency: paidIn};
  const percent = entryPercent(entry, paidIn, entry.basis === "cumulative" ? paid.plus(lots.netPaid) : paid);
  if (entry.basis === "cumulative")
    steps.push(step("charge", "cumulative-tier", {...operands, earlier: moneyText(lots.netPaid)}, percent, entry));
  else
    steps.push(
      step(
        "charge",
        entry.tiers[paidIn]?.length === 1 && percent === "0" ? "no-charge" : "payment-tier",
        operands,
        percent,
        entry,
      ),
    );
  return percent;
}

/** Splits `money`, in the fund's currency, into units and the entry charge. */
function issue(
  position: Position,
  money: Dec,
  quote: Quote,
  percent: string,
  steps: Step[],
): {units: Dec; charge: Dec} {
  const {rounding} = position.fund;
  const {entry} = position.terms.channel;
  const source = {clause: entry.clause};
  const rate = fraction(percent);
  const operands = {amount: moneyText(money), price: quote.text, percent};
  const unitsFor = (amount: Dec, price: Dec) => round(amount.div(price), rounding.units);
  const noteUnits = (operation: Step["operation"], more: Step["operands"], units: Dec) =>
    steps.push(step("units", operation, more, position.unitsText(units), {clause: rounding.units.clause}));
  if (rate.isZero()) {
    const units = unitsFor(money, quote.price);
    noteUnits("units-at-price", operands, units);
    return {units, charge: ZERO};
  }
  if (entry.method === "commission") {
    const charge = round(money.times(rate), rounding.money);
    const units = unitsFor(money.minus(charge), quote.price);
    steps.push(step("charge", "commission", operands, moneyText(charge), source));
    noteUnits("units-after-commission", {...operands, charge: moneyText(charge)}, units);
    return {units, charge};
  }
  const factor = ONE.plus(rate);
  if (rounding.dealingPrice) {
    const price = Dec.max(quote.price, round(quote.price.times(factor), rounding.dealingPrice));
    const units = unitsFor(money, price);
    const charge = round(money.times(price.minus(quote.price)).div(price), rounding.money);
    steps.push(step("price", "rounded-dealing-price", operands, price.toFixed(), rounding.dealingPrice));
    steps.push(
      step("charge", "premium-on-units", {...operands, dealingPrice: price.toFixed()}, moneyText(charge), source),
    );
    noteUnits("units-at-price", {...operands, price: price.toFixed()}, units);
    return {units, charge};
  }
  const units = unitsFor(money, quote.price.times(factor));
  const charge = round(money.times(rate).div(factor), rounding.money);
  steps.push(step("charge", "premium", operands, moneyText(charge), source));
  noteUnits("units-with-premium", operands, units);
  return {units, charge};
}

/** Works out a purchase for `amount` in the scenario's currency. It changes nothing. */
export function purchase(position: Position, amount: Dec, timing: Timing): Purchase | Refusal {
  const {
    fund,
    terms,
    paidIn,
    setting: {rates, currency},
  } = position;
  const barred = ineligible(position, terms.channel);
  if (barred) return barred;

  const steps = position.timetable.explain("buy", timing);
  steps.push(step("cash", "payment", {}, moneyText(amount)));
  const trace = {steps, figure: "units", source: fund.payment} as const;
  const paid = rates.convert(amount, currency, paidIn, timing.accepted, trace);
  const minimum = constant(minimumPayment(position, !position.lots.isEmpty, position.firstEntry !== undefined));
  if (paid.lt(minimum)) return tooLittle(position, minimum, timing, terms.channel.minimum.clause);
  if (timing.unpriced) return unpriced(position);
  const quote = position.quote(timing.price);
  if (quote.price.isZero()) return unpriced(position);

  steps.push(quote.step);
  const percent = findPercent(position, paid, steps);
  const money = rates.convert(paid, paidIn, fund.currency, timing.price, trace);
  const {units, charge} = issue(position, money, quote, percent, steps);
  if (units.lte(0)) {
    const smallest = quote.price
      .div(10 ** fund.rounding.units.decimals)
      .div(ONE.minus(fraction(percent)))
      .plus("0.01");
    const enough = rates.exact(smallest, fund.currency, paidIn, timing.price).toDecimalPlaces(2, Dec.ROUND_UP);
    return tooLittle(position, enough, timing, fund.rounding.units.clause);
  }

  const {entry} = terms.channel;
  const commission =
    entry.method === "commission" ? rates.exact(charge, fund.currency, paidIn, timing.price).toDecimalPlaces(20) : ZERO;
  const lot = {
    units,
    priceDay: timing.price,
    entryDay: timing.entry,
    clockDay: timing.entry,
    taxDay: timing.entry,
    taxCost: terms.taxCurrency ? rates.convert(amount, currency, terms.taxCurrency, timing.accepted) : ZERO,
    netPaid: entry.basis === "cumulative" ? paid.minus(commission) : ZERO,
  };
  return {status: "done", quote, percent, charge, lot, steps};
}
