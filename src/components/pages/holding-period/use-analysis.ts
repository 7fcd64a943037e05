import type {Scenario} from "fundcost";
import {isAccelerated} from "fundcost/analysis";
import {useMemo} from "preact/hooks";
import {dealCount} from "../../kit/ledger/run.js";
import {useWork} from "../../kit/ui/job.js";
import {type Answer, runTask, type Task, type TaskName} from "./tasks.js";

/** Each analysis runs the plan many times over, so it is long sooner than one run of the ledger is. */
const MOST_INSTANT_DEALS = 1000;

export function useAnalysis<Name extends TaskName>(name: Name, scenario: Scenario, options: Task<Name>["options"]) {
  const task = useMemo(() => ({name, scenario, options}), [scenario, JSON.stringify(options)]);
  const long = useMemo(() => dealCount(scenario) > MOST_INSTANT_DEALS || !isAccelerated(scenario), [scenario]);
  return useWork<Task<Name>, Answer<Name>>(import.meta.resolve("./holding-period-worker.js"), runTask, task, long);
}
