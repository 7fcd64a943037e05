import type {FeeLevel, Holding, Scenario} from "fundcost";
import type {Progress} from "fundcost/analysis";
import {type CatalogueFund, rankAlike} from "fundcost/catalogue";

type Request = {scenario: Scenario; entries: readonly CatalogueFund[]; broker: Holding["broker"]};

const LEVELS: readonly FeeLevel[] = ["fixed", "typical", "ceilings"];

/** Each fund's place among its like. */
export const ranks = ({scenario, entries, broker}: Request, progress: Progress) =>
  rankAlike(scenario, entries, {broker}, progress);

/** The same at the levels of fees that the plan does not use. */
export const feeRanges = ({scenario, entries, broker}: Request) =>
  LEVELS.filter((fees) => fees !== (scenario.fees ?? "ceilings")).map((fees) =>
    rankAlike({...scenario, fees}, entries, {broker, firstChannelOnly: true}),
  );
