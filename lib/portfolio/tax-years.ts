import {type Dec, moneyText, sum, ZERO} from "../basics/decimal.js";
import {assess, taxOn} from "../tax/assessment.js";
import {carryLosses} from "../tax/losses.js";
import type {Regime} from "../tax/regime.js";
import {type PooledSales, pooled} from "./agent.js";
import type {PortfolioTaxYear} from "./result.js";

/** An ИИС that is closed: the gain that is taxed, and the tax that is withheld on it. */
export interface TaxedClosing {
  readonly year: number;
  readonly base: Dec;
  readonly tax: Dec;
}

/** All that one agent, or the tax office, knows of the person. */
export interface Taxable {
  readonly sales: readonly PooledSales[];
  readonly closings: readonly TaxedClosing[];
}

/** The years' tax with one relief cap and one threshold for all of `known`. `regime` is that of the traded pool. */
export function taxYearsOf(regime: Regime, known: readonly Taxable[]): PortfolioTaxYear[] {
  const [sales, closings] = [known.flatMap((one) => one.sales), known.flatMap((one) => one.closings)];
  const listed = new Set([...sales.flatMap(({years}) => [...years.keys()]), ...closings.map(({year}) => year)]);
  const years = [...listed]
    .sort((a, b) => a - b)
    .map((year) => {
      const totals = pooled(sales, "traded", year);
      return {year, ...totals, ...assess(regime, year, totals)};
    });
  const carried = regime.carriesLosses ? carryLosses(years) : [];
  return years.map(({year, ...traded}, i) => {
    const other = pooled(sales, "other", year);
    const closed = closings.filter((one) => one.year === year);
    const base = sum([traded.base, assess(regime, year, other).base, ...closed.map((one) => one.base)]);
    const {due} = taxOn(regime, year, base);
    const withheld = sum([traded.withheld, other.withheld, ...closed.map(({tax}) => tax)]);
    const loss = carried[i] ?? ZERO;
    return {
      year,
      gain: moneyText(traded.gain),
      otherGain: moneyText(other.gain),
      relief: moneyText(traded.relief),
      base: moneyText(base),
      withheld: moneyText(withheld),
      due: moneyText(due),
      balance: moneyText(due.minus(withheld)),
      carriedLoss: moneyText(loss),
      carriedLossRefund: moneyText(due.minus(taxOn(regime, year, base.minus(loss)).due)),
    };
  });
}
