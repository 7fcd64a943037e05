import type {Scenario} from "fundcost";
import {type Progress, planGoals, weighFunds} from "fundcost/analysis";

export const weighing = (scenario: Scenario, progress: Progress) => weighFunds(scenario, progress);

export const goals = (scenario: Scenario, progress: Progress) => planGoals(scenario, progress);
