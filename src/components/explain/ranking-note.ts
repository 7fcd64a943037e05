import {compare} from "../../i18n/compare.js";
import type {Outcome} from "./figure.js";

export const hasOwnMarkets = (outcomes: readonly Outcome[]): boolean =>
  outcomes.some(({column: {holding}}) => holding.market || holding.prices);

/** What a ranking does and does not say. */
export function marketNote(outcomes: readonly Outcome[]): string {
  const isDistorted = outcomes.some(({result}) => result.warnings.some(({code}) => code === "price-too-low"));
  const market = hasOwnMarkets(outcomes) ? compare.ownMarkets() : compare.oneMarket();
  return isDistorted ? `${compare.distorted()} ${market}` : market;
}
