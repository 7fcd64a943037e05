import type {Scenario} from "fundcost";
import {type PeriodMeasure, type Progress, periodTable} from "fundcost/analysis";

export const byPeriod = (
  {scenario, by, measure}: {scenario: Scenario; by: "month" | "year"; measure: PeriodMeasure},
  progress?: Progress,
) => periodTable(scenario, {by, measures: [measure]}, progress);
