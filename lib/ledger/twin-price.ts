import {Dec, round} from "../basics/decimal.js";
import type {Position} from "../dealing/position.js";
import {type Redemption, redeem} from "../dealing/redemption.js";
import type {Timing} from "../dealing/timing.js";
import {publishedPrices} from "../market/unit-values.js";

/** How a deal counts in the costs: its charge, and what its price makes of the twin's money, beside the published price. */
export interface Costed {
  readonly charge: Dec;
  readonly twinFactor: number;
}

/** The share of the gap between two prices' outcomes that is put down to the registrar's rounding. */
const ROUNDING_SHARE = "0.01";

/** Whether a deal's units or money are those of the published price, so that its own is only printed otherwise. */
export const followsPublished = (actual: Dec, atPublished: Dec, atStated: Dec): boolean =>
  actual.minus(atPublished).abs().lt(actual.minus(atStated).abs().times(ROUNDING_SHARE));

/** The twin sells at the sale's own price. A discount that is folded into the printed price is still a cost. */
export function costedSale(position: Position, timing: Timing, {quote, units, charge, proceeds}: Redemption): Costed {
  const published = publishedPrices(position.terms.source)?.has(timing.price) && position.quote(timing.price);
  if (!published || published.price.eq(quote.price)) return {charge, twinFactor: 1};
  const [atPublished, atStated] = [
    redeem(position, units, published, timing.entry),
    redeem(position, units, quote, timing.entry),
  ];
  return followsPublished(proceeds, atPublished.proceeds, atStated.proceeds)
    ? {charge: Dec.max(0, round(atPublished.gross.minus(proceeds))), twinFactor: 1}
    : {charge, twinFactor: quote.price.div(published.price).toNumber()};
}
