import type {Fund} from "fundcost";
import type {MapCell} from "fundcost/analysis";
import type {Clients, Comparison, Goal, GoalAnswer} from "fundcost/design";
import {useJob} from "../../kit/ui/job.js";
import type {Studied} from "./studied.js";

/** All the variants, before they are worked out. */
export type Question = Pick<Studied, "baseline" | "variants" | "clients" | "announced"> & {
  readonly baselineOriginal: Fund | undefined;
};

/** One variant against the baseline. */
export interface Study {
  readonly baseline: Fund;
  readonly baselineOriginal: Fund | undefined;
  readonly original: Fund;
  readonly proposal: Fund;
  readonly clients: Clients;
  readonly announced: string;
}

export type DesignRequest =
  | {readonly task: "variants"; readonly question: Question}
  | {readonly task: "markets"; readonly question: Question}
  | {readonly task: "map"; readonly study: Study; readonly grid: {amounts: string[]; months: number[]}}
  | {readonly task: "sensitivity"; readonly study: Study}
  | {readonly task: "goal"; readonly study: Study; readonly lever: string; readonly goal: Goal};

export interface Answers {
  variants: Comparison;
  markets: NonNullable<Studied["markets"]>;
  /** The proposal is the last holding of the map. */
  map: MapCell[];
  sensitivity: {lever: string; change: string}[];
  goal: GoalAnswer;
}

export const useDesignJob = <Request extends DesignRequest>(request: Request | undefined) =>
  useJob<Request, Answers[Request["task"]]>(import.meta.resolve("./designer-worker.js"), request);
