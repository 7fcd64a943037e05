import type {Day} from "../basics/day.js";
import {toIso} from "../basics/day.js";
import {type Dec, divide, moneyText, round, ZERO} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import {addShadows, type Lot} from "./lots.js";
import type {Position} from "./position.js";
import type {Quote} from "./unit-prices.js";

/** Units of one fund turned into units of another. */
export interface Conversion {
  /** The value that leaves, in the first fund's currency. */
  readonly value: Dec;
  readonly quote: Quote;
  readonly units: Dec;
  readonly steps: Step[];
}

/** An exchange on request: units are valued with no discount, and that sum buys the other fund's with no premium. */
export function exchange(from: Position, to: Position, units: Dec, out: Quote, priceDay: Day): Conversion {
  const {rates} = from.setting;
  const source = {clause: from.fund.dealing.exchange?.clause};
  const through = from.fund.dealing.exchange?.through ?? from.fund.currency;
  const value = round(units.times(out.price), from.fund.rounding.money);
  const steps = [
    from.explainPrice(out),
    step("units", "gross", {units: from.unitsText(units), price: out.text}, moneyText(value), source),
  ];
  const trace = {steps, figure: "units", source} as const;
  const arriving = rates.convert(
    rates.convert(value, from.fund.currency, through, out.day, trace),
    through,
    to.fund.currency,
    priceDay,
    trace,
  );
  const quote = to.quote(priceDay);
  const received = quote.price.isZero() ? ZERO : divide(arriving, quote.price, to.fund.rounding.units);
  steps.push(
    step(
      "units",
      "exchanged",
      {amount: moneyText(arriving), price: quote.text, date: toIso(priceDay)},
      to.unitsText(received),
      source,
    ),
  );
  return {value, quote, units: received, steps};
}

/** A merger: every unit becomes as many of the other fund's as the ratio of their prices on one day. */
export function merge(from: Position, to: Position, out: Quote): Conversion {
  const {units} = from.lots;
  const quote = to.quote(out.day);
  const price = from.setting.rates.exact(quote.price, to.fund.currency, from.fund.currency, out.day);
  const received = price.isZero() ? ZERO : divide(units.times(out.price), price, to.fund.rounding.units);
  const ratio = price.isZero() ? "0" : out.price.div(price).toSignificantDigits(12).toFixed();
  const source = {clause: from.fund.events?.merger?.clause};
  const steps = [
    from.explainPrice(out),
    step(
      "units",
      "conversion-ratio",
      {
        price: out.text,
        other: to.fund.currency === from.fund.currency ? quote.text : price.toSignificantDigits(12).toFixed(),
      },
      ratio,
      source,
    ),
    step("units", "converted", {units: from.unitsText(units), ratio}, to.unitsText(received), source),
  ];
  return {value: units.times(out.price), quote, units: received, steps};
}

const absorb = (lot: Lot, other: Lot | undefined): Lot =>
  other
    ? {
        ...lot,
        taxCost: lot.taxCost.plus(other.taxCost),
        netPaid: lot.netPaid.plus(other.netPaid),
        shadow: addShadows(lot.shadow, other.shadow),
      }
    : lot;

/** Shares `total` new units among the old lots in their order. A lot too small for any passes its cost to a neighbour. */
export function shareOut(lots: readonly Lot[], old: Dec, total: Dec, to: Position): Lot[] {
  const shared: Lot[] = [];
  let [passed, given] = [ZERO, ZERO];
  let leftOver: Lot | undefined;
  for (const lot of lots) {
    passed = passed.plus(lot.units);
    const soFar = divide(total.times(passed), old, {...to.fund.rounding.units, mode: "down"});
    const next = absorb({...lot, units: soFar.minus(given)}, leftOver);
    [given, leftOver] = [soFar, next.units.isZero() ? next : undefined];
    if (!leftOver) shared.push(next);
  }
  return shared;
}
