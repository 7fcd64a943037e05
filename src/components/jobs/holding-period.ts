import type {Scenario} from "fundcost";
import {
  adviseSwitching,
  adviseWaiting,
  costMap,
  costsOverTime,
  type Progress,
  premiumHints,
  rankRoutes,
} from "fundcost/analysis";

type With<Options> = {scenario: Scenario} & Options;

export const waiting = (
  {scenario, ...sale}: With<{holding: number; date: string; units: string}>,
  progress?: Progress,
) => adviseWaiting(scenario, sale, progress);

export const switching = ({scenario, today}: With<{today: string}>, progress?: Progress) =>
  adviseSwitching(scenario, {today}, progress);

export const map = ({scenario, ...grid}: With<{amounts: string[]; months: number[]}>, progress?: Progress) =>
  costMap(scenario, grid, progress);

export const horizons = ({scenario}: {scenario: Scenario}, progress?: Progress) => costsOverTime(scenario, progress);

export const routes = ({scenario, holding}: With<{holding: number}>, progress?: Progress) => ({
  routes: rankRoutes(scenario, holding, progress),
  hints: premiumHints(scenario, holding),
});
