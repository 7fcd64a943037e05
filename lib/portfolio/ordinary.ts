import {at} from "../basics/arrays.js";
import {toDay} from "../basics/day.js";
import {constant, type Dec, sum} from "../basics/decimal.js";
import {report} from "../report/report.js";
import type {HoldingResult} from "../report/result.js";
import {valueOpenLots} from "../report/still-held.js";
import {naming} from "./holdings.js";
import type {AccountRun} from "./ledgers.js";
import type {Taxable} from "./tax-years.js";

/** What an account of either kind comes to. */
export interface Outcome {
  readonly holdings: readonly HoldingResult[];
  readonly paid: Dec;
  readonly received: Dec;
  readonly value: Dec;
  readonly valueIfSold: Dec;
  readonly taxable: Taxable;
  readonly taxableIfSold: Taxable;
}

export const totalOf = (holdings: readonly HoldingResult[], figure: "paid" | "received" | "value"): Dec =>
  sum(holdings.map((holding) => constant(holding[figure])));

export function ordinaryOutcome({agent, holdings: members}: AccountRun): Outcome {
  const holdings = members.map((member) => naming(member, () => report(member.ledger)));
  const supposed = agent.copy();
  const sold = members.map(({ledger}, place) => {
    const {end} = at(holdings, place);
    const day = end ? toDay(end) : undefined;
    return valueOpenLots(ledger, day, day, supposed.accountOf(place)).ifSold;
  });
  return {
    holdings,
    paid: totalOf(holdings, "paid"),
    received: totalOf(holdings, "received"),
    value: totalOf(holdings, "value"),
    valueIfSold: sum(sold),
    taxable: {sales: agent.sales, closings: []},
    taxableIfSold: {sales: supposed.sales, closings: []},
  };
}
