import type {Scenario} from "fundcost";
import type {RiskOptions, RiskResult, simulateAccountRisk} from "fundcost/analysis";

export interface RiskRequest {
  readonly scenario: Scenario;
  readonly options: RiskOptions;
  /** Every past start, in place of random paths. */
  readonly past: boolean;
}

export interface AccountRequest {
  readonly scenario: Scenario;
  readonly held: Parameters<typeof simulateAccountRisk>[1];
}

export type RiskAnswer = RiskResult & {starts?: string[]};
