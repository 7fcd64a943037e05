import type {Fund} from "fundcost";
import type {MapCell} from "fundcost/analysis";
import type {Clients, Effect, Goal, GoalAnswer} from "fundcost/design";
import {useJob} from "../../kit/ui/job.js";

export interface Study {
  readonly original: Fund;
  readonly proposal: Fund;
  readonly clients: Clients;
}

export type DesignRequest = {readonly study: Study} & (
  | {readonly task: "effect"}
  | {readonly task: "context"; readonly grid: {amounts: string[]; months: number[]}}
  | {readonly task: "goal"; readonly lever: string; readonly goal: Goal}
);

export interface Answers {
  effect: Effect;
  /** The proposal is the last holding of the map. */
  context: {map: MapCell[]; sensitivity: {lever: string; change: string}[]};
  goal: GoalAnswer;
}

export const useDesignJob = <Task extends keyof Answers>(request: (DesignRequest & {task: Task}) | undefined) =>
  useJob<DesignRequest & {task: Task}, Answers[Task]>(import.meta.resolve("./designer-worker.js"), request);
