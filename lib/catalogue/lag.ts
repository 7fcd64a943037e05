import {toDay} from "../basics/day.js";
import type {Fund} from "../funds/schema.js";
import {FEES} from "./standing.js";

type Series = readonly (readonly [date: string, value: string])[];

/** Rates are fractions a year. */
export interface Lag {
  /** The first and last of the dates that both series have. */
  readonly from: string;
  readonly to: string;
  readonly days: number;
  readonly fundGrowth: number;
  readonly indexGrowth: number;
  /** Positive for a fund that fell behind the index. */
  readonly lag: number;
  /** With a fund's definition: its running fees at their ceilings on the last date. */
  readonly fees?: number | undefined;
  /** `fees` less `lag`: what the manager added or, if negative, lost. */
  readonly added?: number | undefined;
}

/**
 * A fund's yearly lag behind an index, over the dates that both series have, or those of them within `from` and `to`.
 * Undefined if there are fewer than two.
 */
export function lagBehindIndex(
  prices: Series,
  index: Series,
  {
    fund,
    from = "",
    to = "9999",
  }: {fund?: Fund | null | undefined; from?: string | undefined; to?: string | undefined} = {},
): Lag | undefined {
  const levels = new Map(index);
  const shared = prices
    .map(([date, price]) => ({date, price: Number(price), level: Number(levels.get(date))}))
    .filter(({date, price, level}) => date >= from && date <= to && price > 0 && level > 0)
    .sort((a, b) => toDay(a.date) - toDay(b.date));
  const [first, last] = [shared[0], shared.at(-1)];
  if (!first || !last || first.date === last.date) return undefined;
  const days = toDay(last.date) - toDay(first.date);
  const yearly = (growth: number) => growth ** (365 / days) - 1;
  const [own, market] = [last.price / first.price, last.level / first.level];
  const lag = 0 - yearly(own / market);
  const fees = fund ? Number(FEES.total(fund, last.date)) / 100 : undefined;
  return {
    from: first.date,
    to: last.date,
    days,
    fundGrowth: yearly(own),
    indexGrowth: yearly(market),
    lag,
    ...(fees !== undefined && {fees, added: fees - lag}),
  };
}
