import * as z from "zod";
import * as raw from "../index.js";
import {guarded} from "./guarded.js";
import {onScenario} from "./joined.js";
import * as s from "./shapes.js";

export * from "../index.js";

export const countOrders = guarded(raw.countOrders, {orders: s.orders});
export const laddersOf = guarded(raw.laddersOf, {ladders: z.looseObject({unit: s.text, tiers: z.array(s.object)})});
export const ledgerTable = guarded(onScenario(raw.ledgerTable), {
  scenario: s.any,
  span: z.enum(["month", "year"]),
  holding: z.int().optional(),
});
export const planOf = guarded(raw.planOf, {orders: s.orders});
export const planOrders = guarded(raw.planOrders, {plan: s.object});
export const rankHoldings = guarded(raw.rankHoldings, {
  result: z.looseObject({holdings: z.array(s.holdingResult)}),
  options: s.options,
});
export const rateAt = guarded(raw.rateAt, {fund: s.fund, fee: z.enum(raw.RUNNING_FEES)});
export const termCrossed = guarded(raw.termCrossed, {fund: s.fund, holding: s.holdingResult});
export const totalRunning = guarded(raw.totalRunning, {
  running: z.record(z.enum(raw.RUNNING_FEES), z.union([s.text, z.looseObject({percent: s.text})])),
});
export const totalsByOrder = guarded(raw.totalsByOrder, {holding: s.holdingResult});
export const withHoldings = guarded(raw.withHoldings, {scenario: s.scenario, places: s.places});
export const xirr = guarded(raw.xirr, {flows: z.array(z.array(s.any))});
export const inCurrency = onScenario(raw.inCurrency);
export const simulateDeposit = onScenario(raw.simulateDeposit);
