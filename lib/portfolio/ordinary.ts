import {at} from "../basics/arrays.js";
import {toDay} from "../basics/day.js";
import {constant, sum} from "../basics/decimal.js";
import {getFund} from "../funds/built-in.js";
import {NO_WORTH} from "../ledger/journal.js";
import {report} from "../report/report.js";
import type {HoldingResult} from "../report/result.js";
import {valueOpenLots} from "../report/still-held.js";
import {poolOf, regimeFor} from "../tax/regime.js";
import {Agent} from "./agent.js";
import {type Member, naming} from "./holdings.js";
import {runAccount} from "./ledgers.js";
import {type Outcome, totalOf} from "./outcome.js";

const NO_CLAIM = {reclaimable: "0.00", carriedLoss: "0.00", carriedLossRefund: "0.00"};

/** Where holdings are taxed together, what can be claimed back is the account's, and no one holding's. */
function withoutClaims(result: HoldingResult, {sales}: Agent, place: number): HoldingResult {
  const isBelarus = (i: number) => at(sales, i).pool === "belarus";
  const isAlone = sales.every(({years}, i) => i === place || !years.size || isBelarus(i) !== isBelarus(place));
  // Spreading a report would work out the fields that it makes only on demand.
  return isAlone ? result : Object.assign(result, {taxYears: result.taxYears.map((year) => ({...year, ...NO_CLAIM}))});
}

function taxedAs({scenario: {holdings, investor, taxRates}}: Member) {
  const fund = getFund(at(holdings, 0).fund);
  return {pool: poolOf(fund, investor), regime: regimeFor(fund, investor, taxRates)};
}

export function ordinaryOutcome(members: readonly Member[], explains: boolean): Outcome {
  const {books: agent, holdings: run} = runAccount(members, explains, () => new Agent(members.map(taxedAs)));
  const holdings = run.map((member, place) =>
    withoutClaims(
      naming(member, () => report(member.ledger)),
      agent,
      place,
    ),
  );
  const supposed = agent.copy();
  const ends = run.flatMap(({ledger}, place) => {
    const {end, value} = at(holdings, place);
    if (!end) return [];
    const day = toDay(end);
    return {
      ifSold: valueOpenLots(ledger, day, day, supposed.accountOf(place)).ifSold,
      flows: ledger.journal.closedFlows({...NO_WORTH, value: constant(value)}, day).own,
    };
  });
  return {
    holdings,
    paid: totalOf(holdings, "paid"),
    received: totalOf(holdings, "received"),
    value: totalOf(holdings, "value"),
    valueIfSold: sum(ends.map(({ifSold}) => ifSold)),
    flows: ends.flatMap(({flows}) => flows),
    taxable: {sales: agent.sales, closings: []},
    taxableIfSold: {sales: supposed.sales, closings: []},
  };
}
