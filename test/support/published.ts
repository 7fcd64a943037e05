/** The values published since test/frozen/api.json, by entry. Each is kept for good. */
export const ADDED: Record<string, string[]> = {"fundcost/portfolio": ["simulatePortfolio"]};

/** The published types, by entry. They too are kept for good. */
export const TYPES = {
  fundcost: `Book BookResult Channel Costs Currency Deal DepositResult Difference DoneDeal FeeLevel
    Figure Fund Holding HoldingResult Investor Ladder LedgerRow LimitCheck LocalText MarketPath
    OpenLot Operation Order OrderTotals Plan Portfolio PricePath Problem ProblemCode RatePath
    RefusalReason RefusedDeal Remedy Result RunningFee Scenario ScenarioInput Standing Step
    TermEnd Unranked Warning`,
  "fundcost/analysis": `AccountRisk AccountSale AccountSummary Basis Cause ExitCurves ExitPoint ExitStep FilingDay
    Finding HorizonCost MapCell Percentiles PremiumHint Progress RiskOptions RiskPart RiskResult
    RiskSummary Route StartingPrice StatementCheck Stretch Switch SwitchAdvice SwitchPoint
    WaitingAdvice Weighed Weighing`,
  "fundcost/design": `Change Clients Comparison Effect Fate Goal GoalAnswer LegalWarning Lever Outlook Projection
    Revenue Segment Study VariantOutlook VariantStudy YearFigures`,
  "fundcost/files": `ColumnMeaning Instrument OrderCells OrdersReading OutputCell OutputRows ReadingOptions
    SeriesReading Sheet SkippedRow StatementOptions StatementReading`,
  "fundcost/catalogue": `Answer Answers AssetKind Catalogue CatalogueFund FeeQuartiles FundStanding FundType Place
    Placed Term UnreadLine`,
  "fundcost/inside": `Amendments Applicant AppraisalLife Asset AssetField AssetKind Claim ClassTotal Distribution
    EventRules Form FormDetail FormField FormFigure FormationOutcome Forms Grounds LiabilityKind
    Moment Movement OrderCase OrderLife Paper PaperFigure Paraphrase Profile Statement
    StatementClass Valuation ValuationInput ValuationResult ValuationStep ValuedAsset`,
  "fundcost/portfolio": "PortfolioInput PortfolioResult",
  "fundcost/notebook": `Axis Block Computed DraftRow GoalBlock Notebook ResultFunction Scope WhatIfBlock WhatIfTable`,
};
