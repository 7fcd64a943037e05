import {simulate} from "fundcost";
import {type LedgerRequest, runLedgers} from "./ledgers.js";

/** The ledgers together with the back office's books, which the pages that only compare funds do not load. */
export const runWithBooks = (request: LedgerRequest, progress?: (share: number) => void) =>
  runLedgers(request, progress, undefined, simulate);
