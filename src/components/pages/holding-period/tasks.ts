import type {Scenario} from "fundcost";
import {
  adviseSwitching,
  adviseWaiting,
  costMap,
  costsOverTime,
  exitCurves,
  type Progress,
  premiumHints,
  rankRoutes,
} from "fundcost/analysis";

const TASKS = {
  curves: exitCurves,
  waiting: adviseWaiting,
  switching: adviseSwitching,
  map: costMap,
  horizons: (scenario: Scenario, _: undefined, progress?: Progress) => costsOverTime(scenario, progress),
  routes: (scenario: Scenario, holding: number, progress?: Progress) => ({
    routes: rankRoutes(scenario, holding, progress),
    hints: premiumHints(scenario, holding),
  }),
};

export type TaskName = keyof typeof TASKS;
export type Answer<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface Task<Name extends TaskName> {
  readonly name: Name;
  readonly scenario: Scenario;
  readonly options: Parameters<(typeof TASKS)[Name]>[1];
}

/** One of the page's analyses, whether on the page or in its worker. */
export function runTask<Name extends TaskName>(
  {name, scenario, options}: Task<Name>,
  progress?: Progress,
): Answer<Name> {
  const task = TASKS[name] as (of: Scenario, given: typeof options, onProgress?: Progress) => Answer<Name>;
  return task(scenario, options, progress);
}
