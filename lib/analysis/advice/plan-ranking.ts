import {Dec} from "../../basics/decimal.js";
import type {Standing} from "../../report/ranking.js";
import type {GoalAnswers} from "./weigh.js";

/** A plan saves what it can, reaches a target, or is lived on. */
type PlanKind = "save" | "reach" | "live";

/** What a fund comes to under a plan. The deposit has no `standing`. */
interface Contender extends GoalAnswers {
  readonly standing?: Pick<Standing, "rank" | "unranked"> | undefined;
  readonly back: string;
  readonly left: string;
  readonly runsOut?: string | undefined;
}

function hasPlace(kind: PlanKind, {standing, payment}: Contender): boolean {
  const reason = standing?.unranked?.code;
  if (kind === "reach") return !!payment && reason !== "not-open";
  return !reason || (kind === "live" && reason === "ran-out");
}

/** Whether `a` does better than `b` at what this kind of plan asks. */
export function beatsForPlan(kind: PlanKind, a: Contender, b: Contender): boolean {
  if (kind === "reach") return !!a.payment && !!b.payment && new Dec(a.payment).lt(b.payment);
  if (kind === "save") return new Dec(a.back).gt(b.back);
  return a.runsOut || b.runsOut ? !!b.runsOut && (!a.runsOut || a.runsOut > b.runsOut) : new Dec(a.left).gt(b.left);
}

/**
 * The funds, best first and the unranked last. Saving keeps the ranks by cost; a target goes by the least payment; living
 * on the money goes by how long it lasts, then by what is left. The deposit stands before the first fund that it beats.
 */
export function rankForPlan<One extends Contender>(
  kind: PlanKind,
  funds: readonly One[],
  deposit?: One,
): (One & {rank: number | null})[] {
  const rivals = funds.filter((fund) => hasPlace(kind, fund));
  const rankOf = (fund: One) =>
    kind === "save"
      ? (fund.standing?.rank ?? null)
      : 1 + rivals.filter((other) => beatsForPlan(kind, other, fund)).length;
  const all = funds.map((fund) => ({...fund, rank: rivals.includes(fund) ? rankOf(fund) : null}));
  const ranked = all.filter(({rank}) => rank).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));
  if (deposit) {
    const beaten = ranked.findIndex((fund) => beatsForPlan(kind, deposit, fund));
    ranked.splice(beaten < 0 ? ranked.length : beaten, 0, {...deposit, rank: null});
  }
  return [...ranked, ...all.filter(({rank}) => !rank)];
}
