import {float} from "../basics/arrays.js";
import {type Calendar, calendarOf} from "../basics/calendar.js";
import {type Day, toIso} from "../basics/day.js";
import {Dec, fixed, ONE, toFloat} from "../basics/decimal.js";
import type {Currency} from "../basics/fields.js";
import {type Step, step} from "../basics/step.js";
import {type Investor, paymentCurrency} from "../funds/investor.js";
import {totalRunning} from "../funds/running.js";
import type {Fund, RunningFee} from "../funds/schema.js";
import type {Channel} from "../funds/terms-schema.js";
import {priceText, shown} from "../market/price-text.js";
import type {Rates} from "../market/rates.js";
import {type PriceSource, UnitValues} from "../market/unit-values.js";
import {type Lot, Lots} from "./lots.js";
import {type Processing, Timetable} from "./timing.js";

/** What all holdings of a scenario have in common. */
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
  /** In percent a year. */
  readonly running: Readonly<Record<RunningFee, string>>;
  readonly source: PriceSource;
  /** The currency in which lots keep their cost, when tax is computed. */
  readonly taxCurrency: Currency | undefined;
}

export interface Quote {
  readonly price: Dec;
  readonly text: string;
  readonly day: Day;
}

/** An investor's account in one fund: its terms, its prices and the lots held. */
export class Position {
  readonly terms: PositionTerms;
  readonly setting: Setting;
  readonly fund: Fund;
  readonly calendar: Calendar;
  readonly timetable: Timetable;
  readonly paidIn: Currency;
  /** The three running rates together, in percent a year. */
  readonly runningPercent: string;
  readonly lots = new Lots();
  /** The day of the holder's first entry ever. */
  firstEntry: Day | undefined;
  /** The fund's splits, in order, whether or not the lots have been through them yet. */
  readonly splits: {day: Day; ratio: Dec}[] = [];
  /** How many of the lots' present units one original unit has become. Values and fees are kept per original unit. */
  scale = ONE;
  private startPrice: number;
  private firstDay = Infinity;
  private lastDay = -Infinity;
  private computed: UnitValues | undefined;

  constructor(terms: PositionTerms, setting: Setting) {
    const {fund, source} = terms;
    this.terms = terms;
    this.setting = setting;
    this.fund = fund;
    this.calendar = calendarOf(fund.calendar);
    this.timetable = new Timetable(
      fund.dealing,
      this.calendar,
      setting.processing,
      source.kind === "published" ? source.path : undefined,
    );
    this.paidIn = paymentCurrency(fund, setting.investor, setting.currency);
    this.startPrice = source.kind === "modelled" ? source.startPrice : 1;
    this.runningPercent = totalRunning(terms.running);
  }

  /** Announces a purchase's price date. The earliest one is the day of the start price. */
  startBy(day: Day): void {
    this.firstDay = Math.min(this.firstDay, day);
    this.lastUntil(day);
  }

  /** Announces a day on which a price may be wanted. All announcements come before the first price. */
  lastUntil(day: Day): void {
    this.lastDay = Math.max(this.lastDay, day);
  }

  /** Starts the unit value at the formation's price, on its last day. */
  formAt(day: Day, {price, currency}: {price: string; currency: Currency}): void {
    this.startPrice = Number(price) * this.setting.rates.factor(currency, this.fund.currency, day);
    this.startBy(day);
  }

  /** Gives two funds the same span of days, so that a modelled copy of a fund has that fund's own prices. */
  alignWith(other: Position): void {
    if (this.terms.source.kind === "modelled") this.firstDay = Math.min(this.firstDay, other.firstDay);
    this.lastDay = other.lastDay = Math.max(this.lastDay, other.lastDay);
  }

  hasPrice(day: Day): boolean {
    const {source} = this.terms;
    return source.kind === "modelled" || source.path.has(day);
  }

  scaleOn(day: Day): Dec {
    return this.splits.reduce((scale, split) => (split.day <= day ? scale.times(split.ratio) : scale), ONE);
  }

  /** How many of the units that a day's price is listed for one original unit has become. */
  private listedScale(day: Day): Dec {
    const {source} = this.terms;
    if (source.kind === "modelled") return this.scaleOn(day);
    return this.scaleOn(source.adjusted ? source.path.lastDay : source.path.dayOf(day));
  }

  /** `lots` are the present ones, in their new units. */
  split(ratio: Dec, lots: readonly Lot[]): void {
    this.lots.replace(lots);
    this.scale = this.scale.times(ratio);
  }

  originalUnits(units: Dec): number {
    return toFloat(units) / toFloat(this.scale);
  }

  /** The source per original unit: a published price drops at a split, and the value behind it does not. */
  private continuousSource(): PriceSource {
    const {source} = this.terms;
    if (source.kind === "modelled") return {...source, startPrice: this.startPrice};
    return this.splits.length ? {kind: "published", path: source.path.scaled((day) => this.listedScale(day))} : source;
  }

  get values(): UnitValues {
    const {fund, calendar} = this;
    this.computed ??= new UnitValues(
      {
        calendar,
        currency: fund.currency,
        yearlyFee: Number(this.runningPercent) / 100,
        accrual: fund.running.accrual.days,
        source: this.continuousSource(),
      },
      this.firstDay,
      this.lastDay,
      this.setting,
    );
    return this.computed;
  }

  /** The unrounded unit value on a day, for drawing. */
  valueOn(day: Day): number {
    const value = float(this.values.value, this.values.index(day));
    return this.splits.length ? value / this.scaleOn(day).toNumber() : value;
  }

  /** The price on a working day of one of the lots' present units. */
  quote(day: Day): Quote {
    const {source} = this.terms;
    const text =
      source.kind === "published" ? source.path.text(day) : priceText(this.valueOn(day), this.fund.rounding.price);
    if (!this.splits.length || this.listedScale(day).eq(this.scale)) return {day, price: new Dec(text), text};
    const price = new Dec(text).times(this.listedScale(day)).div(this.scale).toDecimalPlaces(12);
    return {day, price, text: fixed(price, this.fund.rounding.price.decimals)};
  }

  explainPrice({day, text}: Quote): Step {
    const {source} = this.terms;
    const date = toIso(day);
    if (source.kind === "published") {
      const listed = source.path.text(day);
      return listed === text
        ? step("price", "published-price", {date}, text)
        : step("price", "rescaled-price", {date, listed}, text);
    }
    const {values} = this;
    const market = float(values.market, values.index(day)) / float(values.toScenario, values.index(day));
    const kept = shown(float(values.value, values.index(day)) / this.startPrice / market);
    const operands = {
      date,
      start: shown(this.startPrice * this.originalUnits(ONE)),
      since: toIso(this.firstDay),
      market: shown(market),
      kept,
      percent: this.runningPercent,
    };
    return step("price", "modelled-price", operands, text, this.fund.running.accrual);
  }

  unitsText(units: Dec): string {
    return fixed(units, this.fund.rounding.units.decimals);
  }
}
