import type {Deal, RefusedDeal} from "../ledger/deal.js";
import type {Ledger} from "../ledger/ledger.js";
import {openLedgers} from "../ledger/open.js";
import type {HoldingResult} from "../report/result.js";
import {isInvestors} from "../scenario/order-schema.js";
import type {Scenario} from "../scenario/schema.js";

/** The holdings' ledgers in order. Each is let go once it has been given, so that their deals are never all in memory. */
export function* eachLedger(scenario: Scenario): Generator<Ledger> {
  const waiting = openLedgers(scenario);
  for (let ledger = waiting.shift(); ledger; ledger = waiting.shift()) yield ledger;
}

/** What `read` makes of each holding's ledger, once that has taken all its orders. */
export function readLedgers<Value>(scenario: Scenario, read: (ledger: Ledger, holding: number) => Value): Value[] {
  return Array.from(eachLedger(scenario), (ledger, holding) => {
    ledger.advance();
    return read(ledger, holding);
  });
}

export const fundsHeld = ({position, sister}: Ledger): {own: boolean; sister: boolean} => ({
  own: !position.lots.isEmpty,
  sister: !!sister && !sister.lots.isEmpty,
});

export const holdsUnits = (ledger: Ledger): boolean => Object.values(fundsHeld(ledger)).includes(true);

/** A withdrawal that finds the money gone is no refusal by the fund: the plan has run its course. */
export const refusalIn = ({deals, runsOut}: Pick<HoldingResult, "deals" | "runsOut">): RefusedDeal | undefined =>
  deals.find(
    (deal): deal is RefusedDeal =>
      deal.status === "refused" &&
      isRefusedOrder(deal) &&
      !(runsOut && deal.reason === "no-units" && deal.date >= runsOut),
  );

/** An event that a fund's rules do not provide is refused too, but that turns down none of the investor's money. */
export const isRefusedOrder = ({status, type}: Deal): boolean => status === "refused" && isInvestors(type);
