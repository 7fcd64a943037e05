import {toDay, toIso} from "../basics/day.js";
import type {ExitPoint} from "./exit-curve.js";

export interface Stretch {
  readonly from: string;
  readonly to: string;
  /** The cheapest holding; several where the lead changes hands too often to name one. */
  readonly holdings: readonly number[];
}

/** A lead shorter than this is noise from price rounding and dealing days. */
const SHORTEST_LEAD_DAYS = 21;

function byHolding(points: readonly ExitPoint[]): ExitPoint[][] {
  const curves: ExitPoint[][] = [];
  for (const point of points) (curves[point.holding] ??= []).push(point);
  return curves.filter(Boolean);
}

/** Which holding has the lowest total cost over which filing days. A holding that refused an order drops out. */
export function cheapestStretches(points: readonly ExitPoint[]): Stretch[] {
  const curves = byHolding(points).map((curve) => ({curve, next: 0}));
  const runs: {from: string; to: string; holdings: number[]}[] = [];
  const lasts = curves.map(({curve}) => curve.at(-1)?.date ?? "").sort();
  for (const date of [...new Set(points.map((point) => point.date))].sort()) {
    // In the last days some funds have no dealing day left, which must not hand the lead to the others.
    if (lasts.some((last) => last < date && toDay(lasts.at(-1) ?? last) - toDay(last) < SHORTEST_LEAD_DAYS)) break;
    let best: ExitPoint | undefined;
    for (const one of curves) {
      while ((one.curve[one.next]?.date ?? date) < date) one.next++;
      const point = one.curve[one.next];
      if (point?.complete && (!best || point.cost < best.cost)) best = point;
    }
    const last = runs.at(-1);
    if (best && last?.holdings[0] === best.holding) last.to = date;
    else if (best) runs.push({from: date, to: date, holdings: [best.holding]});
  }

  const merged: (Stretch & {brief: boolean})[] = [];
  for (const [i, run] of runs.entries()) {
    const next = runs[i + 1];
    const to = next ? toIso(toDay(next.from) - 1) : run.to;
    const brief = toDay(to) - toDay(run.from) < SHORTEST_LEAD_DAYS;
    const previous = merged.at(-1);
    if (brief && previous?.brief)
      merged[merged.length - 1] = {...previous, to, holdings: [...new Set([...previous.holdings, ...run.holdings])]};
    else merged.push({...run, to, brief});
  }
  return merged.map(({from, to, holdings}) => ({from, to, holdings}));
}

/** For each holding, the filing day from which it always returns at least what was paid in; null if it ends below that. */
export function paybackDays(points: readonly ExitPoint[]): {holding: number; date: string | null}[] {
  return byHolding(points).map((curve) => ({
    holding: curve[0]?.holding ?? 0,
    date: curve[curve.findLastIndex(({moneyBack, paidIn}) => moneyBack < paidIn - 0.004) + 1]?.date ?? null,
  }));
}
