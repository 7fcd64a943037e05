import type {Scenario} from "fundcost";
import {type Progress, planCurves} from "fundcost/analysis";

export const curves = ({scenario, years}: {scenario: Scenario; years: number}, progress?: Progress) =>
  planCurves(scenario, {years}, progress);
