import type {Scenario} from "fundcost";
import {isOpenToAll} from "../../document/own-funds.js";
import type {HoldingRun} from "../../jobs/ledgers.js";
import {columnsOf} from "../columns.js";
import type {Outcome} from "./outcome.js";

export const outcomesFrom = (
  {holdings, currency, inflation, account}: Scenario,
  runs: readonly HoldingRun[],
): Outcome[] =>
  columnsOf(holdings).flatMap((column) => {
    const run = runs[column.index];
    return run ? {...run, column, currency, inflation, sellsRest: account === undefined} : [];
  });

/** Those that took every order, cheapest first. */
export const ranked = (outcomes: readonly Outcome[]): Outcome[] =>
  outcomes.filter(({standing}) => standing.rank).sort((a, b) => (a.standing.rank ?? 0) - (b.standing.rank ?? 0));

/** Of those ranked, the cheapest that any investor can buy. */
export const cheapestOpen = (order: readonly Outcome[]): Outcome | undefined =>
  order.find(({column}) => isOpenToAll(column.fund));
