import {totalsByOrder} from "fundcost";
import type {Progress} from "fundcost/analysis";
import {type LedgerRequest, runLedgers} from "./ledgers.js";

/** The ledgers with every order's deals, for the sheet and the exports. */
export const runByOrder = (request: LedgerRequest, progress?: Progress) => runLedgers(request, progress, totalsByOrder);
