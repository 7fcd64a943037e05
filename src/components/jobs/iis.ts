import type {Scenario} from "fundcost";
import {iisBenefit} from "fundcost/analysis";

/** What the ИИС does for a scenario's first holding. It is null if that holding is not on it, or bought nothing. */
export const iis = (scenario: Scenario) =>
  iisBenefit({...scenario, investor: {...scenario.investor, qualified: true}}, 0) ?? null;
