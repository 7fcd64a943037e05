// profile

// life

export {type Amendments, amendmentDates} from "./events/amendments.js";
export {exampleCases} from "./events/examples.js";
export {type FormationOutcome, formationOutcome} from "./events/formation.js";
export {type Grounds, windUpGrounds} from "./events/grounds.js";
export {type EventRules, eventRulesOf} from "./events/rules.js";
export {capExpenses, coverRedemptions, feeDates, priceErrorLoss} from "./events/running.js";
export {type Claim, type Distribution, leaveAtOnce, shareProceeds} from "./events/winding-up.js";
