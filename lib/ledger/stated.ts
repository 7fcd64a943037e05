import {constant, Dec, divide, fixed, moneyText, ZERO} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import type {Position} from "../dealing/position.js";
import type {Quote} from "../dealing/unit-prices.js";
import {publishedPrices} from "../market/unit-values.js";
import type {TimedOrder} from "./agenda.js";
import type {Deal, Difference} from "./deal.js";
import type {Records} from "./deals.js";

/** A deal's price, with the step that says where it comes from. */
export interface Priced {
  readonly quote: Quote;
  readonly step: Step;
}

const IMPLIED = {decimals: 8, mode: "half-up"} as const;

export function publishedQuote({position, timing}: TimedOrder): Quote | undefined {
  return publishedPrices(position.terms.source)?.has(timing.price) ? position.quote(timing.price) : undefined;
}

export function statedPrice({timing}: TimedOrder, text: string): Priced {
  return {quote: {day: timing.price, price: constant(text), text}, step: step("price", "stated-price", {}, text)};
}

export function ownPrice({position, timing}: TimedOrder): Priced {
  const quote = position.quote(timing.price);
  return {quote, step: position.explainPrice(quote)};
}

/** The price at which `units` are worth `money`, in the fund's currency. */
export function impliedPrice({position, timing}: TimedOrder, money: Dec, units: Dec): Priced {
  const price = Dec.max(divide(money, units, IMPLIED), "0.00000001");
  const text = fixed(price, position.fund.rounding.price.decimals);
  const operands = {amount: moneyText(money), units: position.unitsText(units)};
  return {quote: {day: timing.price, price, text}, step: step("price", "implied-price", operands, text)};
}

/** The waiting money that a sale of `units` gives back. */
export const changeReturned = ({journal}: Records, {position}: TimedOrder, units: Dec): Dec =>
  units.eq(position.lots.units) ? journal.waiting.cash(position) : ZERO;

export const differencesOf = (deal: Deal | undefined): readonly Difference[] =>
  (deal?.status === "done" && deal.differences) || [];

/** A stated figure differs if it is none of those that the rules can give. The first of them is kept beside it. */
export function differing(
  field: Difference["field"],
  stated: string | undefined,
  ...given: (string | undefined)[]
): Difference[] {
  const [computed] = given;
  if (stated === undefined || computed === undefined) return [];
  return given.some((figure) => figure !== undefined && constant(stated).eq(figure)) ? [] : [{field, stated, computed}];
}

export function explainStated(field: Difference["field"], result: string, differences: readonly Difference[]): Step {
  const computed = differences.find((difference) => difference.field === field)?.computed;
  return computed ? step(field, "stated-instead", {computed}, result) : step(field, "stated-figure", {}, result);
}

/** The rules' steps, with the deal's own price in place of the one that the position would give. */
export function withPrice(
  position: Position,
  steps: readonly Step[],
  priced: Priced,
  differences: readonly Difference[],
): Step[] {
  const {operation} = position.explainPrice(priced.quote);
  const differs = differences.some(({field}) => field === "price");
  const own = differs ? explainStated("price", priced.quote.text, differences) : priced.step;
  return steps.map((one) => (one.operation === operation ? own : one));
}
