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

const {onProgress} = s;
const point = z.object({date: s.date, holding: s.place, paidIn: z.number()});
const part = z.object({share: s.object});

/** What each holding gives back and costs on every day on which it could be sold. */
export const exitCurves: OnScenario<typeof raw.exitCurves> = checked(raw.exitCurves, {
  scenario: s.own,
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
  scenario: s.own,
  options: s.own,
  onProgress,
});
/** Later days on which a sale has a lower discount or tax. */
export const adviseWaiting: OnScenario<typeof raw.adviseWaiting> = checked(raw.adviseWaiting, {
  scenario: s.own,
  sale: s.own,
  onProgress,
});
/** Whether to stay in the account's fund, or switch to another holding. */
export const adviseSwitching: OnScenario<typeof raw.adviseSwitching> = checked(raw.adviseSwitching, {
  scenario: s.own,
  options: s.own,
  onProgress,
});
/** What the account is worth today, and what selling it would pay. */
export const accountSummary: OnScenario<typeof raw.accountSummary> = raw.accountSummary;
/** Where the account's statement differs from the fund's rules. */
export const checkStatement: OnScenario<typeof raw.checkStatement> = raw.checkStatement;
export const costMap: OnScenario<typeof raw.costMap> = checked(raw.costMap, {scenario: s.own, grid: s.own, onProgress});
export const costsOverTime: OnScenario<typeof raw.costsOverTime> = checked(raw.costsOverTime, {
  scenario: s.own,
  onProgress,
});
export const pastStart: OnScenario<typeof raw.pastStart> = raw.pastStart;
export const premiumHints: OnScenario<typeof raw.premiumHints> = raw.premiumHints;
export const rankRoutes: OnScenario<typeof raw.rankRoutes> = checked(raw.rankRoutes, {
  scenario: s.own,
  holding: s.own,
  onProgress,
});
export const riskPath: OnScenario<typeof raw.riskPath> = raw.riskPath;
export const simulateAccountRisk: OnScenario<typeof raw.simulateAccountRisk> = checked(raw.simulateAccountRisk, {
  scenario: s.own,
  options: s.object,
  onProgress,
});
export const simulatePastStarts: OnScenario<typeof raw.simulatePastStarts> = checked(raw.simulatePastStarts, {
  scenario: s.own,
  options: s.own,
  onProgress,
});
export const weighFunds: OnScenario<typeof raw.weighFunds> = checked(raw.weighFunds, {scenario: s.own, onProgress});
export const withExit: OnScenario<typeof raw.withExit> = raw.withExit;

/** @deprecated The site's plumbing. */
export const isAccelerated: OnScenario<typeof raw.isAccelerated> = raw.isAccelerated;
/** @deprecated The site's plumbing. */
export const plainPlan: OnScenario<typeof raw.plainPlan> = raw.plainPlan;
/** @deprecated The site's plumbing. */
export const simulateRiskPart: OnScenario<typeof raw.simulateRiskPart> = checked(raw.simulateRiskPart, {
  scenario: s.own,
  options: s.own,
  share: s.own,
  onProgress,
});
/** @deprecated The site's plumbing. */
export const joinRiskParts = checked(raw.joinRiskParts, {parts: z.array(part)});
