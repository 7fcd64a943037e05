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
export type {ClassTotal, StatementClass, ValuationResult, ValuationStep, ValuedAsset} from "./valuation/result.js";
export {readAssets} from "./valuation/read.js";
export {hasValuationRules} from "./valuation/rules.js";
export {valuePortfolio} from "./valuation/value.js";
