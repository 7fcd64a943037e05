import {overviewOf} from "../analysis/index.js";
import {InputError, type Scenario, simulate} from "../index.js";
import {computeNotebook, fileWithToday, parseNotebook, problemsIn, scenarioToRun} from "../notebook/index.js";
import {parsePortfolio, runPortfolio} from "../portfolio/index.js";
import {comparisonText} from "./comparison.js";
import {findingsText} from "./findings.js";
import {jsonPieces} from "./json.js";
import {isPortfolio, portfolioText} from "./portfolio.js";

const isNotebook = (file: unknown) => Object.hasOwn(Object(file), "scenario");

/** The scenario that the site runs for a notebook, or a bare scenario as it is written, and the names' values. Any faulty formula is bad input. */
export function computeFile(file: unknown): {scenario: Scenario; values: Readonly<Record<string, string>>} {
  const now = new Date();
  const today = new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate())).toISOString().slice(0, 10);
  const notebook = parseNotebook(fileWithToday(file, today));
  const {values, faults} = computeNotebook(notebook);
  if (Object.keys(faults).length) throw new InputError(problemsIn(faults));
  return {scenario: isNotebook(file) ? scenarioToRun(notebook) : notebook.scenario, values};
}

export function runText(file: unknown, json: boolean | undefined): string | Generator<string> {
  if (isPortfolio(file)) {
    const portfolio = parsePortfolio(file);
    const result = runPortfolio(portfolio, {explains: !!json});
    return json ? jsonPieces(result) : portfolioText(portfolio, result);
  }
  const {scenario, values} = computeFile(file);
  if (json) return jsonPieces({...simulate(scenario), ...(isNotebook(file) && {values})});
  const {result, weighing} = overviewOf(scenario);
  const lines = Object.entries(values).map(
    ([name, value]) => `${name} = ${/^[\w.-]+$/.test(value) ? value : JSON.stringify(value)}`,
  );
  const comparison = comparisonText(result, weighing, scenario.fees);
  return [lines.join("\n"), comparison, findingsText(scenario)].filter(Boolean).join("\n\n");
}
