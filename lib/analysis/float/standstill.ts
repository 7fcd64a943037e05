import {float} from "../../basics/arrays.js";
import {type Day, toDay, yearOf} from "../../basics/day.js";
import {sum} from "../../basics/decimal.js";
import {clockStart} from "../../dealing/discount.js";
import type {Lot} from "../../dealing/lots.js";
import type {Position} from "../../dealing/position.js";
import type {Ledger} from "../../ledger/ledger.js";
import type {FloatLot} from "./lot.js";
import {LotSums} from "./lot-sums.js";
import {type FloatSale, type FloatYear, noSales} from "./sale.js";

export function floatLot(position: Position, sale: FloatSale, lot: Lot): FloatLot {
  const {values} = position.prices;
  const bought = values.index(lot.priceDay);
  const market = float(values.market, bought);
  const copy = sale.lot(lot.entryDay, clockStart(position, lot), lot.taxDay, lot.clockDay);
  copy.units = lot.units.toNumber();
  copy.taxCost = lot.taxCost.toNumber();
  copy.twin = lot.shadow.twin / market;
  copy.lost = (lot.shadow.charges + lot.shadow.currency) / market - copy.units * float(values.feesInMarket, bought);
  return copy;
}

/** A tax year's totals so far, to which a supposed sale may be added. */
export function floatYear({tax}: Ledger, paid: Day): FloatYear {
  const totals = tax.years.get(yearOf(paid));
  const year = noSales();
  if (totals) for (const key of Object.keys(year) as (keyof FloatYear)[]) year[key] = totals[key].toNumber();
  return year;
}

/** The exact ledger's state between two orders, in floats. Catching up costs nothing for the lots that stay as they were. */
export class Standstill {
  readonly lots: LotSums;
  paidIn = 0;
  received = 0;
  /** What the units sold so far have cost, rounding aside. */
  lost = 0;
  complete = true;
  lastPriceDay = -Infinity;
  private deals = 0;
  private year: {number: number; totals: FloatYear} | undefined;
  private readonly ledger: Ledger;
  private readonly sale: FloatSale;

  constructor(ledger: Ledger, sale: FloatSale) {
    this.ledger = ledger;
    this.sale = sale;
    this.lots = new LotSums(ledger.position.fund.rounding.units.decimals);
  }

  /** Catches up with the orders dated up to `day`. */
  advance(day: Day): void {
    this.ledger.advance(day);
    const {journal, deals} = this.ledger;
    if (deals.length === this.deals) return;
    const done = deals.slice(this.deals).filter((deal) => deal.status === "done");
    this.complete &&= done.length === deals.length - this.deals;
    this.deals = deals.length;
    for (const {priceDate} of done) this.lastPriceDay = Math.max(this.lastPriceDay, toDay(priceDate));
    this.paidIn = journal.paid.toNumber();
    // On the exchange a payment may be too small for a unit, and then it makes no lot.
    const purchases = done.filter(({type, units}) => type === "buy" && Number(units) > 0);
    if (purchases[0]) this.addNewest(purchases.length, toDay(purchases[0].entryDate));
    if (done.some(({type}) => type !== "buy")) this.dropSold();
  }

  private addNewest(count: number, firstEntry: Day): void {
    const {position} = this.ledger;
    const newest = position.lots.pending(firstEntry - 1).slice(-count);
    // Fewer are left only if a sale has since taken some, and so all the older ones.
    if (newest.length < count) this.lots.restart([]);
    for (const lot of newest) this.lots.add(floatLot(position, this.sale, lot));
  }

  private dropSold(): void {
    const {position, journal} = this.ledger;
    const [oldest] = position.lots;
    if (oldest) this.lots.keep(position.lots.units.toNumber(), floatLot(position, this.sale, oldest));
    else this.lots.restart([]);
    this.received = journal.received.toNumber();
    const taken = sum([...journal.exitByYear.values(), journal.tax]).toNumber();
    this.lost = journal.sold.charges + journal.sold.currency + taken;
    this.year = undefined;
  }

  taxYear(paid: Day): FloatYear {
    if (this.year?.number !== yearOf(paid)) this.year = {number: yearOf(paid), totals: floatYear(this.ledger, paid)};
    return {...this.year.totals};
  }
}
