import {type Day, yearOf} from "../../basics/day.js";
import type {Ledger} from "../../ledger/ledger.js";
import {maturity} from "../../tax/iis-terms.js";

/**
 * Of the `days` on which a sale may be filed, those on either side of each jump in what an ИИС gives: its maturity, and
 * each new year of payment, which earns one more refund.
 */
export function iisEdges({iis, position}: Ledger, days: readonly Day[]): Day[] {
  if (!iis) return [];
  const matures = maturity(iis.account.opened);
  const states = days.map((day) => {
    const {paid} = position.timetable.planned("sell", day);
    return paid < matures ? 0 : yearOf(paid);
  });
  const differs = (i: number, other: number) => (states[other] ?? states[i]) !== states[i];
  return days.filter((_, i) => differs(i, i - 1) || differs(i, i + 1));
}
