import {anniversary, type Day, wholeYears} from "../basics/day.js";
import {roundFloat} from "../basics/float-rounding.js";

/** A lot in floats. Its days are the ledger's own, so tiers and relief fall exactly where the ledger puts them. */
export class FloatLot {
  // Starting as fractions keeps these fields floats from the first, which spares the engine from reshaping them.
  units = 0.5;
  taxCost = 0.5;
  netPaid = 0.5;
  /** The twin's holding, in units of the market. */
  twin = 0.5;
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

  /** Moves some units, with their share of everything, into a lot of their own. */
  splitOff(units: number): FloatLot {
    const part = new FloatLot(this.entryDay, this.taxDay, this.reliefDay, this.tierEnds);
    const share = units / this.units;
    Object.assign(part, {
      units,
      taxCost: roundFloat(this.taxCost * share),
      twin: this.twin * share,
      netPaid: this.netPaid * share,
    });
    for (const key of ["units", "taxCost", "twin", "netPaid"] as const) this[key] -= part[key];
    return part;
  }
}

/** "Never" as a whole number. */
export const finite = (day: Day): Day => Math.min(day, 1e6) | 0;
