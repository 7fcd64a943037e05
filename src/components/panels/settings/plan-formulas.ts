import {type Plan, planOf, planOrders, type Scenario} from "fundcost";
import {figureAt, type Notebook} from "fundcost/notebook";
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

/** A formula of an order is a field's formula between `before` and `after`. */
type Place = readonly [path: string, before: string, after: string];

/** Where each field's formula goes in the plan's orders. It is read back from the first of its places. */
function placesOf(plan: Plan, startFormula: string | undefined): Record<Part, Place[]> {
  const orders = planOrders(plan);
  const start = startFormula?.slice(1) ?? plan.start;
  const monthly = orders.findIndex(({every}) => every);
  const whole = (order: number, field: string): Place[] => (order < 0 ? [] : [[`orders.${order}.${field}`, "=", ""]]);
  const isDrawn = plan.draw !== undefined;
  const sale: Place[] = isDrawn ? [] : [[`orders.${orders.length - 1}.date`, `=EDATE(${start},(`, "))"]];
  const first = monthly > 0 ? `EDATE(${start},1)` : start;
  const last: Place = [`orders.${monthly}.until`, `=EDATE(${first},(`, monthly > 0 && !isDrawn ? ")-2)" : ")-1)"];
  return {
    start: [...whole(0, "date"), ...(monthly > 0 ? [["orders.1.date", "=EDATE(", ",1)"] as const] : [])],
    amount: monthly ? whole(0, "amount") : [],
    topUp: isDrawn ? [] : whole(monthly, "amount"),
    draw: isDrawn ? whole(monthly, "amount") : [],
    months: monthly < 0 ? sale : [...sale, last],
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
      return body ? places[part].map(([path, before, after]) => [path, before + body + after]) : [];
    }),
  );
}

/** The formulas behind the fields of the document's plan. */
export function formulasOf(plan: Plan, {formulas = {}}: Notebook = notebook.value): PlanFormulas {
  const places = placesOf(plan, formulas["orders.0.date"]);
  return Object.fromEntries(
    PARTS.flatMap((part) => {
      const [path = "", before = "", after = ""] = places[part][0] ?? [];
      const text = formulas[path];
      if (!text?.startsWith(before) || !text.endsWith(after)) return [];
      const body = text.slice(before.length, text.length - after.length);
      return part === "months" && formulas["orders.0.date"] && body === String(plan.months) ? [] : [[part, `=${body}`]];
    }),
  );
}

/** What a plan's field needs to take a formula. */
export const indirectOf = (plan: Plan, part: Part, formulas = formulasOf(plan)): Indirect => ({
  formula: formulas[part],
  paths: placesOf(plan, formulas.start)[part].map(([path]) => path),
});

/** Gives the document another plan. A field keeps its formula while its value stays, unless `typed` says otherwise. */
export function changePlan(plan: Plan, more: Partial<Scenario> = {}, typed: PlanFormulas = {}): Objection {
  const orders = attempt(() => planOrders(plan));
  if (!orders.value) return objection(orders);
  const now = notebook.peek();
  const parts = {...withOrders(now.scenario, orders.value), ...more};
  const scenario = {...now.scenario, ...parts};
  const before = planOf(now.scenario.orders);
  const had = before ? formulasOf(before, now) : {};
  const kept = PARTS.filter((part) => before?.[part] === plan[part]).map((part) => [part, had[part]]);
  const has: PlanFormulas = {...Object.fromEntries(kept), ...typed};
  const old = before ? written(before, had) : {};
  const others = Object.entries(now.formulas ?? {}).filter(([path, formula]) => old[path] !== formula);
  const left = formulasAfter({scenario: now.scenario, formulas: Object.fromEntries(others)}, scenario);
  const own = Object.fromEntries(Object.entries(written(plan, has)).filter(([path]) => figureAt(scenario, path)));
  // A date's formula that was typed in the sheet gives way only to a new one for the start or the months.
  const isRedated = has.start !== had.start || has.months !== had.months;
  return edit(parts, {formulas: isRedated ? {...left, ...own} : {...own, ...left}});
}
