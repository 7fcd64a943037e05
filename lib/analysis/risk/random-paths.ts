import {randomLcg, randomNormal} from "d3-random";
import * as z from "zod";
import {float} from "../../basics/arrays.js";
import type {Day} from "../../basics/day.js";
import {decimal, sharePercent, whole} from "../../basics/fields.js";
import {fail} from "../../basics/problems.js";
import {record} from "../../basics/validate.js";
import {Table} from "../../market/path.js";
import {yearlyPercent} from "../../market/path-schema.js";
import {MODELLED_RATE, Rates} from "../../market/rates.js";
import type {Scenario} from "../../scenario/schema.js";
import type {PathGrid} from "./path-grid.js";

export const riskOptionsSchema = record({
  market: z.discriminatedUnion("kind", [
    /** `percent` is the growth of the median path; `volatility` is the yearly deviation of the logarithm, in percent. */
    record({kind: z.literal("lognormal"), percent: yearlyPercent, volatility: sharePercent}),
    /** Blocks of the scenario's own market history, drawn with replacement. */
    record({kind: z.literal("resample"), blockDays: whole(1, 3650).default(90)}),
  ]),
  /** USD/RUB wanders around the scenario's own path, independently of the market. */
  usdRubVolatility: sharePercent.default("0"),
  seed: whole(0, 2 ** 31).default(1),
  paths: whole(1, 100_000).default(2000),
  depositPercent: decimal({min: 0, max: 100}).optional(),
});

export type RiskOptions = z.input<typeof riskOptionsSchema>;
type Options = z.output<typeof riskOptionsSchema>;

/** A scenario's table takes values between these, which only an absurd path would leave. */
const bounded = (level: number): number =>
  level > 1e-9 && level < 1e15 ? level : Math.min(1e15, Math.max(1e-9, level));
const START_LEVEL = 100;

export function historyOf({market}: Scenario): Table {
  return market?.kind === "table" || market?.kind === "replay"
    ? new Table(market.points, "market")
    : fail("market", "history-missing");
}

/** The scenario's own USD/RUB on the grid's days. Where it has none or has not begun, the ledger itself objects if it matters. */
export function plainRates(scenario: Scenario, grid: PathGrid): Float64Array {
  const rates = Rates.open(scenario.usdRub, grid.origin);
  const first = rates.path instanceof Table ? float(rates.path.days, 0) : -Infinity;
  return Float64Array.from(grid.days, (day) => (rates.path ? rates.at(Math.max(day, first)) : 1));
}

/** Each path has streams of its own, so any one can be drawn again without the others. */
function stream(seed: number, path: number, lane: number): () => number {
  let hash = seed ^ 0x9e3779b9;
  for (const part of [path, lane]) {
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b) + part;
    hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  }
  return randomLcg(((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32);
}

const STEP_BITS = 10;
const STEPS = 2 ** STEP_BITS;

/** Equally likely normal draws, mirrored and scaled so that their mean is exactly 0 and their deviation exactly 1. */
function normalSteps(): Float64Array {
  const normal = randomNormal.source(randomLcg(0.5))();
  const half = Array.from({length: STEPS / 2}, normal);
  const deviation = Math.sqrt(half.reduce((total, draw) => total + draw * draw, 0) / half.length);
  return Float64Array.from([...half, ...half.map((draw) => -draw)], (draw) => draw / deviation);
}

/**
 * Fills `into` with `base` times a random walk in the logarithm, which starts at the first order. A day's step is
 * picked from a table made for its length in days, which is several times faster than a logarithm and an exponential.
 */
function wanderer(
  grid: PathGrid,
  volatility: number,
): (into: Float64Array, base: Float64Array, random: () => number) => void {
  const steps = normalSteps();
  const gaps = grid.days.map((day, i) => Math.max(0, day - Math.max(grid.origin, grid.days[i - 1] ?? day)));
  const factors = Float64Array.from({length: (gaps.reduce((a, b) => Math.max(a, b)) + 1) * STEPS}, (_, i) =>
    Math.exp((volatility / 100) * Math.sqrt(Math.floor(i / STEPS) / 365) * float(steps, i % STEPS)),
  );
  return (into, base, random) => {
    let walk = 1;
    let state = Math.floor(random() * 2 ** 32) | 1;
    for (let i = 0; i < into.length; i++) {
      // Xorshift with a multiplied output, in line: a call for each day would take most of the run's time.
      state ^= state << 13;
      state ^= state >>> 17;
      state ^= state << 5;
      walk *= float(factors, ((gaps[i] as number) << STEP_BITS) + (Math.imul(state, 0x2545f491) >>> (32 - STEP_BITS)));
      into[i] = bounded(float(base, i) * walk);
    }
  };
}

/** A circular block bootstrap over calendar days, which keeps the history's clusters of calm and storm. */
function resampler(history: Table, grid: PathGrid, blockDays: number): (random: () => number) => void {
  const first = float(history.days, 0);
  const growths = Float64Array.from(
    {length: history.lastDay - first},
    (_, i) => history.at(first + i + 1) / history.at(first + i),
  );
  if (growths.length < 2 * blockDays) fail("market", "history-short", {days: 2 * blockDays});
  return (random) => {
    let [level, day, place, left] = [START_LEVEL, grid.origin, 0, 0];
    for (let i = 0; i < grid.days.length; i++) {
      for (; day < (grid.days[i] as number); day++, place++, left--) {
        if (!left) [place, left] = [Math.floor(random() * growths.length), blockDays];
        level *= float(growths, place % growths.length);
      }
      grid.market[i] = bounded(level);
    }
  };
}

function roundRates(rates: Float64Array): void {
  const scale = 10 ** MODELLED_RATE.decimals;
  for (let i = 0; i < rates.length; i++) rates[i] = (Math.floor(float(rates, i) * scale + 0.5) || 1) / scale;
}

export const ratesWander = ({usdRub}: Scenario, volatility: string): boolean => !!usdRub && Number(volatility) > 0;

/** Marks a scenario's drawn tables, so that they never pass for a history. */
export function markedRandom(drawn: Scenario, ratesVary: boolean): Scenario {
  const marked = <Path extends {kind: string} | undefined>(path: Path): Path =>
    path?.kind === "table" ? {...path, random: true} : path;
  return {...drawn, market: marked(drawn.market), usdRub: ratesVary ? marked(drawn.usdRub) : drawn.usdRub};
}

/** A function that puts the path of a given number on the grid. `growthBy` is a median path other than steady growth. */
export function pathDrawer(
  scenario: Scenario,
  grid: PathGrid,
  {market, usdRubVolatility, seed}: Options,
  growthBy?: (day: Day) => number,
): (path: number) => void {
  let drawMarket: (random: () => number) => void;
  if (market.kind === "resample") drawMarket = resampler(historyOf(scenario), grid, market.blockDays);
  else {
    const trend = Float64Array.from(
      grid.days,
      (day) => START_LEVEL * (growthBy?.(day) ?? (1 + Number(market.percent) / 100) ** ((day - grid.origin) / 365)),
    );
    const wander = wanderer(grid, Number(market.volatility));
    drawMarket = (random) => wander(grid.market, trend, random);
  }
  const rates = plainRates(scenario, grid);
  const wanderRate = Number(usdRubVolatility) && scenario.usdRub ? wanderer(grid, Number(usdRubVolatility)) : undefined;
  grid.usdRub.set(rates);
  return (path) => {
    drawMarket(stream(seed, path, 0));
    if (!wanderRate) return;
    wanderRate(grid.usdRub, rates, stream(seed, path, 1));
    roundRates(grid.usdRub);
  };
}
