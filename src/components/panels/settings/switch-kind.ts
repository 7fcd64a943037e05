import {type Currency, type Plan, planOf} from "fundcost";
import {risingWith} from "fundcost/notebook";
import type {Objection} from "../../document/attempt.js";
import {change, notebook} from "../../document/open.js";
import {scenario} from "../../document/scenario.js";
import type {PlanKind} from "./plan.js";
import {changePlan} from "./plan-formulas.js";

/** The sums that each kind of plan starts with. */
const STARTS: Record<Currency, {amount: string; topUp: string; capital: string; draw: string}> = {
  RUB: {amount: "300000", topUp: "10000", capital: "3000000", draw: "30000"},
  USD: {amount: "4000", topUp: "150", capital: "40000", draw: "400"},
};

/** The plan on the other side of the switch between paying in and drawing is set aside, so that a look there loses nothing. */
export function switchKind(plan: Plan, kind: PlanKind): Objection {
  const {currency, target, inflation, orders} = scenario.peek();
  const {amount, topUp, capital, draw} = STARTS[currency];
  const {aside} = notebook.peek();
  const crosses = !!plan.draw !== (kind === "live");
  const waiting = aside?.currency === currency ? planOf(aside.orders) : undefined;
  const fresh =
    kind === "live"
      ? {amount: capital, topUp: "0", draw, months: 240, rise: risingWith(inflation)}
      : {amount, topUp, months: 60};
  const other = waiting && !!waiting.draw !== !!plan.draw ? waiting : {start: plan.start, ...fresh};
  const next = crosses ? other : plan;
  if (crosses) change({aside: {currency, orders}});
  if (kind !== "reach") return changePlan(next, {target: undefined});
  const monthly = {...next, topUp: Number(next.topUp) ? next.topUp : topUp, months: Math.max(2, next.months)};
  return changePlan(monthly, {target: target ?? capital});
}
