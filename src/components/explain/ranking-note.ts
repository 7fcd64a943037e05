import {compare} from "../../i18n/compare.js";
import type {Outcome} from "./figure.js";

export const hasOwnMarkets = (outcomes: readonly Outcome[]): boolean =>
  outcomes.some(({column: {holding}}) => holding.market || holding.prices);

/** What a ranking does and does not say. */
export const marketNote = (outcomes: readonly Outcome[]): string =>
  hasOwnMarkets(outcomes) ? compare.ownMarkets() : compare.oneMarket();
