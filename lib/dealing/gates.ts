import {type Day, toIso} from "../basics/day.js";
import type {Position} from "./position.js";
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
  };
}

/** The day on which a payment joins the fund's assets: the working day before entry, but not before the dealing day. */
export const inclusionDay = ({calendar}: Position, {dealing, entry}: Timing): Day =>
  Math.max(dealing, calendar.onOrBefore(entry - 1));

/** Why an order is not carried out on its days, if so. */
export function gate(closures: readonly Closure[], side: Side, timing: Timing): Refusal | undefined {
  const own = closures.filter((closure) => closure.side === side);
  const shut = own.find(({from, until}) => timing.accepted >= from && timing.filed <= until);
  const closure = shut ?? own.find(({overtakes}) => overtakes?.when(timing));
  if (!closure) return undefined;
  const cause = shut ? undefined : closure.overtakes;
  return refuse(
    cause?.reason ?? closure.reason,
    Number.isFinite(closure.until) ? {kind: "from-date", date: toIso(closure.until + 1)} : {kind: "none"},
    cause?.clause ?? closure.clause,
  );
}
