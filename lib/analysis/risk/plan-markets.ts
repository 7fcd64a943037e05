import {at, float} from "../../basics/arrays.js";
import {type Day, toIso} from "../../basics/day.js";
import type {Currency} from "../../basics/fields.js";
import {fail} from "../../basics/problems.js";
import {validate} from "../../basics/validate.js";
import {getFund} from "../../funds/built-in.js";
import {originOf} from "../../ledger/positions.js";
import {openPath, Table} from "../../market/path.js";
import type {MarketPath, Points} from "../../market/path-schema.js";
import type {Holding, Scenario} from "../../scenario/schema.js";
import {feesPutBack, impliedMarket} from "./implied-market.js";
import {gridFor} from "./many-paths.js";
import {pastStart, pastStarts} from "./past-starts.js";
import type {PathGrid} from "./path-grid.js";
import {pathDrawer, ratesWander, riskOptionsSchema} from "./random-paths.js";

/** A market before fees, or the published prices of the holding at the place `pricesOf`. */
export interface History {
  readonly points: Points;
  readonly currency?: Currency | undefined;
  readonly pricesOf?: number | undefined;
}

interface Draws {
  readonly paths: number;
  readonly seed: number;
  readonly usdRubVolatility: string;
}

/** What a plan is run on: swings around its own path, random blocks of a history, or every past start in one. */
export type PlanMarkets =
  | (Draws & {readonly model: "lognormal"; readonly volatility: string})
  | (Draws & {readonly model: "resample"; readonly blockDays: number; readonly history: History})
  | {readonly model: "past"; readonly history: History};

/** Holdings that meet the same levels on every path. */
export interface Lane {
  readonly places: readonly number[];
  /** The whole plan, with the lane's market. */
  readonly scenario: Scenario;
  /** Puts a path on the grid, by its key. */
  readonly draw: (key: number) => void;
  /** Whether its holdings take the grid's `prices` as they are. */
  readonly isPublished?: boolean;
}

export interface Markets {
  readonly grid: PathGrid;
  /** The paths' numbers, or the days of the past starts. */
  readonly keys: readonly number[];
  readonly ratesVary: boolean;
  /** The first has the plan's common market, even if no holding follows it. */
  readonly lanes: readonly Lane[];
}

const placesOf = ({holdings}: Scenario) => [...holdings.keys()];

/** Published prices are already net of payouts, so none is modelled on the market that they imply. */
const onImplied = (holding: Holding, startPrice: string): Holding => ({
  ...holding,
  startPrice,
  ...(getFund(holding.fund).payouts && {payouts: {...holding.payouts, percent: "0"}}),
});

function marketOf(scenario: Scenario, holding: Holding, prices: Points): MarketPath {
  return {kind: "table", points: impliedMarket(scenario, holding, prices), currency: getFund(holding.fund).currency};
}

/** The plan with one holding's own market, or the one that its prices imply, as the market of all. */
function onOwnPath(scenario: Scenario, place: number): Scenario {
  const holding = at(scenario.holdings, place);
  if (!holding.prices) return {...scenario, market: holding.market};
  const prices = new Table(holding.prices.points, `holdings.${place}.prices`);
  const startPrice = prices.text(Math.max(originOf(scenario), float(prices.days, 0)));
  return {
    ...scenario,
    market: marketOf(scenario, holding, holding.prices.points),
    holdings: scenario.holdings.with(place, onImplied(holding, startPrice)),
  };
}

function trendOf({market}: Scenario, origin: Day): (day: Day) => number {
  const path = openPath(market ?? fail("market", "required"), origin, "market");
  const first = path.firstDay ?? -Infinity;
  const start = path.at(Math.max(origin, first));
  return (day) => path.at(Math.max(day, first)) / start;
}

function onHistory(scenario: Scenario, {points, currency, pricesOf}: History): Scenario {
  if (pricesOf === undefined) return {...scenario, market: {kind: "table", points, currency}};
  const holding = at(scenario.holdings, pricesOf);
  return {
    ...scenario,
    market: marketOf(scenario, holding, points),
    holdings: scenario.holdings.with(pricesOf, onImplied(holding, at(points, points.length - 1)[1])),
  };
}

function randomMarkets(scenario: Scenario, markets: Exclude<PlanMarkets, {model: "past"}>): Markets {
  const {paths, seed, usdRubVolatility} = markets;
  const market =
    markets.model === "lognormal"
      ? {kind: markets.model, percent: "0", volatility: markets.volatility}
      : {kind: markets.model, blockDays: markets.blockDays};
  const options = validate(riskOptionsSchema, {market, paths, seed, usdRubVolatility}, "options");
  const grid = gridFor(scenario);
  const lane = (of: Scenario, places: number[]): Lane => ({
    places,
    scenario: of,
    draw: pathDrawer(of, grid, options, trendOf(of, grid.origin)),
  });
  const all = placesOf(scenario);
  const own = all.filter((place) => at(scenario.holdings, place).prices ?? at(scenario.holdings, place).market);
  const common = all.filter((place) => !own.includes(place));
  const lanes =
    markets.model === "resample"
      ? [lane(onHistory(scenario, markets.history), all)]
      : [
          ...(scenario.market || common.length ? [lane(scenario, common)] : []),
          ...own.map((place) => lane(onOwnPath(scenario, place), [place])),
        ];
  return {grid, keys: [...Array(paths).keys()], ratesVary: ratesWander(scenario, usdRubVolatility), lanes};
}

function pastMarkets(plan: Scenario, {points, currency, pricesOf}: History): Markets {
  const holding = pricesOf === undefined ? undefined : at(plan.holdings, pricesOf);
  const market = {kind: "table", points, currency: holding ? getFund(holding.fund).currency : currency} as const;
  const {grid, starts, drawFrom, ratesVary} = pastStarts({...plan, market});
  const scenario = pastStart({...plan, market}, toIso(at(starts, 0)));
  const run = {grid, keys: starts, ratesVary};
  if (!holding || pricesOf === undefined) return {...run, lanes: [{places: placesOf(plan), scenario, draw: drawFrom}]};
  const imply = feesPutBack(plan, holding, grid);
  const draw = (start: Day) => {
    drawFrom(start);
    grid.prices.set(grid.market);
    imply();
  };
  const others = placesOf(plan).filter((place) => place !== pricesOf);
  return {
    ...run,
    lanes: [
      {places: others, scenario, draw},
      {places: [pricesOf], scenario, draw, isPublished: true},
    ],
  };
}

export const openMarkets = (scenario: Scenario, markets: PlanMarkets): Markets =>
  markets.model === "past" ? pastMarkets(scenario, markets.history) : randomMarkets(scenario, markets);
