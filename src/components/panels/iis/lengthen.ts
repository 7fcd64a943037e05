import {planOf, planOrders, type Scenario} from "fundcost";
import type {LongerPlan} from "fundcost/analysis";
import type {Objection} from "../../document/attempt.js";
import {edit, scenario} from "../../document/scenario.js";
import {withOrders} from "../paths/presets.js";
import {changePlan} from "../settings/plan-formulas.js";

/** Gives the document the longer plan, as typing its term in the bar would. */
export function lengthen({months, orders, end}: LongerPlan): Objection {
  const simple = planOf(scenario.peek().orders);
  return simple ? changePlan({...simple, months}, {end}) : edit({orders, end});
}

/** Whether the longer plan's sums hold once it is taken. A sum to reach finds a new payment, and a named shape stretches. */
export function keepsItsSums(given: Scenario, {months, orders}: LongerPlan): boolean {
  const simple = planOf(given.orders);
  const taken = simple ? withOrders(given, planOrders({...simple, months, fromStart: true})) : {orders};
  return !given.target && JSON.stringify({...given, ...taken}) === JSON.stringify({...given, orders});
}
