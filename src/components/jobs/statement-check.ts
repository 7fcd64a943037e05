import type {Scenario} from "fundcost";
import {checkStatement} from "fundcost/analysis";

export const statementCheck = (scenario: Scenario) => checkStatement(scenario);

export type Check = ReturnType<typeof statementCheck>;
