import * as z from "zod";
import * as raw from "../analysis/index.js";
import {quantity} from "../basics/fields.js";
import {guarded} from "./guarded.js";
import {onPlan} from "./joined.js";
import * as s from "./shapes.js";

export * from "../analysis/index.js";

const points = z.array(z.looseObject({date: s.date, holding: z.int()}));

export const cheapestStretches = guarded(raw.cheapestStretches, {points});
export const costsOverTime = guarded(onPlan(raw.costsOverTime), {scenario: s.any, onProgress: s.onProgress});
export const exitCurves = guarded(onPlan(raw.exitCurves), {
  scenario: s.any,
  options: s.options,
  onProgress: s.onProgress,
});
export const paybackDays = guarded(raw.paybackDays, {points});
const contender = z.looseObject({back: quantity, left: quantity, payment: quantity.nullish()});
export const rankForPlan = guarded(raw.rankForPlan, {
  kind: z.enum(["save", "reach", "live"]),
  funds: z.array(contender),
  deposit: contender.optional(),
});
export const simulateAccountRisk = guarded(onPlan(raw.simulateAccountRisk), {
  scenario: s.any,
  options: s.object,
  onProgress: s.onProgress,
});
export const weighFunds = guarded(onPlan(raw.weighFunds), {scenario: s.any, onProgress: s.onProgress});
export const simulateRisk = guarded(onPlan(raw.simulateRisk), {
  scenario: s.any,
  options: s.options,
  onProgress: s.onProgress,
});
export const simulateRiskPart = guarded(onPlan(raw.simulateRiskPart), {
  scenario: s.any,
  options: s.options,
  share: s.any,
  onProgress: s.onProgress,
});
export const simulatePastStarts = guarded(onPlan(raw.simulatePastStarts), {
  scenario: s.any,
  options: s.options,
  onProgress: s.onProgress,
});
export const accountSummary = onPlan(raw.accountSummary);
export const adviseSwitching = onPlan(raw.adviseSwitching);
export const adviseWaiting = onPlan(raw.adviseWaiting);
export const checkStatement = onPlan(raw.checkStatement);
export const costMap = onPlan(raw.costMap);
export const isAccelerated = onPlan(raw.isAccelerated);
export const pastStart = onPlan(raw.pastStart);
export const plainPlan = onPlan(raw.plainPlan);
export const premiumHints = onPlan(raw.premiumHints);
export const rankRoutes = onPlan(raw.rankRoutes);
export const riskPath = onPlan(raw.riskPath);
export const withExit = onPlan(raw.withExit);
