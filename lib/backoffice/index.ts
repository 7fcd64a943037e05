export {readAssets} from "../files/assets.js";
export {type Paraphrase, paraphrase} from "./clauses.js";
export {type Amendments, amendmentDates} from "./events/amendments.js";
export {exampleCases} from "./events/examples.js";
export {type FormationOutcome, formationOutcome} from "./events/formation.js";
export {type Grounds, windUpGrounds} from "./events/grounds.js";
export {type EventRules, eventRulesOf} from "./events/rules.js";
export {capExpenses, coverRedemptions, feeDates, priceErrorLoss} from "./events/running.js";
export {type Claim, type Distribution, leaveAtOnce, shareProceeds} from "./events/winding-up.js";
export {draftPapers} from "./forms/deal-papers.js";
export type {Applicant, Form, FormDetail, FormField, FormFigure, Forms} from "./forms/forms.js";
export {fieldsOf, formsOf} from "./forms/forms.js";
export type {Paper, PaperFigure} from "./forms/paper.js";
export {draftStatement, type Movement, type Statement} from "./forms/statement.js";
export {inWords} from "./forms/words.js";
export {checkPortfolio} from "./limits/portfolio.js";
export {type AppraisalLife, appraisalLife, securitiesOnWindUp} from "./orders/in-kind.js";
export type {OrderCase} from "./orders/order-cases.js";
export {hasOrderCase, type Moment, ORDER_CASES, type OrderLife, orderLife} from "./orders/order-life.js";
export {type Profile, profileOf} from "./profile.js";
export type {
  ClassTotal,
  StatementClass,
  ValuationOperands,
  ValuationResult,
  ValuationStep,
  ValuedAsset,
} from "./valuation/result.js";
export {hasValuationRules} from "./valuation/rules.js";
export type {
  Asset,
  AssetField,
  AssetKind,
  LiabilityKind,
  Valuation,
  ValuationInput,
} from "./valuation/schema.js";
export {ASSET_FIELDS} from "./valuation/schema.js";
export {valuePortfolio} from "./valuation/value.js";
