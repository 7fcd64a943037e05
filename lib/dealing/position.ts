import {float} from "../basics/arrays.js";
import {type Calendar, calendarOf} from "../basics/calendar.js";
import {type Day, toIso} from "../basics/day.js";
import {Dec, fixed, type Rounding, round} from "../basics/decimal.js";
import type {Currency} from "../basics/fields.js";
import {type Step, step} from "../basics/step.js";
import {type Investor, paymentCurrency} from "../funds/investor.js";
import {totalRunning} from "../funds/running.js";
import type {Fund, RunningFee} from "../funds/schema.js";
import type {Channel} from "../funds/terms-schema.js";
import type {Rates} from "../market/rates.js";
import {type PriceSource, UnitValues} from "../market/unit-values.js";
import {Lots} from "./lots.js";
import {type Processing, Timetable} from "./timing.js";

/** What all holdings of a scenario have in common. */
export interface Setting {
  readonly investor: Investor;
  readonly currency: Currency;
  readonly processing: Processing;
  readonly rates: Rates;
  /** Whether purchases write down their steps. The analyses, which run thousands and show none, do without. */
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

/** A factor in an explanation, to eight places. */
const shown = (factor: number): string =>
  factor >= 1e-6 && factor < 1e7
    ? String(Math.round(factor * 1e8) / 1e8)
    : new Dec(factor).toSignificantDigits(8).toFixed();

/** The float's own rounding is the decimal one except next to a tie, where the decimal decides. */
function priceText(value: number, rounding: Rounding): string {
  const scaled = value * 10 ** rounding.decimals;
  const isClear = rounding.mode === "half-up" && scaled < 1e11 && Math.abs((scaled % 1) - 0.5) > 1e-3;
  return isClear ? value.toFixed(rounding.decimals) : fixed(round(new Dec(value), rounding), rounding.decimals);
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

  get values(): UnitValues {
    const {fund, calendar, terms} = this;
    this.computed ??= new UnitValues(
      {
        calendar,
        currency: fund.currency,
        yearlyFee: Number(this.runningPercent) / 100,
        accrual: fund.running.accrual.days,
        source: terms.source,
      },
      this.firstDay,
      this.lastDay,
      this.setting,
    );
    return this.computed;
  }

  /** The unrounded unit value on a day, for drawing. */
  valueOn(day: Day): number {
    return float(this.values.value, this.values.index(day));
  }

  /** The unit price on a working day. */
  quote(day: Day): Quote {
    const {source} = this.terms;
    const text =
      source.kind === "published" ? source.path.text(day) : priceText(this.valueOn(day), this.fund.rounding.price);
    return {day, price: new Dec(text), text};
  }

  explainPrice({day, text}: Quote): Step {
    const {source} = this.terms;
    const date = toIso(day);
    if (source.kind === "published") return step("price", "published-price", {date}, text);
    const {values} = this;
    const market = float(values.market, values.index(day)) / float(values.toScenario, values.index(day));
    const kept = shown(this.valueOn(day) / source.startPrice / market);
    const operands = {
      date,
      start: String(source.startPrice),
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
