import * as z from "zod";
import * as raw from "../analysis/index.js";
import type {ScenarioInput} from "../index.js";
import {checked} from "./checked.js";
import * as s from "./shapes.js";
import type {On} from "./typed.js";

export type {
  AccountRisk,
  AccountSale,
  AccountSummary,
  Basis,
  Cause,
  ExitCurves,
  ExitPoint,
  ExitStep,
  FilingDay,
  Finding,
  HorizonCost,
  MapCell,
  Percentiles,
  PremiumHint,
  Progress,
  RiskOptions,
  RiskPart,
  RiskResult,
  RiskSummary,
  Route,
  StartingPrice,
  StatementCheck,
  Stretch,
  Switch,
  SwitchAdvice,
  SwitchPoint,
  WaitingAdvice,
  Weighed,
  Weighing,
} from "../analysis/index.js";

type OnScenario<Run> = On<ScenarioInput, Run>;

const {plan: scenario, onProgress} = s;
const point = z.object({date: s.date, holding: s.place, paidIn: z.number()});
const part = z.object({share: s.object});

/** What each holding gives back and costs on every day on which it could be sold. */
export const exitCurves: OnScenario<typeof raw.exitCurves> = checked(raw.exitCurves, {
  scenario,
  options: s.own,
  onProgress,
});
/** Which holding is the cheapest over which of those days. */
export const cheapestStretches = checked(raw.cheapestStretches, {
  points: z.array(point.extend({cost: z.number(), complete: z.boolean()})),
});
export const paybackDays = checked(raw.paybackDays, {points: z.array(point.extend({moneyBack: z.number()}))});
/** The scenario's orders on seeded random markets. */
export const simulateRisk: OnScenario<typeof raw.simulateRisk> = checked(raw.simulateRisk, {
  scenario,
  options: s.own,
  onProgress,
});
/** Later days on which a sale has a lower discount or tax. */
export const adviseWaiting: OnScenario<typeof raw.adviseWaiting> = checked(raw.adviseWaiting, {
  scenario,
  sale: s.own,
  onProgress,
});
/** Whether to stay in the account's fund, or switch to another holding. */
export const adviseSwitching: OnScenario<typeof raw.adviseSwitching> = checked(raw.adviseSwitching, {
  scenario,
  options: s.own,
  onProgress,
});
/** What the account is worth today, and what selling it would pay. */
export const accountSummary: OnScenario<typeof raw.accountSummary> = checked(raw.accountSummary, {scenario});
/** Where the account's statement differs from the fund's rules. */
export const checkStatement: OnScenario<typeof raw.checkStatement> = checked(raw.checkStatement, {scenario});
export const costMap: OnScenario<typeof raw.costMap> = checked(raw.costMap, {scenario, grid: s.own, onProgress});
export const costsOverTime: OnScenario<typeof raw.costsOverTime> = checked(raw.costsOverTime, {
  scenario,
  onProgress,
});
export const pastStart: OnScenario<typeof raw.pastStart> = checked(raw.pastStart, {scenario});
export const premiumHints: OnScenario<typeof raw.premiumHints> = checked(raw.premiumHints, {scenario});
export const rankRoutes: OnScenario<typeof raw.rankRoutes> = checked(raw.rankRoutes, {
  scenario,
  holding: s.own,
  onProgress,
});
export const riskPath: OnScenario<typeof raw.riskPath> = checked(raw.riskPath, {scenario});
export const simulateAccountRisk: OnScenario<typeof raw.simulateAccountRisk> = checked(raw.simulateAccountRisk, {
  scenario,
  options: s.object,
  onProgress,
});
export const simulatePastStarts: OnScenario<typeof raw.simulatePastStarts> = checked(raw.simulatePastStarts, {
  scenario,
  options: s.own,
  onProgress,
});
export const weighFunds: OnScenario<typeof raw.weighFunds> = checked(raw.weighFunds, {scenario, onProgress});
export const withExit: OnScenario<typeof raw.withExit> = checked(raw.withExit, {scenario});

/** @deprecated The site's plumbing. */
export const isAccelerated: OnScenario<typeof raw.isAccelerated> = checked(raw.isAccelerated, {scenario});
/** @deprecated The site's plumbing. */
export const plainPlan: OnScenario<typeof raw.plainPlan> = checked(raw.plainPlan, {scenario});
/** @deprecated The site's plumbing. */
export const simulateRiskPart: OnScenario<typeof raw.simulateRiskPart> = checked(raw.simulateRiskPart, {
  scenario,
  options: s.own,
  share: s.own,
  onProgress,
});
/** @deprecated The site's plumbing. */
export const joinRiskParts = checked(raw.joinRiskParts, {parts: z.array(part)});
