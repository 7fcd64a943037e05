import {at} from "../basics/arrays.js";
import {rateIn, type YearTotals} from "../tax/assessment.js";
import {LOSS_CARRY_YEARS, RELIEF_PER_YEAR, type Regime} from "../tax/regime.js";
import type {Gains} from "./sketch-lots.js";

/** A year's gains in one of the two pools. */
export interface Taxed {
  readonly gains: Gains;
  readonly isTraded: boolean;
}

export const gainsOf = (year: number, totals: YearTotals): Gains => ({
  year,
  gain: totals.gain.toNumber(),
  reliefGain: totals.reliefGain.toNumber(),
  reliefProceeds: totals.reliefProceeds.toNumber(),
  reliefProceedsYears: totals.reliefProceedsYears.toNumber(),
});

const added = (a: Gains, b: Gains): Gains => ({
  year: a.year,
  gain: a.gain + b.gain,
  reliefGain: a.reliefGain + b.reliefGain,
  reliefProceeds: a.reliefProceeds + b.reliefProceeds,
  reliefProceedsYears: a.reliefProceedsYears + b.reliefProceedsYears,
});

/** The same gains in order of year, with one element for each year and pool. */
export function merged(all: readonly Taxed[]): Taxed[] {
  const sums: Taxed[] = [];
  for (const one of all) {
    const {gains, isTraded} = one;
    const place = sums.findIndex((other) => other.gains.year === gains.year && other.isTraded === isTraded);
    if (place < 0) sums.push(one);
    else sums[place] = {gains: added(at(sums, place).gains, gains), isTraded};
  }
  return sums.sort((a, b) => a.gains.year - b.gains.year);
}

function baseOf({gain, reliefGain, reliefProceeds, reliefProceedsYears}: Gains): number {
  const cap = reliefProceeds ? (Number(RELIEF_PER_YEAR) * reliefProceedsYears) / reliefProceeds : 0;
  return Math.max(0, gain - Math.min(cap, Math.max(0, reliefGain)));
}

/** The tax on some gains in floats, as one agent or the tax office would work it out, with losses carried forward. */
export function taxOnAll(regime: Regime, all: readonly Taxed[]): number {
  const losses: {year: number; left: number}[] = [];
  const bases = new Map<number, number>();
  for (const {gains: one, isTraded} of merged(all)) {
    let base = baseOf(one);
    if (isTraded && regime.carriesLosses) {
      for (const loss of losses) {
        const used = one.year - loss.year > LOSS_CARRY_YEARS ? 0 : Math.min(base, loss.left);
        loss.left -= used;
        base -= used;
      }
      if (one.gain < 0) losses.push({year: one.year, left: -one.gain});
    }
    bases.set(one.year, base + (bases.get(one.year) ?? 0));
  }
  let tax = 0;
  for (const [year, base] of bases) {
    const {percent, above} = rateIn(regime, year);
    const excess = above ? Math.max(0, base - Number(above.amount)) : 0;
    tax += ((base - excess) * Number(percent) + excess * Number(above?.percent ?? 0)) / 100;
  }
  return tax;
}
