import * as z from "zod";
import * as raw from "../catalogue/index.js";
import {guarded} from "./guarded.js";
import {onPlan} from "./joined.js";
import * as s from "./shapes.js";

export * from "../catalogue/index.js";

export const isShowcase = guarded(raw.isShowcase, {sheets: s.sheets});
export const ordinaryHolding = guarded(raw.ordinaryHolding, {fund: s.fund, broker: s.options});
export const readCatalogue = guarded(raw.readCatalogue, {file: s.bytes});
export const settleFund = guarded(raw.settleFund, {
  entry: z.looseObject({unread: z.array(s.object)}),
  answers: s.object,
});
export const rankFunds = onPlan(raw.rankFunds);
export const standAmong = onPlan(raw.standAmong);
