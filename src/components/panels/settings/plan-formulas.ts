import {type Plan, planOf, planOrders, type Scenario} from "fundcost";
import {argumentsIn, figureAt, type Notebook} from "fundcost/notebook";
import {attempt, type Objection, objection} from "../../document/attempt.js";
import {formulasAfter} from "../../document/formulas.js";
import {notebook} from "../../document/open.js";
import {edit} from "../../document/scenario.js";
import type {Indirect} from "../../kit/ui/fields.js";
import {withOrders} from "../paths/presets.js";

// A plan is not stored: it is read from its orders. So its fields' formulas are kept as formulas of those orders.

type Part = keyof Plan;
export type PlanFormulas = {[Key in Part]?: string | undefined};
const PARTS = ["start", "amount", "topUp", "draw", "months", "rise"] as const;

/** A value of an order, and how it follows from a field of the plan. */
type Place = {readonly path: string} & (
  | {readonly is: "the-field" | "a-month-later"}
  | {readonly is: "months-later"; readonly from: string; readonly less: number}
);

const monthAfter = (day: string) => `EDATE(${day},1)`;

/** The order's formula for a field's. Stored documents hold these very texts. */
function formulaAt(place: Place, field: string): string {
  if (place.is === "months-later") return `=EDATE(${place.from},(${field})${place.less ? `-${place.less}` : ""})`;
  return `=${place.is === "the-field" ? field : monthAfter(field)}`;
}

/** The field's formula within an order's, unless the plan would not have written that. */
function fieldAt(place: Place, stored = ""): string | undefined {
  const [, months = ""] = argumentsIn(stored);
  const field = place.is === "months-later" ? argumentsIn(months)[0] : stored.slice(1);
  return field && formulaAt(place, field) === stored ? field : undefined;
}

/** Where each field's formula goes in the plan's orders. It is read back from the first of its places. */
function placesOf(plan: Plan, startFormula: string | undefined): Record<Part, Place[]> {
  const orders = planOrders(plan);
  const start = startFormula?.slice(1) ?? plan.start;
  const monthly = orders.findIndex(({every}) => every);
  const isDrawn = plan.draw !== undefined;
  const isLater = monthly > 0 && orders[monthly]?.date !== plan.start;
  const keepsDay = orders.some((order) => "day" in order);
  const whole = (order: number, field: string): Place[] =>
    order < 0 ? [] : [{path: `orders.${order}.${field}`, is: "the-field"}];
  const later = (order: number, field: string, from: string, less: number): Place[] =>
    order < 0 ? [] : [{path: `orders.${order}.${field}`, is: "months-later", from, less}];
  return {
    start: [
      ...whole(0, "date"),
      ...(monthly > 0 ? [{path: "orders.1.date", is: isLater ? "a-month-later" : "the-field"} as const] : []),
    ],
    amount: monthly ? whole(0, "amount") : [],
    topUp: isDrawn ? [] : whole(monthly, "amount"),
    draw: isDrawn ? whole(monthly, "amount") : [],
    months: [
      ...(isDrawn ? [] : later(orders.length - 1, "date", start, 0)),
      ...(keepsDay
        ? later(monthly, "until", start, 0)
        : later(monthly, "until", isLater ? monthAfter(start) : start, isLater && !isDrawn ? 2 : 1)),
    ],
    rise: whole(monthly, "rise"),
  };
}

function written(plan: Plan, given: PlanFormulas): Record<string, string> {
  const places = placesOf(plan, given.start);
  // The last dates move with the start, even if the months are a plain number.
  const all = {...given, months: given.months ?? (given.start && `=${plan.months}`)};
  return Object.fromEntries(
    PARTS.flatMap((part) => {
      const body = all[part]?.slice(1);
      return body ? places[part].map((place) => [place.path, formulaAt(place, body)]) : [];
    }),
  );
}

/** The formulas behind the fields of the document's plan. */
export function formulasOf(plan: Plan, {formulas = {}}: Notebook = notebook.value): PlanFormulas {
  const places = placesOf(plan, formulas["orders.0.date"]);
  return Object.fromEntries(
    PARTS.flatMap((part) => {
      const [place] = places[part];
      const body = place && fieldAt(place, formulas[place.path]);
      if (!body) return [];
      return part === "months" && formulas["orders.0.date"] && body === String(plan.months) ? [] : [[part, `=${body}`]];
    }),
  );
}

/** What a plan's field needs to take a formula. */
export const indirectOf = (plan: Plan, part: Part, formulas = formulasOf(plan)): Indirect => ({
  formula: formulas[part],
  paths: placesOf(plan, formulas.start)[part].map(({path}) => path),
});

/**
 * Gives the document another plan, with a top-up in each of its months. A field keeps its formula while its value stays,
 * unless `typed` says otherwise.
 */
export function changePlan(given: Plan, more: Partial<Scenario> = {}, typed: PlanFormulas = {}): Objection {
  const now = notebook.peek();
  const before = planOf(now.scenario.orders);
  const had = before ? formulasOf(before, now) : {};
  const kept = PARTS.filter((part) => before?.[part] === given[part]).map((part) => [part, had[part]]);
  const has: PlanFormulas = {...Object.fromEntries(kept), ...typed};
  // A start that is a formula can move, and the withdrawals' day of the month would not move with it.
  const plan = {...given, fromStart: given.draw === undefined || !has.start};
  const orders = attempt(() => planOrders(plan));
  if (!orders.value) return objection(orders);
  const parts = {...withOrders(now.scenario, orders.value), ...more};
  const scenario = {...now.scenario, ...parts};
  const old = before ? written(before, had) : {};
  const others = Object.entries(now.formulas ?? {}).filter(([path, formula]) => old[path] !== formula);
  const left = formulasAfter({scenario: now.scenario, formulas: Object.fromEntries(others)}, scenario);
  const own = Object.fromEntries(Object.entries(written(plan, has)).filter(([path]) => figureAt(scenario, path)));
  // A date's formula that was typed in the sheet gives way only to a new one for the start or the months.
  const isRedated = has.start !== had.start || has.months !== had.months;
  return edit(parts, {formulas: isRedated ? {...left, ...own} : {...own, ...left}});
}
