export {type AccountRisk, simulateAccountRisk} from "./advice/account-risk.js";
export {type Departure, departureOn, planRoutes, saleMovedTo} from "./advice/departure.js";
export {returnToMatch} from "./advice/goals.js";
export {type EarlyClosing, type IisBenefit, type IisGain, iisBenefit, type LongerPlan} from "./advice/iis-benefit.js";
export {adviseLeaving, type LeavingAdvice} from "./advice/leaving.js";
export {type Overview, overviewOf} from "./advice/overview.js";
export {beatsForPlan, rankForPlan} from "./advice/plan-ranking.js";
export {type PremiumHint, premiumHints, type Route, rankRoutes} from "./advice/routes.js";
export type {AccountSale, StartingPrice} from "./advice/stake.js";
export {adviseSwitching, type Switch, type SwitchAdvice, type SwitchPoint} from "./advice/switching.js";
export {adviseWaiting, type FilingDay, type WaitingAdvice} from "./advice/waiting.js";
export {type PlanGoals, planGoals, type Weighed, type Weighing, weighFunds} from "./advice/weigh.js";
export type {Basis, Progress} from "./basis.js";
export {cheapestStretches, paybackDays, type Stretch} from "./exits/break-evens.js";
export type {ExitPoint} from "./exits/exit-point.js";
export {plainPlan, withExit} from "./exits/exit-scenario.js";
export {type ExitCurves, type ExitStep, exitCurves, planCurves} from "./exits/exits.js";
export {costMap, costsOverTime, type HorizonCost, type MapCell, planHorizons} from "./exits/horizons.js";
export {isAccelerated} from "./float/coverage.js";
export {PERIOD_MEASURES, type PeriodFigures, type PeriodMeasure, type PeriodSale} from "./periods/sale-figures.js";
export {
  isQuickTable,
  type Period,
  type PeriodOptions,
  type PeriodRow,
  periodSale,
  periodsOf,
  periodTable,
} from "./periods/table.js";
export {pastStart} from "./risk/past-starts.js";
export type {Percentiles, RiskPart, RiskResult, RiskSummary} from "./risk/path-statistics.js";
export type {History, PlanMarkets} from "./risk/plan-markets.js";
export {
  type HoldingRisk,
  joinPlanRisk,
  type PlanRiskPart,
  planRisk,
  planRiskPart,
  planRiskPath,
} from "./risk/plan-risk.js";
export type {RiskOptions} from "./risk/random-paths.js";
export {joinRiskParts, riskPath, simulatePastStarts, simulateRisk, simulateRiskPart} from "./risk/risk.js";
export {volatilityOf} from "./risk/volatility.js";
export type {Cause} from "./statement/causes.js";
export {checkStatement, type Finding, type StatementCheck} from "./statement/check.js";
export {type AccountSummary, accountSummary} from "./statement/summary.js";
