export {mineOfScenario, rowAt, scenarioOfRow} from "./account-scenario.js";
export {adviseMine} from "./advice.js";
export type * from "./answers.js";
export {keptWith, mineIn} from "./in-document.js";
export {tryMoves} from "./moves.js";
export {portfolioOf} from "./portfolio.js";
export {reviewMine} from "./review.js";
export {MINE_LIMITS, type Mine, type MyAccount, type MyRow, type RowPlace} from "./schema.js";
export {type Arrival, ordersAround, rowOfFund, unitsLeftBy, withStatement} from "./statement.js";
