import {at} from "../basics/arrays.js";
import type {Day} from "../basics/day.js";
import {type Dec, divide, sum, ZERO} from "../basics/decimal.js";

/** Floats that ride along with a lot for the cost split, in the scenario's currency as of the lot's price date. */
export interface Shadow {
  /** What the cost-free twin holds for this lot. */
  readonly twin: number;
  /** What the charges taken so far would have been worth. */
  readonly charges: number;
  /** What the gaps between conversion days have cost. */
  readonly currency: number;
}

export interface Lot {
  readonly units: Dec;
  readonly priceDay: Day;
  readonly entryDay: Day;
  /** The day from which the exit charge counts. */
  readonly clockDay: Day;
  /** The day from which tax counts. */
  readonly taxDay: Day;
  /** What was paid for these units, in the currency of the tax. */
  readonly taxCost: Dec;
  /** What was paid for them after commission, in the currency paid. Cumulative tiers add it up. */
  readonly netPaid: Dec;
  readonly shadow: Shadow;
}

export const NO_SHADOW: Shadow = {twin: 0, charges: 0, currency: 0};

export const addShadows = (a: Shadow, b: Shadow): Shadow => ({
  twin: a.twin + b.twin,
  charges: a.charges + b.charges,
  currency: a.currency + b.currency,
});

export const scaled = ({twin, charges, currency}: Shadow, by: number): Shadow => ({
  twin: twin * by,
  charges: charges * by,
  currency: currency * by,
});

function cutLot(lot: Lot, units: Dec): [part: Lot, rest: Lot] {
  const taxCost = divide(lot.taxCost.times(units), lot.units);
  const netPaid = lot.netPaid.times(units).div(lot.units).toDecimalPlaces(20);
  const share = units.toNumber() / lot.units.toNumber();
  return [
    {...lot, units, taxCost, netPaid, shadow: scaled(lot.shadow, share)},
    {
      ...lot,
      units: lot.units.minus(units),
      taxCost: lot.taxCost.minus(taxCost),
      netPaid: lot.netPaid.minus(netPaid),
      shadow: scaled(lot.shadow, 1 - share),
    },
  ];
}

/** Unsold lots, oldest first. An order does no sums over the lots that it does not touch. */
export class Lots {
  private readonly list: Lot[] = [];
  /** The lots before this place are sold. */
  private head = 0;
  private totalUnits = ZERO;
  private totalNetPaid = ZERO;
  private hasOlderArrivals = false;
  /** The unsold lots before this place are in order of clock day. */
  private byClockUntil = 0;
  /** The lots from this place on are in order of entry day. */
  private byEntryFrom = 0;
  /** A bookmark with the sum of the units from it on, so that the pending lots are not added up at every sale. */
  private mark = 0;
  private unitsFromMark = ZERO;

  get units(): Dec {
    return this.totalUnits;
  }

  get netPaid(): Dec {
    return this.totalNetPaid;
  }

  get isEmpty(): boolean {
    return this.head === this.list.length;
  }

  all(): Lot[] {
    return this.list.slice(this.head);
  }

