import {at} from "../../basics/arrays.js";
import type {Day} from "../../basics/day.js";
import {FloatLot} from "./lot.js";

/** Sums over some lots. `ticks` counts the smallest units, and being whole it stays exact. */
export interface Sums {
  readonly ticks: number;
  readonly taxCost: number;
  readonly twin: number;
  readonly lost: number;
}

const NOTHING: Sums = {ticks: 0, taxCost: 0, twin: 0, lost: 0};

/**
 * Lots in order of entry, with running sums. A lot's tier and years held follow from its age, so lots that are alike
 * lie together, and a sale of all of them is priced from a few bands however many they are.
 */
export class LotSums {
  private lots: FloatLot[] = [];
  /** The sums over the lots before each place. */
  private before: Sums[] = [NOTHING];
  /** The highest tax cost of a unit, up to and including each place. */
  private dearest: number[] = [];
  private head = 0;
  private known: {bands: FloatLot[]; end: number; from: Day; until: Day} | undefined;
  private readonly ticksPerUnit: number;

  constructor(unitDecimals: number) {
    this.ticksPerUnit = 10 ** unitDecimals;
  }

  private plus(sums: Sums, lot: FloatLot, sign: 1 | -1): Sums {
    return {
      ticks: sums.ticks + sign * Math.round(lot.units * this.ticksPerUnit),
      taxCost: sums.taxCost + sign * lot.taxCost,
      twin: sums.twin + sign * lot.twin,
      lost: sums.lost + sign * lot.lost,
    };
  }

  add(lot: FloatLot): void {
    this.before.push(this.plus(at(this.before, this.lots.length), lot, 1));
    this.dearest.push(Math.max(this.dearest.at(-1) ?? 0, lot.taxCost / lot.units));
    this.lots.push(lot);
    this.known = undefined;
  }

  restart(lots: readonly FloatLot[]): void {
    this.lots = [];
    this.before = [NOTHING];
    this.dearest = [];
    this.head = 0;
    this.known = undefined;
    for (const lot of lots) this.add(lot);
  }

  /** Drops what has been sold, which leaves `units`. `oldest` is what is left of the oldest lot. */
  keep(units: number, oldest: FloatLot): void {
    const soldTicks = at(this.before, this.lots.length).ticks - Math.round(units * this.ticksPerUnit);
    while (this.head < this.lots.length - 1 && at(this.before, this.head + 1).ticks <= soldTicks) this.head++;
    this.lots[this.head] = oldest;
    this.before[this.head] = this.plus(at(this.before, this.head + 1), oldest, -1);
    this.known = undefined;
    // Sums that are mostly of sold lots would lose the digits of the rest.
    if (2 * this.head > this.lots.length) this.restart(this.lots.slice(this.head));
  }

  /** The first place from `from` on whose lot fails a test that only the older lots pass. */
  private search(from: number, to: number, passes: (lot: FloatLot) => boolean): number {
    let [low, high] = [from, to];
    if (low < high && passes(at(this.lots, high - 1))) return high;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (passes(at(this.lots, middle))) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private between(from: number, to: number): Omit<Sums, "ticks"> & {units: number} {
    const first = at(this.before, from);
    const last = at(this.before, to);
    return {
      units: (last.ticks - first.ticks) / this.ticksPerUnit,
      taxCost: last.taxCost - first.taxCost,
      twin: last.twin - first.twin,
      lost: last.lost - first.lost,
    };
  }

  private band(from: number, to: number): FloatLot {
    const {entryDay, taxDay, reliefDay, tierEnds} = at(this.lots, from);
    const band = Object.assign(new FloatLot(entryDay, taxDay, reliefDay, tierEnds), this.between(from, to));
    band.parts = {lots: this.lots, from, to, dearest: at(this.dearest, to - 1)};
    return band;
  }

  /** The lots before `end`, merged wherever a sale entered on `entry` treats them alike. */
  private bands(end: number, entry: Day): FloatLot[] {
    const {known} = this;
    if (known?.end === end && known.from <= entry && entry <= known.until) return known.bands;
    const bands: FloatLot[] = [];
    let until = Infinity;
    for (let from = this.head; from < end; ) {
      const oldest = at(this.lots, from);
      const [tier, relief] = [oldest.tierOn(entry), oldest.reliefOn(entry)];
      const to = this.search(from + 1, end, (lot) => lot.tierOn(entry) === tier && lot.reliefOn(entry) === relief);
      bands.push(this.band(from, to));
      until = Math.min(until, oldest.unchangedUntil(entry));
      from = to;
    }
    this.known = {bands, end, from: entry, until};
    return bands;
  }

  /** What a sale of everything takes, as bands and in sum, and what is entered too late for it. */
  saleOn(accepted: Day, entry: Day) {
    const end = this.search(this.head, this.lots.length, (lot) => lot.entryDay <= accepted);
    return {
      bands: this.bands(end, entry),
      sold: this.between(this.head, end),
      pending: this.between(end, this.lots.length),
    };
  }
}
