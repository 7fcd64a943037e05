import {float, lastAtMost} from "../basics/arrays.js";
import {type Day, toIso} from "../basics/day.js";
import {Dec, fixed, ONE, toFloat} from "../basics/decimal.js";
import {type Step, step} from "../basics/step.js";
import {periodOn} from "../funds/fee-schedule.js";
import {priceText, shown} from "../market/price-text.js";
import {type PriceSource, UnitValues} from "../market/unit-values.js";
import type {Desk} from "./desk.js";
import {lessPayouts} from "./payout-days.js";

export interface Quote {
  readonly price: Dec;
  readonly text: string;
  readonly day: Day;
}

export interface Split {
  readonly day: Day;
  readonly ratio: Dec;
  /** How many units one original unit has become after this split. */
  readonly scale: Dec;
}

/** All that a fund's prices depend on besides its terms. It is known in full before the first of them is worked out. */
export interface PriceNeeds {
  /** The day of the start price, which is the earliest on which units are bought. */
  readonly first: Day;
  /** The last day on which a price is wanted. */
  readonly last: Day;
  /** In order of day. */
  readonly splits: readonly Split[];
  /** The price at which the fund is formed, in its own currency. It takes the place of the start price. */
  readonly formedAt?: number | undefined;
}

/** The prices of one fund's unit. Values and fees are kept per original unit, as it was before any split. */
export class UnitPrices {
  /** The fund's splits, in order, whether or not the lots have been through them yet. */
  readonly splits: readonly Split[];
  private readonly desk: Desk;
  private readonly needs: PriceNeeds;
  private readonly source: PriceSource;
  private readonly splitDays: readonly Day[];
  private readonly startPrice: number;
  private computed: UnitValues | undefined;

  constructor(desk: Desk, needs: PriceNeeds) {
    const {source} = desk.terms;
    this.desk = desk;
    this.needs = needs;
    this.source = source;
    this.splits = needs.splits;
    this.splitDays = needs.splits.map(({day}) => day);
    this.startPrice = needs.formedAt ?? (source.kind === "modelled" ? source.startPrice : 1);
  }

  /** The same prices, lasting until a day at least. */
  until(last: Day): UnitPrices {
    return last > this.needs.last ? new UnitPrices(this.desk, {...this.needs, last}) : this;
  }

  /** How many units one original unit has become by `day`. */
  scaleOn(day: Day): Dec {
    return this.splits[lastAtMost(this.splitDays, day)]?.scale ?? ONE;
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
      const {terms, calendar} = this.desk;
      const {first, last} = this.needs;
      const path = terms.payouts ? lessPayouts(source.path, terms.payouts, calendar, first, last) : source.path;
      const anchors = source.anchors?.scaled((day) => this.scaleOn(day));
      return {...source, path, anchors, startPrice: this.startPrice};
    }
    return this.splits.length ? {kind: "published", path: source.path.scaled((day) => this.listedScale(day))} : source;
  }

  get values(): UnitValues {
    const {fund, calendar, terms, setting} = this.desk;
    this.computed ??= new UnitValues(
      {
        calendar,
        currency: fund.currency,
        periods: terms.fees.periods,
        accrual: fund.running.accrual.days,
        source: this.continuousSource(),
      },
      this.needs.first,
      this.needs.last,
      setting,
    );
    return this.computed;
  }

  /** Shares the values with others who have the same fund, fees and market. */
  shareValues(known: Map<string, UnitValues>): void {
    if (this.needs.first > this.needs.last) return;
    const span = `${this.needs.first} ${this.needs.last}`;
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
      source.kind === "published" ? source.path.text(day) : priceText(this.valueOn(day), this.desk.fund.rounding.price);
    if (!this.splits.length || this.listedScale(day).eq(scale)) return {day, price: new Dec(text), text};
    const price = new Dec(text).times(this.listedScale(day)).div(scale).toDecimalPlaces(12);
    return {day, price, text: fixed(price, this.desk.fund.rounding.price.decimals)};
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
    const {fees, payouts} = this.desk.terms;
    const {assumedSize} = fees;
    const [first, now] = [periodOn(fees, Math.min(day, this.needs.first + 1)), periodOn(fees, day)];
    const operands = {
      date,
      start: shown(this.startPrice * (1 / toFloat(scale))),
      since: toIso(this.needs.first),
      market: shown(market),
      kept,
      percent: now.total,
      ...(assumedSize !== undefined && {assumedSize, currency: this.desk.fund.currency}),
    };
    const {accrual} = this.desk.fund.running;
    if (first === now)
      return step("price", payouts ? "price-after-payouts" : "modelled-price", operands, text, accrual);
    const changed = {...operands, firstPercent: first.total, changed: toIso(now.from)};
    return step("price", payouts ? "price-after-payouts" : "modelled-price-new-rate", changed, text, accrual);
  }
}
