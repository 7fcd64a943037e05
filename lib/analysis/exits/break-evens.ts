import {toDay, toIso} from "../../basics/day.js";
import {costLessRounding, type ExitPoint, HALF_A_KOPECK} from "./exit-point.js";

export interface Stretch {
  readonly from: string;
  readonly to: string;
  /** The cheapest holding; several where they tie, or the lead changes hands too often to name one. */
  readonly holdings: readonly number[];
}

/** A lead shorter than this is noise from dealing days. */
const SHORTEST_LEAD_DAYS = 21;

function byHolding(points: readonly ExitPoint[]): ExitPoint[][] {
  const curves: ExitPoint[][] = [];
  for (const point of points) (curves[point.holding] ??= []).push(point);
  return curves.filter(Boolean);
}

function cheapestOf(rivals: readonly ExitPoint[]): number[] {
  const least = Math.min(...rivals.map(costLessRounding));
  return rivals.filter((point) => costLessRounding(point) <= least + HALF_A_KOPECK).map(({holding}) => holding);
}

/** The runs of days with the same cheapest holdings; with none, where no holding can be called so. */
function leads(points: readonly ExitPoint[]): {from: string; to: string; holdings: number[]}[] {
  const curves = byHolding(points).map((curve) => ({curve, next: 0}));
  const runs: {from: string; to: string; holdings: number[]}[] = [];
  const lasts = curves.map(({curve}) => curve.at(-1)?.date ?? "").sort();
  for (const date of [...new Set(points.map((point) => point.date))].sort()) {
    // In the last days some funds have no dealing day left, which must not hand the lead to the others.
    if (lasts.some((last) => last < date && toDay(lasts.at(-1) ?? last) - toDay(last) < SHORTEST_LEAD_DAYS)) break;
    const rivals = curves.flatMap((one) => {
      while ((one.curve[one.next]?.date ?? date) < date) one.next++;
      // An order filed between a fund's dealing days is dealt on the next, if that is near.
      const point = one.curve[one.next];
      const isRival = point?.complete && point.comparable !== false;
      return isRival && toDay(point.date) - toDay(date) < SHORTEST_LEAD_DAYS ? [point] : [];
    });
    // That next day may follow another payment, which the others have not yet taken.
    if (rivals.some(({paidIn}) => paidIn !== rivals[0]?.paidIn)) continue;
    const holdings = cheapestOf(rivals);
    const last = runs.at(-1);
    if (last?.holdings.join() === holdings.join()) last.to = date;
    else runs.push({from: date, to: date, holdings});
  }
  return runs;
}

/**
 * Which holding has the lowest total cost, rounding aside, over which filing days. A holding drops out once it has
 * refused an order or given back unlike money, so some days may have no stretch.
 */
export function cheapestStretches(points: readonly ExitPoint[]): Stretch[] {
  const runs = leads(points);
  const merged: (Stretch & {brief: boolean})[] = [];
  for (const [i, run] of runs.entries()) {
    const next = runs[i + 1];
    const to = next ? toIso(toDay(next.from) - 1) : run.to;
    const brief = run.holdings.length > 0 && toDay(to) - toDay(run.from) < SHORTEST_LEAD_DAYS;
    const previous = merged.at(-1);
    if (brief && previous?.brief)
      merged[merged.length - 1] = {...previous, to, holdings: [...new Set([...previous.holdings, ...run.holdings])]};
    else merged.push({...run, to, brief});
  }
  return merged.filter(({holdings}) => holdings.length).map(({from, to, holdings}) => ({from, to, holdings}));
}

/** For each holding, the filing day from which it always returns what was paid in, rounding aside; null if it ends below that. */
export function paybackDays(points: readonly ExitPoint[]): {holding: number; date: string | null}[] {
  const isShort = ({moneyBack, rounding = 0, paidIn}: ExitPoint) => moneyBack + rounding < paidIn - HALF_A_KOPECK;
  return byHolding(points).map((curve) => ({
    holding: curve[0]?.holding ?? 0,
    date: curve[curve.findLastIndex(isShort) + 1]?.date ?? null,
  }));
}
