import {at} from "../basics/arrays.js";
import {type Day, toDay, yearOf} from "../basics/day.js";
import {type Dec, sum} from "../basics/decimal.js";
import {getFund} from "../funds/built-in.js";
import type {Ledger} from "../ledger/ledger.js";
import {reportWithHeld} from "../report/report.js";
import type {HoldingResult} from "../report/result.js";
import {type StillHeld, valueOpenLots} from "../report/still-held.js";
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

/** What a holding brings if it is sold after those before it. Its lots were valued for its report, so only the tax is new. */
function soldInTurn(ledger: Ledger, alone: StillHeld, end: Day, supposed: Agent, place: number): Dec {
  const {position, sister, regime} = ledger;
  const paid = position.calendar.onOrBefore(end);
  const after = alone.account.years.get(yearOf(paid));
  if (sister || position.lots.isEmpty || !after || !regime)
    return valueOpenLots(ledger, end, end, supposed.accountOf(place)).ifSold;
  const {rates, currency} = position.setting;
  const proceeds = alone.ifSold.plus(alone.tax);
  const tax = supposed.enter(place, after, rates.convert(proceeds, currency, regime.currency, paid), paid);
  return proceeds.minus(rates.convert(tax, regime.currency, currency, paid));
}

export function ordinaryOutcome(members: readonly Member[], explains: boolean): Outcome {
  const {books: agent, holdings: run} = runAccount(members, explains, () => new Agent(members.map(taxedAs)));
  const reports = run.map((member) => naming(member, () => reportWithHeld(member.ledger)));
  const holdings = reports.map(({result}, place) => withoutClaims(result, agent, place));
  const supposed = agent.copy();
  const ends = run.flatMap(({ledger}, place) => {
    const {result, held} = at(reports, place);
    if (!result.end) return [];
    const end = toDay(result.end);
    return {ifSold: soldInTurn(ledger, held, end, supposed, place), flows: ledger.journal.closedFlows(held, end).own};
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
