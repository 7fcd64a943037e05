import type {Scenario} from "fundcost";
import type {RiskOptions, RiskResult} from "fundcost/analysis";

export interface RiskRequest {
  readonly scenario: Scenario;
  readonly options: RiskOptions;
  /** Every past start, in place of random paths. */
  readonly past: boolean;
}

export type RiskAnswer = RiskResult & {starts?: string[]};
