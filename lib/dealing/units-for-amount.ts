import {Dec, ZERO} from "../basics/decimal.js";
import {lotPercent, saleBands, unitDiscounts, waiverFor} from "./discount.js";
import type {Position} from "./position.js";
import {redeem} from "./redemption.js";
import type {Timing} from "./timing.js";
import type {Quote} from "./unit-prices.js";

/**
 * The fewest units, up to `held`, whose proceeds in the scenario's currency reach `amount`; none if `held` falls short.
 *
 * Gross and charge are rounded apart, so proceeds can dip by a kopeck as units grow and a bisection could miss the
 * first answer. Instead this starts just short of the unrounded answer and tries each point where gross steps up.
 */
export function unitsForAmount(
  position: Position,
  amount: Dec,
  held: Dec,
  quote: Quote,
  timing: Timing,
): Dec | undefined {
  const {fund} = position;
  const {rates, currency} = position.setting;
  const {units: unitRounding, money} = fund.rounding;
  const tick = new Dec(10).pow(-unitRounding.decimals);
  const coin = new Dec(10).pow(-money.decimals);
  const roundUp = (units: Dec) => Dec.max(tick, units.toDecimalPlaces(unitRounding.decimals, Dec.ROUND_UP));
  const target = rates.exact(amount.minus("0.005"), currency, fund.currency, timing.paid).minus(coin);

  const search = (from: Dec, upTo: Dec): Dec | undefined => {
    for (let units = roundUp(from); units.lte(upTo); ) {
      const {gross, proceeds} = redeem(position, units, quote, timing.entry);
      if (rates.convert(proceeds, fund.currency, currency, timing.paid).gte(amount)) return units;
      const nextGross = gross.plus(money.mode === "down" ? coin : coin.div(2));
      units = Dec.max(units.plus(tick), roundUp(nextGross.div(quote.price)));
    }
    return undefined;
  };

  const withDiscounts = (gross: Dec): Dec => {
    const discount = unitDiscounts(position, quote.price);
    let [units, missing] = [ZERO, target];
    for (const lot of position.lots) {
      const net = quote.price.minus(discount(lotPercent(position, lot, timing.entry, gross)));
      if (net.gt(0) && net.times(lot.units).gte(missing)) return units.plus(missing.div(net));
      [units, missing] = [units.plus(lot.units), missing.minus(net.times(lot.units))];
    }
    return units;
  };

  // Proceeds jump, up or down, where a sale becomes a large one, so each band is searched by itself.
  const charged = (upTo: Dec): Dec | undefined => {
    for (const {gross, fewest, most} of saleBands(position, quote.price, upTo)) {
      const units = search(Dec.max(withDiscounts(gross), fewest), most);
      if (units) return units;
    }
    return undefined;
  };

  const waiver = waiverFor(position, held);
  const free = target.div(quote.price);
  if (waiver === "waived-for-account") return search(free, held);
  if (!waiver) return charged(held);
  const threshold = roundUp(new Dec(position.terms.exitChannel.exit.waivedFromUnits ?? 0));
  return charged(threshold.minus(tick)) ?? search(Dec.max(free, threshold), held);
}
