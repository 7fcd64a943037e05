import {type Day, toDay, toIso} from "../../basics/day.js";
import {Dec, divide, ZERO} from "../../basics/decimal.js";
import {cash, type Desk, hasCome, needed, notAfter, shown} from "./desk.js";
import {step, type ValuedAsset} from "./result.js";
import {ASSET_FIELDS} from "./schema.js";
import {securityWorth} from "./security.js";
import {conversionOf, heldOn} from "./trades.js";

/** A day's number in a calendar whose months all have 30 days. */
function thirties(day: Day): number {
  const [year = 0, month = 0, date = 0] = toIso(day).split("-").map(Number);
  return year * 360 + month * 30 + Math.min(date, 30);
}

function accrued(desk: Desk, principal: () => Dec): Dec {
  const {asset, rules, day, steps} = desk;
  if (asset.rate === undefined && asset.accruedFrom === undefined) return ZERO;
  const [rate, from] = [needed(desk, "rate"), needed(desk, "accruedFrom")];
  notAfter(desk, "accruedFrom", from, day);
  if (hasCome(desk, asset.bankruptOn) || (asset.due && toDay(asset.due) < day)) {
    steps.push(step("lost-coupon", {}, cash(desk, ZERO), rules.lostCoupon));
    return ZERO;
  }
  const {dayCount = "actual/365"} = asset;
  const days = dayCount === "30E/360" ? thirties(day) - thirties(toDay(from)) : day - toDay(from);
  const year = dayCount === "actual/365" ? 365 : 360;
  const interest = divide(principal().times(rate).times(days), new Dec(100 * year), desk.rounding);
  const operands = {principal: cash(desk, principal()), rate, from, days: String(days), year: String(year)};
  steps.push(
    step("interest", operands, cash(desk, interest), asset.dayCount ? {clause: rules.interest.clause} : rules.interest),
  );
  return interest;
}

function valueSum(desk: Desk): ValuedAsset {
  const {asset, rules, steps} = desk;
  const amount = new Dec(needed(desk, "amount"));
  const {due} = asset;
  const isOverdue = due !== undefined && toDay(due) < desk.day;
  const [basis, value] = isOverdue ? (["overdue", cash(desk, ZERO)] as const) : (["sum", cash(desk, amount)] as const);
  const operands = {amount: cash(desk, amount), ...(due && {date: due})};
  if (isOverdue) steps.push(step("overdue", {...operands, date: due}, value, rules.overdue));
  else steps.push(step("sum", operands, value, rules.kinds[asset.kind]));
  const interest = accrued(desk, () => amount);
  return {name: asset.name, kind: asset.kind, basis, value, interest: cash(desk, interest), steps};
}

export function valueAsset(desk: Desk): ValuedAsset {
  const {name, kind} = desk.asset;
  const fields = ASSET_FIELDS[kind];
  if (fields.includes("amount")) return valueSum(desk);
  // A bond is quoted in percent, so without its face value the price would be taken for money.
  if (fields.includes("issuerPrice")) needed(desk, "face");
  const conversion = conversionOf(desk);
  const held = heldOn(desk, conversion);
  const {basis, value} = securityWorth(desk, held, conversion);
  const interest = accrued(desk, () => held.quantity.times(needed(desk, "face")));
  return {
    name,
    kind,
    basis,
    value: cash(desk, value),
    interest: cash(desk, interest),
    quantity: shown(held.quantity),
    averageCost: held.paid && !held.quantity.isZero() ? shown(held.paid.div(held.quantity)) : undefined,
    gain: held.gain && cash(desk, held.gain),
    steps: desk.steps,
  };
}
