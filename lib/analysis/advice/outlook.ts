import {at} from "../../basics/arrays.js";
import {type Day, toDay, toIso} from "../../basics/day.js";
import {Dec} from "../../basics/decimal.js";
import {originOf} from "../../ledger/positions.js";
import {openPath} from "../../market/path.js";
import type {MarketPath, Points, RatePath} from "../../market/path-schema.js";
import {Rates} from "../../market/rates.js";
import type {Holding, Scenario} from "../../scenario/schema.js";

const STANDING_STILL: MarketPath = {kind: "growth", percent: "0"};

/** A replayed history moves with the first order, so a scenario with other orders needs it pinned to its dates. */
function pinned(points: Points, from: string, origin: Day): Points {
  return points.map(([date, value]) => [toIso(toDay(date) + origin - toDay(from)), value]);
}

function givenMarket(scenario: Scenario, holding: Holding): MarketPath | undefined {
  const market = holding.market ?? scenario.market;
  const origin = originOf(scenario);
  // Typed levels are counted from the first order too.
  const typed = market?.typed && {from: toIso(origin), ...market.typed};
  if (market?.kind !== "replay") return typed ? {...market, typed} : market;
  return {kind: "table", points: pinned(market.points, market.from, origin), currency: market.currency, typed};
}

/** The day after which a holding's market is not known: never, for steady growth; always, if there is none. */
export function marketEnd(scenario: Scenario, holding: Holding): Day {
  const market = givenMarket(scenario, holding);
  return market ? openPath(market, 0, "market").lastDay : -Infinity;
}

/** The market that a holding follows from now on, the same whatever the orders. With none given, it stands still. */
export const marketAhead = (scenario: Scenario, holding: Holding): MarketPath =>
  givenMarket(scenario, holding) ?? STANDING_STILL;

/** The scenario's USD/RUB, for a scenario whose first order is on `first`. */
function ratesFrom(scenario: Scenario, first: Day): RatePath | undefined {
  const {usdRub} = scenario;
  const origin = originOf(scenario);
  if (usdRub?.kind === "replay") return {kind: "table", points: pinned(usdRub.points, usdRub.from, origin)};
  if (usdRub?.kind !== "growth") return usdRub;
  return {...usdRub, start: new Dec(Rates.open(usdRub, origin).at(first)).toFixed()};
}

/** A path that goes on at its last value until `last`, as exit curves end where their market does. */
function reaching(market: MarketPath, last: Day): MarketPath {
  if (market.kind === "growth") return market;
  const [end, value] = at(market.points, market.points.length - 1);
  if (toDay(end) >= last) return market;
  // A curve's shape depends on its next point, so it is written out day by day.
  const path = openPath({...market, typed: undefined}, 0, "market");
  const first = toDay(at(market.points, 0)[0]);
  const daily = (_: unknown, i: number): Points[number] => [toIso(first + i), new Dec(path.at(first + i)).toFixed()];
  const points = market.kind === "curve" ? Array.from({length: toDay(end) - first + 1}, daily) : market.points;
  return {kind: "table", points: [...points, [toIso(last), value]], currency: market.currency, typed: market.typed};
}

/** One purchase of a holding's fund, at modelled prices. Payouts are reinvested, so that all the money comes back at once. */
export function purchaseOf(scenario: Scenario, place: number, day: Day, amount: string, last: Day): Scenario {
  const {version, currency, investor, processing, tax, taxRates, fees, holdings} = scenario;
  const given = at(holdings, place);
  const {prices, sister, ...terms} = given;
  const payouts = terms.payouts && {...terms.payouts, use: "reinvest" as const};
  return {
    ...{version, currency, investor, processing, tax, taxRates, fees},
    usdRub: ratesFrom(scenario, day),
    orders: [{type: "buy", date: toIso(day), amount}],
    holdings: [{...terms, payouts, market: reaching(marketAhead(scenario, given), last)}],
  };
}
