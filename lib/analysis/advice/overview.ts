import {runDeposit} from "../../report/deposit.js";
import {report} from "../../report/report.js";
import type {Result} from "../../report/result.js";
import type {Scenario} from "../../scenario/schema.js";
import {readLedgers} from "../ledgers.js";
import {type CostRange, costRanges} from "./cost-range.js";
import {returnToMatch} from "./goals.js";
import {type GoalAnswers, goalsOf, type Weighed} from "./weigh.js";

export interface Overview {
  /** The figures of `simulate`, without the explanations. */
  readonly result: Result;
  /** The answers of `weighFunds`, with only the least and most of each holding's costs. */
  readonly weighing: {
    readonly holdings: readonly (Omit<Weighed, "holding" | "costs"> & {readonly costs: CostRange})[];
    readonly deposit?: GoalAnswers;
  };
}

/** What the command line's table shows of a validated scenario, in as few runs as that takes. */
export function overviewOf(scenario: Scenario): Overview {
  const results = readLedgers(scenario, (ledger) => {
    ledger.checkClosed();
    return report(ledger);
  });
  const deposit = runDeposit(scenario);
  const open = {...scenario, investor: {...scenario.investor, qualified: true}};
  const holdings = costRanges(scenario, results).map((costs, place) => ({
    costs,
    ...(scenario.deposit && {match: returnToMatch(open, place)}),
    ...goalsOf(open, place),
  }));
  return {
    result: {version: 1, currency: scenario.currency, holdings: results, ...(deposit && {deposit})},
    weighing: {holdings, ...(scenario.deposit && {deposit: goalsOf(open, "deposit")})},
  };
}
