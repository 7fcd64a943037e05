import type {Holding, Scenario} from "fundcost";
import type {Progress} from "fundcost/analysis";
import {type CatalogueFund, rankAlike} from "fundcost/catalogue";

type Request = {scenario: Scenario; entries: readonly CatalogueFund[]; broker: Holding["broker"]};

/** Each fund's place among its like. */
export const ranks = ({scenario, entries, broker}: Request, progress: Progress) =>
  rankAlike(scenario, entries, {broker}, progress);
