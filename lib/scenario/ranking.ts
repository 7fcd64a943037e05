import {Dec, moneyText} from "../basics/decimal.js";
import {isInvestors} from "./order-schema.js";
import type {HoldingResult, Result} from "./result.js";

export interface Standing {
  /** The holding's place in the scenario. */
  readonly holding: number;
  /** Received, plus the value of what is still held. */
  readonly moneyBack: string;
  readonly twinMoneyBack: string;
  /** 1 for the lowest total cost. Null when an order was refused: such a fund did not take the same money. */
  readonly rank: number | null;
  /** How much more it costs than the cheapest; null when it has no rank. */
  readonly extraCost: string | null;
}

const tookEverything = ({deals}: HoldingResult) =>
  deals.some(({status}) => status === "done") &&
  !deals.some(({type, status}) => status === "refused" && isInvestors(type));

/** Ranks the holdings by total cost, and returns them in the scenario's order. */
export function rankHoldings({holdings}: Result): Standing[] {
  const costs = holdings.filter(tookEverything).map((one) => new Dec(one.costs.total));
  return holdings.map((one, holding) => ({
    holding,
    moneyBack: moneyText(new Dec(one.received).plus(one.value)),
    twinMoneyBack: moneyText(new Dec(one.twin.received).plus(one.twin.value)),
    rank: tookEverything(one) ? 1 + costs.filter((cost) => cost.lt(one.costs.total)).length : null,
    extraCost: tookEverything(one) ? moneyText(new Dec(one.costs.total).minus(Dec.min(...costs))) : null,
  }));
}
