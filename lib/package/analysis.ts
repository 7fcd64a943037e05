import * as z from "zod";
import * as raw from "../analysis/index.js";
import {checked, onScenario} from "./checked.js";
import * as s from "./shapes.js";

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

const {plan: scenario, own: options, onProgress} = s;
const point = z.object({date: s.date, holding: s.place, paidIn: z.number()});
const part = z.object({share: s.object});

/** What each holding gives back and costs on every day on which it could be sold. */
export const exitCurves = onScenario(raw.exitCurves, {scenario, options, onProgress});
/** Which holding is the cheapest over which of those days. */
export const cheapestStretches = checked(raw.cheapestStretches, {
  points: z.array(point.extend({cost: z.number(), complete: z.boolean()})),
});
export const paybackDays = checked(raw.paybackDays, {points: z.array(point.extend({moneyBack: z.number()}))});
/** The scenario's orders on seeded random markets. */
export const simulateRisk = onScenario(raw.simulateRisk, {scenario, options, onProgress});
/** Later days on which a sale has a lower discount or tax. */
export const adviseWaiting = onScenario(raw.adviseWaiting, {scenario, sale: s.own, onProgress});
/** Whether to stay in the account's fund, or switch to another holding. */
export const adviseSwitching = onScenario(raw.adviseSwitching, {scenario, options, onProgress});
/** What the account is worth today, and what selling it would pay. */
export const accountSummary = onScenario(raw.accountSummary, {scenario});
/** Where the account's statement differs from the fund's rules. */
export const checkStatement = onScenario(raw.checkStatement, {scenario});
export const costMap = onScenario(raw.costMap, {scenario, grid: s.own, onProgress});
export const costsOverTime = onScenario(raw.costsOverTime, {scenario, onProgress});
export const pastStart = onScenario(raw.pastStart, {scenario});
export const premiumHints = onScenario(raw.premiumHints, {scenario});
export const rankRoutes = onScenario(raw.rankRoutes, {scenario, holding: s.own, onProgress});
export const riskPath = onScenario(raw.riskPath, {scenario});
export const simulateAccountRisk = onScenario(raw.simulateAccountRisk, {scenario, options: s.object, onProgress});
export const simulatePastStarts = onScenario(raw.simulatePastStarts, {scenario, options, onProgress});
export const weighFunds = onScenario(raw.weighFunds, {scenario, onProgress});
export const withExit = onScenario(raw.withExit, {scenario});

/** @deprecated The site's plumbing. */
export const isAccelerated = onScenario(raw.isAccelerated, {scenario});
/** @deprecated The site's plumbing. */
export const plainPlan = onScenario(raw.plainPlan, {scenario});
/** @deprecated The site's plumbing. */
export const simulateRiskPart = onScenario(raw.simulateRiskPart, {scenario, options, share: s.own, onProgress});
/** @deprecated The site's plumbing. */
export const joinRiskParts = checked(raw.joinRiskParts, {parts: z.array(part)});
