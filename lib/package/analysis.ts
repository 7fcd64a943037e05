import * as z from "zod";
import * as raw from "../analysis/index.js";
import {guarded} from "./guarded.js";
import * as s from "./shapes.js";

export * from "../analysis/index.js";

const points = z.array(z.looseObject({date: s.date, holding: z.int()}));

export const cheapestStretches = guarded(raw.cheapestStretches, {points});
export const costsOverTime = guarded(raw.costsOverTime, {scenario: s.any, onProgress: s.onProgress});
export const exitCurves = guarded(raw.exitCurves, {scenario: s.any, options: s.options, onProgress: s.onProgress});
export const paybackDays = guarded(raw.paybackDays, {points});
export const simulateAccountRisk = guarded(raw.simulateAccountRisk, {
  scenario: s.any,
  options: s.object,
  onProgress: s.onProgress,
});
export const weighFunds = guarded(raw.weighFunds, {scenario: s.any, onProgress: s.onProgress});
export const simulateRisk = guarded(raw.simulateRisk, {scenario: s.any, options: s.options, onProgress: s.onProgress});
export const simulateRiskPart = guarded(raw.simulateRiskPart, {
  scenario: s.any,
  options: s.options,
  share: s.any,
  onProgress: s.onProgress,
});
export const simulatePastStarts = guarded(raw.simulatePastStarts, {
  scenario: s.any,
  options: s.options,
  onProgress: s.onProgress,
});
