import {at, float} from "../basics/arrays.js";
import type {Calendar} from "../basics/calendar.js";
import type {Day} from "../basics/day.js";
import type {Currency} from "../basics/fields.js";
import {daysIn, type FeePeriod} from "../funds/fee-schedule.js";
import type {Path, Table} from "./path.js";
import type {Rates} from "./rates.js";

/** Where a holding's unit values come from: a market before fees, or prices already net of them. */
export type PriceSource =
  | {
      readonly kind: "modelled";
      readonly path: Path;
      readonly currency: Currency;
      readonly startPrice: number;
      /** The real holding's real prices, through which the modelled ones pass. */
      readonly anchors?: Table | undefined;
    }
  | {
      readonly kind: "published";
      readonly path: Table;
      readonly adjusted?: boolean | undefined;
      /** Set when `path` also holds the prices of the real holding's deals: their days, and the published table alone, if any. */
      readonly stated?: {readonly days: ReadonlySet<Day>; readonly published: Table | undefined};
    };

/** The prices that the fund itself published. */
export function publishedPrices(source: PriceSource): Table | undefined {
  if (source.kind === "modelled") return undefined;
  return source.stated ? source.stated.published : source.path;
}

export const kindOfPrices = (source: PriceSource): "modelled" | "published" | "stated" =>
  source.kind === "published" && !publishedPrices(source) ? "stated" : source.kind;

export interface ValueTerms {
  readonly calendar: Calendar;
  readonly currency: Currency;
  readonly periods: readonly FeePeriod[];
  readonly accrual: "working" | "calendar";
  readonly source: PriceSource;
}

/** One unit's life, with an element for each working day of a span. */
export class UnitValues {
  readonly days: Int32Array;
  /** The share of the unit's value that each day's fee takes. */
  readonly drag: Float64Array;
  /** The unrounded unit value, in the fund's currency. */
  readonly value: Float64Array;
  /** What a unit of the fund's currency is worth in the scenario's. */
  readonly toScenario: Float64Array;
  /** The market before fees, in the scenario's currency. */
  readonly market: Float64Array;
  /** One unit's value × time so far, in the scenario's currency and years. Times a running rate, it is that fee. */
  readonly exposure: Float64Array;
  /** The part of `exposure` that falls in each period of the running rates. */
  readonly exposureByPeriod: readonly Float64Array[];
  /** One unit's fees so far, in units of `market`, so that their forgone growth is one multiplication. */
  readonly feesInMarket: Float64Array;
  private readonly calendar: Calendar;
  private readonly firstRank: number;

  constructor(terms: ValueTerms, first: Day, last: Day, scenario: {rates: Rates; currency: Currency}) {
    const {calendar, source, currency} = terms;
    this.calendar = calendar;
    this.firstRank = calendar.rank(first);
    this.days = calendar.days.subarray(this.firstRank, calendar.rank(last) + 1);
    const column = (of: (day: Day, i: number) => number) => {
      const values = new Float64Array(this.days.length);
      for (let i = 0; i < values.length; i++) values[i] = of(this.days[i] as number, i);
      return values;
    };
    const {days} = this;
    const years = new Float64Array(days.length);
    for (let i = 0; i < days.length; i++)
      years[i] =
        terms.accrual === "working"
          ? 1 / float(calendar.yearLengths, this.firstRank + i)
          : (i && (days[i] as Day) - (days[i - 1] as Day)) / 365;
    const all = (value: number) => new Float64Array(days.length).fill(value);
    const shares =
      terms.periods.length === 1
        ? [all(1)]
        : terms.periods.map((period) => column((day, i) => this.shareIn(period, day, i, terms.accrual)));
    this.drag = new Float64Array(this.days.length);
    for (const [p, share] of shares.entries()) {
      const yearlyFee = Number(at(terms.periods, p).total) / 100;
      for (let i = 0; i < share.length; i++)
        this.drag[i] = float(this.drag, i) + yearlyFee * float(share, i) * float(years, i);
    }
    this.toScenario =
      currency === scenario.currency
        ? all(1)
        : column((day) => scenario.rates.factor(currency, scenario.currency, day));
    if (source.kind === "published") {
      this.value = column((day) => source.path.at(day));
    } else {
      const intoFund = (day: Day, i: number) =>
        source.currency === scenario.currency
          ? 1 / float(this.toScenario, i)
          : scenario.rates.factor(source.currency, currency, day);
      this.value = column((day, i) => source.path.at(day) * intoFund(day, i));
      deductFees(this.value, source.startPrice, this.drag, terms.accrual);
      if (source.anchors) this.passThrough(source.anchors);
    }
    this.market = new Float64Array(this.days.length);
    this.exposure = new Float64Array(this.days.length);
    this.feesInMarket = new Float64Array(this.days.length);
    this.accumulateFees(terms.accrual, years);
    this.exposureByPeriod = shares.length === 1 ? [this.exposure] : shares.map((share) => this.exposureIn(share));
  }

