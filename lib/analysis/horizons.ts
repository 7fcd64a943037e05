import * as z from "zod";
import {addMonths, LAST_DATE, toDay, toIso} from "../basics/day.js";
import {payment, whole} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {openLedgers} from "../scenario/ledger.js";
import {originOf} from "../scenario/positions.js";
import {rankHoldings} from "../scenario/ranking.js";
import {simulate} from "../scenario/simulate.js";
import {exitPoints} from "./exit-curve.js";
import {lastOrderDate, parsePlan, withExit} from "./exit-scenario.js";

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

/** The ledger's costs on an exit after one year, half the period and the whole, as a key information document has them. */
export function costsOverTime(input: unknown): HorizonCost[] {
  const scenario = parsePlan(input);
  const [first, last] = [originOf(scenario), toDay(scenario.end ?? lastOrderDate(scenario))];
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
    .flatMap(([horizon, day]) => {
      const result = simulate(withExit(scenario, toIso(day)));
      const standings = rankHoldings(result);
      return result.holdings.map(({paid, costs, reductionInYield}, holding) => ({
        holding,
        horizon,
        date: toIso(day),
        paidIn: paid,
        cost: costs.total,
        yearlyCost: reductionInYield,
        complete: !!standings[holding]?.rank,
      }));
    });
}

export interface MapCell {
  readonly amount: string;
  readonly months: number;
  readonly holding: number;
  readonly cost: number;
  readonly yearlyCost: number;
  /** 1 for the lowest cost among the holdings that take this amount. */
  readonly rank: number;
}

const gridSchema = record({amounts: z.array(payment).max(200), months: z.array(whole(1, 360)).max(360)});

/** The cost of one payment on the scenario's first day, by amount and holding period. A refused amount has no row. */
export function costMap(input: unknown, grid: {amounts: readonly string[]; months: readonly number[]}): MapCell[] {
  const scenario = parsePlan(input);
  const {amounts, months} = validate(gridSchema, grid, "grid");
  const first = originOf(scenario);
  const monthsTo = new Map(months.map((count) => [addMonths(first, count), count]));
  const days = [...monthsTo.keys()].filter((day) => day <= toDay(LAST_DATE)).sort((a, b) => a - b);
  return amounts.flatMap((amount) => {
    const ledgers = openLedgers({...scenario, end: undefined, orders: [{type: "buy", date: toIso(first), amount}]});
    const points = ledgers.flatMap((ledger, holding) => exitPoints(ledger, holding, days));
    return points.map(({holding, date, cost, yearlyCost}) => ({
      amount,
      months: monthsTo.get(toDay(date)) ?? 0,
      holding,
      cost,
      yearlyCost,
      rank: 1 + points.filter((other) => other.date === date && other.cost < cost - 0.005).length,
    }));
  });
}
