import {at, float} from "../../basics/arrays.js";
import type {Day} from "../../basics/day.js";
import {fail} from "../../basics/problems.js";
import {Table} from "../../market/path.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import {checkedDate} from "../exits/exit-scenario.js";
import {gridFor, onOneMarket} from "./many-paths.js";
import type {PathGrid} from "./path-grid.js";
import {historyOf, plainRates} from "./random-paths.js";

function rateHistory({usdRub}: Scenario) {
  return usdRub?.kind === "table" || usdRub?.kind === "replay" ? usdRub : undefined;
}

/** The scenario as if its first order had met the history's day `from`. An imported USD/RUB history moves with the market's. */
export function pastStart(input: unknown, from: string): Scenario {
  const scenario = parseScenario(input);
  const {market} = scenario;
  if (market?.kind !== "table" && market?.kind !== "replay") return fail("market", "history-missing");
  const replay = {kind: "replay", from: checkedDate(from)} as const;
  const [[start], [end]] = [at(market.points, 0), at(market.points, market.points.length - 1)];
  if (from < start) fail("date", "before-start", {value: from, start});
  if (from > end) fail("date", "after-end", {value: from, end});
  const rates = rateHistory(scenario);
  return {
    ...onOneMarket(scenario),
    market: {...market, ...replay},
    usdRub: rates ? {...rates, ...replay} : scenario.usdRub,
  };
}

interface PastStarts {
  readonly grid: PathGrid;
  /** Every day of the market's history that leaves room for the plan. */
  readonly starts: readonly Day[];
  /** Puts the history on the grid, so that its day `start` falls on the earliest order's. */
  readonly drawFrom: (start: Day) => void;
  readonly ratesVary: boolean;
}

export function pastStarts(scenario: Scenario): PastStarts {
  const market = historyOf(scenario);
  const given = rateHistory(scenario);
  const rates = given && new Table(given.points, "usdRub");
  // The rates' history moves with each start, so it need not reach the plan's own dates.
  const grid = gridFor(
    given ? {...scenario, usdRub: {...given, kind: "replay", from: at(given.points, 0)[0]}} : scenario,
  );
  const span = grid.horizon - grid.origin;
  const covers = (table: Table | undefined, day: number) =>
    !table || (day >= float(table.days, 0) && day + span <= table.lastDay);
  const starts = [...market.days].filter((day) => covers(market, day) && covers(rates, day));
  if (!starts.length) fail("market", "history-short", {days: span});

  const daily = (table: Table) => {
    const first = float(table.days, 0);
    const values = Float64Array.from({length: table.lastDay - first + 1}, (_, i) => table.at(first + i));
    return (into: Float64Array, shift: number) => {
      for (let i = 0; i < into.length; i++)
        into[i] = float(values, Math.min(values.length - 1, Math.max(0, (grid.days[i] as number) + shift - first)));
    };
  };
  const [fillMarket, fillRates] = [daily(market), rates && daily(rates)];
  if (!fillRates) grid.usdRub.set(plainRates(scenario, grid));
  const drawFrom = (start: Day) => {
    const shift = start - grid.origin;
    fillMarket(grid.market, shift);
    fillRates?.(grid.usdRub, shift);
  };
  return {grid, starts, drawFrom, ratesVary: !!rates};
}
