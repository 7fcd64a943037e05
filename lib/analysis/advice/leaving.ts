import {at} from "../../basics/arrays.js";
import {addMonths, type Day, toDay, toIso} from "../../basics/day.js";
import {Dec, moneyText, toMoney} from "../../basics/decimal.js";
import {openLedgers} from "../../ledger/open.js";
import type {Scenario} from "../../scenario/schema.js";
import {maturity} from "../../tax/iis-terms.js";
import {affordableRuns, type Basis, evenlySpaced, type Progress} from "../basis.js";
import {deflatorOf} from "../exits/deflator.js";
import {exactExits} from "../exits/exact-exits.js";
import {type ExitPoint, HALF_A_KOPECK} from "../exits/exit-point.js";
import {firstOrderDay, lastOrderDate, plannedExit, withoutExit} from "../exits/exit-scenario.js";
import {dealingDays, floatsCoverExits} from "../exits/exits.js";
import {iisEdges} from "../exits/iis-days.js";
import {exitPoints} from "../float/exit-curve.js";
import {
  type Channels,
  type Departure,
  departureOf,
  inOneFund,
  planRoutes,
  routeCost,
  saleMovedTo,
  through,
} from "./departure.js";
import {adviseWaiting} from "./waiting.js";

type Curve = readonly (readonly [date: string, amount: number])[];

/** A better way out than the planned one. Each sum is the difference between the two ways' own figures. */
export interface BetterWay extends Departure {
  /** How much less goes in entry charges, exit discount, tax and an ИИС's lost refunds. */
  readonly saving: string;
  /** The rest of the difference in what is received: the change in the units' value, after the running fees. */
  readonly growth: string;
  readonly waitingFees: string;
  /** Set if the saving depends on how fast the order is processed: the first day on which it does not. */
  readonly safeDate?: string | undefined;
}

export interface LeavingAdvice {
  /** The plan as it stands. */
  readonly planned: Departure;
  /** The plan's final sale; for a plan without one, a sale of what is left on its last day. Unset if none can be made. */
  readonly selling?: Departure | undefined;
  readonly best?: BetterWay | undefined;
  /** For drawing: the discount and tax by the day of the sale, through the advised channels. */
  readonly charges: Curve;
  /** For drawing: the same from the planned day on, with the running fees of the wait. */
  readonly withFees: Curve;
  /** Counts the later days. */
  readonly basis: Basis;
}

/** By then the last purchase has earned the tax relief. */
const MONTHS_AFTER_PAYMENTS = 38;
const MONTHS_AROUND = 12;
const DAYS_DRAWN_EXACTLY = 80;
const DAYS_OF_KNOWN_FEES = 8;
const FEWEST_EXACT_DAYS = 20;
/** How far a float's figure may be from the ledger's, with room to spare. */
const FLOAT_ERROR = 15;

const takenOf = ({discount, tax, refundsLost = "0"}: Departure) => new Dec(discount).plus(tax).plus(refundsLost);
const pointTaken = ({exitCharge, tax, refundsLost = 0}: ExitPoint) => exitCharge + tax + refundsLost;

function floatPoints(plan: Scenario, days: readonly Day[]): ExitPoint[] {
  return exitPoints(at(openLedgers(withoutExit(plan)), 0), 0, days, deflatorOf(plan));
}

/** The running fees between two departures with the same purchases, valued on the day on which the wait begins. */
const feesOfWait = (plan: Scenario, from: Departure, to: Departure) =>
  toMoney(new Dec(to.running).minus(from.running).times(deflatorOf(plan)?.(toDay(from.date)) ?? 1));

/**
 * The days worth putting to the exact ledger. The fees of a wait only grow, so a day can be the best only if it takes
 * less than each earlier day that pays enough.
 */
function promisingDays(plan: Scenario, base: Departure, days: readonly Day[]): Day[] {
  let least = takenOf(base).toNumber();
  return floatPoints(plan, days).flatMap((point) => {
    const lead = point.moneyBack - Number(base.receive);
    if (lead < -FLOAT_ERROR || pointTaken(point) > least - HALF_A_KOPECK) return [];
    if (lead > FLOAT_ERROR) least = pointTaken(point);
    return toDay(point.date);
  });
}

/** The later day and exit channel that save most over the fees of the wait, and pay no less than `base`. */
function bestLater(
  plan: Scenario,
  base: Departure,
  exits: readonly Channels[],
  days: readonly Day[],
  onProgress?: Progress,
) {
  let [best, bestGain] = [base, new Dec(0)];
  for (const [i, channels] of exits.entries()) {
    const routed = through(plan, channels);
    const tried = floatsCoverExits(plan) ? promisingDays(routed, base, days) : days;
    for (const [k, day] of tried.entries()) {
      onProgress?.((i + k / tried.length) / exits.length);
      const later = departureOf(saleMovedTo(routed, toIso(day)));
      if (!later.sale) continue;
      const fees = feesOfWait(plan, base, later);
      if (takenOf(base).minus(fees).lte(bestGain)) break;
      const gain = takenOf(base).minus(takenOf(later)).minus(fees);
      if (gain.gt(bestGain) && new Dec(later.receive).gte(base.receive)) [best, bestGain] = [later, gain];
    }
  }
  return best;
}

