import {Dec} from "../basics/decimal.js";
import {laddersOf} from "../funds/ladders.js";
import type {Fund} from "../funds/schema.js";
import type {Channel} from "../funds/terms-schema.js";
import type {CatalogueFund} from "./entry.js";
import {settleFund} from "./settle.js";

export const SIDES = ["entry", "exit"] as const;
type Side = (typeof SIDES)[number];
export type HighestRates = Readonly<Partial<Record<Side, string>>>;

const PERCENT_WORD = /%|процент/gi;
const RATE = /(\d+(?:[.,]\d{1,6})?)\s*(?:\([^)]*\)\s*)?(?:%|процент)/gi;
const MOST_PERCENT = 50;

/** The highest percentage in a text. There is none if one is not written in figures, or is too high to be a charge. */
function highestRateIn(text: string): string | undefined {
  const rates = [...text.matchAll(RATE)].map(([, rate = ""]) => new Dec(rate.replace(",", ".")));
  const others = text.replace(RATE, "").replace(/\([^)]*\)/g, "");
  if (!rates.length || others.search(PERCENT_WORD) >= 0) return undefined;
  const highest = Dec.max(...rates);
  return highest.gt(MOST_PERCENT) ? undefined : highest.toFixed();
}

export const highestRatesIn = (cells: Record<Side, string>): HighestRates =>
  Object.fromEntries(SIDES.map((side) => [side, highestRateIn(cells[side])]).filter(([, rate]) => rate));

/** Every rate of a channel's premium or discount. */
export const ratesOf = ({entry, exit}: Channel, side: Side): string[] =>
  (side === "entry"
    ? Object.values(entry.tiers).flatMap((tiers) => tiers ?? [])
    : laddersOf(exit).flatMap(({tiers}) => tiers)
  ).map(({percent}) => percent);

/**
 * A fund whose premium or discount was not understood, at both ends of what it may charge: nothing, and the cell's
 * highest rate on every sum and day. There are no ends if another term was not understood, or the cell gives no rate.
 */
export function endsOfUnread(entry: CatalogueFund): {least: Fund; most: Fund; rates: HighestRates} | undefined {
  const {draft, lines = []} = entry;
  const blocked = new Set(lines.filter(({blocks}) => blocks).map(({term}) => term));
  if (!draft || !blocked.size) return undefined;
  const rates = SIDES.filter((side) => blocked.has(side)).flatMap((side) => {
    const rate = entry.highestRates?.[side];
    return rate === undefined ? [] : [[side, rate] as const];
  });
  if (rates.length < blocked.size) return undefined;
  const settled = (only?: string) =>
    settleFund(entry, Object.fromEntries(rates.map(([side, rate]) => [side, {percent: only ?? rate}]))).fund;
  const [least, most] = [settled("0"), settled()];
  return least && most ? {least, most, rates: Object.fromEntries(rates)} : undefined;
}
