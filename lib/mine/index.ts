export {mineOfScenario, rowAt, scenarioOfRow} from "./account-scenario.js";
export type * from "./answers.js";
export {keptWith, mineIn} from "./in-document.js";
export {adviseMine, portfolioOf, reviewMine, tryMoves} from "./pending.js";
export {MINE_LIMITS, type Mine, type MyAccount, type MyRow, type RowPlace} from "./schema.js";
