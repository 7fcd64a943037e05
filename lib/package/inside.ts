import * as z from "zod";
import * as raw from "../backoffice/index.js";
import {currency} from "../basics/fields.js";
import type {Fund} from "../index.js";
import {checked, onFund, onScenario, parsed, promised, type Shape} from "./checked.js";
import * as s from "./shapes.js";

export type {
  Amendments,
  Applicant,
  AppraisalLife,
  Asset,
  AssetField,
  AssetKind,
  Claim,
  ClassTotal,
  Distribution,
  EventRules,
  Form,
  FormationOutcome,
  FormDetail,
  FormField,
  FormFigure,
  Forms,
  Grounds,
  LiabilityKind,
  Moment,
  Movement,
  OrderCase,
  OrderLife,
  Paper,
  PaperFigure,
  Paraphrase,
  Profile,
  Statement,
  StatementClass,
  Valuation,
  ValuationInput,
  ValuationResult,
  ValuationStep,
  ValuedAsset,
} from "../backoffice/index.js";
export {
  /** @deprecated The site's plumbing. */
  ASSET_FIELDS,
  /** @deprecated The site's plumbing. */
  exampleCases,
  inWords,
  ORDER_CASES,
} from "../backoffice/index.js";

const {fund, fundName} = s;
const orderCase = z.enum(raw.ORDER_CASES);
const holding: Shape = (value, name) => {
  const given = parsed(z.looseObject({}), value, name);
  const definition = fund(given.fund, `${name}.fund`);
  const channel = z.enum(definition.channels.map(({id}) => id));
  parsed(z.object({channel, exitChannel: channel.optional()}), given, name);
  return typeof given.fund === "string" ? given : {...given, fund: definition};
};
const journey = s.spelt({date: s.date.nullish(), amounts: z.partialRecord(currency, s.number.nullish()).nullish()});
const example = s.options({journey, securities: z.array(s.object)});

export const amendmentDates = onFund(raw.amendmentDates, {fund});
export const appraisalLife = onFund(raw.appraisalLife, {fund: s.fundWith("handling")});
export const capExpenses = onFund(raw.capExpenses, {fund});
export const checkPortfolio: typeof raw.checkPortfolio = checked(raw.checkPortfolio, {fund: s.definition});
export const coverRedemptions = onFund(raw.coverRedemptions, {fund});
export const draftPapers = onScenario(raw.draftPapers, {scenario: s.own});
export const draftStatement = onScenario(raw.draftStatement, {scenario: s.own});
export const eventRulesOf = onFund(raw.eventRulesOf, {fund: fundName});
export const feeDates = onFund(raw.feeDates, {fund});
export const formationOutcome = onFund(raw.formationOutcome, {fund});
export const formsOf = onFund(raw.formsOf, {fund: fundName});
export const leaveAtOnce = onFund(raw.leaveAtOnce, {fund});
export const orderLife = checked(raw.orderLife, {holding, case: orderCase, options: example});
export const paraphrase = promised(raw.paraphrase, {fund: fundName, citation: s.text}) as (
  fund: Fund | string,
  citation: string,
) => Promise<raw.Paraphrase[]>;
export const priceErrorLoss = onFund(raw.priceErrorLoss, {fund});
export const profileOf = onFund(raw.profileOf, {fund: fundName});
export const readAssets = checked(raw.readAssets, {sheet: s.sheet, currency});
export const securitiesOnWindUp = onFund(raw.securitiesOnWindUp, {fund: s.fundWith("handling")});
export const shareProceeds = onFund(raw.shareProceeds, {fund});
export const valuePortfolio = checked(raw.valuePortfolio, {fund});
export const windUpGrounds = onFund(raw.windUpGrounds, {fund});

/** @deprecated The site's plumbing. */
export const fieldsOf = checked(raw.fieldsOf, {
  forms: z.object({only: s.object}),
  form: z.object({fields: z.array(s.text), only: s.object, inWords: z.array(s.text)}),
  applicant: z.enum(["person", "company", "nominee"]),
});
/** @deprecated The site's plumbing. */
export const hasOrderCase: typeof raw.hasOrderCase = checked(raw.hasOrderCase, {holding, case: orderCase});
/** @deprecated The site's plumbing. */
export const hasValuationRules = onFund(raw.hasValuationRules, {fund: fundName});
