import type {Problem} from "../basics/problems.js";
import {givesText, toExcelIn} from "./formula/index.js";
import {Run} from "./run.js";
import type {Notebook} from "./schema.js";

export interface Computed {
  /** The value of each name that has no fault. */
  readonly values: Readonly<Record<string, string>>;
  /** By `names.X`, or by a formula's path in the scenario. */
  readonly faults: Readonly<Record<string, Problem>>;
  /** The value of a decimal, a date or a stored formula in this notebook. A fault throws an `InputError`. */
  evaluate(stored: string): string;
  /** Whether a stored formula's value is what TEXT wrote, and so is shown as it is. */
  isText(stored: string): boolean;
  /** As the function `toExcel`, but it also declines what the values of this notebook's names would make differ. */
  toExcel(stored: string): string | undefined;
}

export function computeNotebook(notebook: Notebook): Computed {
  const run = new Run(notebook);
  run.scenario();
  const values = run.names();
  // A page asks for the same live values on every repaint, which must not use up the run's allowance.
  const known = new Map<string, string>();
  const evaluate = (stored: string) => {
    const value = known.get(stored) ?? run.evaluate(stored);
    known.set(stored, value);
    return value;
  };
  const byName = new Map(Object.entries(values).map(([name, value]) => [name.toLowerCase(), value]));
  const scope = {
    name: (name: string) => byName.get(name.toLowerCase()),
    isText: (name: string) => run.isText(name),
    today: notebook.today,
  };
  const toExcel = (stored: string) => toExcelIn(stored, scope);
  const isText = (stored: string) => givesText(stored, scope.isText);
  return {values, faults: Object.fromEntries(run.faults), evaluate, isText, toExcel};
}

/** Writes the formulas' values into the scenario. A faulty one leaves its last value. The same object if none changed. */
export function recompute(notebook: Notebook): Notebook {
  if (!notebook.formulas) return notebook;
  const scenario = new Run(notebook).scenario();
  return scenario === notebook.scenario ? notebook : {...notebook, scenario};
}