function curvesOf(plan: Scenario, base: Departure, days: readonly Day[], marked: string) {
  const drawn = [...new Set([...evenlySpaced(days, DAYS_DRAWN_EXACTLY), toDay(base.date), toDay(marked)])];
  const points = floatsCoverExits(plan)
    ? floatPoints(plan, days)
    : drawn.sort((a, b) => a - b).flatMap((day) => exactExits(plan, day, deflatorOf(plan)));
  const charges: Curve = points.map((point) => [point.date, pointTaken(point)]);
  const later = charges.filter(([date]) => date >= base.date);
  const known = evenlySpaced(later, DAYS_OF_KNOWN_FEES).map(([date]) => ({
    day: toDay(date),
    fees: feesOfWait(plan, base, departureOf(saleMovedTo(plan, date))).toNumber(),
  }));
  const withFees: Curve = later.map(([date, taken]) => {
    const next = known.findIndex(({day}) => day >= toDay(date));
    const [from, to] = [at(known, Math.max(0, next - 1)), at(known, next)];
    return [date, taken + from.fees + ((to.fees - from.fees) * (toDay(date) - from.day)) / (to.day - from.day || 1)];
  });
  return {charges, withFees};
}

/** The first day on which a sale's saving does not depend on the speed of processing, if that is later than `date`. */
function safeDateOf(plan: Scenario, date: string): string | undefined {
  const {iis, position} = at(openLedgers({...plan, processing: "fastest"}), 0);
  // An ИИС has no relief to wait for, but the quickest payment must not come before it matures.
  const waiting = adviseWaiting(iis ? {...plan, iis: undefined, tax: "none"} : plan, {holding: 0, date});
  const safe = waiting.status === "done" ? waiting.planned.safeDate : undefined;
  if (!iis) return safe;
  const matures = maturity(iis.account.opened);
  const {timetable} = position;
  let day = toDay(safe ?? date);
  const isMatured = at(openLedgers(plan), 0).position.timetable.planned("sell", day).paid >= matures;
  while (isMatured && timetable.planned("sell", day).paid < matures) day = timetable.planned("sell", day + 1).accepted;
  return day > toDay(date) ? toIso(day) : undefined;
}

function betterWay(plan: Scenario, selling: Departure, base: Departure, best: Departure): BetterWay {
  const saving = takenOf(selling).plus(selling.entry).minus(takenOf(best)).minus(best.entry);
  return {
    ...best,
    saving: moneyText(saving),
    growth: moneyText(new Dec(best.receive).minus(selling.receive).minus(saving)),
    waitingFees: moneyText(feesOfWait(plan, base, best)),
    safeDate: best === base ? undefined : safeDateOf(through(plan, best), best.date),
  };
}

/**
 * When and where to leave one of a plan's funds, on the plan's own market and with no further payments. The channels
 * are the cheapest on the planned day. A later day, through any exit channel, is better if it lowers the discount and
 * tax by more than the running fees of the wait, and pays no less. The market's growth is never a reason to wait.
 */
export function adviseLeaving(scenario: Scenario, holding: number, onProgress?: Progress): LeavingAdvice {
  const given = inOneFund(scenario, holding);
  const planned = departureOf(given);
  const plan = plannedExit(given).length ? given : saleMovedTo(given, planned.date);
  const selling = plan === given ? planned : departureOf(plan);
  const ledger = floatsCoverExits(plan) ? "float" : "exact";
  if (!selling.sale) return {planned, charges: [], withFees: [], basis: {ledger, tried: 0, of: 0}};

  // A route on which the fund takes other orders than it does now would not be paid the same money.
  const routes = selling.refusal ? [] : planRoutes(plan, 0).filter(({rank}) => rank);
  const cheapest = routes.filter((route) => route.rank === 1 && routeCost(route).lt(routeCost(selling)));
  const base = cheapest.find(({channel}) => channel === selling.channel) ?? cheapest[0] ?? selling;
  const others = routes.filter(
    ({channel, exitChannel}) => channel === base.channel && exitChannel !== base.exitChannel,
  );

  const day = toDay(selling.date);
  const first = Math.max(firstOrderDay(plan), addMonths(day, -MONTHS_AROUND));
  const lastPayment = toDay(lastOrderDate(withoutExit(plan)));
  const fresh = at(openLedgers(plan), 0);
  const matured = fresh.iis ? addMonths(maturity(fresh.iis.account.opened), MONTHS_AROUND) : day;
  const last = Math.max(addMonths(lastPayment, MONTHS_AFTER_PAYMENTS), addMonths(day, MONTHS_AROUND), matured);
  const days = dealingDays(plan, first, last)(fresh.position);
  const later = days.filter((one) => one > day);
  const affordable = Math.max(FEWEST_EXACT_DAYS, Math.floor(affordableRuns(plan, last) / (1 + others.length)));
  const sampled = new Set([...evenlySpaced(later, affordable), ...iisEdges(fresh, later)]);
  const tried = ledger === "float" ? later : later.filter((one) => sampled.has(one));

  const best = bestLater(plan, base, [base, ...others], tried, onProgress);
  return {
    planned,
    selling,
    best: best === selling ? undefined : betterWay(plan, selling, base, best),
    ...curvesOf(through(plan, best), base, days, best.date),
    basis: {ledger, tried: tried.length, of: later.length},
  };
}
