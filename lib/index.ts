export type {BookResult} from "./backoffice/books/book.js";
export type {Book} from "./backoffice/books/schema.js";
export {jsonSchema} from "./backoffice/json-schema.js";
export type {LimitCheck} from "./backoffice/limits/limit-check.js";
export type {Portfolio} from "./backoffice/limits/schema.js";
export {
  simulateWhole as simulate,
  type WholeHoldingResult as HoldingResult,
  type WholeResult as Result,
} from "./backoffice/whole-result.js";
export {
  parseWholeScenario as parseScenario,
  type ScenarioInput,
  type WholeScenario as Scenario,
  withoutBackOffice,
} from "./backoffice/whole-scenario.js";
export {isWorkingDay, shiftDate} from "./basics/dates.js";
export {toIso} from "./basics/day.js";
export type {Currency, LocalText} from "./basics/fields.js";
export {InputError, type Problem, type ProblemCode} from "./basics/problems.js";
export type {Figure, IisFigure, Operands, Operation, Step} from "./basics/step.js";
export type {RefusalReason, Remedy} from "./dealing/refusal.js";
export {assetKindOf} from "./funds/asset-kind.js";
export {funds, getFund} from "./funds/built-in.js";
export {type ChargeRate, chargeRates, chargesKept} from "./funds/charges.js";
export {defaultRates} from "./funds/defaults.js";
export {type Investor, paymentCurrency} from "./funds/investor.js";
export {type Ladder, laddersOf} from "./funds/ladders.js";
export {type FeeLevel, rateAt, totalRunning} from "./funds/running.js";
export {type Fund, parseFund, RUNNING_FEES, type RunningFee} from "./funds/schema.js";
export {simpleFund} from "./funds/simple.js";
export type {Channel} from "./funds/terms-schema.js";
export {inCurrency} from "./ledger/currency.js";
export type {Deal, Difference, DoneDeal, RefusedDeal} from "./ledger/deal.js";
export {withHoldings} from "./ledger/narrow.js";
export type {MarketPath, PricePath, RatePath} from "./market/path-schema.js";
export {samplePath} from "./market/sample.js";
export type {Unranked} from "./report/comparable.js";
export {type AfterDeal, afterOrder, type DealByDeal, simulateDealByDeal} from "./report/deal-by-deal.js";
export type {DepositResult} from "./report/deposit.js";
export {ifSold, ranksIfSold} from "./report/if-sold.js";
export {type LedgerRow, ledgerTable} from "./report/ledger-table.js";
export {type OrderTotals, totalsByOrder} from "./report/order-totals.js";
export {rankHoldings, type Standing} from "./report/ranking.js";
export type {Costs, IisFigures, IisResult, OpenLot, Warning} from "./report/result.js";
export {simulate as simulateHoldings, simulateDeposit} from "./report/simulate.js";
export {type TermEnd, termCrossed} from "./report/term.js";
export {xirr} from "./report/xirr.js";
export type {Order} from "./scenario/order-schema.js";
export {countOrders, datedOrders} from "./scenario/orders.js";
export {type Plan, planOf, planOrders} from "./scenario/plan.js";
export type {Holding} from "./scenario/schema.js";
export type {IisRefund} from "./tax/iis-refunds.js";
export {IIS_LAW, type IisBar, type IisTerms, iisBar} from "./tax/iis-terms.js";
