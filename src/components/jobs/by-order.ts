import {parseScenario, type Scenario, simulateDealByDeal, totalsByOrder} from "fundcost";
import type {Progress} from "fundcost/analysis";
import {type LedgerRequest, runLedgers} from "./ledgers.js";

const dealByDeal = (scenario: Scenario) => simulateDealByDeal(parseScenario(scenario));

/** The ledgers with every order's deals, for the sheet and the exports. Only funds side by side need the value after each. */
export const runByOrder = (request: LedgerRequest & {readonly followsDeals?: boolean}, progress?: Progress) =>
  runLedgers(request, progress, totalsByOrder, request.followsDeals ? dealByDeal : undefined);
