import {overviewOf} from "../analysis/index.js";
import {InputError, type Scenario, simulate} from "../index.js";
import {computeNotebook, parseNotebook, problemsIn} from "../notebook/index.js";
import {comparisonText} from "./comparison.js";
import {jsonPieces} from "./json.js";

/** A file's scenario, and its names' values. Any faulty formula is bad input. */
export function computeFile(file: unknown): {scenario: Scenario; values: Readonly<Record<string, string>>} {
  const notebook = parseNotebook(file);
  const {values, faults} = computeNotebook(notebook);
  if (Object.keys(faults).length) throw new InputError(problemsIn(faults));
  return {scenario: notebook.scenario, values};
}

export function runText(file: unknown, json: boolean | undefined): string | Generator<string> {
  const {scenario, values} = computeFile(file);
  const isNotebook = Object.hasOwn(Object(file), "scenario");
  if (json) return jsonPieces({...simulate(scenario), ...(isNotebook && {values})});
  const {result, weighing} = overviewOf(scenario);
  const lines = Object.entries(values).map(
    ([name, value]) => `${name} = ${/^[\w.-]+$/.test(value) ? value : JSON.stringify(value)}`,
  );
  const comparison = comparisonText(result, weighing, scenario.fees);
  return lines.length ? `${lines.join("\n")}\n\n${comparison}` : comparison;
}
