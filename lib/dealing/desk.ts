import {type Calendar, calendarOf} from "../basics/calendar.js";
import type {Day} from "../basics/day.js";
import type {Currency} from "../basics/fields.js";
import type {FeeSchedule, RunningRates} from "../funds/fee-schedule.js";
import {type Investor, paymentCurrency} from "../funds/investor.js";
import type {Fund} from "../funds/schema.js";
import type {Channel} from "../funds/terms-schema.js";
import type {Rates} from "../market/rates.js";
import {type PriceSource, publishedPrices} from "../market/unit-values.js";
import type {Broker} from "./exchange-traded.js";
import type {PayoutTerms} from "./payout-days.js";
import {type Processing, Timetable} from "./timing.js";

/** What a holding takes from its scenario. */
export interface Setting {
  readonly investor: Investor;
  readonly currency: Currency;
  readonly processing: Processing;
  readonly rates: Rates;
  /** Whether steps, sold lots and histories are written down. The analyses, which run thousands and show none, do without. */
  readonly explains: boolean;
}

export interface DealingTerms {
  readonly fund: Fund;
  readonly channel: Channel;
  readonly exitChannel: Channel;
  readonly fees: FeeSchedule;
  /** The rates on the earliest order's date. */
  readonly running: RunningRates;
  readonly source: PriceSource;
  /** Set for an exchange-traded fund, and for no other. */
  readonly broker?: Broker | undefined;
  /** Set when payouts are modelled. */
  readonly payouts?: PayoutTerms | undefined;
  /** The currency in which lots keep their cost, when tax is computed. */
  readonly taxCurrency: Currency | undefined;
}

/** The terms and days on which one fund deals with an investor. It has no prices: those come with a `Position`. */
export class Desk {
  terms: DealingTerms;
  readonly setting: Setting;
  readonly fund: Fund;
  readonly calendar: Calendar;
  readonly timetable: Timetable;
  readonly paidIn: Currency;

  constructor(terms: DealingTerms, setting: Setting, timetable?: Timetable) {
    const {fund, source} = terms;
    this.terms = terms;
    this.setting = setting;
    this.fund = fund;
    this.calendar = calendarOf(fund.calendar);
    this.timetable =
      timetable ?? new Timetable(fund.dealing, this.calendar, setting.processing, publishedPrices(source));
    this.paidIn = paymentCurrency(fund, setting.investor, setting.currency);
  }

  hasPrice(day: Day): boolean {
    const {source} = this.terms;
    return source.kind === "modelled" || source.path.has(day);
  }
}
