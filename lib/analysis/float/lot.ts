import {anniversary, type Day, wholeYears} from "../../basics/day.js";
import {roundFloat} from "../../basics/float-rounding.js";

/** "Never" as a whole number. */
const NEVER = 1e6;

/** A lot in floats. Its days are the ledger's own, so tiers and relief fall exactly where the ledger puts them. */
export class FloatLot {
  // Starting as fractions keeps these fields floats from the first, which spares the engine from reshaping them.
  units = 0.5;
  taxCost = 0.5;
  netPaid = 0.5;
  /** The twin's holding, in units of the market. */
  twin = 0.5;
  /** What its charges and currency timing have cost, less the running fees of the days before it, in units of the market. */
  lost = 0.5;
  /** Set when this stands for a run of lots. No unit among them has a tax cost above `dearest`. */
  parts: {lots: readonly FloatLot[]; from: number; to: number; dearest: number} | undefined;
  /** For each exit tier, the last entry day in it. */
  tierEnds: Int32Array;
  readonly entryDay: Day;
  readonly taxDay: Day;
  readonly reliefDay: Day;
  /** The whole years held, which stay the same for entries from `yearsFrom` until `yearsUntil`. */
  private years = 0;
  private yearsFrom = 0;
  private yearsUntil = 0;

  constructor(entryDay: Day, taxDay: Day, reliefDay: Day, tierEnds: Int32Array) {
    this.entryDay = entryDay;
    this.taxDay = taxDay;
    this.reliefDay = finite(reliefDay);
    this.tierEnds = tierEnds;
  }

  tierOn(entry: Day): number {
    let tier = 0;
    while (entry > (this.tierEnds[tier] as Day)) tier++;
    return tier;
  }

  wholeYearsTo(entry: Day): number {
    if (entry < this.yearsFrom || entry >= this.yearsUntil) {
      this.years = wholeYears(this.taxDay, entry);
      this.yearsFrom = anniversary(this.taxDay, this.years);
      this.yearsUntil = anniversary(this.taxDay, this.years + 1);
    }
    return this.years;
  }

  /** Equal for lots that the relief treats alike: the whole years held, -1 until it is earned, -2 if it never is. */
  reliefOn(entry: Day): number {
    if (this.reliefDay === NEVER) return -2;
    return entry < this.reliefDay ? -1 : this.wholeYearsTo(entry);
  }

  /** The last entry day with the same tier and relief as `entry`. */
  unchangedUntil(entry: Day): Day {
    const reliefChanges = this.reliefOn(entry) < 0 ? this.reliefDay : this.yearsUntil;
    return Math.min(this.tierEnds[this.tierOn(entry)] as Day, reliefChanges - 1);
  }

  /** The units of those lots here that gain when a unit brings `proceeds`, in the currency of the tax. */
  unitsAtAGain(proceeds: number): number {
    if (!this.parts) return proceeds * this.units > this.taxCost ? this.units : 0;
    const {lots, from, to, dearest} = this.parts;
    if (proceeds > dearest) return this.units;
    let units = 0;
    for (let i = from; i < to; i++) units += (lots[i] as FloatLot).unitsAtAGain(proceeds);
    return units;
  }

  /** Moves some units, with their share of everything, into a lot of their own. */
  splitOff(units: number): FloatLot {
    const part = new FloatLot(this.entryDay, this.taxDay, this.reliefDay, this.tierEnds);
    const share = units / this.units;
    part.units = units;
    part.taxCost = roundFloat(this.taxCost * share);
    part.twin = this.twin * share;
    part.netPaid = this.netPaid * share;
    this.units -= part.units;
    this.taxCost -= part.taxCost;
    this.twin -= part.twin;
    this.netPaid -= part.netPaid;
    return part;
  }
}

export const finite = (day: Day): Day => Math.min(day, NEVER) | 0;
