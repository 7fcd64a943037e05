import {parseWholeScenario} from "../backoffice/whole-scenario.js";
import {Dec, round} from "../basics/decimal.js";
import {type Problem, problem, quoted} from "../basics/problems.js";
import {problemsOf} from "../basics/validate.js";
import {fieldOf, isFigure, pathOf, valueAt, withValues} from "./paths.js";

const MOST_DECIMALS = 30;
/** Rounds of validation, each of which reports 50 problems at most. */
const MOST_ROUNDS = 100;

const rounded = (value: string, decimals: number) => round(new Dec(value), {decimals, mode: "half-up"}).toFixed();
const shortened = (value: string) => (/^-?\d+\.\d{31,}$/.test(value) ? rounded(value, MOST_DECIMALS) : value);

/** Parsing sorts a table's points, which would part them from their formulas, so those must be in order already. */
function disorder(scenario: unknown, paths: Iterable<string>): Problem[] {
  const tables = new Set([...paths].flatMap((path) => /^(.*\.points)\.\d+\.\d$/.exec(path)?.[1] ?? []));
  return [...tables].flatMap((table) => {
    const dates = (valueAt(scenario, table) as [string, string][]).map(([date]) => date);
    const at = dates.findIndex((date, i) => date < (dates[i - 1] ?? date));
    return at < 0 ? [] : problem(fieldOf(`${table}.${at}.0`), "not-rising", {previous: dates[at - 1] ?? ""});
  });
}

/** Those of `paths` that are closest to a field at fault: itself, else the rest of its order, and so on outwards. */
function nearest(field: string, paths: readonly string[]): readonly string[] {
  for (const keys = pathOf(field).split("."); keys.length; keys.pop()) {
    const start = `${keys.join(".")}.`;
    const inside = paths.filter((path) => `${path}.`.startsWith(start));
    if (inside.length) return inside;
  }
  return paths;
}

/**
 * Writes formulas' values into a scenario, each rounded to the decimals that its field takes. A value that the
 * scenario cannot take is left out, and is a fault.
 */
export function fitValues<T>(base: T, given: ReadonlyMap<string, string>): {scenario: T; faults: Map<string, Problem>} {
  const values = new Map([...given].map(([path, value]) => [path, shortened(value)]));
  const faults = new Map<string, Problem>();
  for (const [path, value] of given) {
    if (isFigure(value)) continue;
    values.delete(path);
    faults.set(path, problem(fieldOf(path), "not-a-figure", {value: quoted(value)}));
  }
  let problems: readonly Problem[] = [];
  for (let rounds = 0; rounds < MOST_ROUNDS; rounds++) {
    const scenario = withValues(base, values);
    if (scenario === base) return {scenario, faults};
    problems = problemsOf(() => parseWholeScenario(scenario));
    if (!problems.length) problems = disorder(scenario, values.keys());
    if (!problems.length) return {scenario, faults};
    const changed = [...values.keys()].filter((path) => values.get(path) !== valueAt(base, path));
    for (const found of problems) {
      const own = pathOf(found.field);
      const value = values.get(own);
      if (value && found.code === "too-many-decimals") values.set(own, rounded(value, Number(found.details.limit)));
      // A file's faulty formula has no last value, so nothing more can be learnt.
      else if (String(valueAt(scenario, own)).startsWith("=") && !value) return {scenario: base, faults};
      else
        for (const path of nearest(found.field, changed)) {
          values.delete(path);
          faults.set(path, found);
        }
    }
  }
  const [last] = problems;
  if (last) for (const path of values.keys()) faults.set(path, last);
  return {scenario: base, faults};
}
