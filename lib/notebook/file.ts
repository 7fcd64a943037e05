import type * as z from "zod";
import {type WholeScenario, wholeScenarioSchema} from "../backoffice/whole-scenario.js";
import {checkNesting} from "../basics/nesting.js";
import {fail, InputError, type Problem} from "../basics/problems.js";
import {parseAnySize, toProblems, validate} from "../basics/validate.js";
import {NOTEBOOK_LIMITS} from "./blocks.js";
import {computeNotebook, recompute} from "./compute.js";
import {figureAt, pathOf, valueAt, withValues} from "./paths.js";
import {Run} from "./run.js";
import {isNotebook, type Notebook, outlineSchema, parsePlainNotebook} from "./schema.js";

// A file has its formulas in the scenario, in place of their values.

type Issue = z.core.$ZodIssue;
type Flaw = {readonly path: string; readonly isFormula: boolean};

function flawsOf(issue: Issue, parent: readonly PropertyKey[]): Flaw[] {
  const path = [...parent, ...issue.path];
  if (issue.code === "invalid_union") {
    const branches = issue.errors.map((issues) => issues.flatMap((inner) => flawsOf(inner, path)));
    const withFormula = branches.find((flaws) => flaws.some(({isFormula}) => isFormula));
    if (withFormula) return withFormula;
  }
  const wantsFigure = issue.code === "custom" && ["not-a-number", "not-a-date"].includes(issue.params?.code);
  return [{path: path.join("."), isFormula: wantsFigure && String(issue.input).startsWith("=")}];
}

/** The formulas that stand where a scenario takes a decimal or a date. A name or a label may start with "=" too. */
function formulasInPlace(scenario: unknown): Record<string, string> {
  const issues = parseAnySize(wholeScenarioSchema, scenario, "scenario").error?.issues ?? [];
  const flaws = issues.flatMap((issue) => flawsOf(issue, []));
  const paths = flaws.filter(({isFormula}) => isFormula).map(({path}) => path);
  if (paths.length > NOTEBOOK_LIMITS.formulas) fail("formulas", "too-many", {limit: NOTEBOOK_LIMITS.formulas});
  // Any other flaw is reported first, so that the formulas are computed in a scenario of the right shape.
  const others = issues.filter((issue) => !flawsOf(issue, []).every(({isFormula}) => isFormula));
  if (paths.length && others.length) throw new InputError(problemsBesides(others, paths));
  return Object.fromEntries(paths.map((path) => [path, String(valueAt(scenario, path))]));
}

function problemsBesides(issues: readonly Issue[], paths: readonly string[]): Problem[] {
  const problems = issues.slice(0, 50).flatMap((issue) => toProblems(issue, []));
  return problems.filter(({field}) => !paths.includes(pathOf(field))).map(inScenario);
}

const inScenario = (fault: Problem): Problem => ({...fault, field: `scenario.${fault.field}`});

/** A run's faults as the problems of a file. Those that only follow from others come last. */
export function problemsIn(faults: Readonly<Record<string, Problem>>): Problem[] {
  const follows = ({code}: Problem) => Number(code === "uses-faulty");
  return Object.entries(faults)
    .map(([key, fault]) => (key.startsWith("names.") ? fault : inScenario(fault)))
    .sort((a, b) => follows(a) - follows(b))
    .slice(0, 50);
}

/**
 * Validates a notebook and computes its formulas. A bare scenario opens as a notebook with nothing else in it.
 * A faulty formula that is written in place has no last value to fall back on, so it throws.
 */
export function parseNotebook(input: unknown): Notebook {
  checkNesting(input);
  try {
    return recompute(parsePlainNotebook(input));
  } catch (error) {
    const hasFormulas = error instanceof InputError && isNotebook(input) && JSON.stringify(input).includes('"=');
    if (!hasFormulas) throw error;
    return parseInPlace(input);
  }
}

function parseInPlace(input: object): Notebook {
  const outline = validate(outlineSchema, input);
  const inPlace = formulasInPlace(outline.scenario);
  if (!Object.keys(inPlace).length) return parsePlainNotebook(input);
  for (const path of Object.keys(outline.formulas ?? {}))
    if (!figureAt(outline.scenario, path) && !inPlace[path]) fail(`formulas.${path}`, "no-figure-here");
  const formulas = {...outline.formulas, ...inPlace};
  const run = new Run({...outline, formulas, scenario: outline.scenario as WholeScenario});
  const scenario = run.scenario();
  if (Object.keys(inPlace).some((path) => run.faults.has(path)))
    throw new InputError(problemsIn(Object.fromEntries(run.faults)));
  return parsePlainNotebook({...input, scenario, formulas});
}

/** A notebook as a file holds it. If a formula is faulty, all stay in `formulas`, so that the last values are kept. */
export function notebookFile(notebook: Notebook): object {
  const {formulas, ...rest} = notebook;
  if (!formulas) return notebook;
  const isSound = !Object.keys(computeNotebook(notebook).faults).some((key) => Object.hasOwn(formulas, key));
  return isSound ? {...rest, scenario: withValues(rest.scenario, Object.entries(formulas))} : notebook;
}
