import * as z from "zod";
import {at} from "../basics/arrays.js";
import {Dec, moneyText} from "../basics/decimal.js";
import {amount, label, payment, whole} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {getFund} from "../funds/built-in.js";
import {type Fund, fundSchema, parseFund} from "../funds/schema.js";
import type {RefusedDeal} from "../scenario/result.js";
import {type Clients, parseClients} from "./clients.js";
import {findLever, HIGHEST_PERCENT, highestLegal, leversOf, withLever} from "./levers.js";
import {effectOf} from "./revenue.js";
import {clientOutcomes} from "./segments.js";

const goalSchema = z.discriminatedUnion("kind", [
  record({kind: z.literal("same-revenue")}),
  record({kind: z.literal("revenue"), target: amount}),
  /** The same total cost as a rival, for one payment held for `months`. */
  record({
    kind: z.literal("rival"),
    rival: z.union([z.string(), fundSchema]),
    rivalChannel: label,
    channel: label,
    amount: payment,
    months: whole(1, 360),
  }),
]);

export type Goal = z.input<typeof goalSchema>;

export type GoalAnswer =
  | {readonly status: "found"; readonly percent: string; readonly target: string; readonly achieved: string}
  /** Between 0 and `highest` percent, the figure ran from `least` to `most` and never met the target. */
  | {
      readonly status: "no-legal-value";
      readonly highest: string;
      readonly target: string;
      readonly least: string;
      readonly most: string;
    }
  | {readonly status: "refused"; readonly by: "proposal" | "rival"; readonly refusal: RefusedDeal};

export interface Study {
  readonly original: unknown;
  readonly proposal: unknown;
  readonly clients: unknown;
}

type Progress = (share: number) => void;
type Point = {percent: number; value: string; gap: number};

const DECIMALS = 6;
const SCAN_STEPS = 8;
const MOST_STEPS = 40;

/** False position with the Illinois rule, down to the last decimal that a rate may have. */
function closeIn(measure: (percent: number) => Point, ends: [Point, Point]): Point {
  let [kept, last] = ends;
  let weight = 1;
  let best = Math.abs(kept.gap) < Math.abs(last.gap) ? kept : last;
  for (let step = 0; step < MOST_STEPS && best.gap; step++) {
    const percent = Number(
      (last.percent - (last.gap * (last.percent - kept.percent)) / (last.gap - kept.gap * weight)).toFixed(DECIMALS),
    );
    if (percent === kept.percent || percent === last.percent) break;
    const next = measure(percent);
    if (Math.abs(next.gap) < Math.abs(best.gap)) best = next;
    [kept, weight] = next.gap * last.gap < 0 ? [last, 1] : [kept, weight / 2];
    last = next;
  }
  return best;
}

function solve(
  figure: (percent: string) => string,
  target: string,
  present: string,
  highest: string,
  onProgress?: Progress,
): GoalAnswer {
  let runs = 0;
  const measure = (percent: number): Point => {
    onProgress?.(Math.min(0.95, runs++ / 14));
    const value = figure(new Dec(percent).toFixed());
    return {percent, value, gap: new Dec(value).minus(target).toNumber()};
  };
  const found = ({percent, value}: Point): GoalAnswer => ({
    status: "found",
    percent: new Dec(percent).toFixed(),
    target: moneyText(new Dec(target)),
    achieved: value,
  });
  const now = measure(Math.min(Number(present), Number(highest)));
  if (!now.gap) return found(now);
  // When clients respond to cost, revenue rises and then falls; scanning upward finds the lower answer.
  const seen: Point[] = [];
  for (let step = 0; step <= SCAN_STEPS; step++) {
    const [previous, point] = [
      seen.at(-1),
      measure(Number((Number(highest) * (step / SCAN_STEPS) ** 2).toFixed(DECIMALS))),
    ];
    if (!point.gap) return found(point);
    if (previous && previous.gap * point.gap < 0) return found(closeIn(measure, [previous, point]));
    seen.push(point);
  }
  const across = seen.find((point) => point.gap * now.gap < 0);
  if (across) return found(closeIn(measure, [across, now]));
  const values = seen.map(({value}) => new Dec(value));
  return {
    status: "no-legal-value",
    highest,
    target: moneyText(new Dec(target)),
    least: moneyText(Dec.min(...values)),
    most: moneyText(Dec.max(...values)),
  };
}

function oneClient(
  fund: Fund,
  clients: Clients,
  channel: string,
  {amount: paid, months}: {amount: string; months: number},
) {
  const segment = {
    name: "",
    count: 1,
    amount: paid,
    topUp: "0",
    months,
    channel,
    account: "owner",
    person: "individual",
  } as const;
  return at(clientOutcomes(fund, {...clients, years: Math.ceil(months / 12), segments: [segment]}), 0);
}

/** The value of one lever, within the law, that meets a goal as closely as six decimals allow. */
export function seekGoal(study: Study, leverId: string, given: Goal, onProgress?: Progress): GoalAnswer {
  const [original, proposal, clients, goal] = [
    parseFund(study.original),
    parseFund(study.proposal),
    parseClients(study.clients),
    validate(goalSchema, given, "goal"),
  ];
  const lever = findLever(proposal, leverId);
  const seek = (figure: (fund: Fund) => string, target: string) =>
    solve(
      (percent) => figure(withLever(proposal, leverId, percent)),
      target,
      lever.percent,
      highestLegal(proposal, lever),
      onProgress,
    );
  if (goal.kind !== "rival") {
    return seek(
      (fund) => effectOf(original, fund, clients).after.total.revenue,
      goal.kind === "revenue" ? goal.target : effectOf(original, proposal, clients).before.total.revenue,
    );
  }
  const rival = oneClient(getFund(goal.rival), clients, goal.rivalChannel, goal);
  const {refusal} = oneClient(proposal, clients, goal.channel, goal);
  if (rival.refusal) return {status: "refused", by: "rival", refusal: rival.refusal};
  if (refusal) return {status: "refused", by: "proposal", refusal};
  return seek((fund) => oneClient(fund, clients, goal.channel, goal).costs.total, rival.costs.total);
}

/** How much the manager's revenue changes when each lever rises by a tenth of a point, largest first. */
export function revenueSensitivity(study: Study, onProgress?: Progress): {lever: string; change: string}[] {
  const [original, proposal, clients] = [
    parseFund(study.original),
    parseFund(study.proposal),
    parseClients(study.clients),
  ];
  const revenue = (fund: Fund) => new Dec(effectOf(original, fund, clients).after.total.revenue);
  const base = revenue(proposal);
  return leversOf(proposal)
    .map(({id, percent}, i, {length}) => {
      onProgress?.(i / length);
      return {
        lever: id,
        change: moneyText(
          revenue(withLever(proposal, id, Dec.min(HIGHEST_PERCENT, new Dec(percent).plus("0.1")).toFixed())).minus(
            base,
          ),
        ),
      };
    })
    .sort((a, b) => new Dec(b.change).abs().cmp(new Dec(a.change).abs()));
}
