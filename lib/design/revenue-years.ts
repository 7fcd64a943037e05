import {type Dec, moneyText, sum, toMoney, ZERO} from "../basics/decimal.js";
import type {Clientele, ClienteleSegment, Keeps} from "./clientele.js";
import {addTally, addYear, emptyTally, SOURCES, type Source, type Tallies, type Tally} from "./tally.js";

const LINES = [...SOURCES, "revenue", "agents"] as const;
type Lines = Record<(typeof LINES)[number], Dec>;

/** What clients are charged, by source, in the clients' currency. */
export interface Revenue extends Readonly<Record<Source, string>> {
  /** What the manager keeps of the management fee and of entry and exit charges. Depositaries and expenses are not in it. */
  readonly revenue: string;
  /** The rest of those three. */
  readonly agents: string;
}

export interface RevenueYear extends Pick<Tally, "averageValue" | "endValue" | "holders"> {
  readonly year: number;
  readonly lines: Revenue;
}

const each = <T>(of: (line: keyof Lines) => T) =>
  Object.fromEntries(LINES.map((line) => [line, of(line)])) as Record<keyof Lines, T>;

/** The agents get what the manager does not, so the two add up to what clients paid. */
function split(tally: Tally, keeps: Keeps): Lines {
  const [charges, fee] = [toMoney(tally.entry).plus(toMoney(tally.exit)), toMoney(tally.manager)];
  const revenue = toMoney(charges.times(keeps.charges)).plus(toMoney(fee.times(keeps.fee)));
  return each((line) =>
    line === "revenue" ? revenue : line === "agents" ? charges.plus(fee).minus(revenue) : toMoney(tally[line]),
  );
}

export const segmentRevenue = ({groups, keeps}: ClienteleSegment): string =>
  moneyText(
    split(
      groups.reduce((all, {total, count}) => addTally(all, total, count), emptyTally()),
      keeps,
    ).revenue,
  );

/** A clientele's years in which anything happens, in order, and their total. */
export function revenueByYear({segments, roundsYears}: Clientele): {years: RevenueYear[]; total: Revenue} {
  const byTerms = new Map<string, {keeps: Keeps; years: Tallies; soFar: Tally}>();
  for (const {keeps, groups} of segments) {
    const key = `${keeps.charges} ${keeps.fee}`;
    const pool = byTerms.get(key) ?? {keeps, years: new Map(), soFar: emptyTally()};
    byTerms.set(key, pool);
    for (const {years, count} of groups) for (const [year, tally] of years) addYear(pool.years, year, tally, count);
  }
  const pools = [...byTerms.values()];
  let total = each(() => ZERO);
  const years = [...new Set(pools.flatMap((pool) => [...pool.years.keys()]))]
    .sort((a, b) => a - b)
    .map((year) => {
      const all = emptyTally();
      const parts = pools.map((pool) => {
        const tally = pool.years.get(year) ?? emptyTally();
        addTally(all, tally);
        return split(roundsYears ? tally : addTally(pool.soFar, tally), pool.keeps);
      });
      const before = total;
      total = each((line) => sum(parts.map((part) => part[line])).plus(roundsYears ? before[line] : ZERO));
      const lines = each((line) => moneyText(total[line].minus(before[line])));
      return {year, lines, averageValue: toMoney(all.averageValue), endValue: all.endValue, holders: all.holders};
    });
  return {years, total: each((line) => moneyText(total[line]))};
}

export const NO_REVENUE: Revenue = each(() => "0.00");