  /** Rescales the values from each real price on, and those before the first along with it. */
  private passThrough(anchors: Table): void {
    const {days, value} = this;
    const factorAt = (i: number) => anchors.at(days[i] as Day) / float(value, i);
    const first = days.findIndex((day) => anchors.has(day));
    if (first < 0) return;
    let factor = factorAt(first);
    for (const [i, day] of days.entries()) {
      if (anchors.has(day)) factor = factorAt(i);
      value[i] = float(value, i) * factor;
    }
  }

  /** How much of a day's fee is at a period's rates. By calendar days, a change may fall within a weekend. */
  private shareIn(period: FeePeriod, day: Day, i: number, accrual: ValueTerms["accrual"]): number {
    const before = accrual === "calendar" && i ? (this.days[i - 1] as number) : day - 1;
    return daysIn(period, before, day) / (day - before);
  }

  private exposureIn(share: Float64Array): Float64Array {
    const part = new Float64Array(share.length);
    for (let i = 1; i < part.length; i++)
      part[i] = float(part, i - 1) + float(share, i) * (float(this.exposure, i) - float(this.exposure, i - 1));
    return part;
  }

  /** The element for the last working day on or before `day`. */
  index(day: Day): number {
    return this.calendar.rank(day) - this.firstRank;
  }

  /** A unit's value plus the day's fee is what the market made of it, whichever way the values were got. */
  private accumulateFees(accrual: ValueTerms["accrual"], years: Float64Array): void {
    const {value, drag, toScenario, market, exposure, feesInMarket} = this;
    let gross = 1;
    market[0] = float(toScenario, 0);
    for (let i = 1; i < value.length; i++) {
      const base = float(value, accrual === "working" ? i : i - 1);
      const fee = base * float(drag, i);
      gross *= (float(value, i) + fee) / float(value, i - 1);
      market[i] = gross * float(toScenario, i);
      exposure[i] = float(exposure, i - 1) + base * float(years, i) * float(toScenario, i);
      feesInMarket[i] = float(feesInMarket, i - 1) + fee / gross;
    }
  }
}

/** A value that has been wiped out stays just above zero, where it rounds to no price and divides safely. */
const WIPED_OUT = 1e-280;

/** Turns a market in the fund's currency into unit values, in place. */
export function deductFees(
  series: Float64Array,
  startPrice: number,
  drag: Float64Array,
  accrual: ValueTerms["accrual"],
): void {
  const onWorkingDays = accrual === "working";
  let before = float(series, 0);
  let value = startPrice;
  series[0] = value;
  for (let i = 1; i < series.length; i++) {
    const now = float(series, i);
    value *= onWorkingDays ? now / (before * (1 + float(drag, i))) : now / before - float(drag, i);
    if (!(value > WIPED_OUT)) value = WIPED_OUT;
    series[i] = value;
    before = now;
  }
}
