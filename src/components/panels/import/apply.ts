import {type Currency, type Order, planOf, planOrders, shiftDate} from "fundcost";
import type {StatementReading} from "fundcost/files";
import {statement} from "../../../i18n/statement.js";
import type {Objection} from "../../document/attempt.js";
import {select, selected} from "../../document/plan.js";
import {edit, editHolding, scenario} from "../../document/scenario.js";
import {columnsOf} from "../../kit/columns.js";
import {withOrders} from "../paths/presets.js";
import {setPath} from "../paths/target.js";
import {toCells} from "../sheet/kinds.js";
import {currentRows, rowOf, setRows} from "../sheet/rows.js";
import type {Target} from "./receive.js";

export type Points = [date: string, value: string][];

/** The holding whose fund a text mentions most, if one stands out. */
function mentionedHolding(text: string): number | undefined {
  const words = new Set(text.toLowerCase().match(/\p{L}{3,}/gu));
  const mentions = columnsOf(scenario.peek().holdings).map(
    ({fund}) =>
      new Set(
        `${fund.id} ${fund.shortName.ru}`
          .toLowerCase()
          .match(/\p{L}{3,}/gu)
          ?.filter((word) => words.has(word)),
      ).size,
  );
  const most = Math.max(...mentions);
  return most && mentions.filter((count) => count === most).length === 1 ? mentions.indexOf(most) : undefined;
}

export const likelyHolding = (fileName: string): number => mentionedHolding(fileName) ?? selected.peek();

/** The account's holding: the only one of its fund, or else of those the only one with its channel, or else with its name too. */
function exportedHolding({fund, channel, name}: {fund: string; channel: string; name: string}): number | undefined {
  const ofFund = columnsOf(scenario.peek().holdings).filter((column) => column.fund.id === fund);
  const ofChannel = ofFund.filter(({holding}) => holding.channel === channel);
  const named = ofChannel.filter((column) => column.name === name);
  return [ofFund, ofChannel, named].find(({length}) => length === 1)?.[0]?.index;
}

/** The holding in which a file's deals were made, or "plan". Undefined where the user has to say. */
export function likelyAccount(reading: StatementReading, fileName: string): number | "plan" | undefined {
  const {origin, layout, holdings, orders, tables, table = 1} = reading;
  if (origin) return origin.kind === "account" ? exportedHolding(origin) : origin.kind === "plan" ? "plan" : undefined;
  // A broker's name is often a fund's too, and says nothing of what was bought through it.
  if (layout || holdings.some(({instrument}) => instrument.isin || instrument.ticker)) return undefined;
  const isStated = orders.some((order) => "stated" in order);
  return (
    mentionedHolding(`${fileName} ${tables[table - 1]}`) ?? scenario.peek().account ?? (isStated ? undefined : "plan")
  );
}

/** Puts a file's orders in the sheet as a plan. */
export function applyPlan(
  {orders, currency}: Pick<StatementReading, "orders" | "currency">,
  append: boolean,
): Objection {
  const own = scenario.peek().currency;
  if (currency && currency !== own) return statement.otherCurrency({found: currency, own});
  const rows = orders.map((order) => rowOf(toCells(order)));
  return setRows([...(append ? currentRows.peek() : []), ...rows]) ?? (append ? undefined : edit({account: undefined}));
}

export function missesOrders(points: Points, orders: readonly Order[]): boolean {
  const start = orders.map(({date}) => date).sort()[0];
  return !!start && !!points.length && (start < (points[0]?.[0] ?? "") || start > (points.at(-1)?.[0] ?? ""));
}

export function applyPrices(
  points: Points,
  label: string,
  holding: number,
  {movePlan, withTax}: {movePlan: boolean; withTax: boolean},
): Objection {
  const fault = editHolding(holding, {prices: {kind: "table", points, label}, market: undefined});
  if (fault) return fault;
  select(holding);
  const plan = planOf(scenario.peek().orders);
  const [first = "", last = ""] = [points[0]?.[0], points.at(-1)?.[0]];
  // Two weeks' margin lets the last sale find its price.
  const latest = plan && shiftDate(last, {months: -plan.months, days: -14});
  const moved =
    movePlan &&
    plan &&
    latest &&
    planOrders({...plan, start: [shiftDate(first, {days: 1}), latest].sort()[1] ?? first});
  if (withTax) edit({tax: "auto"});
  if (!moved) return undefined;
  const rows = [...moved.map((order) => rowOf(toCells(order))), ...currentRows.peek().filter(({order}) => !order)];
  return setRows(rows) ?? edit(withOrders(scenario.peek(), scenario.peek().orders));
}

export function applyHistory(
  points: Points,
  label: string,
  target: Target,
  {replay, currency}: {replay: boolean; currency: Currency},
): Objection {
  const path = replay
    ? ({kind: "replay", points, from: points[0]?.[0] ?? "", label} as const)
    : ({kind: "table", points, label} as const);
  return setPath(target, target === "usdRub" ? path : {...path, currency});
}
