import {at} from "../basics/arrays.js";
import {addMonths, type Day, LAST_DATE, toDay} from "../basics/day.js";
import {whole} from "../basics/fields.js";
import {record, validate} from "../basics/validate.js";
import {clockStart, waiverFor} from "../dealing/discount.js";
import {exitTierEnds} from "../funds/tiers.js";
import {type Ledger, openLedgers} from "../scenario/ledger.js";
import {originOf} from "../scenario/positions.js";
import {reliefFrom} from "../tax/regime.js";
import {type ExitPoint, exitPoints} from "./exit-curve.js";
import {lastOrderDate, parsePlan, withoutExit} from "./exit-scenario.js";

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
}

function stepsOf({position, regime}: Ledger, points: readonly ExitPoint[]): ExitStep[] {
  const [lot] = position.lots.all().sort((a, b) => b.units.cmp(a.units));
  if (!lot) return [];
  const {exit} = position.terms.exitChannel;
  const ends = waiverFor(position, lot.units) ? [] : exitTierEnds(exit, clockStart(position, lot)).slice(0, -1);
  const changes: [Day, Pick<ExitStep, "kind" | "percent">][] = ends.map((end, i) => [
    end + 1,
    {kind: "discount", percent: at(exit.tiers, i + 1).percent},
  ]);
  if (regime) changes.push([reliefFrom(regime, lot.taxDay), {kind: "relief"}]);
  return changes.flatMap(([day, change]) => {
    const point = points.find(({entryDate}) => toDay(entryDate) >= day);
    return point ? [{holding: point.holding, date: point.date, ...change}] : [];
  });
}

/**
 * What selling everything would bring on every day that each fund takes orders, for `years` from the first order or
 * until its market or prices end. Each point agrees with `simulate(withExit(scenario, point.date))`.
 */
export function exitCurves(input: unknown, options: {years?: number} = {}): ExitCurves {
  const {years} = validate(record({years: whole(1, 30).default(30)}), options);
  const scenario = parsePlan(input);
  const first = originOf(scenario);
  const limit = Math.min(addMonths(first, 12 * years), toDay(LAST_DATE));
  const curves = openLedgers(withoutExit(scenario)).map((ledger, holding) => {
    const {timetable, terms} = ledger.position;
    const last = Math.min(limit, Math.max(terms.source.path.lastDay, toDay(lastOrderDate(scenario))));
    const days: Day[] = [];
    for (let day = first; day <= last; day++) if (timetable.takesOrders(day)) days.push(day);
    const points = exitPoints(ledger, holding, days);
    return {points, steps: stepsOf(ledger, points)};
  });
  return {
    points: ([] as ExitPoint[]).concat(...curves.map(({points}) => points)),
    steps: curves.flatMap(({steps}) => steps),
  };
}
