import {toIso} from "../basics/day.js";
import {Dec, fraction, moneyText, round} from "../basics/decimal.js";
import {type Operands, type Operation, type Step, step} from "../basics/step.js";
import type {Position} from "./position.js";
import {ineligible, type Refusal, refuse, unpriced} from "./refusal.js";
import type {Timing} from "./timing.js";
import type {Quote} from "./unit-prices.js";
import {unitsForAmount} from "./units-for-amount.js";

export type SaleSize = {readonly units: Dec | "all"} | {readonly amount: Dec} | {readonly share: string};

export interface SizedSale {
  readonly status: "done";
  readonly units: Dec;
  readonly quote: Quote;
  /** The order asked for more than was held. */
  readonly short: boolean;
  readonly step: Step;
}

function belowMinimum(position: Position, units: Dec, held: Dec): Refusal | undefined {
  const {minimumSale, rounding} = position.fund;
  const least = Dec.max(minimumSale?.units ?? 0, new Dec(10).pow(-rounding.units.decimals));
  if (units.gte(least) || units.eq(held)) return undefined;
  return refuse(
    "below-minimum",
    {kind: "units", units: position.unitsText(Dec.min(least, held))},
    (minimumSale ?? rounding.units).clause,
  );
}

/**
 * Settles how many units a sale takes and at what price, or why it is refused. It changes nothing.
 * `known` is the price of a deal that is known to have been done: it may take any units bought, however few.
 */
export function sizeSale(position: Position, size: SaleSize, timing: Timing, known?: Quote): SizedSale | Refusal {
  const {fund, lots} = position;
  const barred = !known && ineligible(position, position.terms.exitChannel);
  if (barred) return barred;
  lots.arrange(timing.accepted);
  const entered = lots.held(timing.accepted);
  const needsPending = entered.isZero() || ("units" in size && size.units !== "all" && size.units.gt(entered));
  const held = known && needsPending ? lots.units : entered;
  if (held.isZero()) {
    const next = lots.nextEntry(timing.accepted);
    return refuse(
      "no-units",
      next === undefined ? {kind: "buy-first"} : {kind: "from-date", date: toIso(next)},
      fund.dealing.sell.clause,
    );
  }

  let asked: Dec | undefined;
  if (!("amount" in size)) {
    const wanted = "share" in size ? held.times(fraction(size.share)) : size.units === "all" ? held : size.units;
    asked =
      known && !("share" in size) ? wanted : round(wanted, {decimals: fund.rounding.units.decimals, mode: "down"});
    const refusal = (!known || asked.isZero()) && belowMinimum(position, Dec.min(asked, held), held);
    if (refusal) return refusal;
  }
  if (timing.unpriced) return unpriced(position);
  const quote = known ?? position.quote(timing.price);
  if (quote.price.isZero()) return unpriced(position);
  if ("amount" in size) {
    asked = unitsForAmount(position, size.amount, held, quote, timing);
    const refusal = !known && asked && belowMinimum(position, asked, held);
    if (refusal) return refusal;
  }

  const short = !asked || asked.gt(held);
  const units = asked && !short ? asked : held;
  const done = <Code extends Operation>(
    operation: Code,
    operands: Operands<Code>,
    source: Pick<Step, "clause" | "reading">,
  ): SizedSale => ({
    status: "done",
    units,
    quote,
    short,
    step: step("units", operation, operands, position.unitsText(units), source),
  });
  if (short) return done("units-held", {date: toIso(timing.accepted)}, fund.overselling);
  if ("amount" in size) return done("units-for-amount", {amount: moneyText(size.amount)}, fund.lotOrder);
  if ("share" in size)
    return done("units-for-share", {percent: size.share, held: position.unitsText(held)}, fund.lotOrder);
  if (size.units === "all") return done("units-held", {date: toIso(timing.accepted)}, fund.lotOrder);
  return done("units-asked", {units: size.units.toFixed()}, fund.lotOrder);
}
