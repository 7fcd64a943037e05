import {at, float} from "../../basics/arrays.js";
import {toIso} from "../../basics/day.js";
import {decimal, whole} from "../../basics/fields.js";
import {fail} from "../../basics/problems.js";
import {record, validate} from "../../basics/validate.js";
import {Table} from "../../market/path.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import {evenlySpaced, type Progress} from "../basis.js";
import {checkedDate} from "../exits/exit-scenario.js";
import {affordablePaths, gridFor, onOneMarket, onPath, runPaths} from "./many-paths.js";
import {ALL_PATHS, joined, type RiskPart, type RiskResult, type Share, summedUp} from "./path-statistics.js";
import {historyOf, pathDrawer, plainRates, type RiskOptions, riskOptionsSchema} from "./random-paths.js";

const shareSchema = record({part: whole(0, 63), of: whole(1, 64)});

const ratesWander = ({usdRub}: Scenario, volatility: string) => !!usdRub && Number(volatility) > 0;

/** The scenario's orders on seeded random markets. All holdings get the same paths, in place of any of their own. */
export const simulateRisk = (input: unknown, given: RiskOptions, onProgress?: Progress): RiskResult =>
  summedUp(simulateRiskPart(input, given, ALL_PATHS, onProgress));

/** A share of those paths, for one of several threads. */
export function simulateRiskPart(input: unknown, given: RiskOptions, share: Share, onProgress?: Progress): RiskPart {
  const {of} = validate(shareSchema, share, "share");
  validate(record({part: whole(0, of - 1)}), {part: share.part});
  const scenario = parseScenario(input);
  const options = validate(riskOptionsSchema, given, "options");
  const grid = gridFor(scenario);
  return runPaths(
    scenario,
    {
      grid,
      asked: options.paths,
      count: affordablePaths(scenario, grid, options.paths),
      ratesVary: ratesWander(scenario, options.usdRubVolatility),
      draw: pathDrawer(scenario, grid, options),
      depositPercent: options.depositPercent,
      onProgress,
    },
    share,
  );
}

/** What `simulateRisk` gives, from each part of one run. */
export function joinRiskParts(parts: readonly RiskPart[]): RiskResult {
  const isWhole =
    Array.isArray(parts) &&
    parts.length &&
    parts.every((one, i) => one?.share?.part === i && one.share.of === parts.length);
  return isWhole ? summedUp(parts.reduce(joined)) : fail("parts", "wrong-type", {expected: "each part in order"});
}

/** One of those paths, counted from 0, as a scenario that `simulate` runs exactly. */
export function riskPath(input: unknown, given: RiskOptions, path: number): Scenario {
  const scenario = parseScenario(input);
  const options = validate(riskOptionsSchema, given, "options");
  validate(record({path: whole(0, options.paths - 1)}), {path});
  const grid = gridFor(scenario);
  pathDrawer(scenario, grid, options)(path);
  const wanders = ratesWander(scenario, options.usdRubVolatility);
  const drawn = onPath(scenario, grid, wanders);
  const marked = <Path extends {kind: string} | undefined>(path: Path): Path =>
    path?.kind === "table" ? {...path, random: true} : path;
  return {...drawn, market: marked(drawn.market), usdRub: wanders ? marked(drawn.usdRub) : drawn.usdRub};
}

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

/** The same plan started on every date of the market's history that leaves room for it. Path `i` starts on `starts[i]`. */
export function simulatePastStarts(
  input: unknown,
  options: {depositPercent?: string} = {},
  onProgress?: Progress,
): RiskResult & {starts: string[]} {
  const scenario = parseScenario(input);
  const {depositPercent} = validate(record({depositPercent: decimal({min: 0, max: 100}).optional()}), options);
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
  const possible = [...market.days].filter((day) => covers(market, day) && covers(rates, day));
  if (!possible.length) fail("market", "history-short", {days: span});
  const starts = evenlySpaced(possible, affordablePaths(scenario, grid, possible.length));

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
  const draw = (path: number) => {
    const shift = (starts[path] as number) - grid.origin;
    fillMarket(grid.market, shift);
    fillRates?.(grid.usdRub, shift);
  };
  const anyStart = pastStart(scenario, toIso(starts[0] as number));
  return {
    ...summedUp(
      runPaths(anyStart, {
        grid,
        asked: possible.length,
        count: starts.length,
        draw,
        ratesVary: !!rates,
        depositPercent,
        onProgress,
      }),
    ),
    starts: starts.map(toIso),
  };
}
