import {toDay, toIso} from "../../basics/day.js";
import {Dec, round, sum, ZERO} from "../../basics/decimal.js";
import type {Source} from "../../basics/step.js";
import {cash, type Desk, hasCome, needed, notAfter, pointValue, scaleOf, shown} from "./desk.js";
import {type Basis, step, type ValuationOperands} from "./result.js";
import type {Conversion, Held} from "./trades.js";

export interface Worth {
  readonly basis: Basis;
  readonly value: Dec;
}

/** Records the step that settles a value or a price, and names it as the basis. */
function settle<Code extends Basis>(
  desk: Desk,
  basis: Code,
  operands: ValuationOperands<Code>,
  value: Dec,
  source?: Source,
): Worth {
  desk.steps.push(step(basis, operands, value.isZero() ? cash(desk, value) : shown(value), source));
  return {basis, value};
}

/** Whether the working days allowed after a default or a freeze have run out. While they last, a step says so. */
function hasLapsed(desk: Desk, event: "unpaid" | "frozen", date: string): boolean {
  const rule = desk.rules[event];
  const last = desk.calendar.add(toDay(date), rule.workingDays);
  if (desk.day > last) return true;
  desk.steps.push(step(`${event}-for-now`, {date, days: String(rule.workingDays)}, toIso(last), rule));
  return false;
}

/** The price that an event sets whatever the market's is: nothing, or the issuer's own. */
function imposedPrice(desk: Desk): Worth | undefined {
  const {rules, asset} = desk;
  const {bankruptOn, frozenOn, due, issuerPrice} = asset;
  if (hasCome(desk, bankruptOn)) return settle(desk, "bankrupt", {date: bankruptOn}, ZERO, rules.bankrupt);
  if (hasCome(desk, frozenOn) && hasLapsed(desk, "frozen", frozenOn))
    return settle(desk, "frozen", {date: frozenOn, days: String(rules.frozen.workingDays)}, ZERO, rules.frozen);
  if (!hasCome(desk, due) || !hasLapsed(desk, "unpaid", due)) return undefined;
  const operands = {date: due, days: String(rules.unpaid.workingDays)};
  return settle(desk, issuerPrice ? "issuer-price" : "unpaid", operands, new Dec(issuerPrice ?? 0), rules.unpaid);
}

function marketPrice(desk: Desk, conversion: Conversion | undefined): Worth {
  const {rules, asset} = desk;
  const rule = rules.kinds[asset.kind];
  const isUnnamed = !asset.nonResident && rules.unnamed.kinds.includes(asset.kind);
  const source = isUnnamed ? {...rule, reading: rules.unnamed.reading} : rule;
  if (asset.price === undefined) {
    if (asset.spunOff) return settle(desk, "spun-off", {}, ZERO, rules.spunOff);
    if (rule.lastValuation && asset.lastValuation !== undefined)
      return settle(desk, "last-valuation", {}, new Dec(asset.lastValuation), source);
  }
  const price = needed(desk, "price");
  const previous = desk.calendar.add(desk.day, -1);
  // Only its date tells a price of the old shares from one of the new.
  const date = conversion ? needed(desk, "priceDate") : (asset.priceDate ?? toIso(previous));
  notAfter(desk, "priceDate", date, desk.day - 1);
  const close = settle(
    desk,
    toDay(date) === previous ? "previous-close" : "last-close",
    {date},
    new Dec(price),
    source,
  );
  if (!conversion || date >= conversion.date) return close;
  const {from, to} = conversion;
  const operands = {price, from: from.toFixed(), to: to.toFixed()};
  const basis = to.gt(from) ? "split-price" : "consolidated-price";
  return settle(desk, basis, operands, close.value.times(from).div(to), rules.conversion);
}

/** A quantity at a price, as money. Either may have come of a division that does not end. */
function atPrice(desk: Desk, operation: "at-price" | "deal-price", quantity: Dec, price: Dec, source?: Source): Dec {
  const exact = quantity.times(price).times(pointValue(desk.asset));
  const value = round(exact.toDecimalPlaces(20, Dec.ROUND_HALF_UP), desk.rounding);
  const operands = {quantity: shown(quantity), price: shown(price), ...scaleOf(desk.asset)};
  desk.steps.push(step(operation, operands, cash(desk, value), source));
  return value;
}

/** What is held of a security or a derivative, by the first rule that applies to it. */
export function securityWorth(desk: Desk, held: Held, conversion: Conversion | undefined): Worth {
  if (held.quantity.isZero()) return settle(desk, "sold-out", {}, ZERO);
  const imposed = imposedPrice(desk);
  const fresh = imposed ? [] : held.fresh.filter(({quantity}) => !quantity.isZero());
  const older = held.quantity.minus(sum(fresh.map(({quantity}) => quantity)));
  const price = imposed ?? (older.isZero() ? undefined : marketPrice(desk, conversion));
  const parts = price && !price.value.isZero() ? [atPrice(desk, "at-price", older, price.value)] : [];
  for (const lot of fresh)
    parts.push(atPrice(desk, "deal-price", lot.quantity, new Dec(lot.price), desk.rules.purchase));
  if (parts.length > 1) desk.steps.push(step("with-purchases", {}, cash(desk, sum(parts))));
  return {basis: price?.basis ?? "deal-price", value: sum(parts)};
}
