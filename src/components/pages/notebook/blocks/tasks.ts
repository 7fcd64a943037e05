import {ledgerTable, type Scenario} from "fundcost";
import {exitCurves, type Progress} from "fundcost/analysis";
import {type Notebook, seekGoal, whatIf} from "fundcost/notebook";
import type {BlockOf} from "./state.js";

export const TASKS = {
  whatIf: ({notebook, block}: {notebook: Notebook; block: BlockOf<"what-if">}, progress: Progress) =>
    whatIf(notebook, block, progress),
  goal: ({notebook, block}: {notebook: Notebook; block: BlockOf<"goal">}, progress: Progress) =>
    seekGoal(notebook, block, progress),
  exit: ({scenario, years}: {scenario: Scenario; years: number}, progress: Progress) =>
    exitCurves(scenario, {years}, progress),
  ledger: ({scenario, span, holding}: {scenario: Scenario; span: "month" | "year"; holding: number}) =>
    ledgerTable(scenario, span, holding),
};

export type TaskName = keyof typeof TASKS;
export type Input<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type Output<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;
