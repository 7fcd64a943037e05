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
