import type {Scenario} from "fundcost";
import {exitCurves, type Progress} from "fundcost/analysis";

export const curves = ({scenario, years}: {scenario: Scenario; years: number}, progress?: Progress) =>
  exitCurves(scenario, {years}, progress);
