import {signal} from "@preact/signals";
import {funds, InputError, type Problem, parseScenario, planOrders, type Scenario} from "fundcost";
import {today} from "../../i18n/format.js";
import {causeText} from "../../i18n/problems.js";

export const defaultPlan = () => ({start: today(), amount: "300000", topUp: "10000", months: 60});

/** A scenario that all the built-in funds accept. */
export const defaultScenario = (): Scenario =>
  parseScenario({
    version: 1,
    currency: "RUB",
    investor: {qualified: true},
    orders: planOrders(defaultPlan()),
    market: {kind: "growth", percent: "10"},
    usdRub: {kind: "growth", start: "90", percent: "0"},
    holdings: funds.map(({id, channels}) => ({fund: id, channel: channels[0]?.id})),
  });

/** The one scenario that follows the user across pages. It is always valid. */
export const scenario = signal<Scenario>(defaultScenario());

export type Attempt<T> = {value: T; problems?: undefined} | {value?: undefined; problems: readonly Problem[]};

export function attempt<T>(compute: () => T): Attempt<T> {
  try {
    return {value: compute()};
  } catch (error) {
    if (error instanceof InputError) return {problems: error.problems};
    throw error;
  }
}

/** Why a typed value was not taken, if it was not. */
export type Objection = string | undefined;

export const objection = ({problems}: Attempt<unknown>): Objection =>
  problems?.[0] ? causeText(problems[0]) : undefined;

/** Applies a change if the scenario stays valid. */
export function edit(change: Partial<Scenario>): Objection {
  const next = attempt(() => parseScenario({...scenario.peek(), ...change}));
  if (next.value) scenario.value = next.value;
  return objection(next);
}

export function editHolding(index: number, change: Partial<Scenario["holdings"][number]>): Objection {
  return edit({
    holdings: scenario.peek().holdings.map((holding, i) => (i === index ? {...holding, ...change} : holding)),
  });
}
