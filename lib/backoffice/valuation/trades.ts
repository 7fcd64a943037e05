import {toDay} from "../../basics/day.js";
import {Dec, ONE, round, sum, ZERO} from "../../basics/decimal.js";
import {fail} from "../../basics/problems.js";
import {cash, type Desk, hasCome, needed, notAfter, pointValue, scaleOf, shown} from "./desk.js";
import {step} from "./result.js";

/** A split or a consolidation that has happened: `from` shares became `to`. */
export interface Conversion {
  readonly date: string;
  readonly from: Dec;
  readonly to: Dec;
}

export interface Held {
  quantity: Dec;
  /** Quantity times average price, unless the opening quantity came without its cost. */
  paid: Dec | undefined;
  gain: Dec | undefined;
  /** What is left of the valuation day's own purchases. */
  readonly fresh: {quantity: Dec; price: string}[];
}

export function conversionOf(desk: Desk): Conversion | undefined {
  const {split, consolidation, convertedOn} = desk.asset;
  if (!split && !consolidation && !convertedOn) return undefined;
  const [date, to] = [needed(desk, "convertedOn"), consolidation ? (split ?? ONE) : needed(desk, "split")];
  return hasCome(desk, date) ? {date, from: new Dec(consolidation ?? 1), to: new Dec(to)} : undefined;
}

function convert({steps, rules}: Desk, held: Held, {date, from, to}: Conversion): void {
  const operands = {date, quantity: shown(held.quantity), from: from.toFixed(), to: to.toFixed()};
  held.quantity = held.quantity.times(to).div(from);
  steps.push(step(to.gt(from) ? "split" : "consolidated", operands, shown(held.quantity), rules.conversion));
}

type Trade = NonNullable<Desk["asset"]["trades"]>[number];

function buy({steps, rules, day}: Desk, held: Held, {date, quantity, price}: Trade): void {
  held.quantity = held.quantity.plus(quantity);
  held.paid = held.paid?.plus(new Dec(quantity).times(price));
  if (toDay(date) === day) held.fresh.push({quantity: new Dec(quantity), price});
  const average = held.paid && {average: shown(held.paid.div(held.quantity))};
  steps.push(step("bought", {date, quantity, price, ...average}, shown(held.quantity), rules.disposal));
}

function sell(desk: Desk, held: Held, {date, quantity, price}: Trade, field: string): void {
  if (held.quantity.lt(quantity)) fail(`${desk.path}.${field}.quantity`, "too-large", {limit: shown(held.quantity)});
  const paid = held.paid ?? fail(`${desk.path}.cost`, "required");
  const cost = paid.times(quantity).div(held.quantity);
  const exact = new Dec(quantity).times(price).minus(cost).times(pointValue(desk.asset));
  // An average that does not end must not tip a gain of exactly half a cent.
  const gain = round(exact.toDecimalPlaces(20, Dec.ROUND_HALF_UP), desk.rounding);
  const operands = {date, quantity, price, average: shown(paid.div(held.quantity)), ...scaleOf(desk.asset)};
  desk.steps.push(step("sold", operands, cash(desk, gain), desk.rules.disposal));
  held.quantity = held.quantity.minus(quantity);
  held.paid = paid.minus(cost);
  held.gain = gain.plus(held.gain ?? ZERO);
  // The oldest go first, so the day's own purchases are sold only when nothing else is left.
  let excess = sum(held.fresh.map((lot) => lot.quantity)).minus(held.quantity);
  for (const lot of held.fresh) {
    const taken = Dec.max(0, Dec.min(excess, lot.quantity));
    lot.quantity = lot.quantity.minus(taken);
    excess = excess.minus(taken);
  }
}

/** Takes a security through its deals in order of date. A deal on the day of a split is in the new shares. */
export function heldOn(desk: Desk, conversion: Conversion | undefined): Held {
  const {trades = [], cost} = desk.asset;
  const quantity = new Dec(trades.length ? (desk.asset.quantity ?? 0) : needed(desk, "quantity"));
  const paid = cost !== undefined || quantity.isZero() ? quantity.times(cost ?? 0) : undefined;
  const held: Held = {quantity, paid, gain: undefined, fresh: []};
  let pending = conversion;
  for (const [i, trade] of [...trades.entries()].sort(([, a], [, b]) => toDay(a.date) - toDay(b.date))) {
    notAfter(desk, `trades[${i}].date`, trade.date, desk.day);
    if (pending && pending.date <= trade.date) {
      convert(desk, held, pending);
      pending = undefined;
    }
    if (trade.type === "buy") buy(desk, held, trade);
    else sell(desk, held, trade, `trades[${i}]`);
  }
  if (pending) convert(desk, held, pending);
  return held;
}
