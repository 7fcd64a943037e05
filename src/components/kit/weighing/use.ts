import type {Scenario} from "fundcost";
import type {Weighing} from "fundcost/analysis";
import {useJob} from "../ui/job.js";

/** The ranges of cost, the match with the deposit and the goals. They take many runs, so they come from a worker. */
export const useWeighing = (scenario: Scenario | undefined) =>
  useJob<Scenario, Weighing>(import.meta.resolve("./weighing-worker.js"), scenario);
