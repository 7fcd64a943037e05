import {type Day, toDay, toIso} from "../../basics/day.js";
import {Dec, moneyText, round, ZERO} from "../../basics/decimal.js";
import {InputError} from "../../basics/problems.js";
import type {Position} from "../../dealing/position.js";
import {minimumPayment} from "../../dealing/purchase.js";
import {type Refusal, refuse} from "../../dealing/refusal.js";
import type {Timing} from "../../dealing/timing.js";
import type {Book, BookEntry} from "./schema.js";

/** A `join` or a `leave`, with the days that the fund's rules give it. */
export interface BookOrder {
  /** Its place among the book's entries. */
  readonly index: number;
  readonly entry: Extract<BookEntry, {investor: string}>;
  readonly side: "buy" | "sell";
  readonly timing: Timing;
  /** The day on which it goes into the books: its price date, but never before it is accepted. */
  readonly day: Day;
  /** A leaver's are known on acceptance, and a joiner's once priced. */
  units: Dec;
  /** A leaver asked for more than was held. */
  short?: boolean;
  refusal?: Refusal | undefined;
}

interface Account {
  /** Entered, and not yet claimed by an order to leave. */
  free: Dec;
  /** Purchases that are accepted, and not yet in `free`. */
  coming: BookOrder[];
  everHeld: boolean;
}

/** Accepts or refuses a book's orders as the investor's ledger does: one at a time, in order of filing. */
export class OrderDesk {
  readonly orders: readonly BookOrder[];
  private judged = 0;
  private readonly accounts = new Map<string, Account>();
  private readonly position: Position;

  constructor(position: Position, {entries}: Book) {
    this.position = position;
    this.orders = entries
      .flatMap((entry, index): BookOrder[] => {
        if (!("investor" in entry)) return [];
        const side = entry.type === "join" ? "buy" : "sell";
        const timing = position.timetable.planned(side, toDay(entry.date));
        return [{index, entry, side, timing, day: Math.max(timing.price, timing.accepted), units: ZERO}];
      })
      .sort((a, b) => a.timing.filed - b.timing.filed);
  }

  /** Judges this order and all that were filed before it. */
  judgeThrough(order: BookOrder): void {
    for (const next of this.orders.slice(this.judged, this.orders.indexOf(order) + 1)) {
      const {entry} = next;
      const account = this.accounts.get(entry.investor) ?? {free: ZERO, coming: [], everHeld: false};
      this.accounts.set(entry.investor, account);
      account.coming = account.coming.filter(({refusal}) => !refusal);
      next.refusal =
        entry.type === "join" ? this.join(next, entry.amount, account) : this.leave(next, entry.units, account);
      this.judged++;
    }
  }

  private join(order: BookOrder, amount: string, account: Account): Refusal | undefined {
    const buying = account.coming.length > 0;
    const least = this.minimum(order, buying || account.free.gt(0), buying || account.everHeld);
    if (least && new Dec(amount).lt(least.amount))
      return refuse("below-minimum", {kind: "amount", ...least}, this.position.terms.channel.minimum.clause);
    account.coming.push(order);
    return undefined;
  }

  /** The channel's minimum, with its `amount` in the fund's currency. */
  private minimum({timing}: BookOrder, holds: boolean, everHeld: boolean) {
    const {position} = this;
    const {fund, paidIn, setting} = position;
    const minimum = new Dec(minimumPayment(position, holds, everHeld));
    try {
      const lowest = setting.rates.exact(minimum.minus("0.005"), paidIn, fund.currency, timing.accepted);
      const amount = moneyText(lowest.toDecimalPlaces(2, Dec.ROUND_UP));
      return {amount, minimum: moneyText(minimum), currency: paidIn};
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // The scenario has no exchange rate for this day, so only a minimum in the fund's own currency can be applied.
      const own = position.terms.channel.minimum.amounts[fund.currency];
      const isLater = fund.laterPurchase.when === "ever" ? everHeld : holds;
      const amount = own && moneyText(new Dec(isLater ? own.later : own.first));
      return amount ? {amount, minimum: amount, currency: fund.currency} : undefined;
    }
  }

  private leave(order: BookOrder, size: string, account: Account): Refusal | undefined {
    const {fund} = this.position;
    const isEntered = ({timing}: BookOrder) => timing.entry <= order.timing.accepted;
    for (const {units} of account.coming.filter(isEntered)) {
      account.free = account.free.plus(units);
      account.everHeld = true;
    }
    account.coming = account.coming.filter((purchase) => !isEntered(purchase));
    const {free: held, coming} = account;
    if (held.isZero()) {
      const [next] = coming;
      const remedy = next ? {kind: "from-date" as const, date: toIso(next.timing.entry)} : {kind: "buy-first" as const};
      return refuse("no-units", remedy, fund.dealing.sell.clause);
    }
    const {decimals} = fund.rounding.units;
    const asked = size === "all" ? held : round(new Dec(size), {decimals, mode: "down"});
    const least = Dec.min(held, Dec.max(fund.minimumSale?.units ?? 0, new Dec(10).pow(-decimals)));
    if (asked.lt(least)) {
      const {clause} = fund.minimumSale ?? fund.rounding.units;
      return refuse("below-minimum", {kind: "units", units: this.position.unitsText(least)}, clause);
    }
    order.units = Dec.min(asked, held);
    order.short = asked.gt(held);
    account.free = held.minus(order.units);
    return undefined;
  }
}
