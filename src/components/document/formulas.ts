import type {Scenario} from "fundcost";
import {figureAt, type Notebook} from "fundcost/notebook";
import {isSame} from "./patch.js";

type Formulas = Notebook["formulas"];
type Before = Pick<Notebook, "scenario" | "formulas">;

function moved(formulas: Formulas, move: (path: string) => string | undefined): Formulas {
  const entries = Object.entries(formulas ?? {}).flatMap(([path, formula]) => {
    const to = move(path);
    return to === undefined ? [] : [[to, formula] as const];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}

/** `placeOf` gives an item's new place in the list, or -1 if it is gone. */
function movedIn(list: string, path: string, placeOf: (place: number) => number): string | undefined {
  const [first, at, ...rest] = path.split(".");
  if (first !== list) return path;
  const place = placeOf(Number(at));
  return place < 0 ? undefined : [list, place, ...rest].join(".");
}

/** Where each item of a list has gone. One that changed counts as the same only if the list kept its length. */
function follow(before: readonly unknown[], after: readonly unknown[]): (place: number) => number {
  const free = new Map<string, number[]>();
  const stays = (place: number) => isSame(before[place], after[place]);
  for (const [place, item] of after.entries()) {
    if (stays(place)) continue;
    const key = JSON.stringify(item);
    free.set(key, [...(free.get(key) ?? []), place]);
  }
  const places = before.map((item, place) => (stays(place) ? place : free.get(JSON.stringify(item))?.shift()));
  const taken = new Set(places);
  return (place) => places[place] ?? (before.length === after.length && !taken.has(place) ? place : -1);
}

/** The formulas that outlast an edit: each follows its order or holding, and goes if its value was replaced. */
export function formulasAfter({formulas, scenario: before}: Before, after: Scenario): Formulas {
  if (!formulas || before === after) return formulas;
  const [orders, holdings] = [follow(before.orders, after.orders), follow(before.holdings, after.holdings)];
  return moved(formulas, (path) => {
    const inOrders = movedIn("orders", path, orders);
    const to = inOrders && movedIn("holdings", inOrders, holdings);
    return to && figureAt(after, to) === figureAt(before, path) ? to : undefined;
  });
}

/** The formulas of a scenario that was narrowed to the holdings at `kept`. */
export function formulasWithHoldings({formulas, scenario}: Before, kept: readonly number[], after: Scenario): Formulas {
  const repointed = moved(formulas, (path) => movedIn("holdings", path, (place) => kept.indexOf(place)));
  const before = {...scenario, holdings: after.holdings};
  return formulasAfter({scenario: before, formulas: repointed}, after);
}

/** Without those that have no decimal or date to stand behind. */
export const placedFormulas = (formulas: Formulas, scenario: Scenario): Formulas =>
  moved(formulas, (path) => (figureAt(scenario, path) === undefined ? undefined : path));
