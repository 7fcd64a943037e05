import type {Currency} from "../basics/fields.js";
import type {HoldingResult, IisResult} from "../report/result.js";

/** One year's Russian tax of an account or of the person, in roubles. The Belarus fund's stays in its holding. */
export interface PortfolioTaxYear {
  readonly year: number;
  /** Gains less losses in the traded pool, and in the pool of unlisted interval funds. */
  readonly gain: string;
  readonly otherGain: string;
  readonly relief: string;
  /** Both pools after the relief, each not below 0, and the base of any ИИС closed in the year. */
  readonly base: string;
  readonly withheld: string;
  readonly due: string;
  /** `due` less `withheld`: to be paid in the next year, or claimed back if it is below 0. It changes no deal's cash. */
  readonly balance: string;
  /** Earlier years' losses that a tax return could set against the traded pool, and the tax by which that lowers `due`. */
  readonly carriedLoss: string;
  readonly carriedLossRefund: string;
}

/** Sums over holdings, in the portfolio's currency. */
export interface Totals {
  /** The investor's own money, put in and taken out. An ИИС counts its contributions, and pays out only on closing. */
  readonly paid: string;
  readonly received: string;
  readonly value: string;
  /**
   * What would arrive if all that is held were sold, each holding on its `end` and in the order of the list. An ИИС then
   * closes: its tax, the refunds that it would repay and their penalty are taken off.
   */
  readonly valueIfSold: string;
  /** `received` and `value`, with the refunds of any ИИС less what is repaid and its penalty. */
  readonly moneyBack: string;
  /** The yearly return of that money, as a fraction. Null when no rate exists. */
  readonly xirr: number | null;
  readonly taxYears: readonly PortfolioTaxYear[];
}

export interface AccountResult extends Totals {
  readonly name?: string;
  readonly holdings: readonly HoldingResult[];
  readonly iis?: IisResult;
  /** On an ИИС: the money of sales and payouts that has bought nothing yet. It is part of `value`. */
  readonly cash?: string;
}

export interface PortfolioResult extends Totals {
  readonly format: "portfolio-result";
  readonly version: 1;
  readonly currency: Currency;
  readonly accounts: readonly AccountResult[];
  /** The person's years as they would be after the sales of `valueIfSold`. */
  readonly taxYearsIfSold: readonly PortfolioTaxYear[];
}
