import type {Holding, Scenario} from "fundcost";
import type {Progress} from "fundcost/analysis";
import {type CatalogueFund, standAmongAlike} from "fundcost/catalogue";

type Request = {scenario: Scenario; entries: readonly CatalogueFund[]; broker: Holding["broker"]; number: string};

export const amongAlike = ({scenario, entries, broker, number}: Request, progress: Progress) =>
  standAmongAlike(scenario, entries, number, {broker}, progress);
