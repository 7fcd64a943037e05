import {at} from "../basics/arrays.js";
import {type Day, yearOf} from "../basics/day.js";
import {type Dec, ZERO} from "../basics/decimal.js";
import {type Beside, type Dates, OrdinaryAccount, type TaxAccount} from "../tax/account.js";
import {addTotals, assess, NO_SALES, type YearTotals} from "../tax/assessment.js";
import type {Pool, Regime} from "../tax/regime.js";

/** One holding's sales and payouts, by year. */
export interface PooledSales {
  readonly pool: Pool;
  readonly years: ReadonlyMap<number, YearTotals>;
}

export const pooled = (sales: readonly PooledSales[], pool: Pool, year: number): YearTotals =>
  sales.reduce((total, one) => addTotals(total, (one.pool === pool && one.years.get(year)) || NO_SALES), NO_SALES);

interface Seat extends PooledSales {
  readonly regime: Regime;
  readonly account: OrdinaryAccount;
  /** What stood beside each of its sales, by the sale's dates. */
  readonly seen: Map<string, Beside>;
}

const keyOf = ({entry, paid}: Dates) => `${entry} ${paid}`;

/**
 * The tax agent of an ordinary account. Each holding has a tax account for its own sales, and withholds on those of
 * all the holdings together.
 */
export class Agent {
  readonly sales: readonly Seat[];

  constructor(holdings: readonly (Pick<Seat, "pool" | "regime"> & Partial<PooledSales>)[]) {
    this.sales = holdings.map(({pool, regime, years = []}, place) => {
      const seen = new Map<string, Beside>();
      const account = new OrdinaryAccount((dates) => {
        const beside = this.beside(place, dates);
        seen.set(keyOf(dates), beside);
        return beside;
      });
      for (const [year, totals] of years) account.years.set(year, totals);
      return {pool, regime, account, years: account.years, seen};
    });
  }

  private beside(place: number, {paid}: Dates): Beside {
    const {pool, regime} = at(this.sales, place);
    const others = this.sales.filter((_, i) => i !== place);
    const year = yearOf(paid);
    const totals = pooled(others, pool, year);
    const apart = pool === "belarus" ? NO_SALES : pooled(others, pool === "traded" ? "other" : "traded", year);
    if (apart === NO_SALES) return {totals, otherBase: ZERO};
    const withheld = totals.withheld.plus(apart.withheld);
    return {totals: {...totals, withheld}, otherBase: assess(regime, year, apart).base};
  }

  accountOf(place: number): TaxAccount {
    return at(this.sales, place).account;
  }

  /** An empty account for taking a holding's orders again. Each sale finds the other holdings as they then stood. */
  reopen(place: number): TaxAccount {
    const {seen} = at(this.sales, place);
    return new OrdinaryAccount((dates) => seen.get(keyOf(dates)) ?? this.beside(place, dates));
  }

  /** Enters a sale that brings a holding's own totals for its year to `after`, and returns what is withheld from it. */
  enter(place: number, after: YearTotals, proceeds: Dec, paid: Day): Dec {
    const {account, regime} = at(this.sales, place);
    const {withheld} = account.years.get(yearOf(paid)) ?? NO_SALES;
    // The lots are in `after` already, which leaves only the proceeds to quote.
    account.years.set(yearOf(paid), {...after, gain: after.gain.minus(proceeds), withheld});
    const withholding = account.quote(regime, [], proceeds, {entry: paid, paid});
    account.record(withholding);
    return withholding.tax;
  }

  /** A copy, for sales that are only supposed. */
  copy(): Agent {
    return new Agent(this.sales);
  }
}
