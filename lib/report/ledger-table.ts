import {at} from "../basics/arrays.js";
import {type Day, dayOf, toDay, toIso} from "../basics/day.js";
import {type Dec, moneyText, toMoney, ZERO} from "../basics/decimal.js";
import {RUNNING_FEES} from "../funds/schema.js";
import {openLedgers} from "../ledger/open.js";
import {parseScenario} from "../scenario/schema.js";
import {report} from "./report.js";
import {snapshotsOn} from "./timeline.js";

/** A month or a year of one holding, in the scenario's currency. */
export interface LedgerRow {
  /** `2024-03` or `2024`. */
  readonly period: string;
  readonly paid: string;
  readonly received: string;
  /** Entry and exit charges, and running fees. */
  readonly fees: string;
  readonly tax: string;
  /** At the period's end, or on the valuation day if that is earlier. */
  readonly value: string;
}

type Span = "month" | "year";

function lastDayOf(day: Day, span: Span): Day {
  const [year = 0, month = 0] = toIso(day).split("-").map(Number);
  return span === "year" || month === 12 ? dayOf(year, 12, 31) : dayOf(year, month + 1, 1) - 1;
}

/** One holding's ledger, period by period. Each column of flows adds up to the figure that `simulate` gives. */
export function ledgerTable(input: unknown, span: Span, holding = 0): LedgerRow[] {
  const ledger = at(openLedgers(parseScenario(input), {explains: false}), holding);
  ledger.advance();
  ledger.checkClosed();
  const result = report(ledger);
  if (!result.end) return [];
  const {journal} = ledger;
  const end = toDay(result.end);
  const movements = journal.movements.toSorted((a, b) => a.day - b.day);

  const periodOf = (day: Day) => toIso(day).slice(0, span === "year" ? 4 : 7);
  const sums = new Map<string, Dec>();
  let [first, last] = [at(movements, 0).day, end];
  const add = (column: keyof LedgerRow, day: Day, amount: Dec) => {
    const key = `${column} ${periodOf(day)}`;
    sums.set(key, amount.plus(sums.get(key) ?? ZERO));
    [first, last] = [Math.min(first, day), Math.max(last, day)];
  };
  for (const [day, amount] of journal.flows)
    if (amount < 0 || !journal.isLocked) add(amount < 0 ? "paid" : "received", day, toMoney(Math.abs(amount)));
  for (const {kind, day, amount} of journal.taken) add(kind, day, amount);

  const ends: Day[] = [];
  for (let day = first; day <= last; day = lastDayOf(day, span) + 1) ends.push(lastDayOf(day, span));
  const snapshots = snapshotsOn(
    ends.map((day) => Math.min(day, end)),
    movements,
  );
  const runningSoFar = snapshots.map((fees) => toMoney(RUNNING_FEES.reduce((all, fee) => all + fees[fee], 0)));
  return ends.map((day, i) => {
    const period = periodOf(day);
    const sumOf = (column: keyof LedgerRow) => sums.get(`${column} ${period}`) ?? ZERO;
    const running = at(runningSoFar, i).minus(runningSoFar[i - 1] ?? ZERO);
    return {
      period,
      paid: moneyText(sumOf("paid")),
      received: moneyText(sumOf("received")),
      fees: moneyText(sumOf("fees").plus(running)),
      tax: moneyText(sumOf("tax")),
      value: day >= end ? result.value : moneyText(at(snapshots, i).value),
    };
  });
}
