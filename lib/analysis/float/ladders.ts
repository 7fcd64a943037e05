import {at} from "../../basics/arrays.js";
import {type Day, toDay} from "../../basics/day.js";
import {type Ladder, laddersOf} from "../../funds/ladders.js";
import type {ExitCharge} from "../../funds/terms-schema.js";
import {exitTierEnds} from "../../funds/tiers.js";
import {finite} from "./lot.js";

/** The sales worth `from` or more, up to the next size, with the rate of each tier as a fraction. */
export interface SaleSize {
  readonly from: number;
  readonly rates: Float64Array;
}

/**
 * All of an exit charge's ladders as one list of tiers. Time held is cut wherever any ladder has a step, and those spans
 * are repeated for each ladder that a lot's date can give it. So a lot's tier settles its rate in a sale of any size.
 */
export class FloatLadders {
  readonly sizes: readonly SaleSize[];
  private readonly spans: Ladder;
  /** For each run of spans, the day before which a lot must be dated. */
  private readonly boughtBefore: readonly Day[];
  private readonly knownEnds = new Map<number, Int32Array>();

  constructor(exit: ExitCharge) {
    const {unit, earlier = [], largeSales = []} = exit;
    const ends = new Set(laddersOf(exit).flatMap(({tiers}) => tiers.map(({to}) => to ?? Infinity)));
    const spans = [...ends].sort((a, b) => a - b);
    const ratesOf = ({tiers}: Pick<Ladder, "tiers">) =>
      spans.map((end) => Number(tiers.find(({to = Infinity}) => end <= to)?.percent) / 100);
    const byDate = [...earlier, exit];
    this.spans = {unit, tiers: spans.map((end) => ({from: 0, to: end === Infinity ? undefined : end, percent: "0"}))};
    this.boughtBefore = [...earlier.map(({boughtBefore}) => toDay(boughtBefore)), Infinity];
    this.sizes = [
      {from: 0, rates: Float64Array.from(byDate.flatMap(ratesOf))},
      ...largeSales.map((large) => ({
        from: Number(large.from),
        rates: Float64Array.from(byDate.flatMap(() => ratesOf(large))),
      })),
    ];
  }

  /** The tiers' rates in a sale worth `gross`. */
  ratesAt(gross: number): Float64Array {
    let size = this.sizes.length - 1;
    while (size > 0 && gross < at(this.sizes, size).from) size--;
    return at(this.sizes, size).rates;
  }

  /** For each tier, the last entry day in it. The tiers of lots with earlier dates are over before they start. */
  tierEnds(since: Day, bought: Day): Int32Array {
    const run = this.boughtBefore.findIndex((day) => bought < day);
    const key = since * this.boughtBefore.length + run;
    let ends = this.knownEnds.get(key);
    if (!ends) {
      const skipped = run * this.spans.tiers.length;
      ends = new Int32Array(skipped + this.spans.tiers.length);
      ends.set(exitTierEnds(this.spans, since).map(finite), skipped);
      this.knownEnds.set(key, ends);
    }
    return ends;
  }
}
