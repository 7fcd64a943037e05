import type {Progress} from "../analysis/index.js";
import {at} from "../basics/arrays.js";
import type {Dec} from "../basics/decimal.js";
import type {Investor} from "../funds/investor.js";
import type {Fund} from "../funds/schema.js";
import type {Channel} from "../funds/terms-schema.js";
import {reasonsUnranked, type Unranked} from "../report/comparable.js";
import {ifSold, rankedCost} from "../report/if-sold.js";
import type {HoldingResult} from "../report/result.js";
import {areAlike, likeGroups, likenessOf} from "./alike.js";
import type {CatalogueFund} from "./entry.js";
import {type Placed, type PlanRunner, planRunner, type RankOptions} from "./rank.js";
import {endsOfUnread, type HighestRates, ratesOf, SIDES} from "./unread-range.js";

/** A plan's figures as Compare gives them, with any units that are left counted as sold. */
export interface AlikeFigures {
  readonly cost: string;
  readonly moneyBack: string;
  /** The reduction in yield, as a fraction a year. */
  readonly yearlyCost: number | null;
}

type NamedChannel = Pick<Channel, "id" | "name">;

/** A fund's `rank` is among its like. It has none if its kind is unknown, or for the reason in `unranked`. */
export interface PlacedAlike extends Placed, AlikeFigures {
  /** How many of its like have a rank, itself included. */
  readonly of: number;
  /** Its place in a list by cost, of all the funds that were asked about. It is for sorting, and is no rank. */
  readonly order: number;
  /** The channel that the figures are for. */
  readonly channel: NamedChannel;
  /** The cheapest of its other channels that takes the plan, if that costs less. */
  readonly cheaperChannel?: (NamedChannel & AlikeFigures) | undefined;
  /**
   * Set if its premium or discount was not understood. The figures above and the rank are then for the highest `rates`
   * written in those cells, so that it is never called cheaper than it may be. `least` is with no such charge.
   */
  readonly unread?: {readonly least: AlikeFigures; readonly rates: HighestRates} | undefined;
}

export interface RankedAlike {
  readonly entry: CatalogueFund;
  readonly placed?: PlacedAlike | undefined;
}

function figuresOf(result: HoldingResult): AlikeFigures {
  const {cost, back} = ifSold(result);
  return {cost, moneyBack: back, yearlyCost: result.reductionInYield};
}

/** Whether a channel has a lower rate than the first anywhere, on a side on which the first took something. */
function mayBeCheaper(
  fund: Fund,
  channel: Channel,
  {costs, value, valueIfSold}: HoldingResult,
  account: Investor["account"],
): boolean {
  const first = at(fund.channels, 0);
  const isCharged = {entry: !!Number(costs.entry), exit: !!Number(costs.exit) || value !== valueIfSold};
  return SIDES.some((side) => {
    if (!isCharged[side] || JSON.stringify(channel[side]) === JSON.stringify(first[side])) return false;
    const [own, other] = [ratesOf(first, side).map(Number), ratesOf(channel, side).map(Number)];
    const isWaived = channel[side].waivedFor.includes(account) || "waivedFromUnits" in channel[side];
    return isWaived || Math.min(...other) < Math.max(...own);
  });
}

function cheaperChannelOf(fund: Fund, own: HoldingResult, {plan, run}: PlanRunner): PlacedAlike["cheaperChannel"] {
  let best: PlacedAlike["cheaperChannel"];
  let least = rankedCost(own);
  for (const channel of fund.channels.filter((one) => mayBeCheaper(fund, one, own, plan.investor.account))) {
    const result = run(fund, channel);
    const cost = rankedCost(result);
    if (cost.gte(least) || reasonsUnranked([own, result])[1]) continue;
    least = cost;
    best = {id: channel.id, name: channel.name, ...figuresOf(result)};
  }
  return best;
}

/** For each cost, one more than the number that are lower. */
function placesOf(costs: readonly Dec[]): number[] {
  const rising = costs.map((cost, i) => ({cost, i})).sort((a, b) => a.cost.cmp(b.cost));
  const places: number[] = [];
  for (const [place, {cost, i}] of rising.entries()) {
    const before = rising[place - 1];
    places[i] = before?.cost.eq(cost) ? at(places, before.i) : place + 1;
  }
  return places;
}

/**
 * Runs the scenario's plan through each fund on the exact ledger, and ranks each by cost among its like only.
 * The answers are in the order of `entries`. A fund whose terms are not known well enough for a range has none.
 */
export function rankAlike(
  scenario: unknown,
  entries: readonly CatalogueFund[],
  options?: RankOptions,
  onProgress?: Progress,
): (PlacedAlike | undefined)[] {
  const runner = planRunner(scenario, options);
  const {run} = runner;
  const runs = entries.flatMap((entry, place) => {
    if (place % 20 === 0) onProgress?.(place / entries.length);
    const ends = endsOfUnread(entry);
    const fund = entry.fund ?? ends?.most;
    if (!fund) return [];
    const result = run(fund);
    const {id, name} = at(fund.channels, 0);
    const figures = {
      ...figuresOf(result),
      costs: result.costs,
      channel: {id, name},
      cheaperChannel: cheaperChannelOf(fund, result, runner),
      unread: ends && {least: figuresOf(run(ends.least)), rates: ends.rates},
    };
    const {assets, otherCurrency} = entry;
    return {assets, otherCurrency, place, result, figures, cost: rankedCost(result)};
  });
  const standings = new Map<number, {rank: number | null; of: number; unranked: Unranked | undefined}>();
  const alone = runs.filter((one) => !likenessOf(one)).map((one) => [one]);
  for (const group of [...likeGroups(runs).map(({funds}) => funds), ...alone]) {
    const reasons = reasonsUnranked(group.map(({result}) => result));
    const rivals = group.filter((one, i) => likenessOf(one) && !reasons[i]);
    const ranks = placesOf(rivals.map(({cost}) => cost));
    for (const [i, one] of group.entries())
      standings.set(one.place, {rank: ranks[rivals.indexOf(one)] ?? null, of: rivals.length, unranked: reasons[i]});
  }
  const orders = placesOf(runs.map(({cost}) => cost));
  const placed: (PlacedAlike | undefined)[] = entries.map(() => undefined);
  for (const [i, {place, figures}] of runs.entries()) {
    const {rank = null, of = 0, unranked} = standings.get(place) ?? {};
    placed[place] = {...figures, rank, of, unranked, order: unranked ? runs.length + 1 : at(orders, i)};
  }
  return placed;
}

/** Those of `rows` that are like `own` and cost less, however any unread line is read. The cheapest comes first. */
export function cheaperAlike<Row extends RankedAlike>({entry, placed: own}: RankedAlike, rows: readonly Row[]): Row[] {
  if (!own?.rank) return [];
  const [rank, least] = [own.rank, Number((own.unread?.least ?? own).cost)];
  return rows
    .filter(
      (row) => areAlike(entry, row.entry) && (row.placed?.rank ?? rank) < rank && Number(row.placed?.cost) < least,
    )
    .sort((a, b) => Number(a.placed?.rank) - Number(b.placed?.rank));
}
