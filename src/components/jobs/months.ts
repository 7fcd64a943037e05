import type {Scenario} from "fundcost";
import {type PeriodMeasure, type Progress, periodTable} from "fundcost/analysis";

interface Request {
  readonly scenario: Scenario;
  readonly by: "month" | "year";
  readonly measure: PeriodMeasure;
  readonly first?: number | undefined;
}

export const byPeriod = ({scenario, by, measure, first}: Request, progress?: Progress) =>
  periodTable(scenario, {by, measures: [measure], first}, progress);
