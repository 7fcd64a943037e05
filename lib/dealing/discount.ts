import type {Day} from "../basics/day.js";
import {constant, Dec, fraction, ONE, round, ZERO} from "../basics/decimal.js";
import {type Ladder, ladderFor} from "../funds/ladders.js";
import {exitPercent} from "../funds/tiers.js";
import type {Lot} from "./lots.js";
import type {Position} from "./position.js";

export type Waiver = "waived-for-account" | "waived-for-units";

/** Why a sale of `units` bears no exit charge at all, if so. */
export function waiverFor({terms, setting}: Position, units: Dec): Waiver | undefined {
  const {waivedFor, waivedFromUnits} = terms.exitChannel.exit;
  if (waivedFor.includes(setting.investor.account)) return "waived-for-account";
  return waivedFromUnits !== undefined && units.gte(constant(waivedFromUnits)) ? "waived-for-units" : undefined;
}

/** The day from which the exit channel counts a lot's holding period. */
export function clockStart({terms, firstEntry}: Position, lot: Pick<Lot, "clockDay">): Day {
  return terms.exitChannel.exit.clock === "first-entry" ? (firstEntry ?? lot.clockDay) : lot.clockDay;
}

/** What some units are worth before their discount, in the fund's currency. */
export const grossOf = ({fund}: Position, units: Dec, price: Dec): Dec =>
  round(units.times(price), fund.rounding.money);

/** The ladder that a lot takes in a sale worth `gross`. Units that keep their date through an exchange keep it here too. */
export const lotLadder = ({terms}: Position, lot: Pick<Lot, "clockDay">, gross: Dec): Ladder =>
  ladderFor(terms.exitChannel.exit, lot.clockDay, gross);

export const lotPercent = (position: Position, lot: Lot, entry: Day, gross: Dec): string =>
  exitPercent(lotLadder(position, lot, gross), clockStart(position, lot), entry);

/** The sales, from `fewest` to `most` units, that take the same ladders as one worth `gross`. */
export interface SaleBand {
  readonly gross: Dec;
  readonly fewest: Dec;
  readonly most: Dec;
}

/** The sales of up to `held` units at a price, cut wherever a sale becomes a large one. The smallest come first. */
export function saleBands({fund, terms}: Position, price: Dec, held: Dec): SaleBand[] {
  const {largeSales} = terms.exitChannel.exit;
  if (!largeSales) return [{gross: ZERO, fewest: ZERO, most: held}];
  const {units, money} = fund.rounding;
  const tick = new Dec(10).pow(-units.decimals);
  const roundedUpBy = money.mode === "down" ? ZERO : new Dec(10).pow(-money.decimals).div(2);
  const starts = [ZERO, ...largeSales.map(({from}) => constant(from))].map((gross) => {
    const least = Dec.max(0, gross.toDecimalPlaces(money.decimals, Dec.ROUND_UP).minus(roundedUpBy));
    return {gross, fewest: least.div(price).toDecimalPlaces(units.decimals, Dec.ROUND_UP)};
  });
  return starts
    .map((start, i) => ({...start, most: Dec.min(held, starts[i + 1]?.fewest.minus(tick) ?? held)}))
    .filter(({fewest, most}) => fewest.lte(most));
}

/** The exit charge on one unit, by percent. A sale's lots share few rates, so each is worked out once. */
export function unitDiscounts({fund}: Position, price: Dec): (percent: string) => Dec {
  const {dealingPrice} = fund.rounding;
  const known = new Map<string, Dec>();
  return (percent) => {
    const rate = fraction(percent);
    const discount =
      known.get(percent) ??
      (dealingPrice && !rate.isZero()
        ? Dec.max(0, price.minus(round(price.times(ONE.minus(rate)), dealingPrice)))
        : price.times(rate));
    known.set(percent, discount);
    return discount;
  };
}
