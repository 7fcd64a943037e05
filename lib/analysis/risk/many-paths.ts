import type {Day} from "../../basics/day.js";
import {originOf} from "../../ledger/positions.js";
import {runDeposit} from "../../report/deposit.js";
import {report} from "../../report/report.js";
import type {Holding, Scenario} from "../../scenario/schema.js";
import {affordableRuns, type Progress} from "../basis.js";
import {lastDayOf} from "../exits/exit-scenario.js";
import {floatsCover} from "../float/coverage.js";
import {FloatLedger} from "../float/ledger.js";
import {eachLedger, readLedgers} from "../ledgers.js";
import {exactOutcome} from "./exact-paths.js";
import {PathGrid} from "./path-grid.js";
import type {PathSetting} from "./path-outcome.js";
import {emptyPart, finished, gather, type RiskPart, type Share} from "./path-statistics.js";

const CHECKPOINTS = 40;
const FEWEST_EXACT_PATHS = 10;
/** Holdings share a path's drawing in batches of about this many orders, which bounds the memory of a run. */
const BATCH_ORDERS = 10_000;
const ORDERS_BETWEEN_REPORTS = 60_000;

function withoutPaths({prices, market, sister, ...holding}: Holding): Holding {
  if (!sister) return holding;
  const {prices: sistersPrices, market: sistersMarket, ...terms} = sister;
  return {...holding, sister: terms};
}

/** The scenario with one market for all: no holding keeps prices or a market of its own. */
export function onOneMarket(scenario: Scenario): Scenario {
  const market = {kind: "growth", percent: "0", currency: scenario.market?.currency} as const;
  return {...scenario, market, holdings: scenario.holdings.map(withoutPaths)};
}

export const gridFor = (scenario: Scenario): PathGrid =>
  new PathGrid(originOf(scenario), lastDayOf(onOneMarket(scenario)));

/** The scenario on the path that the grid now holds. */
export function onPath(scenario: Scenario, grid: PathGrid, ratesVary: boolean): Scenario {
  return {
    ...onOneMarket(scenario),
    market: {kind: "table", points: grid.points(grid.market), currency: scenario.market?.currency},
    usdRub: ratesVary ? {kind: "table", points: grid.points(grid.usdRub)} : scenario.usdRub,
  };
}

/** The scenario with the grid's prices as its holdings' published ones. */
export function onPrices(scenario: Scenario, grid: PathGrid): Scenario {
  const prices = {kind: "table", points: grid.points(grid.prices), adjusted: true} as const;
  return {...scenario, holdings: scenario.holdings.map(({startPrice, ...holding}) => ({...holding, prices}))};
}

/** How many of the paths asked for can be run: all of them, unless they need the exact ledger. */
export function affordablePaths(scenario: Scenario, grid: PathGrid, asked: number): number {
  if (floatsCover(onOneMarket(scenario))) return asked;
  return Math.min(asked, Math.max(FEWEST_EXACT_PATHS, affordableRuns(onPath(scenario, grid, true), grid.lastDay)));
}

export interface Paths {
  readonly grid: PathGrid;
  readonly asked: number;
  readonly count: number;
  /** Puts a path on the grid. */
  readonly draw: (path: number) => void;
  /** Whether USD/RUB differs from path to path. */
  readonly ratesVary: boolean;
  /** Whether the holdings take the grid's prices as published ones, in place of its market. */
  readonly isPublished?: boolean | undefined;
  /** Whether every sum follows the scenario's `inflation`, if it has one. */
  readonly inTodaysMoney?: boolean;
  /** An untaxed rate, in place of the scenario's own deposit. */
  readonly depositPercent: string | undefined;
  readonly onProgress?: Progress | undefined;
}

function runFloats(scenario: Scenario, paths: Paths, setting: PathSetting, part: RiskPart): void {
  const {count, draw, onProgress} = paths;
  const worth = new Float64Array(setting.days.length);
  const holdings = scenario.holdings.length;
  let batch: FloatLedger[] = [];
  let done = 0;
  for (const exact of eachLedger(scenario)) {
    batch.push(new FloatLedger(exact, setting));
    const orders = batch.length * exact.items.length;
    if (orders < BATCH_ORDERS && done + batch.length < holdings) continue;
    const reportEvery = Math.min(100, Math.ceil(ORDERS_BETWEEN_REPORTS / orders));
    for (let path = part.share.part, ran = 0; path < count; path += part.share.of) {
      if (ran++ % reportEvery === 0) onProgress?.((done + (batch.length * path) / count) / holdings);
      draw(path);
      for (const [i, ledger] of batch.entries()) {
        const outcome = ledger.run();
        if (path < part.fanPaths) ledger.fillFan(worth);
        gather(part, done + i, path, outcome, worth);
      }
    }
    done += batch.length;
    batch = [];
  }
}

function runExactly(scenario: Scenario, paths: Paths, setting: PathSetting, part: RiskPart): void {
  const worth = new Float64Array(setting.days.length);
  for (let path = part.share.part; path < paths.count; path += part.share.of) {
    paths.onProgress?.(path / paths.count);
    paths.draw(path);
    let holding = 0;
    const drawn = onPath(scenario, paths.grid, paths.ratesVary);
    for (const ledger of eachLedger(paths.isPublished ? onPrices(drawn, paths.grid) : drawn))
      gather(part, holding++, path, exactOutcome(ledger, setting, worth), worth);
  }
}

function fanDays({origin, horizon}: PathGrid): Day[] {
  const first = origin + 1;
  const span = Math.max(0, horizon - first);
  return [...new Set(Array.from({length: CHECKPOINTS + 1}, (_, i) => first + Math.round((span * i) / CHECKPOINTS)))];
}

/** Runs every holding over a share of the paths. */
export function runPaths(given: Scenario, paths: Paths, share?: Share): RiskPart {
  const {grid, count, asked, depositPercent} = paths;
  if (paths.isPublished) paths.draw(0);
  const scenario = paths.isPublished ? onPrices(onOneMarket(given), grid) : onOneMarket(given);
  // One exact run finds what a drawn path would pass over, such as a missing rate.
  readLedgers(scenario, (ledger) => {
    paths.onProgress?.(0);
    report(ledger);
  });
  const depositGrowth = (day: Day) => (1 + Number(depositPercent ?? 0) / 100) ** ((grid.lastDay - day) / 365);
  const isReal = !!paths.inTodaysMoney && given.inflation !== undefined;
  const deflator = isReal
    ? (day: Day) => (1 + Number(given.inflation) / 100) ** ((grid.origin - day) / 365)
    : undefined;
  const depositGives = (result = runDeposit(given)) => Number((isReal ? result?.real : result)?.moneyBack);
  const deposit = depositPercent === undefined && given.deposit ? depositGives() : undefined;
  const setting = {grid, days: fanDays(grid), depositGrowth, deflator, cashes: deposit !== undefined};
  const isCovered = floatsCover(scenario);
  const basis = {ledger: isCovered ? "float" : "exact", tried: count, of: asked} as const;
  const part = emptyPart(scenario.holdings.length, {basis, days: setting.days, deposit}, share);
  (isCovered ? runFloats : runExactly)(scenario, paths, setting, part);
  return finished(part);
}
