import type {Scenario} from "fundcost";
import {
  adviseLeaving,
  costMap,
  departureOn,
  type Progress,
  planHorizons,
  planRoutes,
  premiumHints,
} from "fundcost/analysis";

type With<Options> = {scenario: Scenario} & Options;

export const leaving = ({scenario, holding}: With<{holding: number}>, progress?: Progress) =>
  adviseLeaving(scenario, holding, progress);

export const otherDay = ({scenario, holding, ...sale}: With<{holding: number; date: string; units: string}>) =>
  departureOn(scenario, holding, sale);

export const map = ({scenario, ...grid}: With<{amounts: string[]; months: number[]}>, progress?: Progress) =>
  costMap(scenario, grid, progress);

export const horizons = ({scenario}: {scenario: Scenario}, progress?: Progress) => planHorizons(scenario, progress);

export const routes = ({scenario, holding}: With<{holding: number}>, progress?: Progress) => ({
  routes: planRoutes(scenario, holding, progress),
  hints: premiumHints(scenario, holding),
});
