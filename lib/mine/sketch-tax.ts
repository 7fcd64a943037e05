import {rateIn, type YearTotals} from "../tax/assessment.js";
import {LOSS_CARRY_YEARS, RELIEF_PER_YEAR, type Regime} from "../tax/regime.js";
import type {Gains} from "./sketch-lots.js";

/** A year's gains in one of the two pools. */
export interface Taxed extends Gains {
  readonly year: number;
  readonly isTraded: boolean;
}

export const gainsOf = (totals: YearTotals): Gains => ({
  gain: totals.gain.toNumber(),
  reliefGain: totals.reliefGain.toNumber(),
  reliefProceeds: totals.reliefProceeds.toNumber(),
  reliefProceedsYears: totals.reliefProceedsYears.toNumber(),
});

/** The same gains, with one element for each year and pool. */
export function merged(all: readonly Taxed[]): Taxed[] {
  const sums: Taxed[] = [];
  for (const one of all) {
    const place = sums.findIndex(({year, isTraded}) => year === one.year && isTraded === one.isTraded);
    const before = sums[place];
    if (!before) sums.push(one);
    else
      sums[place] = {
        year: one.year,
        isTraded: one.isTraded,
        gain: before.gain + one.gain,
        reliefGain: before.reliefGain + one.reliefGain,
        reliefProceeds: before.reliefProceeds + one.reliefProceeds,
        reliefProceedsYears: before.reliefProceedsYears + one.reliefProceedsYears,
      };
  }
  return sums;
}

function baseOf({gain, reliefGain, reliefProceeds, reliefProceedsYears}: Gains): number {
  const cap = reliefProceeds ? (Number(RELIEF_PER_YEAR) * reliefProceedsYears) / reliefProceeds : 0;
  return Math.max(0, gain - Math.min(cap, Math.max(0, reliefGain)));
}

/** The tax on some gains in floats, as one agent or the tax office would work it out, with losses carried forward. */
export function taxOnAll(regime: Regime, all: readonly Taxed[]): number {
  const sums = merged(all).sort((a, b) => a.year - b.year);
  const losses: {year: number; left: number}[] = [];
  const bases = new Map<number, number>();
  for (const one of sums) {
    let base = baseOf(one);
    if (one.isTraded && regime.carriesLosses) {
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
