import type {Scenario} from "fundcost";
import {figureAt, type Notebook, repointHoldings} from "fundcost/notebook";
import {fingerprint, isSame} from "./patch.js";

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
  if (!path.startsWith(`${list}.`)) return path;
  const [at, ...rest] = path.slice(list.length + 1).split(".");
  const place = placeOf(Number(at));
  return place < 0 ? undefined : [list, place, ...rest].join(".");
}

/** Where each item of a list has gone. One that changed counts as the same only if the list kept its length. */
export function follow(before: readonly unknown[], after: readonly unknown[]): (place: number) => number {
  const free = new Map<string, number[]>();
  const stays = (place: number) => isSame(before[place], after[place]);
  for (const [place, item] of after.entries()) {
    if (stays(place)) continue;
    const key = fingerprint(item);
    free.set(key, [...(free.get(key) ?? []), place]);
  }
  const places = before.map((item, place) => (stays(place) ? place : free.get(fingerprint(item))?.shift()));
  const taken = new Set(places);
  return (place) => places[place] ?? (before.length === after.length && !taken.has(place) ? place : -1);
}

const tableOf = (path: string) => /^.*\.points(?=\.)/.exec(path)?.[0];

function datesIn(scenario: Scenario, table: string): string[] {
  const dates: string[] = [];
  const next = () => figureAt(scenario, `${table}.${dates.length}.0`);
  for (let day = next(); day; day = next()) dates.push(day);
  return dates;
}

/** The formulas that outlast an edit: each follows its order, holding, entry or point, and goes if its value was replaced. */
export function formulasAfter({formulas, scenario: before}: Before, after: Scenario): Formulas {
  if (!formulas || before === after) return formulas;
  const [orders, holdings] = [follow(before.orders, after.orders), follow(before.holdings, after.holdings)];
  const entries = follow(before.book?.entries ?? [], after.book?.entries ?? []);
  const points = new Map<string, (place: number) => number>();
  return moved(formulas, (path) => {
    const inOrders = movedIn("orders", path, orders);
    let to = inOrders && movedIn("holdings", inOrders, holdings);
    to &&= movedIn("book.entries", to, entries);
    const [was, table] = [tableOf(path), to && tableOf(to)];
    if (to && was && table) {
      const placeOf = points.get(was) ?? follow(datesIn(before, was), datesIn(after, table));
      points.set(was, placeOf);
      to = movedIn(table, to, placeOf);
    }
    return to && figureAt(after, to) === figureAt(before, path) ? to : undefined;
  });
}

/** The document once an edit has given it another scenario, with `back(2)` and its kin still meaning the same holdings. */
export function followingHoldings(before: Notebook, after: Scenario): Notebook {
  const {names, formulas, blocks, drafts, scenario} = before;
  if (scenario === after || !(names || formulas || blocks || drafts)) return before;
  return repointHoldings(before, [...scenario.holdings.keys()].map(follow(scenario.holdings, after.holdings)));
}

/** A document narrowed to the holdings at `kept`, whose scenario is then `after`. */
export function narrowedTo<T extends Before>(given: T, kept: readonly number[], after: Scenario): T {
  const {formulas, scenario} = given;
  const repointed = moved(formulas, (path) => movedIn("holdings", path, (place) => kept.indexOf(place)));
  const before = {...scenario, holdings: after.holdings};
  const narrowed = {...given, scenario: after, formulas: formulasAfter({scenario: before, formulas: repointed}, after)};
  return repointHoldings(
    narrowed,
    scenario.holdings.map((_, place) => kept.indexOf(place)),
  );
}

/** Without those that have no decimal or date to stand behind. */
export const placedFormulas = (formulas: Formulas, scenario: Scenario): Formulas =>
  moved(formulas, (path) => (figureAt(scenario, path) === undefined ? undefined : path));
