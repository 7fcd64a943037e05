import * as z from "zod";
import {addMonths, type Day, LAST_DATE, toDay, toIso} from "../../basics/day.js";
import {payment, whole} from "../../basics/fields.js";
import {record, validate} from "../../basics/validate.js";
import {report} from "../../report/report.js";
import type {HoldingResult} from "../../report/result.js";
import {isEvent} from "../../scenario/order-schema.js";
import {parseScenario, type Scenario} from "../../scenario/schema.js";
import type {Progress} from "../basis.js";
import {floatsCover} from "../float/coverage.js";
import {exitPoints} from "../float/exit-curve.js";
import {eachLedger, holdsUnits, isRefusedOrder, readLedgers, refusalIn} from "../ledgers.js";
import {exactExits} from "./exact-exits.js";
import {costLessRounding, type ExitPoint, HALF_A_KOPECK} from "./exit-point.js";
import {exitingOn, firstOrderDay, lastDayOf, lastOrderDate, plannedExit} from "./exit-scenario.js";

export interface HorizonCost {
  readonly holding: number;
  readonly horizon: "year" | "half" | "whole";
  readonly date: string;
  readonly paidIn: string;
  readonly cost: string;
  readonly yearlyCost: number | null;
  /** Whether the fund took every order. */
  readonly complete: boolean;
}

/** The day on which the whole period ends, and the scenario that is out by then. */
function wholePeriod(scenario: Scenario): {last: Day; exiting: Scenario} {
  const lastOrder = lastOrderDate(scenario);
  if (plannedExit(scenario).length) return {last: toDay(lastOrder), exiting: exitingOn(scenario, lastOrder)};
  const plan = {...scenario, end: undefined};
  const states = readLedgers(plan, (ledger) => ({holds: holdsUnits(ledger), paidOut: ledger.journal.received.gt(0)}));
  // The plan's own sales, or a winding up, may leave nothing to sell.
  if (states.some(({paidOut}) => paidOut) && !states.some(({holds}) => holds))
    return {last: lastDayOf(plan), exiting: plan};
  const date = scenario.end && scenario.end > lastOrder ? scenario.end : lastOrder;
  return {last: toDay(date), exiting: exitingOn(scenario, date)};
}

type Figures = Pick<HorizonCost, "paidIn" | "cost" | "complete">;

function horizonsOf(
  scenario: Scenario,
  {last, exiting}: ReturnType<typeof wholePeriod>,
  figuresOf: (result: HoldingResult) => Figures,
  onProgress?: Progress,
): HorizonCost[] {
  const first = firstOrderDay(scenario);
  const year = addMonths(first, 12);
  const half = addMonths(first, Math.round((last - first) / (2 * 30.4375)));
  const exits = [
    ["year", year],
    ["half", half],
    ["whole", last],
  ] as const;
  return exits
    .filter(
      ([horizon, day]) => horizon === "whole" || (day > first && day < last && (horizon === "year" || day !== year)),
    )
    .sort((a, b) => a[1] - b[1])
    .flatMap(([horizon, day], i, {length}) => {
      onProgress?.(i / length);
      const holdings = readLedgers(horizon === "whole" ? exiting : exitingOn(scenario, toIso(day)), report);
      return holdings.map((result, holding) => ({
        holding,
        horizon,
        date: toIso(day),
        yearlyCost: result.reductionInYield,
        ...figuresOf(result),
      }));
    });
}

const hasDealt = ({deals}: HoldingResult) => deals.some(({status}) => status === "done");

/** The ledger's costs on an exit after one year, half the period and the whole, as a key information document has them. */
export function costsOverTime(input: unknown, onProgress?: Progress): HorizonCost[] {
  const scenario = parseScenario(input);
  const figuresOf = (result: HoldingResult) => ({
    paidIn: result.paid,
    cost: result.costs.total,
    complete: hasDealt(result) && !result.deals.some(isRefusedOrder),
  });
  return horizonsOf(scenario, wholePeriod(scenario), figuresOf, onProgress);
}

/** `costsOverTime` in the plan's own terms: in today's money if it has inflation, and with the whole period as it stands. */
export function planHorizons(scenario: Scenario, onProgress?: Progress): HorizonCost[] {
  const figuresOf = (result: HoldingResult) => ({
    paidIn: result.real?.paid ?? result.paid,
    cost: result.real?.cost ?? result.costs.total,
    complete: hasDealt(result) && !refusalIn(result),
  });
  return horizonsOf(scenario, {last: lastDayOf(scenario), exiting: scenario}, figuresOf, onProgress);
}

export interface MapCell {
  readonly amount: string;
  readonly months: number;
  readonly holding: number;
  readonly cost: number;
  readonly yearlyCost: number;
  /** 1 for the lowest cost, rounding aside, among the holdings that take this amount. */
  readonly rank: number;
}

const gridSchema = record({amounts: z.array(payment).max(200), months: z.array(whole(1, 360)).max(360)});

function exitsOf(plan: Scenario, days: readonly Day[]): ExitPoint[] {
  if (floatsCover(plan)) return Array.from(eachLedger(plan), (ledger, i) => exitPoints(ledger, i, days)).flat();
  return days.flatMap((day) => exactExits(plan, day)).sort((a, b) => a.holding - b.holding);
}

/**
 * The cost of one payment on the day of the first order, by amount and holding period, through the fund's events.
 * A refused amount or sale has no row.
 */
export function costMap(
  input: unknown,
  grid: {amounts: readonly string[]; months: readonly number[]},
  onProgress?: Progress,
): MapCell[] {
  const scenario = parseScenario(input);
  const {amounts, months} = validate(gridSchema, grid, "grid");
  const first = firstOrderDay(scenario);
  const events = scenario.orders.filter(isEvent);
  const monthsTo = new Map(months.map((count) => [addMonths(first, count), count]));
  const days = [...monthsTo.keys()].filter((day) => day <= toDay(LAST_DATE)).sort((a, b) => a - b);
  return amounts.flatMap((amount, i) => {
    onProgress?.(i / amounts.length);
    const payment = {type: "buy", date: toIso(first), amount} as const;
    const points = exitsOf({...scenario, end: undefined, orders: [...events, payment]}, days);
    const costsOn = new Map<string, number[]>();
    for (const point of points) costsOn.set(point.date, [...(costsOn.get(point.date) ?? []), costLessRounding(point)]);
    return points.map((point) => {
      const cheaper = costsOn.get(point.date)?.filter((cost) => cost < costLessRounding(point) - HALF_A_KOPECK) ?? [];
      const {holding, date, cost, yearlyCost} = point;
      return {amount, months: monthsTo.get(toDay(date)) ?? 0, holding, cost, yearlyCost, rank: 1 + cheaper.length};
    });
  });
}
