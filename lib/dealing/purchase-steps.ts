import {toIso} from "../basics/day.js";
import {type Dec, fraction, moneyText} from "../basics/decimal.js";
import {type Operands, type Operation, type Step, step} from "../basics/step.js";
import {citationOf} from "../funds/charges.js";
import type {Position} from "./position.js";
import type {Timing} from "./timing.js";
import type {Quote} from "./unit-prices.js";

export interface Issue {
  readonly units: Dec;
  readonly charge: Dec;
  /** The price with its premium, where the fund rounds it. */
  readonly dealingPrice?: Dec;
}

function explainDays({fund, timetable}: Position, timing: Timing): Step[] {
  if (!timing.afterTarget) return timetable.explain("buy", timing);
  const target = fund.events?.formation?.target;
  return [step("priceDate", "after-target", {date: toIso(timing.filed)}, toIso(timing.price), target)];
}

function explainPayment(payment: Dec, waiting: Dec): Step {
  if (waiting.isZero()) return step("cash", "payment", {}, moneyText(payment));
  const operands = {amount: moneyText(payment), waiting: moneyText(waiting)};
  return step("cash", "with-waiting", operands, moneyText(payment.plus(waiting)));
}

interface Payment {
  readonly payment: Dec;
  readonly waiting: Dec;
  /** Those two together; and that in the currency paid. */
  readonly amount: Dec;
  readonly paid: Dec;
  readonly timing: Timing;
}

/** The steps down to the money in the fund's currency, with some more between its two conversions. */
export function explainMoney(
  position: Position,
  {payment, waiting, amount, paid, timing}: Payment,
  ...between: Step[]
): Step[] {
  const {fund, paidIn, setting} = position;
  const steps = [...explainDays(position, timing), explainPayment(payment, waiting)];
  const trace = {steps, figure: "units", source: fund.payment} as const;
  setting.rates.convert(amount, setting.currency, paidIn, timing.accepted, trace);
  steps.push(...between);
  setting.rates.convert(paid, paidIn, fund.currency, timing.price, trace);
  return steps;
}

export function explainTier(
  {terms, setting, paidIn: currency}: Position,
  paid: Dec,
  earlier: Dec,
  percent: string,
): Step {
  const {entry} = terms.channel;
  const {account} = setting.investor;
  if (entry.waivedFor.includes(account)) return step("charge", "waived-for-account", {account}, "0", entry);
  const amount = moneyText(paid);
  if (entry.basis === "cumulative")
    return step("charge", "cumulative-tier", {amount, currency, earlier: moneyText(earlier)}, percent, entry);
  return step(
    "charge",
    entry.tiers[currency]?.length === 1 && percent === "0" ? "no-charge" : "payment-tier",
    {amount, currency},
    percent,
    entry,
  );
}

export function explainIssue(
  position: Position,
  money: Dec,
  {text: price}: Quote,
  percent: string,
  issue: Issue,
): Step[] {
  const {rounding} = position.fund;
  const {method} = position.terms.channel.entry;
  const cited = citationOf(position.terms.channel.entry);
  const amount = moneyText(money);
  const charge = moneyText(issue.charge);
  const operands = {amount, price, percent};
  const units = <Code extends Operation>(operation: Code, of: Operands<Code>) =>
    step("units", operation, of, position.unitsText(issue.units), rounding.units);
  if (fraction(percent).isZero()) return [units("units-at-price", operands)];
  if (method === "commission")
    return [
      step("charge", "commission", operands, charge, cited),
      units("units-after-commission", {amount, price, charge}),
    ];
  if (!issue.dealingPrice)
    return [step("charge", "premium", operands, charge, cited), units("units-with-premium", operands)];
  const dealingPrice = issue.dealingPrice.toFixed();
  return [
    step("price", "rounded-dealing-price", operands, dealingPrice, rounding.dealingPrice),
    step("charge", "premium-on-units", {amount, price, dealingPrice}, charge, cited),
    units("units-at-price", {amount, price: dealingPrice}),
  ];
}
