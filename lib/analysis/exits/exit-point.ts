/** One possible exit. Amounts are floats in the scenario's currency. */
export interface ExitPoint {
  readonly holding: number;
  /** The day on which the order is filed. */
  readonly date: string;
  readonly entryDate: string;
  readonly paidIn: number;
  /** All that is received, plus the value of any units bought too late to be sold with the rest. */
  readonly moneyBack: number;
  readonly exitCharge: number;
  readonly tax: number;
  /** On an ИИС: the refunds that leaving on this day forgoes or repays, with their penalty. They are no part of `cost`. */
  readonly refundsLost?: number;
  readonly cost: number;
  /** The part of `cost` that is rounding. It decides no rank and no break-even. */
  readonly rounding?: number;
  /** The reduction in yield, as a fraction; NaN where no rate exists. */
  readonly yearlyCost: number;
  /** False once the fund has refused an order: from then on it did not take the same money. */
  readonly complete: boolean;
  /** False once an earlier sale has taken unlike money out of the holdings, so that `rankHoldings` gives this no rank. */
  readonly comparable?: boolean;
}

/** Costs closer than this are equal. */
export const HALF_A_KOPECK = 0.005;

export const costLessRounding = ({cost, rounding = 0}: ExitPoint): number => cost - rounding;
