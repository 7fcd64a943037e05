import {at} from "../../basics/arrays.js";
import {toDay, toIso} from "../../basics/day.js";
import {withHoldings} from "../../ledger/narrow.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import {type Basis, evenlySpaced, type Progress} from "../basis.js";
import {floatsCover} from "../float/coverage.js";
import {affordablePaths, onOneMarket, onPath, onPrices, runPaths} from "./many-paths.js";
import {ALL_PATHS, joined, type Percentiles, type RiskPart, type RiskSummary, summedUp} from "./path-statistics.js";
import {type Lane, openMarkets, type PlanMarkets} from "./plan-markets.js";
import {markedRandom} from "./random-paths.js";

/** What may become of the plan in one holding. Sums are in today's money if the plan has `inflation`. */
export interface HoldingRisk extends Omit<RiskSummary, "holding"> {
  /** The value held plus the cash received. It ends at `moneyBack`, after the last sale's charge and tax. */
  readonly fan: readonly (Percentiles & {readonly date: string})[];
  /** The money back on each path. */
  readonly paths: Float64Array;
  /** The day of the history on which each path starts, for past starts. */
  readonly starts?: readonly string[] | undefined;
  readonly basis: Basis;
}

/** A share of the paths, for each group of holdings that ran together. It can be sent between threads. */
export type PlanRiskPart = readonly {
  readonly places: readonly number[];
  readonly starts: readonly string[] | undefined;
  readonly part: RiskPart;
}[];

/** A lane's holdings that floats cover, apart from those that need the exact ledger and so get fewer paths. */
function byLedger(lane: Lane): Lane[] {
  const plain = onOneMarket(lane.scenario);
  const covered = lane.places.filter((place) => floatsCover(withHoldings(plain, [place])));
  const exact = lane.places.filter((place) => !covered.includes(place));
  return [covered, exact].filter(({length}) => length).map((places) => ({...lane, places}));
}

export function planRiskPart(
  input: unknown,
  markets: PlanMarkets,
  share = ALL_PATHS,
  onProgress?: Progress,
): PlanRiskPart {
  const {grid, keys, lanes, ratesVary} = openMarkets(parseScenario(input), markets);
  const isPast = markets.model === "past";
  return lanes.flatMap(byLedger).map(({places, draw, isPublished, scenario: whole}, i, groups) => {
    const scenario = withHoldings(whole, places);
    const count = affordablePaths(scenario, grid, keys.length);
    const taken = isPast ? evenlySpaced(keys, count) : keys;
    const paths = {
      grid,
      asked: keys.length,
      count,
      draw: (path: number) => draw(at(taken, path)),
      ratesVary,
      isPublished,
      inTodaysMoney: true,
      depositPercent: undefined,
      onProgress: (done: number) => onProgress?.((i + done) / groups.length),
    };
    return {places, starts: isPast ? taken.map(toIso) : undefined, part: runPaths(scenario, paths, share)};
  });
}

/** Each holding's risk, in the plan's order, from all the parts of one run in theirs. */
export function joinPlanRisk(parts: readonly PlanRiskPart[]): HoldingRisk[] {
  const risks: HoldingRisk[] = [];
  for (const [group, {places, starts}] of at(parts, 0).entries()) {
    const {summary, fan, paths, basis} = summedUp(parts.map((one) => at(one, group).part).reduce(joined));
    for (const {holding, ...figures} of summary) {
      const rows = fan.flatMap(({holding: of, ...row}) => (of === holding ? [row] : []));
      Object.assign(at(rows, rows.length - 1), figures.moneyBack);
      risks[at(places, holding)] = {...figures, fan: rows, paths: at(paths, holding).moneyBack, starts, basis};
    }
  }
  return risks;
}

export const planRisk = (input: unknown, markets: PlanMarkets, onProgress?: Progress): HoldingRisk[] =>
  joinPlanRisk([planRiskPart(input, markets, ALL_PATHS, onProgress)]);

/** One of those paths, by its number from 0 or the date of its past start, as a scenario that `simulate` runs exactly. */
export function planRiskPath(input: unknown, markets: PlanMarkets, path: number | string): Scenario {
  const {grid, lanes, ratesVary} = openMarkets(parseScenario(input), markets);
  const drawn = lanes.map(({places, scenario, draw, isPublished}) => {
    draw(typeof path === "string" ? toDay(path) : path);
    const modelled = onPath(scenario, grid, ratesVary);
    if (markets.model !== "past") return {places, ...markedRandom(modelled, ratesVary)};
    return {places, ...(isPublished ? onPrices(modelled, grid) : modelled)};
  });
  const {places: common, ...scenario} = at(drawn, 0);
  const holdings = scenario.holdings.map((plain, place) => {
    const own = common.includes(place) ? undefined : drawn.find(({places}) => places.includes(place));
    const holding = own?.holdings[place] ?? plain;
    return own && !holding.prices ? {...holding, market: own.market} : holding;
  });
  return {...scenario, holdings};
}
