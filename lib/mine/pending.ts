import type {Progress} from "../analysis/basis.js";
import type {Advice, Asked, Move, Review} from "./answers.js";
import type {Mine} from "./schema.js";

function unbuilt(): never {
  throw new Error("The review of a portfolio is not built yet");
}

/** The counted rows as a file for `simulatePortfolio`, as they stand today. Null if there is none. */
export const portfolioOf = (_asked: Asked): object | null => unbuilt();
/** What the funds cost, are worth and would bring today. It is quick enough for the page itself. */
export const reviewMine = (_asked: Asked): Review => unbuilt();
/** Keep, move or wait, for each row. It may take a second or two, so it belongs in a job. */
export const adviseMine = (_asked: Asked, _onProgress?: Progress): Advice => unbuilt();
/** `mine` with the moves' sales and purchases entered. Its advice has `stay` where the first had `stay` plus the gain. */
export const tryMoves = (_asked: Asked, _moves: readonly Move[]): Mine => unbuilt();
