import type {Day} from "../basics/day.js";
import {constant, Dec, fraction, ONE, round} from "../basics/decimal.js";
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

export const lotPercent = (position: Position, lot: Lot, entry: Day): string =>
  exitPercent(position.terms.exitChannel.exit, clockStart(position, lot), entry);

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
