import {type Day, dayOf, yearOf} from "../../basics/day.js";
import {toMoney} from "../../basics/decimal.js";
import {roundFloat} from "../../basics/float-rounding.js";
import type {IisGuard} from "../../ledger/iis.js";
import type {Flow} from "../../ledger/journal.js";
import {iisFlows, iisOutcome} from "../../tax/iis-refunds.js";
import {IIS_LAW, maturity} from "../../tax/iis-terms.js";

/** What an ИИС gives back, and takes back on the day that it closes. */
export interface Refunded {
  readonly refunds: readonly Flow[];
  /** The repayment with its penalty. */
  readonly owed: number;
}

export const totalOf = (flows: readonly Flow[], worth: (day: Day) => number = () => 1): number =>
  flows.reduce((total, [day, cash]) => total + cash * worth(day), 0);

/** The float counterpart of `iisOutcome`, for closing on many days. Each year's refund is still the exact one. */
export class FloatIis {
  private readonly iis: IisGuard;
  private readonly matures: Day;
  private readonly penaltyADay: number;
  private readonly contributions = new Map<number, number>();
  private readonly known = new Map<number, {contributed: number; refund: Flow | undefined}>();
  private counted = 0;

  constructor(iis: IisGuard) {
    this.iis = iis;
    this.matures = maturity(iis.account.opened);
    this.penaltyADay = Number(iis.terms.keyRate ?? IIS_LAW.keyRate) / 100 / IIS_LAW.penaltyDivisor;
  }

  clear(): void {
    this.contributions.clear();
  }

  contribute(accepted: Day, amount: number): void {
    const year = yearOf(accepted);
    this.contributions.set(year, amount + (this.contributions.get(year) ?? 0));
  }

  /** Catches up with a journal's flows, which only grow. */
  follow(flows: readonly Flow[]): void {
    for (const [day, cash] of flows.slice(this.counted)) if (cash < 0) this.contribute(day, -cash);
    this.counted = flows.length;
  }

  private refundFor(year: number, contributed: number): Flow | undefined {
    const known = this.known.get(year);
    if (known?.contributed === contributed) return known.refund;
    const {terms, account} = this.iis;
    const contributions = [[dayOf(year, 1, 1), toMoney(contributed)]] as const;
    const [refund] = iisFlows(iisOutcome({terms, opened: account.opened, contributions}));
    this.known.set(year, {contributed, refund});
    return refund;
  }

  /** Without a day, the account stays open. */
  closedOn(closed?: Day): Refunded {
    const isEarly = closed !== undefined && closed < this.matures;
    const refunds: Flow[] = [];
    let owed = 0;
    for (const [year, contributed] of this.contributions) {
      const refund = closed === undefined || year < yearOf(closed) ? this.refundFor(year, contributed) : undefined;
      if (!refund || (isEarly && refund[0] > closed)) continue;
      const [day, amount] = refund;
      refunds.push(refund);
      if (isEarly) owed += amount + Math.min(amount, roundFloat(amount * this.penaltyADay * (closed - day)));
    }
    return {refunds, owed};
  }

  /** What that adds to money back, where a unit of a day's money is `worth` so much. */
  net(closed: Day | undefined, worth: (day: Day) => number = () => 1): number {
    const {refunds, owed} = this.closedOn(closed);
    return totalOf(refunds, worth) - (closed === undefined ? 0 : owed * worth(closed));
  }
}

/** The payments of an ИИС with its refunds, as one list that only grows while the day of closing moves on. */
export class FlowsWithRefunds {
  readonly flows: Flow[] = [];
  private readonly refunded = new Map<Day, number>();
  private counted = 0;

  update(payments: readonly Flow[], refunds: readonly Flow[]): void {
    for (const payment of payments.slice(this.counted)) this.flows.push(payment);
    this.counted = payments.length;
    for (const [day, amount] of refunds) {
      const added = amount - (this.refunded.get(day) ?? 0);
      if (added) this.flows.push([day, added]);
      this.refunded.set(day, amount);
    }
  }
}
