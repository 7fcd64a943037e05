import type {Progress} from "../analysis/index.js";
import {Dec, moneyText} from "../basics/decimal.js";
import {areAlike} from "./alike.js";
import type {CatalogueFund} from "./entry.js";
import {type ExtraGrowth, growthToMatch} from "./extra-growth.js";
import {planRunner, type RankOptions} from "./rank.js";
import {cheaperAlike, type PlacedAlike, rankAlike} from "./rank-alike.js";
import {quartilesOf} from "./standing.js";
import {endsOfUnread} from "./unread-range.js";

interface Peer {
  readonly entry: CatalogueFund;
  readonly placed: PlacedAlike;
}

/** What an active fund's assets must earn, before its fees, to leave as much as `index`, the cheapest index fund of its kind. */
export interface Hurdle extends ExtraGrowth {
  readonly index: Peer;
  /** For a fund with an unread charge, `extra` is at its highest rate, and this is with none. */
  readonly leastExtra?: number | undefined;
}

export interface MedianReturn {
  readonly months: number;
  /** Fractions over the whole period. `own` is absent if the fund is younger than that. */
  readonly own: number | undefined;
  readonly median: number | undefined;
  /** How many funds the median is of, this one included. */
  readonly of: number;
}

export interface AmongAlike {
  /** Its figures, and its `rank` out of `of`. Absent if its terms are not known. */
  readonly placed: PlacedAlike | undefined;
  /** Over its like that have a rank, itself included. Absent if no other has one. */
  readonly median: {readonly cost: string; readonly yearlyCost: number | null} | undefined;
  /** Its like that surely cost less, the cheapest first. */
  readonly cheaper: readonly Peer[];
  readonly returns: readonly MedianReturn[];
  /** Only for an active fund with a rank, and only if an index fund of its kind has one. */
  readonly hurdle: Hurdle | undefined;
}

const medianOf = (values: readonly (number | string)[]): string => quartilesOf(values.map(String))[1];

/** A fund's past returns beside the median of its like, from the shortest period. A median needs another fund. */
export function medianReturns(entry: CatalogueFund, entries: readonly CatalogueFund[]): MedianReturn[] {
  const others = entries.filter((one) => one.number !== entry.number && !one.notModelled && areAlike(entry, one));
  const periods = new Set([entry, ...others].flatMap(({returns = {}}) => Object.keys(returns).map(Number)));
  return [...periods]
    .sort((a, b) => a - b)
    .map((months) => {
      const own = entry.returns?.[months];
      const theirs = others.flatMap(({returns}) => returns?.[months] ?? []);
      const all = own === undefined ? theirs : [own, ...theirs];
      return {months, own, median: theirs.length ? Number(medianOf(all)) : undefined, of: all.length};
    });
}

function hurdleOf(scenario: unknown, own: Peer, peers: readonly Peer[], options?: RankOptions): Hurdle | undefined {
  const index = peers.find(({entry, placed}) => entry.strategy === "passive" && !placed.unread);
  if (own.entry.strategy !== "active" || !index) return undefined;
  const runner = planRunner(scenario, options);
  const ends = endsOfUnread(own.entry);
  const [most, least] = [own.entry.fund ?? ends?.most, ends?.least].map(
    (fund) => fund && growthToMatch(runner, fund, index.placed.moneyBack),
  );
  return most && {...most, index, leastExtra: least?.extra};
}

/** Where the fund with this number stands among its like in `entries`, for the scenario's plan. Undefined if it is not there. */
export function standAmongAlike(
  scenario: unknown,
  entries: readonly CatalogueFund[],
  number: string,
  options?: RankOptions,
  onProgress?: Progress,
): AmongAlike | undefined {
  const entry = entries.find((one) => one.number === number);
  if (!entry) return undefined;
  const alike = entries.filter((one) => one === entry || areAlike(entry, one));
  const all = rankAlike(scenario, alike, options, onProgress);
  const placed = all[alike.indexOf(entry)];
  const peers = alike
    .flatMap((one, i) => (all[i]?.rank ? {entry: one, placed: all[i]} : []))
    .sort((a, b) => a.placed.order - b.placed.order);
  const yearly = peers.flatMap((peer) => peer.placed.yearlyCost ?? []);
  return {
    placed,
    median: peers.some((peer) => peer.entry !== entry)
      ? {
          cost: moneyText(
            new Dec(medianOf(peers.map((peer) => peer.placed.cost))).toDecimalPlaces(2, Dec.ROUND_HALF_UP),
          ),
          yearlyCost: yearly.length ? Number(medianOf(yearly)) : null,
        }
      : undefined,
    cheaper: cheaperAlike({entry, placed}, peers),
    returns: medianReturns(entry, entries),
    hurdle: placed?.rank ? hurdleOf(scenario, {entry, placed}, peers, options) : undefined,
  };
}
