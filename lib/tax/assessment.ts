import {at} from "../basics/arrays.js";
import {constant, Dec, fraction, round, ZERO} from "../basics/decimal.js";
import {RELIEF_PER_YEAR, type Regime, type TaxRate} from "./regime.js";

/** A tax year's sales so far, in the currency of the tax. */
export interface YearTotals<Value = Dec> {
  /** Gains less losses. */
  readonly gain: Value;
  /** The same, on the lots that earn the relief. */
  readonly reliefGain: Value;
  /** The proceeds of those among them that were sold at a gain, and the same times their whole years held. */
  readonly reliefProceeds: Value;
  readonly reliefProceedsYears: Value;
  readonly withheld: Value;
}

export const NO_SALES: YearTotals = {
  gain: ZERO,
  reliefGain: ZERO,
  reliefProceeds: ZERO,
  reliefProceedsYears: ZERO,
  withheld: ZERO,
};

export const addTotals = (a: YearTotals, b: YearTotals): YearTotals =>
  b === NO_SALES
    ? a
    : {
        gain: a.gain.plus(b.gain),
        reliefGain: a.reliefGain.plus(b.reliefGain),
        reliefProceeds: a.reliefProceeds.plus(b.reliefProceeds),
        reliefProceedsYears: a.reliefProceedsYears.plus(b.reliefProceedsYears),
        withheld: a.withheld.plus(b.withheld),
      };

export interface Assessment {
  readonly rate: TaxRate;
  readonly cap: Dec;
  readonly relief: Dec;
  readonly base: Dec;
  /** The part of the base that bears the higher rate. */
  readonly excess: Dec;
  readonly due: Dec;
}

/** Shares of proceeds are truncated quotients; dropping their last digits keeps an exact half exact. */
const SHARE_DECIMALS = 20;

export const rateIn = ({rates}: Regime, year: number): TaxRate =>
  rates.findLast(({fromYear}) => fromYear <= year) ?? at(rates, 0);

/** The tax on a base, and the part of the base that bears the higher rate. */
export function taxOn(regime: Regime, year: number, base: Dec): Pick<Assessment, "excess" | "due"> {
  const rate = rateIn(regime, year);
  const excess = rate.above ? Dec.max(0, base.minus(constant(rate.above.amount))) : ZERO;
  const due = base
    .minus(excess)
    .times(fraction(rate.percent))
    .plus(excess.times(fraction(rate.above?.percent ?? "0")));
  return {excess, due: round(due, regime.rounding)};
}

/** The year's tax so far. */
export function assess(regime: Regime, year: number, totals: Omit<YearTotals, "withheld">): Assessment {
  const rate = rateIn(regime, year);
  const cap = totals.reliefProceeds.isZero()
    ? ZERO
    : constant(RELIEF_PER_YEAR).times(totals.reliefProceedsYears).div(totals.reliefProceeds);
  const relief = Dec.min(cap, Dec.max(0, totals.reliefGain));
  const base = Dec.max(0, totals.gain.minus(relief)).toDecimalPlaces(SHARE_DECIMALS, Dec.ROUND_HALF_UP);
  return {rate, cap, relief, base, ...taxOn(regime, year, base)};
}
