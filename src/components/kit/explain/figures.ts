import {sumOf} from "../sum.js";
import type {Outcome} from "./outcome.js";

/** A holding's figures as every page shows them: in today's money if the plan asks for that. */
export function figuresOf({result: {real, costs, xirr}, standing}: Outcome) {
  return {
    receive: real?.moneyBack ?? standing.moneyBack,
    costs: real?.cost ?? costs.total,
    withNoFees: real ? sumOf([real.moneyBack, real.cost]) : standing.twinMoneyBack,
    yearlyReturn: real ? real.xirr : xirr,
  };
}

/** What inflation does to a sum: negative, unless prices fall. */
export const byInflation = (nominal: string, real: string): string =>
  sumOf([real, nominal.startsWith("-") ? nominal.slice(1) : `-${nominal}`]);
