import {at} from "../../basics/arrays.js";
import {toDay} from "../../basics/day.js";
import {Dec, divide, fraction, moneyText, onePlus, round, sum, ZERO} from "../../basics/decimal.js";
import {type Step, step} from "../../basics/step.js";
import type {Position} from "../../dealing/position.js";
import {percentDays, periodOn} from "../../funds/fee-schedule.js";
import {totalRunning} from "../../funds/running.js";
import {byFee, type Fund, RUNNING_FEES, type RunningFee} from "../../funds/schema.js";
import {type BookDeal, BookDealing, type BookWarning, type PendingEntry, type RefusedEntry} from "./dealing.js";
import {type Balance, Register} from "./register.js";
import {type Book, yearEnd} from "./schema.js";

/** One running fee over the period. `excess` is what the manager pays itself; it is missing where the rules set no cap. */
export interface FeeAccount {
  readonly fee: RunningFee;
  readonly percent: string;
  readonly allowed: string;
  readonly billed?: string | undefined;
  readonly excess?: string | undefined;
}

export interface BookResult {
  readonly opening: Balance;
  /** Each working day, at its valuation: after the deals at an earlier day's price, and before those at its own. */
  readonly days: readonly Balance[];
  readonly closing: Balance;
  readonly deals: readonly BookDeal[];
  readonly refused: readonly RefusedEntry[];
  readonly pending: readonly PendingEntry[];
  readonly warnings: readonly BookWarning[];
  readonly holders: readonly {investor: string; units: string; value: string}[];
  /** The sum of the days' net assets over the whole year's days, so a part of a year bears a part of its fees. */
  readonly averageNetAssets: string;
  readonly fees: readonly FeeAccount[];
  readonly steps: readonly Step[];
}

type Rates = Readonly<Record<RunningFee, string>>;

function feeAccounts(
  fund: Fund,
  rates: Rates,
  owed: Readonly<Record<RunningFee, Dec>>,
  {billed = {}}: Book,
  average: Dec,
  steps: Step[],
): FeeAccount[] {
  return RUNNING_FEES.map((fee) => {
    const percent = rates[fee];
    const allowed = moneyText(owed[fee]);
    const {clause} = fund.running[fee];
    steps.push(
      step("charge", "fee-allowed", {fee, average: moneyText(average), percent}, allowed, {
        clause: percent === fund.running[fee].percent ? clause : undefined,
      }),
    );
    const charged = billed[fee];
    if (charged === undefined || !fund.books?.excess) return {fee, percent, allowed, billed: charged};
    const excess = moneyText(Dec.max(0, new Dec(charged).minus(allowed)));
    steps.push(step("charge", "fee-excess", {billed: charged, allowed}, excess, fund.books.excess));
    return {fee, percent, allowed, billed: charged, excess};
  });
}

/**
 * Keeps a fund's books day by day: revaluation, then the day's fee into the reserve, then the price and the deals.
 * The position gives the fund, its running rates, the channel's minimums and the speed of processing.
 */
export function keepBook(position: Position, book: Book): BookResult {
  const {fund, calendar} = position;
  const schedule = position.terms.fees;
  const register = new Register(fund, book);
  const onWorkingDays = fund.running.accrual.days === "working";
  const opening = register.balance(book.start);
  const end = book.end ?? yearEnd(book.start);
  const [first, last] = [calendar.rank(toDay(book.start) - 1) + 1, calendar.rank(toDay(end))];
  const yearDays = onWorkingDays ? at(calendar.yearLengths, Math.min(first, last)) : 365;
  // A move or an error on a day off waits for the next working day, or takes the period's last.
  const rankOf = (date: string) => Math.min(last, calendar.rank(toDay(date) - 1) + 1);
  const days: Balance[] = [];
  const dealing = new BookDealing(position, register, book, at(calendar.days, first - 1));
  let total = ZERO;
  /** The days' net assets, each times its own day's percent. */
  const weighted = byFee(() => ZERO);

  for (let rank = first; rank <= last; rank++) {
    const day = at(calendar.days, rank);
    const entries = book.entries.filter(({date}) => rankOf(date) === rank);
    const yesterday = register.netAssets;
    // A fee for each calendar day is taken out on each working day, so it does not share in the market's moves.
    const taken = onWorkingDays ? ZERO : register.reserve;
    for (const entry of entries)
      if (entry.type === "revalue")
        register.assets = round(register.assets.minus(taken).times(onePlus(entry.percent))).plus(taken);
    const elapsed = day - (rank === first ? toDay(book.start) - 1 : at(calendar.days, rank - 1));
    const rate = fraction(periodOn(schedule, day).total);
    const base = onWorkingDays ? register.netAssets.times(yearDays).div(rate.plus(yearDays)) : yesterday;
    const counted = onWorkingDays ? 1 : elapsed;
    total = total.plus(base.times(counted));
    for (const fee of RUNNING_FEES)
      weighted[fee] = weighted[fee].plus(base.times(percentDays(schedule, day - counted, day, fee)));
    register.reserve = divide(sum(Object.values(weighted)), new Dec(100 * yearDays));
    const error = entries.findLast((entry) => entry.type === "misprice")?.percent ?? "0";
    days.push(dealing.takeDay(day, error));
  }

  const closing = register.balance(end);
  const average = total.div(yearDays);
  const period = periodOn(schedule, toDay(book.start));
  // A rate that changes within the books is shown as its average, weighted by net assets.
  const isSteady = toDay(end) <= period.to || total.isZero();
  const rates = byFee((fee) =>
    isSteady ? period.rates[fee] : weighted[fee].div(total).toDecimalPlaces(8, Dec.ROUND_HALF_UP).toFixed(),
  );
  const owed = byFee((fee) => weighted[fee].div(100 * yearDays));
  const steps = [
    step(
      "charge",
      "average-assets",
      {total: moneyText(total), count: String(yearDays)},
      moneyText(average),
      fund.running.accrual,
    ),
    step("charge", "fee-reserve", {average: moneyText(average), percent: totalRunning(rates)}, closing.reserve),
  ];
  const fees = feeAccounts(fund, rates, owed, book, average, steps);
  const holders = [...register.holders].map(([investor, units]) => ({
    investor,
    units: register.unitsText(units),
    value: moneyText(units.times(register.price)),
  }));
  return {
    opening,
    days,
    closing,
    deals: dealing.deals,
    ...dealing.close(toDay(end)),
    warnings: dealing.warnings,
    holders,
    averageNetAssets: moneyText(average),
    fees,
    steps: [register.explain(opening), ...steps, register.explain(closing)],
  };
}
