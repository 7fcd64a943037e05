import * as z from "zod";
import {at} from "../basics/arrays.js";
import {Dec, moneyText, sum} from "../basics/decimal.js";
import {amount, label, payment, whole} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {getFund} from "../funds/built-in.js";
import {type Fund, fundSchema, parseFund} from "../funds/schema.js";
import type {RefusedDeal} from "../ledger/deal.js";
import {baselineClientele, type Clientele, clienteleOf} from "./clientele.js";
import {type Clients, isLiving, parseClients} from "./clients.js";
import type {Cohort} from "./cohort.js";
import {findLever, HIGHEST_PERCENT, highestLegal, leversOf, withLever} from "./levers.js";
import {revenueByYear} from "./revenue-years.js";
import {announcedIn} from "./schedule.js";
import {type Point, type Reading, searchRates, TICKS_IN_A_POINT} from "./search.js";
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
      /** The legal rate that comes nearest. With a target between `least` and `most`, the figure jumps over it. */
      readonly closest: {readonly percent: string; readonly achieved: string};
    }
  | {readonly status: "refused"; readonly by: "proposal" | "rival"; readonly refusal: RefusedDeal};

export interface Study {
  readonly original: unknown;
  readonly proposal: unknown;
  /** What the proposal is set against, if not its `original`. These two are as in `compareVariants`. */
  readonly baseline?: unknown;
  readonly baselineOriginal?: unknown;
  readonly clients: unknown;
  /** With the clients' `phaseIn`: the day on which the changes are announced. It is their `start` if left out. */
  readonly announced?: string | undefined;
}

type Progress = (share: number) => void;

const percentAt = (tick: number) => new Dec(tick).div(TICKS_IN_A_POINT).toFixed();
const tickOf = (percent: string) => new Dec(percent).times(TICKS_IN_A_POINT).floor().toNumber();
const answerAt = ({tick, value}: Point) => ({percent: percentAt(tick), achieved: value});

/** A search may spend about this many orders' work on ruling out a better rate. A ledger by itself costs about 20. */
const ORDERS_TO_SPEND = 300_000;
const [FEWEST_READINGS, MOST_READINGS] = [24, 800];

function budgetFor({segments, years}: Clients): number {
  const orders = segments.reduce((total, {topUp, months, leavingPercent, newEachYear}) => {
    const stay = Math.min(leavingPercent === undefined ? months : Infinity, 12 * years);
    return total + (newEachYear ? years : 1) * (20 + (Number(topUp) ? stay : 0));
  }, 0);
  return Math.min(MOST_READINGS, Math.max(FEWEST_READINGS, ORDERS_TO_SPEND / orders));
}

function revenueReading(clientele: Clientele): Reading {
  const products = clientele.segments.flatMap(({groups, keeps}) =>
    groups.flatMap(({count, total}) =>
      [
        keeps.fee.toNumber() * total.manager.toNumber(),
        keeps.charges.toNumber() * total.entry.toNumber(),
        keeps.charges.toNumber() * total.exit.toNumber(),
      ].map((paid) => [count.toNumber(), paid] as const),
    ),
  );
  // Each client's charges are whole kopecks, and a rate's last decimal on a month's stay is 12 times that on its yearly assets.
  const kopecks = clientele.segments.reduce((all, {counts}) => all + 0.02 * sum(counts).toNumber(), 0);
  const {years, total} = revenueByYear(clientele);
  const lastDecimal = years.reduce(
    (all, {averageValue}) => all + (12 * averageValue.toNumber()) / 100 / TICKS_IN_A_POINT,
    0,
  );
  return {value: total.revenue, products, grain: kopecks + lastDecimal};
}

/** A study's clientele under the baseline, and under any proposal. */
function openStudy(study: Study) {
  const [original, proposal, clients] = [
    parseFund(study.original),
    parseFund(study.proposal),
    parseClients(study.clients),
  ];
  const announced = announcedIn(clients, study.announced);
  // A living clientele's totals are the same however its years are cut, and its own years are the quicker.
  const cut = isLiving(clients) ? "study" : "calendar";
  const baseline = {
    fund: study.baseline === undefined ? original : parseFund(study.baseline),
    original: study.baselineOriginal === undefined ? undefined : parseFund(study.baselineOriginal),
  };
  let before: Clientele | undefined;
  const asItIs = () => (before ??= baselineClientele(baseline, clients, cut, announced));
  const under = (fund: Fund) => clienteleOf(fund, clients, cut, {before: asItIs(), original, announced});
  return {proposal, clients, asItIs, under};
}

/** A cost moves in steps of the price's last digit, on every unit. */
function costReading(fund: Fund, {currency, usdRub}: Clients, {cost, unitsBought}: Cohort): Reading {
  const rate = fund.currency === currency ? 1 : fund.currency === "USD" ? Number(usdRub) : 1 / Number(usdRub);
  const priceStep = (unitsBought * rate) / 10 ** fund.rounding.price.decimals;
  return {value: moneyText(cost), products: [], grain: priceStep + 0.02};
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
  return at(at(clientOutcomes({fund}, {...clients, years: Math.ceil(months / 12), segments: [segment]}), 0).cohorts, 0);
}

/** The value of one lever, within the law, that meets a goal as closely as rounding allows; or else the closest. */
export function seekGoal(study: Study, leverId: string, given: Goal, onProgress?: Progress): GoalAnswer {
  const {proposal, clients, asItIs, under} = openStudy(study);
  const goal = validate(goalSchema, given, "goal");
  const lever = findLever(proposal, leverId);
  const highest = highestLegal(proposal, lever);
  const seek = (read: (fund: Fund) => Reading, wanted: string, budget: number): GoalAnswer => {
    const target = moneyText(new Dec(wanted));
    const result = searchRates({
      read: (tick) => read(withLever(proposal, leverId, percentAt(tick))),
      target: Number(target),
      present: tickOf(lever.percent),
      highest: tickOf(highest),
      budget,
      onProgress,
    });
    if (result.met) return {status: "found", ...answerAt(result.met), target};
    const {least, most, closest} = result;
    return {
      status: "no-legal-value",
      highest,
      target,
      least: least.value,
      most: most.value,
      closest: answerAt(closest),
    };
  };
  if (goal.kind !== "rival") {
    const target = goal.kind === "revenue" ? goal.target : revenueByYear(asItIs()).total.revenue;
    return seek((fund) => revenueReading(under(fund)), target, budgetFor(clients));
  }
  const rival = oneClient(getFund(goal.rival), clients, goal.rivalChannel, goal);
  const {refusal} = oneClient(proposal, clients, goal.channel, goal);
  if (rival.refusal) return {status: "refused", by: "rival", refusal: structuredClone(rival.refusal)};
  if (refusal) return {status: "refused", by: "proposal", refusal: structuredClone(refusal)};
  const cost = (fund: Fund) => costReading(fund, clients, oneClient(fund, clients, goal.channel, goal));
  return seek(cost, moneyText(rival.cost), MOST_READINGS);
}

/** How much the manager's revenue changes when each lever rises by a tenth of a point, largest first. */
export function revenueSensitivity(study: Study, onProgress?: Progress): {lever: string; change: string}[] {
  const {proposal, under} = openStudy(study);
  const revenue = (fund: Fund) => new Dec(revenueByYear(under(fund)).total.revenue);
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
