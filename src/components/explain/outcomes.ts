import {type Result, rankHoldings, type Scenario} from "fundcost";
import {columnsOf} from "../state/columns.js";
import type {Outcome} from "./figure.js";

export function outcomesOf({holdings}: Scenario, simulated: Result): Outcome[] {
  const standings = rankHoldings(simulated);
  return columnsOf(holdings).flatMap((column) => {
    const [result, standing] = [simulated.holdings[column.index], standings[column.index]];
    return result && standing ? [{column, result, standing, currency: simulated.currency}] : [];
  });
}

/** Those that took every order, cheapest first. */
export const ranked = (outcomes: readonly Outcome[]): Outcome[] =>
  outcomes.filter(({standing}) => standing.rank).sort((a, b) => (a.standing.rank ?? 0) - (b.standing.rank ?? 0));

/** Of those ranked, the cheapest that takes any investor. */
export const cheapestOpen = (order: readonly Outcome[]): Outcome | undefined =>
  order.find(({column}) => !column.fund.access.qualifiedOnly);
