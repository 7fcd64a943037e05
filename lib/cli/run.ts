import {weighFunds} from "../analysis/index.js";
import {InputError, type Scenario, simulate} from "../index.js";
import {computeNotebook, parseNotebook, problemsIn} from "../notebook/index.js";
import {comparisonText} from "./comparison.js";

/** A file's scenario, and its names' values. Any faulty formula is bad input. */
export function computeFile(file: unknown): {scenario: Scenario; values: Readonly<Record<string, string>>} {
  const notebook = parseNotebook(file);
  const {values, faults} = computeNotebook(notebook);
  if (Object.keys(faults).length) throw new InputError(problemsIn(faults));
  return {scenario: notebook.scenario, values};
}

export function runText(file: unknown, json: boolean | undefined): string {
  const {scenario, values} = computeFile(file);
  const result = simulate(scenario);
  const isNotebook = Object.hasOwn(Object(file), "scenario");
  if (json) return JSON.stringify(isNotebook ? {...result, values} : result, null, 2);
  const lines = Object.entries(values).map(
    ([name, value]) => `${name} = ${/^[\w.-]+$/.test(value) ? value : JSON.stringify(value)}`,
  );
  const comparison = comparisonText(result, weighFunds(scenario), scenario.fees);
  return lines.length ? `${lines.join("\n")}\n\n${comparison}` : comparison;
}
