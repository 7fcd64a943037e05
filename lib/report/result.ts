import type {Country, Currency} from "../basics/fields.js";
import type {Broker} from "../dealing/exchange-traded.js";
import type {PayoutTerms} from "../dealing/payout-days.js";
import type {PriceMove} from "../dealing/price-moves.js";
import type {RunningFee} from "../funds/schema.js";
import type {Deal, DoneDeal} from "../ledger/deal.js";
import type {Order} from "../scenario/order-schema.js";
import type {TaxYear} from "../tax/account.js";
import type {IisOutcome} from "../tax/iis-refunds.js";
import type {IisBar} from "../tax/iis-terms.js";
import type {DepositResult} from "./deposit.js";
import type {Real} from "./real.js";

export interface OpenLot {
  readonly in?: "sister";
  readonly entryDate: string;
  readonly units: string;
  /** Days held and exit rate, for a sale filed on the valuation day. */
  readonly daysHeld: number;
  readonly percent: string;
  /** The first day to file for a lower exit rate. */
  readonly cheaper?: {readonly fileDate: string; readonly percent: string};
  /** The first day to file for the long-holding tax relief, if it is still ahead. */
  readonly reliefFileDate?: string;
}

/** In the scenario's currency. `total` is the sum of the lines from `entry` to `rounding`. */
export interface Costs {
  readonly entry: string;
  readonly running: string;
  readonly exit: string;
  readonly tax: string;
  /** The growth that the entry charges and running fees would have earned. */
  readonly forgone: string;
  /** The effect of converting money on other days than the price dates. It may be a gain. */
  readonly currency: string;
  readonly rounding: string;
  readonly total: string;
  readonly runningParts: Readonly<Record<RunningFee, string>>;
}

/** One calendar year's charges, in the scenario's currency. */
export interface YearCosts extends Readonly<Record<RunningFee, string>> {
  readonly year: number;
  readonly entry: string;
  readonly exit: string;
  /** The average over the whole year that the running rates apply to. */
  readonly averageValue: string;
  /** The value on the year's last working day, or on the valuation day. */
  readonly endValue: string;
}

/** Floats for drawing, in the scenario's currency, on a few hundred days at most. */
export interface History {
  readonly dates: readonly string[];
  readonly value: readonly number[];
  readonly twin: readonly number[];
  /** Paid in so far, less received. */
  readonly invested: readonly number[];
  /** In the fund's currency. */
  readonly price: readonly number[];
}

/** A holding's modelled payouts, which are an assumption. Sums are in the scenario's currency. */
export interface Payouts extends PayoutTerms {
  /** Before tax. */
  readonly gross: string;
  readonly tax: string;
  /** Each payout, followed by the purchase that reinvested it, if any. */
  readonly deals: readonly DoneDeal[];
}

/** An ИИС's figures. With the scenario's `inflation`, `realNet` is `net` in today's money. */
export interface IisFigures extends IisOutcome {
  readonly realNet?: string;
}

export interface IisResult extends IisFigures {
  /** While the account is open: the same figures if it closed on the valuation day. */
  readonly ifClosed?: IisFigures;
}

export type Warning =
  | {
      readonly code: "calendar-estimated";
      readonly calendar: Country;
      readonly firstYear: number;
      readonly lastYear: number;
    }
  | {readonly code: "path-extended"; readonly path: "market" | "prices" | "usdRub"; readonly date: string}
  /** The modelled price is so low that its rounding, which is no fee, moves the cost by a tenth of a percent of the money. */
  | {readonly code: "price-too-low"}
  /** Rounding, which is no fee and decides no rank, is more than 5% of the total cost. */
  | {readonly code: "rounding-matters"}
  /** The published prices do not fall at the split of this date; or, though said to be `adjusted`, they do. */
  | {readonly code: "prices-miss-split"; readonly date: string; readonly adjusted: boolean}
  /** The scenario ends an event on another day than the rules allow, which is `date`. */
  | {
      readonly code: "beyond-rules";
      readonly event: Order["type"];
      readonly date: string;
      readonly clause?: string | undefined;
    }
  /** There are losses to carry forward, but it is not known whether this kind of fund's qualify. */
  | {readonly code: "loss-carry-unknown"}
  /** The fund pays out, but its published prices came with no payout rows. */
  | {readonly code: "payouts-missing"}
  /** Units changed hands, or were paid for in securities. The tax on that is not in the figures. */
  | {readonly code: "tax-not-modelled"; readonly on: "transfer" | "securities"}
  /** The scenario has `iis`, but this holding cannot be on one, and is taxed as usual. */
  | {readonly code: "not-on-iis"; readonly reason: IisBar}
  | {readonly code: "end-before-deals"; readonly date: string}
  | {readonly code: "tax-rates-assumed"; readonly year: number}
  | {readonly code: "tax-estimate"; readonly regime: "company" | "belarus"};

export interface HoldingResult {
  readonly fund: string;
  readonly channel: string;
  readonly exitChannel: string;
  /** The fund's currency. */
  readonly currency: Currency;
  /** `stated` when an account has no prices but those of its own deals. */
  readonly prices: "modelled" | "published" | "stated";
  /** The running rates charged on the earliest order's date, in percent a year. */
  readonly running: Readonly<Record<RunningFee, string>>;
  /** The rates from each later date, up to `end`, on which any of them changes. */
  readonly runningChanges?: readonly Readonly<Record<RunningFee | "from", string>>[];
  readonly deals: readonly Deal[];
  /** For an exchange-traded fund: what its deals were charged. */
  readonly broker?: Broker;
  /** Set if its units are fractions on the exchange, as their real price is not known. */
  readonly fractionalUnits?: true;
  readonly payouts?: Payouts;
  /** Money that has not become units by the valuation day. It is part of `value`. */
  readonly waiting?: string;
  /** Units still held, and their lots. */
  readonly units: string;
  readonly lots: readonly OpenLot[];
  /** The sister fund, if any order or event involved it. Its lots are among `lots`. */
  readonly sister?: {readonly fund: string; readonly currency: Currency; readonly units: string};
  /** The valuation day; null when no order was done. */
  readonly end: string | null;
  readonly paid: string;
  readonly received: string;
  /**
   * What the units still held are worth as they stand, and after the exit charge and tax of a sale on `end`.
   * On an ИИС, that sale closes the account, so any refunds that it must repay and their penalty are taken off too.
   */
  readonly value: string;
  readonly valueIfSold: string;
  readonly twin: {readonly received: string; readonly value: string; readonly xirr: number | null};
  readonly costs: Costs;
  readonly years: readonly YearCosts[];
  readonly taxYears: readonly TaxYear[];
  /** Set if the holding is on an ИИС. Its refunds, repayment and penalty are in neither `received` nor `costs`. */
  readonly iis?: IisResult;
  /** Fractions a year: 0.1 is 10%. Null when no rate exists. */
  readonly xirr: number | null;
  readonly reductionInYield: number | null;
  /** With the scenario's `inflation`. `cost` is the total cost in the same money. */
  readonly real?: Real & {readonly cost: string};
  /** The date of the first sale for an amount that the units held could not meet in full. */
  readonly runsOut?: string;
  readonly history: History;
  readonly warnings: readonly Warning[];
  readonly priceMoves: readonly PriceMove[];
}

export interface Result<Held = HoldingResult> {
  readonly version: 1;
  readonly currency: Currency;
  readonly holdings: readonly Held[];
  /** With the scenario's `deposit`, unless a sale names a number of units. */
  readonly deposit?: DepositResult;
}
