import {at, lastAtMost} from "../basics/arrays.js";
import {type Day, toIso} from "../basics/day.js";
import type {Desk} from "./desk.js";
import {type Refusal, type RefusalReason, refuse} from "./refusal.js";
import type {Side, Timing} from "./timing.js";

/** A stretch of days on which one kind of order is refused. */
export interface Closure {
  readonly from: Day;
  readonly until: Day;
  readonly side: Side;
  readonly reason: RefusalReason;
  readonly clause: string | undefined;
  /** What it does to an order that was accepted before it began. Left out, that order goes through. */
  readonly overtakes?: {
    readonly when: (timing: Timing) => boolean;
    readonly reason?: RefusalReason;
    readonly clause?: string | undefined;
    /** The clause for a payment made during formation, if that has its own. */
    readonly formingClause?: string | undefined;
  };
}

/** The day on which a payment joins the fund's assets: the working day before entry, but not before the dealing day. */
export const inclusionDay = ({calendar}: Desk, {dealing, entry}: Timing): Day =>
  Math.max(dealing, calendar.onOrBefore(entry - 1));

function refusalBy(closure: Closure, cause?: Closure["overtakes"]): Refusal {
  return refuse(
    cause?.reason ?? closure.reason,
    Number.isFinite(closure.until) ? {kind: "from-date", date: toIso(closure.until + 1)} : {kind: "none"},
    cause?.clause ?? closure.clause,
  );
}

/** The closures of one kind of order. An order meets only those that touch its days, from filing to entry. */
export class Gate {
  private readonly closures: Closure[] = [];
  /** For each closure, the last day of it and all before it. */
  private readonly latestEnd: Day[] = [];
  /** For each closure, the first day of it and all after it. */
  private readonly earliestStart: Day[] = [];

  add(closure: Closure): void {
    const {closures, latestEnd, earliestStart} = this;
    closures.push(closure);
    latestEnd.push(Math.max(closure.until, latestEnd.at(-1) ?? -Infinity));
    earliestStart.push(closure.from);
    for (let i = closures.length - 2; i >= 0 && at(earliestStart, i) > closure.from; i--)
      earliestStart[i] = closure.from;
  }

  /** The first closure that passes `test`, among those that may touch the days from `first` to `last`. */
  private find(first: Day, last: Day, test: (closure: Closure) => boolean): Closure | undefined {
    const end = lastAtMost(this.earliestStart, last);
    for (let i = lastAtMost(this.latestEnd, first - 1) + 1; i <= end; i++) {
      const closure = at(this.closures, i);
      if (test(closure)) return closure;
    }
    return undefined;
  }

  /** Why an order is not carried out on its days, if so. */
  refusal(timing: Timing): Refusal | undefined {
    if (!this.closures.length) return undefined;
    const {filed, accepted, dealing, price, entry} = timing;
    const shut = this.find(filed, accepted, ({from, until}) => accepted >= from && filed <= until);
    if (shut) return refusalBy(shut);
    const overtaking = this.find(filed, Math.max(dealing, price, entry), ({overtakes}) => !!overtakes?.when(timing));
    if (!overtaking) return undefined;
    const refusal = refusalBy(overtaking, overtaking.overtakes);
    const clause = timing.forming && overtaking.overtakes?.formingClause;
    return clause ? {...refusal, clause} : refusal;
  }
}
