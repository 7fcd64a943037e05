import {at} from "../basics/arrays.js";
import {type Day, toDay} from "../basics/day.js";
import {constant, type Dec, sum} from "../basics/decimal.js";
import {type FeeLevel, rateAt, totalRunning} from "./running.js";
import {byFee, type Fund, RUNNING_FEES, type RunningFee} from "./schema.js";

/** In percent a year. */
export type RunningRates = Readonly<Record<RunningFee, string>>;

/** The days, both ends included, over which no running rate changes. */
export interface FeePeriod {
  readonly from: Day;
  readonly to: Day;
  readonly rates: RunningRates;
  readonly total: string;
}

export interface FeeSchedule {
  /** In order, and covering all time. */
  readonly periods: readonly FeePeriod[];
  /** Set when a rate rests on the fund's size. It is "0" for a fund that is taken to be below every step. */
  readonly assumedSize: string | undefined;
}

/** What a holding is charged over time. A rate in `own` takes the place of the fund's, with all its steps. */
export function feeSchedule(
  fund: Fund,
  level: FeeLevel | undefined,
  own: Partial<Record<RunningFee, string | undefined>> = {},
): FeeSchedule {
  const ratesOn = (date?: string): RunningRates => byFee((fee) => own[fee] ?? rateAt(fund, fee, level, date));
  const dates = RUNNING_FEES.flatMap((fee) => fund.running[fee].changes ?? []).map(({from}) => from);
  const starts = [{from: -Infinity, rates: ratesOn()}];
  for (const date of dates.sort()) {
    const [before, rates] = [at(starts, starts.length - 1).rates, ratesOn(date)];
    if (RUNNING_FEES.some((fee) => !constant(rates[fee]).eq(before[fee]))) starts.push({from: toDay(date), rates});
  }
  const goesBySize = RUNNING_FEES.some((fee) => own[fee] === undefined && fund.running[fee].bySize?.length);
  return {
    periods: starts.map((start, i) => ({
      ...start,
      to: (starts[i + 1]?.from ?? Infinity) - 1,
      total: totalRunning(start.rates),
    })),
    assumedSize: goesBySize ? (fund.netAssets ?? "0") : undefined,
  };
}

export const periodOn = ({periods}: FeeSchedule, day: Day): FeePeriod =>
  at(
    periods,
    periods.findIndex(({to}) => day <= to),
  );

/** How many of the days after `after`, up to and including `last`, lie in a period. */
export const daysIn = ({from, to}: Pick<FeePeriod, "from" | "to">, after: Day, last: Day): number =>
  Math.max(0, Math.min(last, to) - Math.max(after, from - 1));

/** The sum over those days of each day's yearly percent: of one fee, or of all three. */
export const percentDays = ({periods}: FeeSchedule, after: Day, last: Day, fee?: RunningFee): Dec =>
  sum(periods.map((period) => constant(fee ? period.rates[fee] : period.total).times(daysIn(period, after, last))));
