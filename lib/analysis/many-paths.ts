import {float} from "../basics/arrays.js";
import {toDay, toIso} from "../basics/day.js";
import {openLedgers} from "../scenario/ledger.js";
import {originOf} from "../scenario/positions.js";
import type {Scenario} from "../scenario/schema.js";
import {simulate} from "../scenario/simulate.js";
import {lastOrderDate} from "./exit-scenario.js";
import {FloatLedger} from "./float-ledger.js";
import {PathGrid} from "./path-grid.js";

export interface Percentiles {
  readonly p5: number;
  readonly p25: number;
  readonly p50: number;
  readonly p75: number;
  readonly p95: number;
}

/** Floats in the scenario's currency. Chances are shares of the paths. */
export interface RiskSummary {
  readonly holding: number;
  readonly paidIn: number;
  readonly moneyBack: Percentiles;
  readonly cost: Percentiles;
  readonly chanceOfLoss: number;
  readonly chanceBelowDeposit: number;
  /** The share of paths on which the fund refused an order. */
  readonly chanceOfRefusal: number;
}

export interface RiskResult {
  readonly summary: RiskSummary[];
  /** Percentiles of the value held plus the cash received, by holding and date. */
  readonly fan: (Percentiles & {holding: number; date: string})[];
  /** For each holding, a table of columns with a row for each path. */
  readonly paths: {moneyBack: Float64Array; cost: Float64Array}[];
}

const CHECKPOINTS = 40;
const NO_DAYS: number[] = [];
/** The fan keeps this many values at most, which bounds its memory however many paths and holdings there are. */
const MOST_FAN_VALUES = 1_050_000;

function percentiles(values: Float64Array): Percentiles {
  const sorted = values.slice().sort();
  const at = (share: number) => {
    const place = share * (sorted.length - 1);
    const low = float(sorted, Math.floor(place));
    return low + (float(sorted, Math.ceil(place)) - low) * (place % 1);
  };
  return {p5: at(0.05), p25: at(0.25), p50: at(0.5), p75: at(0.75), p95: at(0.95)};
}

/** The scenario with one market for all: no holding keeps prices or a market of its own. */
export function onOneMarket(scenario: Scenario): Scenario {
  const market = {kind: "growth", percent: "0", currency: scenario.market?.currency} as const;
  return {...scenario, market, holdings: scenario.holdings.map(({prices, market: own, ...holding}) => holding)};
}

const lastDayOf = (scenario: Scenario) =>
  Math.max(toDay(lastOrderDate(scenario)), scenario.end ? toDay(scenario.end) : -Infinity);

export const gridFor = (scenario: Scenario): PathGrid => new PathGrid(originOf(scenario), lastDayOf(scenario));

export interface Paths {
  readonly grid: PathGrid;
  readonly count: number;
  readonly draw: (path: number) => void;
  readonly depositPercent: number;
  readonly onProgress?: ((share: number) => void) | undefined;
}

/** Runs every holding over every path, and sums them up. */
export function runPaths(given: Scenario, {grid, count, draw, depositPercent, onProgress}: Paths): RiskResult {
  const scenario = onOneMarket(given);
  // One exact run finds what the floats would pass over, such as a missing rate.
  simulate(scenario);
  const [first, last] = [grid.origin + 1, Math.max(grid.origin + 1, lastDayOf(scenario))];
  const days = [
    ...new Set(Array.from({length: CHECKPOINTS + 1}, (_, i) => first + Math.round(((last - first) * i) / CHECKPOINTS))),
  ];
  const fanPaths = Math.min(count, Math.floor(MOST_FAN_VALUES / (days.length * scenario.holdings.length)));
  const holdings = openLedgers(scenario).map((ledger) => ({
    ledger: new FloatLedger(ledger, grid, depositPercent),
    moneyBack: new Float64Array(count),
    cost: new Float64Array(count),
    worth: new Float64Array(days.length * fanPaths),
    paidIn: 0,
    losses: 0,
    trailing: 0,
    refusals: 0,
  }));
  const worth = new Float64Array(days.length);
  for (let path = 0; path < count; path++) {
    if (path % 100 === 0) onProgress?.(path / count);
    draw(path);
    for (const holding of holdings) {
      const outcome = holding.ledger.run(path < fanPaths ? days : NO_DAYS, worth);
      for (let i = 0; i < days.length && path < fanPaths; i++) holding.worth[i * fanPaths + path] = float(worth, i);
      holding.moneyBack[path] = outcome.moneyBack;
      holding.cost[path] = outcome.cost;
      holding.paidIn = Math.max(holding.paidIn, outcome.paidIn);
      if (outcome.moneyBack < outcome.paidIn - 0.004) holding.losses++;
      if (outcome.overDeposit < -0.004) holding.trailing++;
      if (outcome.refused) holding.refusals++;
    }
  }
  return {
    summary: holdings.map(({paidIn, moneyBack, cost, losses, trailing, refusals}, holding) => ({
      holding,
      paidIn,
      moneyBack: percentiles(moneyBack),
      cost: percentiles(cost),
      chanceOfLoss: losses / count,
      chanceBelowDeposit: trailing / count,
      chanceOfRefusal: refusals / count,
    })),
    fan: holdings.flatMap((one, holding) =>
      days.map((day, i) => ({
        holding,
        date: toIso(day),
        ...percentiles(one.worth.subarray(i * fanPaths, (i + 1) * fanPaths)),
      })),
    ),
    paths: holdings.map(({moneyBack, cost}) => ({moneyBack, cost})),
  };
}
