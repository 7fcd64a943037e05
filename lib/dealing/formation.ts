import {addMonths, type Day, toIso} from "../basics/day.js";
import {type Dec, ZERO} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import type {FormationRules} from "../funds/events-schema.js";
import type {Closure} from "./gates.js";
import type {Position} from "./position.js";
import {formationMinimum} from "./purchase.js";
import {ineligible} from "./refusal.js";
import type {Timing} from "./timing.js";

/** A purchase as it was filed, in the scenario's currency. */
export interface Payment {
  readonly day: Day;
  readonly amount: Dec;
}

export interface Formation {
  readonly rules: FormationRules;
  readonly from: Day;
  readonly until: Day;
  /** The day on which the investor's own payments reach the sum that forms the fund. */
  readonly filled: Day;
  readonly steps: Step[];
}

function dayFilled(position: Position, rules: FormationRules, payments: readonly Payment[]): Day {
  if (!rules.target || ineligible(position, position.terms.channel)) return Infinity;
  const {currency} = position.setting;
  // These payments may yet be refused, so they do not count as a use of the rates.
  const rates = position.setting.rates.withNewRecord();
  const least = formationMinimum(position, rules);
  let total = ZERO;
  for (const {day, amount} of payments) {
    const accepted = position.calendar.onOrAfter(day);
    const paid = rates.convert(amount, currency, rules.currency, accepted);
    if (paid.gte(least)) total = total.plus(paid);
    if (total.gte(rules.target.amount)) return accepted;
  }
  return Infinity;
}

export function planFormation(
  position: Position,
  rules: FormationRules,
  [from, given]: readonly [Day, Day],
  payments: readonly Payment[],
): Formation {
  const within = payments.filter(({day}) => day >= from && position.calendar.onOrAfter(day) <= given);
  const filled = dayFilled(position, rules, within);
  const {target, price, currency} = rules;
  const until = target?.afterwards === "formation-ends" ? Math.min(given, filled) : given;
  const steps = [step("entryDate", "forming", {date: toIso(from), price, currency}, toIso(until), rules)];
  if (target && until < given)
    steps.push(step("entryDate", "formed-early", {amount: target.amount, currency}, toIso(until), target));
  return {rules, from, until, filled, steps};
}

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

/** The last day that the rules give a formation, if the scenario's differs from what they allow. */
export function lawfulEnd({calendar}: Position, {rules, from, until}: Formation): Day | undefined {
  const {lasts} = rules;
  if (!lasts) return undefined;
  const {length, unit, exactly} = lasts;
  const last =
    unit === "months" ? addMonths(from, length) : unit === "days" ? from + length : calendar.add(from - 1, length);
  const ends = unit === "working-days" ? calendar.onOrBefore(until) : until;
  return ends > last || (exactly && ends < last) ? last : undefined;
}

/** The days of a purchase filed during formation, which is priced at its end. */
export function formationTiming(position: Position, formation: Formation, filed: Day): Timing | undefined {
  const {calendar, timetable} = position;
  const {rules, from, until, filled} = formation;
  const accepted = calendar.onOrAfter(filed);
  if (filed < from || accepted > until) return undefined;
  const price = calendar.onOrBefore(until);
  const days = {filed, accepted, paid: accepted};
  if (accepted > filled && rules.target?.afterwards === "ordinary-price") {
    const included = calendar.add(price, 1);
    const lacking = position.prices.has(included) ? {} : {unpriced: true as const};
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
  return {...days, dealing: accepted, price, entry, forming: true};
}
