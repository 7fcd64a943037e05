import {type Day, toDay} from "../basics/day.js";
import {nextPayout} from "../dealing/payout-days.js";
import {redeem} from "../dealing/redemption.js";
import {sizeSale} from "../dealing/sale.js";
import type {Timing} from "../dealing/timing.js";
import {bookSale, type Records} from "./deals.js";
import type {Journal} from "./journal.js";
import {Ledger} from "./ledger.js";
import {Payer, reinvestment} from "./payouts.js";
import {settle} from "./settlement.js";

/** A ledger that can tell, as its days go by, how things stand for a sale of everything that it does not make. */
export class BranchingLedger extends Ledger {
  private paidUntil: Day = -Infinity;

  /** The last order does not bring on the payouts up to `end`, as a branch may come before them. */
  override payToEnd(): void {}

  override payUntil(day: Day): void {
    this.paidUntil = Math.max(this.paidUntil, day);
    super.payUntil(day);
  }

  /** Makes the payouts that are reinvested in time for a sale. Returns false if this ledger must treat one otherwise. */
  private payInTimeFor(sale: Timing): boolean {
    const {terms, calendar} = this.position;
    const {payouts} = terms;
    if (!payouts) return true;
    if (this.paidUntil > sale.price) return false;
    const next = this.items[this.deals.length];
    const nextPriced = next && "timing" in next ? next.timing.price : Infinity;
    const end = this.scenario.end ? toDay(this.scenario.end) : -Infinity;
    const after = (day: Day) => nextPayout(payouts, calendar, day);
    for (let day = after(this.paidUntil); day <= sale.price; day = after(day)) {
      const {entry, price} = reinvestment(this.position, day).timing;
      if (entry > sale.accepted || price > sale.price) break;
      if (day > nextPriced || price > end) return false;
      this.payUntil(day);
    }
    return true;
  }

  /**
   * A copy of the records on the eve of a sale of everything, which is no earlier than the one asked about before. It
   * also has the payouts that come too late to be reinvested. The lots are the ledger's own.
   * Undefined if the sale would have changed what this ledger has done or has yet to do.
   */
  branchFor(sale: Timing): Records | undefined {
    if (!this.payInTimeFor(sale)) return undefined;
    const {position, regime, vault} = this;
    const branch = {journal: this.journal.copy(), tax: this.tax.copy(), regime, vault};
    if (position.terms.payouts) {
      const payer = new Payer(branch, position, position.terms.payouts, () => false);
      for (const day of [this.paidUntil, sale.price]) payer.payUntil(day);
    }
    return branch;
  }

  /** The journal as it would be after a sale of everything filed on `day`. Undefined also if units would be left behind. */
  journalIfSold(day: Day): Journal | undefined {
    const {position} = this;
    const {lots, terms, timetable} = position;
    const timing = timetable.timing("sell", day);
    const branch = this.branchFor(timing);
    if (!branch) return undefined;
    const sized = sizeSale(position, {units: "all"}, timing);
    if (sized.status === "refused" || !sized.units.eq(lots.units)) return undefined;
    if (terms.payouts && lots.all().some(({priceDay}) => priceDay > timing.price)) return undefined;
    const sale = redeem(position, sized.units, sized.quote, timing.entry);
    bookSale(branch, position, timing, sale, settle(position, sale, timing, branch.tax, branch.regime));
    return branch.journal;
  }
}
