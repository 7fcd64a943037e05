import {float} from "../../basics/arrays.js";
import type {Day} from "../../basics/day.js";
import type {Flow} from "../../ledger/journal.js";
import {yearlyRate} from "../../report/xirr.js";

const TERMS = 14;
/** How far, in x × years, the series may be used from its centre while its error stays below 1e-13. */
const REACH = 0.6;

/**
 * XIRR for a long run of cases that share their earlier flows and differ in the last two. The shared flows' present
 * value is kept as a power series around a recent root, so a case costs the same however many flows there are.
 */
export class RollingRate {
  private readonly flows: readonly Flow[];
  private readonly origin: Day;
  private readonly moments = new Float64Array(TERMS);
  /** The flows counted so far, netted by day, so that starting afresh costs no more than there are days. */
  private readonly byDay = new Map<Day, number>();
  private counted = 0;
  private centre = 0;
  private longest = 0;
  private x = 0;

  /** `flows` may grow between calls. */
  constructor(flows: readonly Flow[], origin: Day) {
    this.flows = flows;
    this.origin = origin;
  }

  private add(day: Day, amount: number): void {
    const time = (day - this.origin) / 365;
    this.longest = Math.max(this.longest, Math.abs(time));
    let term = amount * Math.exp(-this.centre * time);
    for (let k = 0; k < TERMS; k++) {
      this.moments[k] = float(this.moments, k) + term;
      term *= -time / (k + 1);
    }
  }

  private count(): void {
    for (; this.counted < this.flows.length; this.counted++) {
      const [day, amount] = this.flows[this.counted] as Flow;
      this.byDay.set(day, amount + (this.byDay.get(day) ?? 0));
      this.add(day, amount);
    }
  }

  private centreOn(x: number): void {
    this.centre = x;
    this.moments.fill(0);
    for (const [day, amount] of this.byDay) this.add(day, amount);
  }

  /** The yearly rate with a receipt and a value still held added to the shared flows; NaN when there is none. */
  rate(paid: Day, cash: number, end: Day, held: number): number {
    const [paidTime, endTime] = [(paid - this.origin) / 365, (end - this.origin) / 365];
    this.count();
    for (let i = 0, {x} = this; i < 12 && Math.abs(x) < 50; i++) {
      if (Math.abs(x - this.centre) * this.longest > REACH) this.centreOn(x);
      let value = 0;
      let slope = 0;
      for (let k = TERMS - 1; k >= 0; k--) {
        slope = slope * (x - this.centre) + value;
        value = value * (x - this.centre) + float(this.moments, k);
      }
      const sold = cash * Math.exp(-x * paidTime);
      const kept = held && held * Math.exp(-x * endTime);
      const move = (value + sold + kept) / (slope - sold * paidTime - kept * endTime);
      x -= move;
      if (Math.abs(move) < 1e-9) {
        this.x = x;
        return Math.expm1(x);
      }
    }
    const rate = yearlyRate([...this.byDay, [paid, cash], [end, held]]) ?? Number.NaN;
    this.x = rate > -1 ? Math.log1p(rate) : 0;
    return rate;
  }
}
