import type {Scenario} from "fundcost";
import {accountSummary, checkStatement} from "fundcost/analysis";

export interface AccountRequest {
  readonly scenario: Scenario;
  readonly today: string;
}

export const reviewAccount = ({scenario, today}: AccountRequest) => ({
  summary: accountSummary(scenario, today),
  check: checkStatement(scenario),
});

export type Review = ReturnType<typeof reviewAccount>;
