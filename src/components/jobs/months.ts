import type {Scenario} from "fundcost";
import {type PeriodMeasure, type Progress, periodTable} from "fundcost/analysis";

interface Request {
  readonly scenario: Scenario;
  readonly by: "month" | "year";
  readonly measure: PeriodMeasure;
  readonly first?: number | undefined;
  readonly skip?: number | undefined;
}

export const byPeriod = ({scenario, by, measure, ...rows}: Request, progress?: Progress) =>
  periodTable(scenario, {by, measures: [measure], ...rows}, progress);
