import {ifSold} from "fundcost";
import {sumOf} from "../sum.js";
import type {Outcome} from "./outcome.js";

/** A holding's figures as every page shows them: in today's money if the plan asks for that. */
export function figuresOf({result, standing, sellsRest}: Pick<Outcome, "result" | "standing" | "sellsRest">) {
  const {real, costs, xirr} = result;
  const sold = sellsRest ? ifSold(result) : undefined;
  // A sale that closes an ИИС changes its refunds, and with no fees it would change them alike.
  const closed = sold && result.iis?.ifClosed && sumOf([sold.back, sold.cost]);
  return {
    receive: sold?.back ?? real?.moneyBack ?? standing.moneyBack,
    costs: sold?.cost ?? real?.cost ?? costs.total,
    costOfSelling: sold?.costOfSelling ?? "0",
    withNoFees: closed ?? (real ? sumOf([real.moneyBack, real.cost]) : standing.twinMoneyBack),
    yearlyReturn: real ? real.xirr : xirr,
  };
}

export const less = (one: string, other: string): string =>
  sumOf([one, other.startsWith("-") ? other.slice(1) : `-${other}`]);

/** What inflation does to a sum: negative, unless prices fall. */
export const byInflation = (nominal: string, real: string): string => less(real, nominal);

/** The steps from the sum of a holding's cost lines to its costs as they are shown. */
export function costAdjustments(outcome: Outcome): {line: "inflation" | "selling"; amount: string}[] {
  const {real, costs} = outcome.result;
  const {costOfSelling} = figuresOf(outcome);
  return [
    ...(real ? [{line: "inflation", amount: byInflation(costs.total, real.cost)} as const] : []),
    ...(Number(costOfSelling) ? [{line: "selling", amount: costOfSelling} as const] : []),
  ];
}
