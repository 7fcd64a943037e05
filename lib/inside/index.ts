export type {
  Asset,
  AssetField,
  AssetKind,
  LiabilityKind,
  Valuation,
  ValuationInput,
} from "../operations/valuation-schema.js";
export {ASSET_FIELDS} from "../operations/valuation-schema.js";
export {type Paraphrase, paraphrase} from "./clauses.js";
export {draftPapers} from "./documents/deal-papers.js";
export type {Applicant, Form, FormDetail, FormField, FormFigure, Forms} from "./documents/forms.js";
export {fieldsOf, formsOf} from "./documents/forms.js";
export type {Paper, PaperFigure} from "./documents/paper.js";
export {draftStatement, type Movement, type Statement} from "./documents/statement.js";
export {inWords} from "./documents/words.js";
export {type Amendments, amendmentDates} from "./events/amendments.js";
export {exampleCases} from "./events/examples.js";
export {type FormationOutcome, formationOutcome} from "./events/formation.js";
export {type Grounds, windUpGrounds} from "./events/grounds.js";
export {type EventRules, eventRulesOf} from "./events/rules.js";
export {capExpenses, coverRedemptions, feeDates, priceErrorLoss} from "./events/running.js";
export {type Claim, type Distribution, leaveAtOnce, shareProceeds} from "./events/winding-up.js";
export {type AppraisalLife, appraisalLife, securitiesOnWindUp} from "./in-kind.js";
export type {OrderCase} from "./order-cases.js";
export {hasOrderCase, type Moment, ORDER_CASES, type OrderLife, orderLife} from "./order-life.js";
export {checkPortfolio} from "./portfolio.js";
export {type Profile, profileOf} from "./profile.js";
export {readAssets} from "./valuation/read.js";
export type {ClassTotal, StatementClass, ValuationResult, ValuationStep, ValuedAsset} from "./valuation/result.js";
export {hasValuationRules} from "./valuation/rules.js";
export {valuePortfolio} from "./valuation/value.js";
