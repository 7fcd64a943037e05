import {anniversary, toDay, toIso} from "../basics/day.js";
import type {Fund} from "../funds/schema.js";
import type {HoldingResult} from "./result.js";

export interface TermEnd {
  readonly date: string;
  /** The last day for the notice that stops a renewal. */
  readonly noticeBy?: string | undefined;
  readonly clause?: string | undefined;
}

/** The end of the fund's term, if a holding starts by that day and lasts beyond it. Renewed terms are not followed. */
export function termCrossed({term}: Fund, result: Pick<HoldingResult, "deals" | "lots" | "end">): TermEnd | undefined {
  const dealt = result.deals.flatMap((deal) => (deal.status === "done" ? deal.acceptedDate : [])).sort();
  const first = dealt[0];
  const last = result.lots.length ? result.end : dealt.at(-1);
  if (!term || !first || !last) return undefined;
  const date = term.ends ?? toIso(anniversary(toDay(first), term.years ?? 0));
  if (date < first || last <= date) return undefined;
  const noticeBy = term.noticeDays === undefined ? undefined : toIso(toDay(date) - term.noticeDays);
  return {date, noticeBy, clause: term.clause};
}
