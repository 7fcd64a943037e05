import {at} from "../../basics/arrays.js";
import {addMonths, type Day, toDay, toIso} from "../../basics/day.js";
import {Dec, moneyText, sum} from "../../basics/decimal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {withHoldings} from "../../ledger/narrow.js";
import {openLedgers} from "../../ledger/open.js";
import {originOf} from "../../ledger/positions.js";
import {openPath} from "../../market/path.js";
import {levelsOf} from "../../market/typed-levels.js";
import type {Order} from "../../scenario/order-schema.js";
import {datedOrders} from "../../scenario/orders.js";
import type {Scenario} from "../../scenario/schema.js";
import type {Progress} from "../basis.js";
import {deflatorOf} from "../exits/deflator.js";
import {exitOn, lastDayOf, plannedExit} from "../exits/exit-scenario.js";
import {floatsCoverExits} from "../exits/exits.js";
import {eachLedger, readLedgers} from "../ledgers.js";
import {
  isTurnedDown,
  PERIOD_MEASURES,
  type PeriodFigures,
  type PeriodMeasure,
  type PeriodSale,
  saleFigures,
} from "./sale-figures.js";
import {walk} from "./walk.js";

export interface Period {
  /** Whole months since the first order. Left out of a last row that falls between two. */
  readonly month?: number | undefined;
  readonly date: string;
  /** The NAV path before fees, which is 100 on the first day. Left out if the funds share no path. */
  readonly level?: number | undefined;
  /** What the plan pays in since the row before, less the sums that it takes out. The final sale is not counted. */
  readonly paid: string;
  /** Its two parts. */
  readonly paidIn: string;
  readonly takenOut: string;
  /** The plan also sells a number or a share of units, which brings another sum in each fund. */
  readonly sellsUnits: boolean;
}

export interface PeriodRow extends Period {
  /** In the order of the scenario's holdings. */
  readonly funds: readonly PeriodFigures[];
}

export interface PeriodOptions {
  readonly by?: "month" | "year";
  /** Only these are worked out. Left out, all are. */
  readonly measures?: readonly PeriodMeasure[];
  /** A quick table stops its ledgers after this many rows. The later rows have no funds. */
  readonly first?: number | undefined;
  /** Nor does it price a sale in this many rows at the top, which have no funds either. */
  readonly skip?: number | undefined;
}

/** The first order's day, each month or year after it, and the plan's last day. */
export function periodsOf(scenario: Scenario, by: PeriodOptions["by"] = "month"): Period[] {
  if (!scenario.orders.length) return [];
  const [origin, last, exit] = [originOf(scenario), lastDayOf(scenario), plannedExit(scenario)];
  const ends: {month?: number; day: Day}[] = [];
  for (let month = 0; (ends.at(-1)?.day ?? -Infinity) < last; month++) {
    const day = addMonths(origin, month);
    if (day > last) ends.push({day: last});
    else if (by === "month" || month % 12 === 0 || day === last) ends.push({month, day});
  }
  const levelOn = scenario.market && levelsOf(openPath(scenario.market, origin, "market"), origin);
  const deflate = deflatorOf(scenario);
  const orders = datedOrders(scenario.orders.filter((order) => !exit.some((sale) => sale === order)));
  let next = 0;
  return ends.map(({month, day}) => {
    const from = next;
    while ((orders[next]?.day ?? Infinity) <= day) next++;
    const placed = orders.slice(from, next);
    const total = (type: "buy" | "sell") =>
      moneyText(
        sum(
          placed.flatMap(({order, day}) =>
            order.type === type && order.amount ? new Dec(order.amount).times(deflate?.(day) ?? 1) : [],
          ),
        ),
      );
    const [paidIn, takenOut] = [total("buy"), total("sell")];
    const paid = moneyText(new Dec(paidIn).minus(takenOut));
    const sellsUnits = placed.some(({order}) => order.type === "sell" && !order.amount);
    return {month, date: toIso(day), level: levelOn?.(day), paid, paidIn, takenOut, sellsUnits};
  });
}

/** The plan as a row has it, and its sales of everything. The last row is the plan itself. */
function endingOn(scenario: Scenario, date: string): {ending: Scenario; exit: Order[]} {
  if (toDay(date) >= lastDayOf(scenario)) return {ending: scenario, exit: plannedExit(scenario)};
  const {plan, sales} = exitOn(scenario, date);
  return {ending: {...plan, orders: [...plan.orders, ...sales]}, exit: sales};
}

function figuresOf(ledger: Ledger, exit: readonly Order[], day: Day, measures: readonly PeriodMeasure[]) {
  const figures = saleFigures(ledger, exit, day)?.figures;
  if (!figures) return {refused: ledger.deals.some(isTurnedDown)};
  return {...Object.fromEntries(measures.map((measure) => [measure, figures[measure]])), refused: figures.refused};
}

/** Whether `periodTable` takes one run of each ledger. Otherwise it takes a run for every row. */
export const isQuickTable = floatsCoverExits;

/**
 * A row for each month or year of a validated plan. A fund's figures are those of `simulate(withExit(plan, date))`,
 * and in the last row those of the plan itself.
 */
export function periodTable(scenario: Scenario, options: PeriodOptions = {}, onProgress?: Progress): PeriodRow[] {
  const {by, measures = PERIOD_MEASURES, first = Infinity} = options;
  const periods = periodsOf(scenario, by);
  // An edit may have shortened the plan since its rows were drawn, and an empty grid reports no first row.
  const skip = Math.max(0, Math.min(options.skip ?? 0, periods.length - 2, first - 1));
  const days = periods.map(({date}) => toDay(date));
  if (!periods.length) return [];
  if (!isQuickTable(scenario))
    return periods.map((period, i) => {
      onProgress?.(i / periods.length);
      const {ending, exit} = endingOn(scenario, period.date);
      return {...period, funds: readLedgers(ending, (ledger) => figuresOf(ledger, exit, at(days, i), measures))};
    });
  const exit = plannedExit(scenario);
  const columns = Array.from(eachLedger(scenario), (ledger) => {
    if (first < days.length) return walk(ledger, days.slice(skip, first), measures);
    const before = walk(ledger, days.slice(skip, -1), measures);
    ledger.advance();
    return [...before, figuresOf(ledger, exit, at(days, days.length - 1), measures)];
  });
  const fundsIn = (row: number) => (row >= skip && row < first ? columns.map((column) => at(column, row - skip)) : []);
  return periods.map((period, row) => ({...period, funds: fundsIn(row)}));
}

/** What one holding's figures in the row of `date` are made of. Undefined if it has done no order by then. */
export function periodSale(scenario: Scenario, holding: number, date: string): PeriodSale | undefined {
  const {ending, exit} = endingOn(withHoldings(scenario, [holding]), date);
  const ledger = at(openLedgers(ending, {explains: true}), 0);
  ledger.advance();
  return saleFigures(ledger, exit, toDay(date));
}
