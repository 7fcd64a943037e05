export type {AccountResult, PortfolioResult, PortfolioTaxYear} from "./result.js";
export {
  isReal,
  MOST_ACCOUNTS,
  type Portfolio,
  type PortfolioAccount,
  type PortfolioHolding,
  type PortfolioInput,
  parsePortfolio,
  portfolioSchema,
} from "./schema.js";
export {runPortfolio, simulatePortfolio} from "./simulate.js";
