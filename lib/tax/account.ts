import {wholeYears, yearOf} from "../basics/day.js";
import {Dec, fraction, moneyText, ONE, sum, ZERO} from "../basics/decimal.js";
import type {Currency} from "../basics/fields.js";
import {type Operands, type Operation, type Step, step} from "../basics/step.js";
import type {SoldLot} from "../dealing/redemption.js";
import type {Timing} from "../dealing/timing.js";
import {addTotals, assess, NO_SALES, taxOn, type YearTotals} from "./assessment.js";
import {carryLosses} from "./losses.js";
import {RELIEF_PER_YEAR, type Regime, reliefFrom} from "./regime.js";

/** One year's tax of one holding, in `currency`. */
export interface TaxYear {
  readonly year: number;
  readonly currency: Currency;
  readonly gain: string;
  readonly relief: string;
  readonly base: string;
  readonly due: string;
  readonly withheld: string;
  /** Set for a company, from which nothing is withheld: `withheld` is then the estimate that was taken off its sales. */
  readonly selfPaid?: true;
  /** Withheld before a later loss lowered the year's tax. It can be claimed back, and is not added to any cash. */
  readonly reclaimable: string;
  /** Earlier years' losses that a tax return could set against this base. */
  readonly carriedLoss: string;
  /** The tax that such a return could claim back; null where it is not known whether the fund's losses qualify. */
  readonly carriedLossRefund: string | null;
}

export interface Withholding {
  readonly year: number;
  /** With the sale, but not yet with its `tax`. */
  readonly totals: YearTotals;
  readonly tax: Dec;
  readonly steps: Step[];
}

export type Dates = Pick<Timing, "entry" | "paid"> & {readonly isPayout?: boolean};

/** What the agent's other holdings bring to the year of a sale. */
export interface Beside {
  /** The sales that net with this one, with all that was withheld in either pool. */
  readonly totals: YearTotals;
  /** The base of the pool that does not net with it. */
  readonly otherBase: Dec;
}

const ALONE: Beside = {totals: NO_SALES, otherBase: ZERO};

/**
 * What one tax agent knows of an investor, and what it withholds. It belongs to no holding: each sale brings its own
 * fund's regime, so several holdings can share an account if their sales reach it in order of date.
 */
export interface TaxAccount {
  /** Set where the long-holding relief never applies. */
  readonly barsRelief?: true;
  readonly years: ReadonlyMap<number, YearTotals>;
  /** What a sale would have withheld. `proceeds` is in the currency of the tax. It changes nothing. */
  quote(regime: Regime, sold: readonly SoldLot[], proceeds: Dec, dates: Dates): Withholding;
  /** Enters the sale that was quoted last. Its `tax` may be another than the one quoted. */
  record(withholding: Withholding): void;
  /** A copy, for sales that are only supposed. */
  copy(): TaxAccount;
  statement(regime: Regime): TaxYear[];
}

/** An account on which each sale withholds what the year's tax so far still lacks. */
export class OrdinaryAccount implements TaxAccount {
  /** This holding's own sales. */
  readonly years = new Map<number, YearTotals>();
  private readonly beside: (dates: Dates) => Beside;

  constructor(beside: (dates: Dates) => Beside = () => ALONE) {
    this.beside = beside;
  }

  private withSale(
    regime: Regime,
    before: YearTotals,
    sold: readonly SoldLot[],
    proceeds: Dec,
    gain: Dec,
    {entry}: Dates,
  ): YearTotals {
    let {reliefGain, reliefProceeds, reliefProceedsYears} = before;
    const weight = ({lot, percent}: SoldLot) =>
      percent === "0" ? lot.units : lot.units.times(ONE.minus(fraction(percent)));
    const relieved = sold.filter(({lot}) => entry >= reliefFrom(regime, lot.taxDay));
    const perWeight = relieved.length ? proceeds.div(sum(sold.map(weight))) : ZERO;
    for (const part of relieved) {
      const share = perWeight.times(weight(part));
      reliefGain = reliefGain.plus(share).minus(part.lot.taxCost);
      if (share.lte(part.lot.taxCost)) continue;
      reliefProceeds = reliefProceeds.plus(share);
      reliefProceedsYears = reliefProceedsYears.plus(share.times(wholeYears(part.lot.taxDay, entry)));
    }
    return {gain: before.gain.plus(gain), reliefGain, reliefProceeds, reliefProceedsYears, withheld: before.withheld};
  }

