import {calendarOf} from "../../basics/calendar.js";
import {addMonths, toDay, toIso} from "../../basics/day.js";
import {Dec, divide, fraction, moneyText, round, ZERO} from "../../basics/decimal.js";
import {validate} from "../../basics/validate.js";
import {rateAt} from "../../funds/running.js";
import type {Fund} from "../../funds/schema.js";
import {eventRulesOf} from "./rules.js";
import {CASES, type Case} from "./schema.js";

/** What the fund's cash pays of the redemptions due, and what is left to raise in the ways that its rules allow. */
export function coverRedemptions(
  fund: Fund,
  input: Case<"shortCash">,
): {fromCash: string; toRaise: string} | undefined {
  const {due, cash} = validate(CASES.shortCash, input);
  if (!eventRulesOf(fund).shortCash) return undefined;
  const fromCash = Dec.min(due, cash);
  return {fromCash: moneyText(fromCash), toRaise: moneyText(new Dec(due).minus(fromCash))};
}

/** For the month of `date`: the last day on which the manager's fee accrues, and the last for paying it. */
export function feeDates(fund: Fund, input: Case<"feeDates">): {accrued: string; paidBy: string} | undefined {
  const {date} = validate(CASES.feeDates, input);
  const rule = eventRulesOf(fund).feeDates;
  if (!rule) return undefined;
  const calendar = calendarOf(fund.calendar);
  const last = calendar.onOrBefore(addMonths(toDay(`${date.slice(0, 7)}-01`), 1) - 1);
  return {accrued: toIso(last), paidBy: toIso(calendar.add(last, rule.paidWithin ?? 0))};
}

interface Expenses {
  readonly unlistedCap: string;
  /** Missing when expenses as a whole have no cap. */
  readonly generalCap: string | undefined;
  readonly overUnlisted: string;
  /** What is still over the general cap once the unlisted expenses are cut to theirs. */
  readonly overGeneral: string;
  readonly fundPays: string;
  readonly managerPays: string;
}

/** Splits a year's expenses between the fund and the manager. The unlisted ones have a cap inside the general one. */
export function capExpenses(fund: Fund, input: Case<"expenses">): Expenses | undefined {
  const {averageAssets, listed, unlisted} = validate(CASES.expenses, input);
  const rule = eventRulesOf(fund).unlistedExpenses;
  if (!rule) return undefined;
  const capAt = (percent: string) => round(fraction(percent).times(averageAssets), fund.rounding.money);
  const unlistedCap = capAt(rule.percent);
  const generalCap = fund.running.expenses.uncapped
    ? undefined
    : capAt(rateAt({...fund, netAssets: averageAssets}, "expenses"));
  const overUnlisted = Dec.max(ZERO, new Dec(unlisted).minus(unlistedCap));
  const allowed = new Dec(listed).plus(unlisted).minus(overUnlisted);
  const overGeneral = generalCap ? Dec.max(ZERO, allowed.minus(generalCap)) : ZERO;
  return {
    unlistedCap: moneyText(unlistedCap),
    generalCap: generalCap && moneyText(generalCap),
    overUnlisted: moneyText(overUnlisted),
    overGeneral: moneyText(overGeneral),
    fundPays: moneyText(allowed.minus(overGeneral)),
    managerPays: moneyText(overUnlisted.plus(overGeneral)),
  };
}

interface PriceError {
  /** Units × the error, which is our reading of a real loss. */
  readonly amount: string;
  /** Of the correct price, rounded down so that it never seems to reach a threshold that it misses. */
  readonly errorPercent: string;
  /** Who lost by the error: the holder who dealt, or the fund and so its other holders. */
  readonly loser: "holder" | "fund" | undefined;
  readonly payer: "manager" | "fund";
}

/** The loss from a deal at a wrong price, and who makes it good. */
export function priceErrorLoss(fund: Fund, input: Case<"wrongPrice">): PriceError | undefined {
  const {side, units, price, correct} = validate(CASES.wrongPrice, input);
  if (!eventRulesOf(fund).wrongPrice) return undefined;
  const error = new Dec(price).minus(correct);
  const loser = error.isZero() ? undefined : error.gt(0) === (side === "buy") ? "holder" : "fund";
  const threshold = fund.books?.pricingError?.percent;
  const isLarge = threshold !== undefined && error.abs().gte(fraction(threshold).times(correct));
  return {
    amount: moneyText(round(error.abs().times(units), fund.rounding.money)),
    errorPercent: divide(error.abs().times(100), new Dec(correct), {decimals: 4, mode: "down"}).toFixed(),
    loser,
    payer: isLarge && loser === "holder" ? "fund" : "manager",
  };
}