  /** The first place from `low` to `high` whose lot has its `date` after `day`. That stretch is in order of `date`. */
  private search(low: number, high: number, date: "entryDay" | "clockDay", day: Day): number {
    if (low === high || at(this.list, high - 1)[date] <= day) return high;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (at(this.list, middle)[date] <= day) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The place from which every lot is entered after `day`. */
  private firstPending(day: Day): number {
    let first = this.search(Math.max(this.head, this.byEntryFrom), this.list.length, "entryDay", day);
    while (first > this.head && at(this.list, first - 1).entryDay > day) first--;
    return first;
  }

  private moveMark(place: number): void {
    while (this.mark > place) this.unitsFromMark = this.unitsFromMark.plus(at(this.list, --this.mark).units);
    while (this.mark < place) this.unitsFromMark = this.unitsFromMark.minus(at(this.list, this.mark++).units);
  }

  add(lot: Lot): void {
    const place = this.firstPending(lot.entryDay);
    if (place === this.list.length) this.list.push(lot);
    else this.list.splice(place, 0, lot);
    if (place <= this.mark) this.mark++;
    else this.unitsFromMark = this.unitsFromMark.plus(lot.units);
    if (place < this.byEntryFrom) this.byEntryFrom++;
    this.byClockUntil = Math.min(this.byClockUntil, place);
    if (lot.clockDay < lot.entryDay) this.hasOlderArrivals = true;
    this.totalUnits = this.totalUnits.plus(lot.units);
    if (!lot.netPaid.isZero()) this.totalNetPaid = this.totalNetPaid.plus(lot.netPaid);
  }

  /** Puts the lots entered by `day` in first-in order: one that came by exchange with its old date goes ahead of newer ones. */
  arrange(day: Day): void {
    if (!this.hasOlderArrivals) return;
    const end = this.firstPending(day);
    this.moveMark(end);
    for (let next = Math.max(this.head, this.byClockUntil); next < end; next++) {
      const lot = at(this.list, next);
      const place = this.search(this.head, next, "clockDay", lot.clockDay);
      if (place === next) continue;
      this.list.splice(next, 1);
      this.list.splice(place, 0, lot);
      this.byEntryFrom = Math.max(this.byEntryFrom, next + 1);
    }
    this.byClockUntil = Math.max(this.byClockUntil, end);
  }

  /** Puts the same lots back in the same order, with other numbers of units. Some may be left out. */
  replace(lots: readonly Lot[]): void {
    this.byEntryFrom = Math.min(lots.length, Math.max(0, this.byEntryFrom - this.head));
    this.list.length = this.head = this.byClockUntil = 0;
    for (const lot of lots) this.list.push(lot);
    this.totalUnits = sum(lots.map((lot) => lot.units));
    if (lots.every(({netPaid}) => netPaid.isZero())) this.totalNetPaid = ZERO;
    this.mark = lots.length;
    this.unitsFromMark = ZERO;
  }

  /** The lots entered after `day`. */
  pending(day: Day): Lot[] {
    return this.list.slice(this.firstPending(day));
  }

  /** The day of the first entry after `day`, if a lot awaits one. */
  nextEntry(day: Day): Day | undefined {
    return this.list[this.firstPending(day)]?.entryDay;
  }

  /** The units entered on or before `day`. */
  held(day: Day): Dec {
    this.moveMark(this.firstPending(day));
    return this.totalUnits.minus(this.unitsFromMark);
  }

  *[Symbol.iterator](): Iterator<Lot> {
    for (let i = this.head; i < this.list.length; i++) yield at(this.list, i);
  }

  /** The lots, and the part of a lot, that make up the oldest `units`. */
  peek(units: Dec): {taken: Lot[]; rest?: Lot} {
    if (units.eq(this.units)) return {taken: this.all()};
    const taken: Lot[] = [];
    let left = units;
    for (const lot of this) {
      if (left.isZero()) break;
      if (lot.units.gt(left)) {
        const [part, rest] = cutLot(lot, left);
        return {taken: [...taken, part], rest};
      }
      taken.push(lot);
      left = left.minus(lot.units);
    }
    return {taken};
  }

  take(units: Dec): Lot[] {
    const {taken, rest} = this.peek(units);
    this.moveMark(Math.max(this.mark, this.head + taken.length));
    this.head += taken.length - (rest ? 1 : 0);
    if (rest) this.list[this.head] = rest;
    this.totalUnits = this.totalUnits.minus(units);
    this.totalNetPaid = this.isEmpty ? ZERO : taken.reduce((left, lot) => left.minus(lot.netPaid), this.totalNetPaid);
    return taken;
  }
}

/** The lots without the means to add or remove units. */
export type HeldLots = Omit<Lots, "add" | "take" | "replace">;
