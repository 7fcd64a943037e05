import {compare} from "../../../i18n/compare.js";
import {date, rate, roundMoney} from "../../../i18n/format.js";
import {resultWords} from "../../../i18n/results.js";
import {Rich} from "../ui/rich.js";
import type {Outcome} from "./outcome.js";

const hasOwnMarkets = (outcomes: readonly Outcome[]): boolean =>
  outcomes.some(({column: {holding}}) => holding.market || holding.prices);

/** The warnings that put a page's whole answer in doubt. */
export function doubts(outcomes: readonly Outcome[]): string {
  const has = (wanted: string) => outcomes.some(({result}) => result.warnings.some(({code}) => code === wanted));
  return has("prices-miss-split") ? compare.wrongPrices() : has("price-too-low") ? compare.distorted() : "";
}

/** What a ranking does and does not say. */
export const oneMarketNote = (outcomes: readonly Outcome[]): string =>
  hasOwnMarkets(outcomes) ? resultWords.ownMarkets() : resultWords.oneMarket();

export const marketNote = (outcomes: readonly Outcome[]): string =>
  `${doubts(outcomes)} ${oneMarketNote(outcomes)}`.trim();

/** Names the fund that returns most, and why, where that is not the cheapest. */
export function ReturnsMost({outcomes}: {outcomes: readonly Outcome[]}) {
  const richest = outcomes.find(({standing}) => standing.returnsMost);
  const lead = richest?.standing.returnsMost;
  // Less than half a rouble or dollar would read as "0 more".
  if (!lead || Number(lead.by) < 0.5) return null;
  const ranked = outcomes.filter(({standing}) => standing.rank === 1 || standing.returnsMost);
  const byTwin = hasOwnMarkets(ranked) ? compare.mostByMarket : compare.mostByDates;
  const values = {fund: richest.column.name, by: roundMoney(lead.by, richest.currency)};
  return (
    <>
      {" "}
      <Rich text={lead.cause === "twin" ? byTwin : compare.mostByRounding} values={values} />
    </>
  );
}

/** Why funds that took every order still cannot be ranked, if so. */
export function whyUnranked(outcomes: readonly Outcome[]): string | undefined {
  const reasons = outcomes.flatMap(({column: {name}, standing: {unranked}}) => (unranked ? {...unranked, name} : []));
  const woundUp = reasons.find((reason) => reason.code === "unequal-winding-up");
  if (woundUp) return compare.unequalWindingUp({date: date(woundUp.date)});
  const sales = reasons.filter((reason) => reason.code === "unequal-sale").sort((a, b) => a.share - b.share);
  const [most, fewest] = [sales.at(-1), sales[0]];
  const kept = reasons.find((reason) => reason.code === "kept-payouts");
  if (!most || !fewest) return kept && compare.keptPayouts({fund: kept.name});
  const digits = fewest.share < 0.01 ? 2 : 0;
  return compare.unequalSale({
    date: date(most.date),
    most: rate(most.share, digits),
    mostFund: most.name,
    least: rate(fewest.share, digits),
    leastFund: fewest.name,
  });
}
