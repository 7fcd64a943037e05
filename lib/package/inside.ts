import * as z from "zod";
import * as raw from "../backoffice/index.js";
import {securitiesSchema} from "../dealing/event-schema.js";
import {guarded} from "./guarded.js";
import * as s from "./shapes.js";

export * from "../backoffice/index.js";

const holding = z.looseObject({fund: z.union([s.text, s.object]), channel: s.text});

export const appraisalLife = guarded(raw.appraisalLife, {fund: s.fund, date: s.date});
export const eventRulesOf = guarded(raw.eventRulesOf, {fund: s.fund});
export const fieldsOf = guarded(raw.fieldsOf, {
  forms: z.looseObject({applicants: s.object}),
  form: z.looseObject({fields: z.array(s.any)}),
  applicant: z.enum(["person", "company", "nominee"]),
});
export const formsOf = guarded(raw.formsOf, {fund: s.fund});
export const hasOrderCase = guarded(raw.hasOrderCase, {holding, case: z.enum(raw.ORDER_CASES)});
export const hasValuationRules = guarded(raw.hasValuationRules, {fund: s.fund});
export const orderLife = guarded(raw.orderLife, {holding, case: z.enum(raw.ORDER_CASES), options: s.options});
export const paraphrase = guarded(raw.paraphrase, {fund: s.fund, citation: s.text});
export const profileOf = guarded(raw.profileOf, {fund: s.fund});
export const readAssets = guarded(raw.readAssets, {sheet: s.sheet, currency: z.enum(["RUB", "USD"])});
export const securitiesOnWindUp = guarded(raw.securitiesOnWindUp, {
  fund: s.fund,
  percent: s.text,
  securities: securitiesSchema,
});
