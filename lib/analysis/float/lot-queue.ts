import type {Day} from "../../basics/day.js";
import type {FloatLot} from "./lot.js";

/** One path's unsold lots, oldest first. A sale costs nothing for the lots that it does not touch. */
export class LotQueue {
  units = 0;
  netPaid = 0;
  private readonly lots: FloatLot[] = [];
  private head = 0;
  /** The lots before this place had been entered by the last sale's day, and `entered` is their units. */
  private enteredEnd = 0;
  private entered = 0;
  private end = 0;
  /** The smallest number of units. */
  readonly tick: number;
  private readonly ticksPerUnit: number;

  constructor(unitDecimals: number) {
    this.ticksPerUnit = 10 ** unitDecimals;
    this.tick = 1 / this.ticksPerUnit;
  }

  get isEmpty(): boolean {
    return this.head === this.end;
  }

  /** The lot so many places after the oldest. */
  at(place: number): FloatLot | undefined {
    return this.head + place < this.end ? this.lots[this.head + place] : undefined;
  }

  clear(): void {
    this.head = this.enteredEnd = this.end = this.entered = this.units = this.netPaid = 0;
  }

  add(lot: FloatLot): void {
    this.lots[this.end++] = lot;
    this.units += lot.units;
    this.netPaid += lot.netPaid;
  }

  /** Rounding to the fund's decimals keeps a running sum from drifting. */
  private exact(units: number): number {
    return Math.round(units * this.ticksPerUnit) / this.ticksPerUnit;
  }

  /** The units entered by a day, which may not be before the last one asked about. */
  heldOn(day: Day): number {
    for (; this.enteredEnd < this.end; this.enteredEnd++) {
      const lot = this.lots[this.enteredEnd] as FloatLot;
      if (lot.entryDay > day) break;
      this.entered += lot.units;
    }
    this.entered = this.exact(this.entered);
    return this.entered;
  }

  /** Takes the oldest `units` of those held, splitting the last lot if need be. */
  take(units: number): FloatLot[] {
    const taken: FloatLot[] = [];
    const takesAll = units >= this.entered;
    for (let left = units; this.head < this.enteredEnd && (takesAll || left > 0); ) {
      const lot = this.lots[this.head] as FloatLot;
      const isWhole = takesAll || lot.units <= left;
      const part = isWhole ? lot : lot.splitOff(left);
      if (isWhole) this.head++;
      else lot.units = this.exact(lot.units);
      taken.push(part);
      if (!takesAll) left = this.exact(left - part.units);
      this.netPaid -= part.netPaid;
    }
    this.entered = this.exact(this.entered - units);
    this.units = this.exact(this.units - units);
    if (this.isEmpty) this.clear();
    return taken;
  }
}