  quote(regime: Regime, sold: readonly SoldLot[], proceeds: Dec, dates: Dates): Withholding {
    const year = yearOf(dates.paid);
    const before = this.years.get(year) ?? NO_SALES;
    const cost = sum(sold.map(({lot}) => lot.taxCost));
    const own = this.withSale(regime, before, sold, proceeds, proceeds.minus(cost), dates);
    const {totals: others, otherBase} = this.beside(dates);
    const totals = addTotals(own, others);
    const pool = assess(regime, year, totals);
    const {rate, cap, relief} = pool;
    const base = pool.base.plus(otherBase);
    const {excess, due} = otherBase.isZero() ? pool : taxOn(regime, year, base);
    const tax = Dec.min(proceeds, Dec.max(0, due.minus(totals.withheld)));

    const steps: Step[] = [];
    const note = <Code extends Operation>(
      operation: Code,
      given: Record<Exclude<keyof Operands<Code>, "regime" | "year">, Dec | string>,
      result: Dec,
    ) => {
      const all = Object.entries<Dec | string>({...given, regime: regime.name, year: String(year)});
      const texts = all.map(([name, value]) => [name, typeof value === "string" ? value : moneyText(value)]);
      steps.push(step("tax", operation, Object.fromEntries(texts), moneyText(result)));
    };
    note("gain", {proceeds, cost, currency: regime.currency}, proceeds.minus(cost));
    if (!cap.isZero()) {
      const {reliefProceedsYears: weighted, reliefProceeds} = totals;
      note("relief-cap", {weighted, proceeds: reliefProceeds, perYear: RELIEF_PER_YEAR}, cap);
      note("relief", {gain: totals.reliefGain, cap}, relief);
    }
    note("tax-base", {gain: totals.gain, relief}, pool.base);
    if (!otherBase.isZero()) note("both-pools", {base: pool.base, other: otherBase}, base);
    const {percent, above} = rate;
    if (above && excess.gt(0))
      note("tax-due-in-bands", {base: base.minus(excess), excess, percent, higherPercent: above.percent}, due);
    else note("tax-due", {base, percent}, due);
    note(regime.isSelfPaid ? "own-tax" : "withhold", {due, withheld: totals.withheld}, tax);
    return {year, totals: own, tax, steps};
  }

  copy(): TaxAccount {
    const copy = new OrdinaryAccount(this.beside);
    for (const [year, totals] of this.years) copy.years.set(year, totals);
    return copy;
  }

  record({year, totals, tax}: Withholding): void {
    this.years.set(year, {...totals, withheld: totals.withheld.plus(tax)});
  }

  statement(regime: Regime): TaxYear[] {
    const years = [...this.years]
      .sort(([a], [b]) => a - b)
      .map(([year, totals]) => ({year, ...totals, ...assess(regime, year, totals)}));
    const carried = regime.carriesLosses ? carryLosses(years) : [];
    return years.map(({year, gain, relief, base, due, withheld}, i) => {
      const loss = carried[i] ?? ZERO;
      const isUnknown = regime.carriesLosses === "unknown" && !loss.isZero();
      return {
        year,
        currency: regime.currency,
        gain: moneyText(gain),
        relief: moneyText(relief),
        base: moneyText(base),
        due: moneyText(due),
        withheld: moneyText(withheld),
        ...(regime.isSelfPaid && {selfPaid: true as const}),
        reclaimable: moneyText(Dec.max(0, withheld.minus(due))),
        carriedLoss: moneyText(loss),
        carriedLossRefund: isUnknown ? null : moneyText(due.minus(taxOn(regime, year, base.minus(loss)).due)),
      };
    });
  }
}
