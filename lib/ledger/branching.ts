import {type Day, toDay} from "../basics/day.js";
import {nextPayout} from "../dealing/payout-days.js";
import type {Timing} from "../dealing/timing.js";
import type {Records} from "./deals.js";
import {Journal} from "./journal.js";
import {Ledger} from "./ledger.js";
import {Payer, reinvestment} from "./payouts.js";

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
   * The records on the eve of a sale of everything, which is no earlier than the one asked about before. Their journal
   * has only the money that waits, and the payouts that come too late to be reinvested. The lots are the ledger's own.
   * Undefined if the sale would have changed what this ledger has done or has yet to do.
   */
  branchFor(sale: Timing): Records | undefined {
    if (!this.payInTimeFor(sale)) return undefined;
    const {position, regime, vault} = this;
    const {waiting} = this.journal;
    const branch = {journal: new Journal(), tax: this.tax.copy(), regime, vault};
    const since = position.terms.payouts ? this.paidUntil : sale.price;
    if (waiting.has(position))
      branch.journal.waiting.add(position, since, waiting.cash(position), waiting.shadowOn(position, since));
    if (position.terms.payouts) {
      const payer = new Payer(branch, position, position.terms.payouts, () => false);
      for (const day of [since, sale.price]) payer.payUntil(day);
    }
    return branch;
  }
}
