import {at} from "../../basics/arrays.js";
import {toIso} from "../../basics/day.js";
import {decimal, whole} from "../../basics/fields.js";
import {fail} from "../../basics/problems.js";
import {record, validate} from "../../basics/validate.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import {evenlySpaced, type Progress} from "../basis.js";
import {affordablePaths, gridFor, onPath, runPaths} from "./many-paths.js";
import {pastStart, pastStarts} from "./past-starts.js";
import {ALL_PATHS, joined, type RiskPart, type RiskResult, type Share, summedUp} from "./path-statistics.js";
import {markedRandom, pathDrawer, type RiskOptions, ratesWander, riskOptionsSchema} from "./random-paths.js";

const shareSchema = record({part: whole(0, 63), of: whole(1, 64)});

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
  return markedRandom(onPath(scenario, grid, wanders), wanders);
}

/** The same plan started on every date of the market's history that leaves room for it. Path `i` starts on `starts[i]`. */
export function simulatePastStarts(
  input: unknown,
  options: {depositPercent?: string} = {},
  onProgress?: Progress,
): RiskResult & {starts: string[]} {
  const scenario = parseScenario(input);
  const {depositPercent} = validate(record({depositPercent: decimal({min: 0, max: 100}).optional()}), options);
  const {grid, starts: possible, drawFrom, ratesVary} = pastStarts(scenario);
  const starts = evenlySpaced(possible, affordablePaths(scenario, grid, possible.length));
  const anyStart = pastStart(scenario, toIso(starts[0] as number));
  return {
    ...summedUp(
      runPaths(anyStart, {
        grid,
        asked: possible.length,
        count: starts.length,
        draw: (path) => drawFrom(at(starts, path)),
        ratesVary,
        depositPercent,
        onProgress,
      }),
    ),
    starts: starts.map(toIso),
  };
}
