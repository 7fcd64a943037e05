// profile

// life

// ends

// holdings

export type {
  Asset,
  AssetField,
  AssetKind,
  LiabilityKind,
  Valuation,
  ValuationInput,
} from "../operations/valuation-schema.js";
export {ASSET_FIELDS} from "../operations/valuation-schema.js";
export {readAssets} from "./valuation/read.js";
export type {ClassTotal, StatementClass, ValuationResult, ValuationStep, ValuedAsset} from "./valuation/result.js";
export {hasValuationRules} from "./valuation/rules.js";
export {valuePortfolio} from "./valuation/value.js";
export {type AppraisalLife, appraisalLife, securitiesOnWindUp} from "./in-kind.js";
export type {OrderCase} from "./order-cases.js";
export {hasOrderCase, type Moment, ORDER_CASES, type OrderLife, orderLife} from "./order-life.js";
