import {at, float} from "../../basics/arrays.js";
import {type Day, toIso} from "../../basics/day.js";
import type {Basis} from "../basis.js";
import type {PathOutcome} from "./path-outcome.js";

export interface Percentiles {
  readonly p5: number;
  readonly p25: number;
  readonly p50: number;
  readonly p75: number;
  readonly p95: number;
}

/** Floats in the scenario's currency. Chances are shares of the paths. */
export interface RiskSummary {
  readonly holding: number;
  readonly paidIn: number;
  readonly moneyBack: Percentiles;
  readonly cost: Percentiles;
  readonly chanceOfLoss: number;
  /** NaN where the scenario's deposit cannot follow its orders. */
  readonly chanceBelowDeposit: number;
  /** The share of paths on which a sale for an amount could not be met in full. */
  readonly chanceOfRunningOut: number;
  /** The share of paths on which the fund refused an order. */
  readonly chanceOfRefusal: number;
}

export interface RiskResult {
  readonly summary: RiskSummary[];
  /** Percentiles of the value held plus the cash received, by holding and date. */
  readonly fan: (Percentiles & {holding: number; date: string})[];
  /** For each holding, a table of columns with a row for each path. */
  readonly paths: {moneyBack: Float64Array; cost: Float64Array}[];
  /** Counts paths. */
  readonly basis: Basis;
}

/** The fan keeps this many values at most, which bounds its memory however many paths and holdings there are. */
const MOST_FAN_VALUES = 1_050_000;

function percentiles(sorted: Float64Array): Percentiles {
  const at = (share: number) => {
    const place = share * (sorted.length - 1);
    const low = float(sorted, Math.floor(place));
    return low + (float(sorted, Math.ceil(place)) - low) * (place % 1);
  };
  return {p5: at(0.05), p25: at(0.25), p50: at(0.5), p75: at(0.75), p95: at(0.95)};
}

interface Gathered {
  readonly moneyBack: Float64Array;
  readonly cost: Float64Array;
  /** For each day of the fan, the values on this part's paths: in rising order once the part is `finished`. */
  readonly worth: readonly Float64Array[];
  paidIn: number;
  losses: number;
  trailing: number;
  refusals: number;
  emptied: number;
}

/** Every holding's outcomes on some of the paths, with zeros for the others. It can be sent between threads. */
export interface RiskPart {
  readonly basis: Basis;
  readonly share: Share;
  readonly days: readonly Day[];
  /** The fan is drawn from this many of the first paths. */
  readonly fanPaths: number;
  /** What the scenario's own deposit gives back, if that is the yardstick. */
  readonly deposit?: number | undefined;
  readonly holdings: readonly Gathered[];
}

/** Every `of`-th path, from the one numbered `part`. */
export interface Share {
  readonly part: number;
  readonly of: number;
}

export const ALL_PATHS: Share = {part: 0, of: 1};

export function emptyPart(
  holdings: number,
  about: Pick<RiskPart, "basis" | "days" | "deposit">,
  share = ALL_PATHS,
): RiskPart {
  const {days, basis} = about;
  const fanPaths = Math.min(basis.tried, Math.floor(MOST_FAN_VALUES / (days.length * holdings)));
  const nothing = (): Gathered => ({
    moneyBack: new Float64Array(basis.tried),
    cost: new Float64Array(basis.tried),
    worth: days.map(() => new Float64Array(Math.max(0, Math.ceil((fanPaths - share.part) / share.of)))),
    paidIn: 0,
    losses: 0,
    trailing: 0,
    refusals: 0,
    emptied: 0,
  });
  return {...about, share, fanPaths, holdings: Array.from({length: holdings}, nothing)};
}

/** `worth` has, for each day of the fan, the value held, the cash received and the money that awaits its price. */
export function gather(part: RiskPart, index: number, path: number, outcome: PathOutcome, worth: Float64Array): void {
  const {fanPaths} = part;
  const holding = at(part.holdings, index);
  const place = Math.floor(path / part.share.of);
  for (let i = 0; i < worth.length && path < fanPaths; i++) (holding.worth[i] as Float64Array)[place] = float(worth, i);
  holding.moneyBack[path] = outcome.moneyBack;
  holding.cost[path] = outcome.cost;
  holding.paidIn = Math.max(holding.paidIn, outcome.paidIn);
  if (outcome.moneyBack < outcome.paidIn - 0.004) holding.losses++;
  const lead =
    part.deposit === undefined ? outcome.overDeposit : outcome.moneyBack - outcome.costOfCashing - part.deposit;
  if (lead < -0.004) holding.trailing++;
  if (outcome.ranOut) holding.emptied++;
  if (outcome.refused) holding.refusals++;
}

/** Sorts a part's fan, which is most of the work of summing up, while it is still on its own thread. */
export function finished(part: RiskPart): RiskPart {
  for (const {worth} of part.holdings) for (const values of worth) values.sort();
  return part;
}

function merged(a: Float64Array, b: Float64Array): Float64Array {
  const all = new Float64Array(a.length + b.length);
  for (let i = 0, j = 0; i + j < all.length; )
    all[i + j] = j >= b.length || (i < a.length && float(a, i) <= float(b, j)) ? float(a, i++) : float(b, j++);
  return all;
}

function added(a: Float64Array, b: Float64Array): Float64Array {
  const total = a.slice();
  for (let i = 0; i < total.length; i++) total[i] = float(a, i) + float(b, i);
  return total;
}

export const joined = (first: RiskPart, second: RiskPart): RiskPart => ({
  ...first,
  holdings: first.holdings.map((a, i) => {
    const b = at(second.holdings, i);
    return {
      moneyBack: added(a.moneyBack, b.moneyBack),
      cost: added(a.cost, b.cost),
      worth: a.worth.map((values, day) => merged(values, at(b.worth, day))),
      paidIn: Math.max(a.paidIn, b.paidIn),
      losses: a.losses + b.losses,
      trailing: a.trailing + b.trailing,
      refusals: a.refusals + b.refusals,
      emptied: a.emptied + b.emptied,
    };
  }),
});

export function summedUp({holdings, basis, days, deposit}: RiskPart): RiskResult {
  const count = basis.tried;
  return {
    summary: holdings.map(({paidIn, moneyBack, cost, losses, trailing, refusals, emptied}, holding) => ({
      holding,
      paidIn,
      moneyBack: percentiles(moneyBack.slice().sort()),
      cost: percentiles(cost.slice().sort()),
      chanceOfLoss: losses / count,
      chanceBelowDeposit: Number.isNaN(deposit) ? Number.NaN : trailing / count,
      chanceOfRunningOut: emptied / count,
      chanceOfRefusal: refusals / count,
    })),
    fan: holdings.flatMap((one, holding) =>
      days.map((day, i) => ({
        holding,
        date: toIso(day),
        ...percentiles(at(one.worth, i)),
      })),
    ),
    paths: holdings.map(({moneyBack, cost}) => ({moneyBack, cost})),
    basis,
  };
}
