import {addMonths, type Day, LAST_DATE, toDay, toIso} from "../../basics/day.js";
import {whole} from "../../basics/fields.js";
import {record, validate} from "../../basics/validate.js";
import {filingOf} from "../../dealing/filing.js";
import type {Position} from "../../dealing/position.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import {affordableRuns, type Basis, evenlySpaced, type Progress} from "../basis.js";
import {floatsCover} from "../float/coverage.js";
import {exitPoints} from "../float/exit-curve.js";
import {eachLedger, readLedgers} from "../ledgers.js";
import {markUnlike, withdrawalsOf} from "./comparable-exits.js";
import {type Deflator, deflatorOf} from "./deflator.js";
import {exactExits} from "./exact-exits.js";
import {changesOf, heldPosition} from "./exit-changes.js";
import type {ExitPoint} from "./exit-point.js";
import {exitMeans, firstOrderDay, lastOrderDate, withoutExit} from "./exit-scenario.js";
import {iisEdges} from "./iis-days.js";

/** A day on which a holding's largest lot changes tier or earns the tax relief. */
export interface ExitStep {
  readonly holding: number;
  /** The first day to file. */
  readonly date: string;
  readonly kind: "discount" | "relief";
  /** For a discount: the rate from that day on. */
  readonly percent?: string;
}

export interface ExitCurves {
  /** By holding, then by date. */
  readonly points: ExitPoint[];
  readonly steps: ExitStep[];
  /** Counts the days on which any of the funds takes orders. */
  readonly basis: Basis;
}

type DealingDays = (position: Position) => Day[];

const FEWEST_EXACT_DAYS = 3;

function floatCurves(plan: Scenario, daysOf: DealingDays, deflate?: Deflator, onProgress?: Progress): ExitCurves {
  const allDays = new Set<Day>();
  const curves = Array.from(eachLedger(plan), (ledger, holding) => {
    onProgress?.(holding / plan.holdings.length);
    const days = daysOf(ledger.position);
    for (const day of days) allDays.add(day);
    const points = exitPoints(ledger, holding, days, deflate);
    const steps = changesOf(ledger, days.at(-1) ?? 0).flatMap(({entry, ...change}) => {
      const point = points.find(({entryDate}) => toDay(entryDate) >= entry);
      return point ? [{holding, date: point.date, ...change}] : [];
    });
    return {points, steps, withdrawals: withdrawalsOf(ledger)};
  });
  return {
    points: markUnlike(
      ([] as ExitPoint[]).concat(...curves.map(({points}) => points)),
      curves.map(({withdrawals}) => withdrawals),
    ),
    steps: curves.flatMap(({steps}) => steps),
    basis: {ledger: "float", tried: allDays.size, of: allDays.size},
  };
}

/** All holdings are sold on the same days, so that their points can be compared however few they are. */
function exactCurves(scenario: Scenario, daysOf: DealingDays, deflate?: Deflator, onProgress?: Progress): ExitCurves {
  const holdings = readLedgers(withoutExit(scenario), (ledger, holding) => {
    const position = heldPosition(ledger);
    const days = daysOf(position);
    // The steps of the holding's own channel are not those of a sale that its means send through another.
    const isRerouted = filingOf(position, "sell", {via: exitMeans(scenario)})?.channel;
    const steps = changesOf(ledger, days.at(-1) ?? 0)
      .filter(({kind}) => !isRerouted || kind !== "discount")
      .filter(({entry}) => entry <= (days.at(-1) ?? -Infinity))
      .map(({entry, ...change}) => ({holding, date: toIso(position.timetable.firstFilingDay(entry)), ...change}));
    return {days, steps, jumps: iisEdges(ledger, days), withdrawals: withdrawalsOf(ledger)};
  });
  const inOrder = (days: readonly Day[]) => [...new Set(days)].sort((a, b) => a - b);
  const all = inOrder(holdings.flatMap(({days}) => days));
  const steps = holdings.flatMap((holding) => holding.steps);
  const count = Math.max(FEWEST_EXACT_DAYS, affordableRuns(scenario, all.at(-1) ?? 0));
  // A step and its eve keep the curve's drop in its place, if there is room for them.
  const stepDays = new Set(steps.map(({date}) => toDay(date)));
  const jumps = new Set(holdings.flatMap((holding) => holding.jumps));
  const edges = all.filter((day, i) => jumps.has(day) || stepDays.has(day) || stepDays.has(all[i + 1] ?? 0));
  const kept = all.length > count && 2 * edges.length < count ? edges : [];
  const days = inOrder([...kept, ...evenlySpaced(all, count - kept.length)]);
  const points = days.flatMap((day, i) => {
    onProgress?.(i / days.length);
    return exactExits(scenario, day, deflate);
  });
  return {
    points: markUnlike(
      points.sort((a, b) => a.holding - b.holding),
      holdings.map(({withdrawals}) => withdrawals),
    ),
    steps: steps.filter((step) => points.some(({holding, date}) => holding === step.holding && date >= step.date)),
    basis: {ledger: "exact", tried: days.length, of: all.length},
  };
}

/** Whether floats can price a scenario's exits. They know nothing of the means by which a sale is sent. */
export const floatsCoverExits = (scenario: Scenario): boolean =>
  !exitMeans(scenario) && floatsCover(withoutExit(scenario));

/** The days of a span on which a fund takes orders, as far as its market or prices go. */
export function dealingDays(scenario: Scenario, first: Day, limit: Day): DealingDays {
  const lastOrder = toDay(lastOrderDate(scenario));
  return ({timetable, terms}) => {
    const last = Math.min(limit, toDay(LAST_DATE), Math.max(terms.source.path.lastDay, lastOrder));
    const days: Day[] = [];
    for (let day = first; day <= last; day++) if (timetable.takesOrders(day)) days.push(day);
    return days;
  };
}

function curvesOf(
  scenario: Scenario,
  options: {years?: number},
  deflate?: Deflator,
  onProgress?: Progress,
): ExitCurves {
  const {years} = validate(record({years: whole(1, 30).default(30)}), options);
  const first = firstOrderDay(scenario);
  const daysOf = dealingDays(scenario, first, addMonths(first, 12 * years));
  return floatsCoverExits(scenario)
    ? floatCurves(withoutExit(scenario), daysOf, deflate, onProgress)
    : exactCurves(scenario, daysOf, deflate, onProgress);
}

/**
 * What selling everything would bring on every day that each fund takes orders, for `years` from the first order or
 * until its market or prices end. Each point agrees with `simulate(withExit(scenario, point.date))`.
 */
export const exitCurves = (input: unknown, options: {years?: number} = {}, onProgress?: Progress): ExitCurves =>
  curvesOf(parseScenario(input), options, undefined, onProgress);

/** `exitCurves` in today's money, if the scenario has inflation. */
export const planCurves = (scenario: Scenario, options: {years?: number}, onProgress?: Progress): ExitCurves =>
  curvesOf(scenario, options, deflatorOf(scenario), onProgress);
