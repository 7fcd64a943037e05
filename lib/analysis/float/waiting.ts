import type {Day} from "../../basics/day.js";
import type {Lot} from "../../dealing/lots.js";
import type {Ledger} from "../../ledger/ledger.js";
import {LotSums} from "./lot-sums.js";
import {FloatSale} from "./sale.js";
import {floatLot, floatYear} from "./standstill.js";

/**
 * Estimates the cash, in the scenario's currency, that some lots bring at one price for each day of entry.
 * `error` bounds how far the exact ledger's figure may lie from an estimate.
 */
export function cashEstimator(
  ledger: Ledger,
  lots: readonly Lot[],
  price: number,
  paid: Day,
): {cashOn: (entry: Day) => number; error: number} {
  const {position, regime} = ledger;
  const {fund, setting} = position;
  const sale = new FloatSale(ledger);
  const sums = new LotSums(fund.rounding.units.decimals);
  sums.restart(lots.map((lot) => floatLot(position, sale, lot)));
  const year = floatYear(ledger, paid);
  const taxCurrency = regime?.currency ?? fund.currency;
  const intoScenario = setting.rates.factor(fund.currency, setting.currency, paid);
  const intoTax = setting.rates.factor(fund.currency, taxCurrency, paid);
  const fromTax = intoScenario / intoTax;
  const cashOn = (entry: Day) => {
    const {bands, sold} = sums.saleOn(Infinity, entry);
    sale.redeem(bands, sold.units, price, entry);
    return (
      sale.proceeds * intoScenario - sale.withhold(sale.proceeds * intoTax, entry, paid, {...year}, true) * fromTax
    );
  };
  // Gross, charge, tax and each conversion may round the other way.
  const proceedsError = (2 * intoScenario) / 10 ** fund.rounding.money.decimals;
  const taxError = regime ? fromTax * (1 / 10 ** regime.rounding.decimals + 0.01) : 0;
  return {cashOn, error: proceedsError + taxError + 0.02 + Math.abs(cashOn(paid)) * 1e-12};
}
