import law from "../../data/tax/iis.json";
import {type Day, dayOf, toDay, toIso, yearOf} from "../basics/day.js";
import {constant, Dec, fraction, moneyText, round, sum, ZERO} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import {type IisTerms, inForce, maturity, maturityStep} from "./iis-terms.js";
import {WHOLE_ROUBLES} from "./regime.js";

/** The tax on pay that comes back for one year's contributions. */
export interface IisRefund {
  readonly year: number;
  readonly date: string;
  readonly amount: string;
}

/** What an ИИС comes to, in roubles. */
export interface IisOutcome {
  readonly opened: string;
  readonly matures: string;
  /** Left out while the account is open. */
  readonly closed?: string;
  /** Whether it closed before `matures`. */
  readonly isEarly: boolean;
  /** Those that are paid, whether or not they are repaid later. */
  readonly refunds: readonly IisRefund[];
  /** Their sum. */
  readonly refunded: string;
  /** On closing. Only the tax is a cost. */
  readonly tax: string;
  readonly repaid: string;
  readonly penalty: string;
  /** The refunds less `repaid` and `penalty`, which is what money back gains. */
  readonly net: string;
  /** The arithmetic of `matures`, each refund, `tax`, `repaid` and `penalty`. A refund's steps name its `year`. */
  readonly steps: readonly Step[];
}

/** An account's life, as far as its refunds depend on it. */
export interface IisLife {
  readonly terms: IisTerms;
  readonly opened: Day;
  /** The money brought in from outside, on its acceptance days. */
  readonly contributions: readonly (readonly [Day, Dec])[];
  /** Left out while the account is open. */
  readonly closing?: {readonly day: Day; readonly tax: Dec; readonly steps: readonly Step[]} | undefined;
}

/** By year, the deductions that a person's other accounts have taken. */
export type Deducted = Map<number, Dec>;

/** The tax on a year's pay, in whole roubles. */
export function taxOnPay(pay: Dec, year: number): Dec {
  const {bands} = inForce(law.taxOnPay, year);
  const parts = bands.map(({from, percent}, i) => {
    const top = Dec.min(pay, bands[i + 1]?.from ?? Infinity);
    return Dec.max(0, top.minus(constant(from))).times(fraction(percent));
  });
  return round(sum(parts), WHOLE_ROUBLES);
}

function byYear(contributions: IisLife["contributions"]): [number, Dec][] {
  const years = new Map<number, Dec>();
  for (const [day, amount] of contributions) years.set(yearOf(day), amount.plus(years.get(yearOf(day)) ?? ZERO));
  return [...years].sort(([a], [b]) => a - b);
}

/** A year's refund. What the person's other accounts have `taken` lowers both the limit and the pay that is left. */
function refundFor(terms: IisTerms, year: number, contributed: Dec, taken: Dec) {
  const limit = constant(inForce(law.deduction, year).amount);
  const used = taken.plus(terms.usedElsewhere ?? 0);
  const salary = Dec.max(0, constant(terms.salary).minus(taken));
  const deduction = Dec.max(0, Dec.min(contributed, limit.minus(used), salary));
  const [before, after] = [taxOnPay(salary, year), taxOnPay(salary.minus(deduction), year)];
  const amount = before.minus(after);
  const day = dayOf(year + 1, law.refundPaid.month, law.refundPaid.day);
  const shared = {year: String(year), salary: moneyText(salary)};
  const bounds = {contributed: moneyText(contributed), limit: moneyText(limit), used: moneyText(used)};
  const taxes = {before: moneyText(before), after: moneyText(after), date: toIso(day)};
  const steps = [
    step("refund", "iis-deduction", {...shared, ...bounds}, moneyText(deduction)),
    step("refund", "iis-refund", {...shared, ...taxes}, moneyText(amount)),
  ];
  return {year, day, amount, deduction, steps};
}

function penaltyOn({amount, day}: {amount: Dec; day: Day}, closed: Day, percent: string) {
  const {divisor} = law.penalty;
  const days = closed - day;
  const penalty = Dec.min(amount, round(amount.times(fraction(percent)).times(days).div(divisor)));
  const operands = {amount: moneyText(amount), percent, days: String(days), divisor: String(divisor), date: toIso(day)};
  return {penalty, step: step("penalty", "iis-penalty", operands, moneyText(penalty))};
}

/**
 * An account's refunds, and what closing takes back. A person's accounts share one limit: give each in turn the same
 * `deducted`, to which this adds the account's own deductions.
 */
export function iisOutcome(
  {terms, opened, contributions, closing}: IisLife,
  deducted: Deducted = new Map(),
): IisOutcome {
  const matures = maturity(opened);
  const early = closing && closing.day < matures ? closing.day : undefined;
  const refunds = byYear(contributions)
    .filter(([year]) => !closing || year < yearOf(closing.day))
    .map(([year, contributed]) => refundFor(terms, year, contributed, deducted.get(year) ?? ZERO))
    .filter(({day, amount}) => amount.gt(0) && day <= (early ?? Infinity));
  for (const {year, deduction} of refunds) deducted.set(year, deduction.plus(deducted.get(year) ?? ZERO));

  const refunded = sum(refunds.map(({amount}) => amount));
  const repaid = early === undefined ? ZERO : refunded;
  const keyRate = terms.keyRate ?? law.penalty.keyRate;
  const penalties = early === undefined ? [] : refunds.map((refund) => penaltyOn(refund, early, keyRate));
  const penalty = sum(penalties.map((one) => one.penalty));
  const repayment = (day: Day) =>
    step("repaid", "iis-repaid", {date: toIso(day), matures: toIso(matures)}, moneyText(repaid));
  return {
    opened: toIso(opened),
    matures: toIso(matures),
    ...(closing && {closed: toIso(closing.day)}),
    isEarly: early !== undefined,
    refunds: refunds.map(({year, day, amount}) => ({year, date: toIso(day), amount: moneyText(amount)})),
    refunded: moneyText(refunded),
    tax: moneyText(closing?.tax ?? ZERO),
    repaid: moneyText(repaid),
    penalty: moneyText(penalty),
    net: moneyText(refunded.minus(repaid).minus(penalty)),
    steps: [
      maturityStep(opened),
      ...refunds.flatMap(({steps}) => steps),
      ...(closing?.steps ?? []),
      ...(early === undefined ? [] : [repayment(early)]),
      ...penalties.map((one) => one.step),
    ],
  };
}

/** The refunds, and the repayment with its penalty as a sum below zero, each on its own day. */
export function iisFlows({refunds, closed, repaid, penalty}: IisOutcome): [Day, number][] {
  const flows = refunds.map(({date, amount}): [Day, number] => [toDay(date), Number(amount)]);
  const owed = new Dec(repaid).plus(penalty);
  return closed && owed.gt(0) ? [...flows, [toDay(closed), -owed.toNumber()]] : flows;
}
