import {float, lastAtMost} from "../basics/arrays.js";
import {calendarOf} from "../basics/calendar.js";
import {type Day, toIso} from "../basics/day.js";
import {Dec, fixed, ONE, toFloat} from "../basics/decimal.js";
import type {Currency} from "../basics/fields.js";
import {type Step, step} from "../basics/step.js";
import {type FeeSchedule, periodOn} from "../funds/fee-schedule.js";
import type {Fund} from "../funds/schema.js";
import {priceText, shown} from "../market/price-text.js";
import type {Rates} from "../market/rates.js";
import {type PriceSource, UnitValues} from "../market/unit-values.js";
import {lessPayouts, type PayoutTerms} from "./payout-days.js";

export interface Quote {
  readonly price: Dec;
  readonly text: string;
  readonly day: Day;
}

interface Split {
  readonly day: Day;
  readonly ratio: Dec;
  /** How many units one original unit has become after this split. */
  readonly scale: Dec;
}

/** The scenario's currency, and the rates that lead to it. */
interface Setting {
  readonly currency: Currency;
  readonly rates: Rates;
}

/** The prices of one fund's unit. Values and fees are kept per original unit, as it was before any split. */
export class UnitPrices {
  private readonly fees: FeeSchedule;
  private readonly fund: Fund;
  private readonly source: PriceSource;
  private readonly setting: Setting;
  private readonly splitList: Split[] = [];
  private readonly splitDays: Day[] = [];
  private startPrice: number;
  private firstDay = Infinity;
  private lastDay = -Infinity;
  private payouts: PayoutTerms | undefined;
  private computed: UnitValues | undefined;

  constructor(fund: Fund, source: PriceSource, fees: FeeSchedule, setting: Setting) {
    this.fund = fund;
    this.source = source;
    this.fees = fees;
    this.setting = setting;
    this.startPrice = source.kind === "modelled" ? source.startPrice : 1;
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

  /** Announces that modelled payouts are taken from the price. */
  payOut(terms: PayoutTerms): void {
    this.payouts = terms;
  }

  /** Starts the unit value at the formation's price, on its last day. */
  formAt(day: Day, {price, currency}: {price: string; currency: Currency}): void {
    this.startPrice = Number(price) * this.setting.rates.factor(currency, this.fund.currency, day);
    this.startBy(day);
  }

  /** Gives two funds the same span of days, so that a modelled copy of a fund has that fund's own prices. */
  alignWith(other: UnitPrices): void {
    if (this.source.kind === "modelled") this.firstDay = Math.min(this.firstDay, other.firstDay);
    this.lastDay = other.lastDay = Math.max(this.lastDay, other.lastDay);
  }

  has(day: Day): boolean {
    const {source} = this;
    return source.kind === "modelled" || source.path.has(day);
  }

  /** The fund's splits, in order, whether or not the lots have been through them yet. */
  get splits(): readonly Split[] {
    return this.splitList;
  }

  /** Announces a split. They come in order of day. */
  addSplit(day: Day, ratio: Dec): void {
    this.splitList.push({day, ratio, scale: this.scaleOn(day).times(ratio)});
    this.splitDays.push(day);
  }

  /** How many units one original unit has become by `day`. */
  scaleOn(day: Day): Dec {
    return this.splitList[lastAtMost(this.splitDays, day)]?.scale ?? ONE;
  }

  /** How many of the units that a day's price is listed for one original unit has become. */
  private listedScale(day: Day): Dec {
    const {source} = this;
    if (source.kind === "modelled") return this.scaleOn(day);
    return this.scaleOn(source.adjusted ? source.path.lastDay : source.path.dayOf(day));
  }

  /** The source per original unit: a published price drops at a split, and the value behind it does not. */
  private continuousSource(): PriceSource {
    const {source} = this;
    if (source.kind === "modelled") {
      const {payouts, firstDay, lastDay} = this;
      const calendar = calendarOf(this.fund.calendar);
      const path = payouts ? lessPayouts(source.path, payouts, calendar, firstDay, lastDay) : source.path;
      const anchors = source.anchors?.scaled((day) => this.scaleOn(day));
      return {...source, path, anchors, startPrice: this.startPrice};
    }
    return this.splits.length ? {kind: "published", path: source.path.scaled((day) => this.listedScale(day))} : source;
  }

  get values(): UnitValues {
    const {fund} = this;
    this.computed ??= new UnitValues(
      {
        calendar: calendarOf(fund.calendar),
        currency: fund.currency,
        periods: this.fees.periods,
        accrual: fund.running.accrual.days,
        source: this.continuousSource(),
      },
      this.firstDay,
      this.lastDay,
      this.setting,
    );
    return this.computed;
  }

  /** Ends the announcements, and shares the values with others who have the same fund, fees and market. */
  shareValues(known: Map<string, UnitValues>): void {
    if (this.firstDay > this.lastDay) return;
    const span = `${this.firstDay} ${this.lastDay}`;
    this.computed = known.get(span);
    known.set(span, this.values);
  }

  /** The unrounded unit value on a day, for drawing. */
  valueOn(day: Day): number {
    const value = float(this.values.value, this.values.index(day));
    return this.splits.length ? value / this.scaleOn(day).toNumber() : value;
  }

  /** The price on a working day of a unit, where an original one has become `scale` of them. */
  quote(day: Day, scale: Dec): Quote {
    const {source} = this;
    const text =
      source.kind === "published" ? source.path.text(day) : priceText(this.valueOn(day), this.fund.rounding.price);
    if (!this.splits.length || this.listedScale(day).eq(scale)) return {day, price: new Dec(text), text};
    const price = new Dec(text).times(this.listedScale(day)).div(scale).toDecimalPlaces(12);
    return {day, price, text: fixed(price, this.fund.rounding.price.decimals)};
  }

  explain({day, text}: Quote, scale: Dec): Step {
    const {source} = this;
    const date = toIso(day);
    if (source.kind === "published") {
      const listed = source.path.text(day);
      const since = source.path.dayOf(day);
      if (source.stated?.days.has(since)) return step("price", "last-stated-price", {date: toIso(since)}, text);
      return listed === text
        ? step("price", "published-price", {date}, text)
        : step("price", "rescaled-price", {date, listed}, text);
    }
    if (source.anchors) {
      const since = source.anchors.dayOf(Math.max(day, float(source.anchors.days, 0)));
      return step("price", "price-from-stated", {date, since: toIso(since), start: source.anchors.text(since)}, text);
    }
    const {values} = this;
    const market = float(values.market, values.index(day)) / float(values.toScenario, values.index(day));
    const kept = shown(float(values.value, values.index(day)) / this.startPrice / market);
    const {assumedSize} = this.fees;
    const [first, now] = [periodOn(this.fees, Math.min(day, this.firstDay + 1)), periodOn(this.fees, day)];
    const operands = {
      date,
      start: shown(this.startPrice * (1 / toFloat(scale))),
      since: toIso(this.firstDay),
      market: shown(market),
      kept,
      percent: now.total,
      ...(assumedSize !== undefined && {assumedSize, currency: this.fund.currency}),
    };
    const {accrual} = this.fund.running;
    if (first === now)
      return step("price", this.payouts ? "price-after-payouts" : "modelled-price", operands, text, accrual);
    const changed = {...operands, firstPercent: first.total, changed: toIso(now.from)};
    return step("price", this.payouts ? "price-after-payouts" : "modelled-price-new-rate", changed, text, accrual);
  }
}
