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

const scaled = ({twin, charges, currency}: Shadow, by: number): Shadow => ({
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

/** Unsold lots, oldest first. Adding at the end and selling cost nothing for the lots that they do not touch. */
export class Lots {
  units: Dec = ZERO;
  netPaid: Dec = ZERO;
  private readonly list: Lot[] = [];
  private head = 0;
  private hasOlderArrivals = false;

  get isEmpty(): boolean {
    return this.head === this.list.length;
  }

  all(): Lot[] {
    return this.list.slice(this.head);
  }

  add(lot: Lot): void {
    let place = this.list.length;
    while (place > this.head && at(this.list, place - 1).entryDay > lot.entryDay) place--;
    if (place === this.list.length) this.list.push(lot);
    else this.list.splice(place, 0, lot);
    if (lot.clockDay < lot.entryDay) this.hasOlderArrivals = true;
    this.units = this.units.plus(lot.units);
    if (!lot.netPaid.isZero()) this.netPaid = this.netPaid.plus(lot.netPaid);
  }

  /** Puts the lots entered by `day` in first-in order: one that came by exchange with its old date goes ahead of newer ones. */
  arrange(day: Day): void {
    if (!this.hasOlderArrivals) return;
    const entered = this.list
      .slice(this.head, this.list.length - this.pending(day).length)
      .sort((a, b) => a.clockDay - b.clockDay);
    for (const [i, lot] of entered.entries()) this.list[this.head + i] = lot;
  }

  /** Puts the same lots back with other numbers of units. */
  replace(lots: readonly Lot[]): void {
    this.list.length = this.head = 0;
    for (const lot of lots) this.list.push(lot);
    this.units = sum(lots.map((lot) => lot.units));
  }

  /** The lots entered after `day`. */
  pending(day: Day): Lot[] {
    let first = this.list.length;
    while (first > this.head && at(this.list, first - 1).entryDay > day) first--;
    return this.list.slice(first);
  }

  /** The units entered on or before `day`. */
  held(day: Day): Dec {
    return this.pending(day).reduce((units, lot) => units.minus(lot.units), this.units);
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
    this.head += taken.length - (rest ? 1 : 0);
    if (rest) this.list[this.head] = rest;
    this.units = this.units.minus(units);
    this.netPaid = this.isEmpty ? ZERO : taken.reduce((left, lot) => left.minus(lot.netPaid), this.netPaid);
    return taken;
  }
}
