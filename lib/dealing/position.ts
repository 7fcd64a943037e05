import {type Calendar, calendarOf} from "../basics/calendar.js";
import type {Day} from "../basics/day.js";
import {type Dec, fixed, ONE, toFloat, ZERO} from "../basics/decimal.js";
import type {Currency} from "../basics/fields.js";
import type {Step} from "../basics/step.js";
import type {FeeSchedule, RunningRates} from "../funds/fee-schedule.js";
import {type Investor, paymentCurrency} from "../funds/investor.js";
import type {Fund} from "../funds/schema.js";
import type {Channel} from "../funds/terms-schema.js";
import type {Rates} from "../market/rates.js";
import {type PriceSource, publishedPrices} from "../market/unit-values.js";
import type {Broker} from "./exchange-traded.js";
import {type HeldLots, type Lot, Lots} from "./lots.js";
import type {PayoutTerms} from "./payout-days.js";
import {type Processing, Timetable} from "./timing.js";
import {type Quote, UnitPrices} from "./unit-prices.js";

/** What a holding takes from its scenario. */
export interface Setting {
  readonly investor: Investor;
  readonly currency: Currency;
  readonly processing: Processing;
  readonly rates: Rates;
  /** Whether steps, sold lots and histories are written down. The analyses, which run thousands and show none, do without. */
  readonly explains: boolean;
}

export interface PositionTerms {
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

/** What an investor has in one fund: its terms, its prices and the lots held. */
export class Position {
  terms: PositionTerms;
  readonly setting: Setting;
  readonly fund: Fund;
  readonly calendar: Calendar;
  readonly timetable: Timetable;
  readonly paidIn: Currency;
  readonly prices: UnitPrices;
  private readonly ownLots = new Lots();
  private firstEntryDay: Day | undefined;
  private unitScale = ONE;

  constructor(terms: PositionTerms, setting: Setting) {
    const {fund, source} = terms;
    this.terms = terms;
    this.setting = setting;
    this.fund = fund;
    this.calendar = calendarOf(fund.calendar);
    this.timetable = new Timetable(fund.dealing, this.calendar, setting.processing, publishedPrices(source));
    this.paidIn = paymentCurrency(fund, setting.investor, setting.currency);
    this.prices = new UnitPrices(fund, source, terms.fees, setting);
    if (terms.payouts) this.prices.payOut(terms.payouts);
  }

  get lots(): HeldLots {
    return this.ownLots;
  }

  /** The day of the holder's first entry ever. */
  get firstEntry(): Day | undefined {
    return this.firstEntryDay;
  }

  /** Deals from now on through `channel`, as when the fund's rules are amended. */
  amend(channel: Channel): void {
    this.terms = {...this.terms, channel, exitChannel: channel};
  }

  /** Makes one deal through `channel`, and goes back to the holding's own. */
  through<T>(channel: Channel, deal: () => T): T {
    const {terms} = this;
    this.amend(channel);
    try {
      return deal();
    } finally {
      this.terms = terms;
    }
  }

  /** Enters a lot that was bought. */
  credit(lot: Lot): void {
    this.ownLots.add(lot);
    this.firstEntryDay ??= lot.entryDay;
  }

  /** Enters lots that come from another fund on `entry`. `since` is the first entry that the holder brings along. */
  receive(lots: readonly Lot[], entry: Day, since: Day): void {
    for (const lot of lots) this.ownLots.add(lot);
    this.firstEntryDay = Math.min(this.firstEntryDay ?? entry, since);
  }

  /** Takes the oldest `units` off the account. */
  debit(units: Dec): Lot[] {
    return this.ownLots.take(units);
  }

  /** Enters all the lots anew on `day`, on another account. A new holder has no earlier entry or payment. */
  passOn(day: Day, toNewHolder: boolean): void {
    this.ownLots.arrange(day);
    const anew = {entryDay: day, clockDay: day, ...(toNewHolder && {netPaid: ZERO})};
    this.ownLots.replace(this.ownLots.all().map((lot) => ({...lot, ...anew})));
    if (toNewHolder) this.firstEntryDay = day;
  }

  /** `lots` are the present ones, in their new units. */
  split(ratio: Dec, lots: readonly Lot[]): void {
    this.ownLots.replace(lots);
    this.unitScale = this.scale.times(ratio);
  }

  /** How many of the lots' present units one original unit has become. */
  get scale(): Dec {
    return this.unitScale;
  }

  /** How many of the lots' present units one unit of `day` has become. */
  splitSince(day: Day): Dec {
    return this.scale.div(this.prices.scaleOn(day));
  }

  originalUnits(units: Dec): number {
    return toFloat(units) / toFloat(this.scale);
  }

  /** The price on a working day of one of the lots' present units. */
  quote(day: Day): Quote {
    return this.prices.quote(day, this.scale);
  }

  explainPrice(quote: Quote): Step {
    return this.prices.explain(quote, this.scale);
  }

  unitsText(units: Dec): string {
    return fixed(units, this.fund.rounding.units.decimals);
  }
}
