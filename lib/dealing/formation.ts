import type {Calendar} from "../basics/calendar.js";
import {addMonths, type Day, toIso} from "../basics/day.js";
import {type Dec, moneyText, ZERO} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import type {FormationRules} from "../funds/events-schema.js";
import type {Channel} from "../funds/terms-schema.js";
import type {Desk} from "./desk.js";
import type {Closure} from "./gates.js";
import {formationMinimum} from "./purchase.js";
import {ineligible} from "./refusal.js";
import type {Timing} from "./timing.js";

/** A purchase as it was filed, in the scenario's currency. */
export interface Payment {
  readonly day: Day;
  readonly amount: Dec;
  readonly channel: Channel;
}

type Failure = NonNullable<FormationRules["failure"]>;

export interface Formation {
  readonly rules: FormationRules;
  readonly from: Day;
  readonly until: Day;
  /** The day on which the investor's own payments reach the sum that forms the fund. */
  readonly filled: Day;
  /** Set when the sum is missed. */
  readonly failure?: Failure;
  readonly steps: Step[];
}

/** What the investor's payments come to, in the formation's currency, and the day on which they reach its sum. */
function countPayments(desk: Desk, rules: FormationRules, payments: readonly Payment[]): [Dec, Day] {
  if (!rules.target) return [ZERO, Infinity];
  let total = ZERO;
  for (const {day, amount, channel} of payments) {
    if (ineligible(desk, channel)) continue;
    const least = formationMinimum(desk, rules, channel, !total.isZero());
    const accepted = desk.calendar.onOrAfter(day);
    const paid = inCurrencyOf(desk, rules, amount, accepted);
    if (paid.gte(least)) total = total.plus(paid);
    if (total.gte(rules.target.amount)) return [total, accepted];
  }
  return [total, Infinity];
}

/** These payments may yet be refused, so they do not count as a use of the rates. */
const inCurrencyOf = ({setting}: Desk, rules: FormationRules, amount: Dec, day: Day): Dec =>
  setting.rates.withNewRecord().convert(amount, setting.currency, rules.currency, day);

/** `others` is what other investors pay in. Unless it is known, the formation is taken to succeed. */
export function planFormation(
  desk: Desk,
  rules: FormationRules,
  [from, given]: readonly [Day, Day],
  payments: readonly Payment[],
  others?: Dec,
): Formation {
  const within = payments.filter(({day}) => day >= from && desk.calendar.onOrAfter(day) <= given);
  const [own, filled] = countPayments(desk, rules, within);
  const {target, price, currency} = rules;
  const until = target?.afterwards === "formation-ends" ? Math.min(given, filled) : given;
  const steps = [step("entryDate", "forming", {date: toIso(from), price, currency}, toIso(until), rules)];
  if (target && until < given)
    steps.push(step("entryDate", "formed-early", {amount: target.amount, currency}, toIso(until), target));
  const raised = target && others && own.plus(inCurrencyOf(desk, rules, others, until));
  if (!raised?.lt(target?.amount ?? 0)) return {rules, from, until, filled, steps};
  const failure = failureOf(rules);
  const operands = {raised: moneyText(raised), amount: target?.amount ?? "0", currency};
  steps.push(step("entryDate", "sum-missed", operands, toIso(until), failure));
  return {rules, from, until, filled, failure, steps};
}

/** What a missed sum leads to. Where a definition does not say, the money goes back. */
export const failureOf = ({failure}: FormationRules): Failure => failure ?? {money: "returned"};

export function closuresOf({rules, from, until, filled}: Formation): Closure[] {
  const closed = (side: Closure["side"], last: Day): Closure => ({
    from: -Infinity,
    until: last,
    side,
    reason: "forming",
    clause: (rules.refusals?.[side] ?? rules).clause,
  });
  const closures = [closed("buy", from - 1), closed("sell", until), closed("exchange", until)];
  if (rules.target?.afterwards !== "refused" || filled >= until) return closures;
  return [...closures, {from: filled + 1, until, side: "buy", reason: "formation-full", clause: rules.target.clause}];
}

/** The last day of the longest formation that starts on `from`. Working days count that day too. */
export function lastDayOf(calendar: Calendar, from: Day, {length, unit}: NonNullable<FormationRules["lasts"]>): Day {
  if (unit === "months") return addMonths(from, length);
  return unit === "days" ? from + length : calendar.add(from - 1, length);
}

/** The last day that the rules give a formation, if the scenario's differs from what they allow. */
export function lawfulEnd({calendar}: Desk, {rules, from, until}: Formation): Day | undefined {
  const {lasts} = rules;
  if (!lasts) return undefined;
  const {unit, exactly} = lasts;
  const last = lastDayOf(calendar, from, lasts);
  const ends = unit === "working-days" ? calendar.onOrBefore(until) : until;
  return ends > last || (exactly && ends < last) ? last : undefined;
}

/** The days of a purchase filed during formation, whose units are worth their fixed price until its end. */
export function formationTiming(desk: Desk, formation: Formation, filed: Day): Timing | undefined {
  const {calendar, timetable} = desk;
  const {rules, from, until, filled} = formation;
  const accepted = calendar.onOrAfter(filed);
  if (filed < from || accepted > until) return undefined;
  const price = calendar.onOrBefore(until);
  const days = {filed, accepted, paid: accepted};
  if (accepted > filled && rules.target?.afterwards === "ordinary-price") {
    const included = calendar.add(price, 1);
    const lacking = desk.hasPrice(included) ? {} : {unpriced: true as const};
    return {
      ...days,
      dealing: included,
      price: included,
      entry: calendar.add(included, 1),
      afterTarget: true,
      ...lacking,
    };
  }
  const entry = rules.entersAtOnce ? timetable.entryAfter(accepted) : calendar.add(price, 1);
  const unformed = formation.failure?.money === "returned" && {failsOn: until};
  return {
    ...days,
    dealing: accepted,
    price,
    entry,
    forming: true,
    ...(rules.entersAtOnce && {fixedOn: accepted}),
    ...unformed,
  };
}
