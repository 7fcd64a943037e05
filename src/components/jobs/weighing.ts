import type {Scenario} from "fundcost";
import {type Progress, weighFunds} from "fundcost/analysis";

export const weighing = (scenario: Scenario, progress: Progress) => weighFunds(scenario, progress);
