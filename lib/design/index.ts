export {type Change, listChanges} from "./changes.js";
export {type Clients, parseClients, type Segment} from "./clients.js";
export {type Goal, type GoalAnswer, revenueSensitivity, type Study, seekGoal} from "./goal.js";
export {type LegalWarning, legalWarnings} from "./legal.js";
export {type Lever, leversOf, withLever} from "./levers.js";
export type {Comparison, Fate, Outlook, VariantOutlook, VariantStudy, YearFigures} from "./outlook.js";
export {toProposal} from "./proposal.js";
export {compareRevenue, type Effect, type Projection, type Revenue} from "./revenue.js";
export {compareVariants} from "./variants.js";
