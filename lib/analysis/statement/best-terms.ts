import {at} from "../../basics/arrays.js";
import {toDay} from "../../basics/day.js";
import type {Processing} from "../../dealing/timing.js";
import {getFund} from "../../funds/built-in.js";
import {openChannels} from "../../funds/investor.js";
import type {Deal} from "../../ledger/deal.js";
import type {Ledger} from "../../ledger/ledger.js";
import {runRealHolding} from "../../ledger/open.js";
import {differencesOf} from "../../ledger/stated.js";
import {publishedPrices} from "../../market/unit-values.js";
import {givesPrice, type Order} from "../../scenario/order-schema.js";
import type {Scenario} from "../../scenario/schema.js";
import {isRefusedOrder} from "../ledgers.js";
import {filedForEntry} from "./entry-dates.js";

export interface Terms {
  readonly channel: string;
  readonly exitChannel: string;
  readonly processing: Processing;
}

export interface BestTerms extends Terms {
  readonly findings: number;
  /** Set when the stated dates read best as entry dates: the orders in their places, moved to their filing days. */
  readonly orders?: readonly Order[];
}

interface Candidate {
  readonly terms: Terms;
  readonly dates: "filing" | "entry";
}

/** All terms are tried on a statement of up to so many orders, and on so many of a longer one. */
const TRIED_IN_FULL = 300;

const countFindings = (deals: readonly Deal[]) => deals.flatMap(differencesOf).length;
const countRefused = (deals: readonly Deal[]) => deals.filter(isRefusedOrder).length;
const changes = (a: Terms, b: Terms) =>
  +(a.channel !== b.channel) + +(a.exitChannel !== b.exitChannel) + +(a.processing !== b.processing);

function ownTerms({holdings, processing}: Scenario): Terms {
  const {channel, exitChannel = channel} = at(holdings, 0);
  return {channel, exitChannel, processing};
}

/** All other terms open to the investor. Those that keep the dates come first, and then those that change least. */
function candidatesFor(scenario: Scenario): Candidate[] {
  const own = ownTerms(scenario);
  const open = openChannels(getFund(at(scenario.holdings, 0).fund), scenario.investor).map(({id}) => id);
  const channels = [...new Set([own.channel, own.exitChannel, ...open])];
  const all = (["fastest", "slowest"] as const)
    .flatMap((processing) =>
      channels.flatMap((channel) => channels.map((exitChannel) => ({channel, exitChannel, processing}))),
    )
    .sort((a, b) => changes(a, own) - changes(b, own));
  return [
    ...all.filter((terms) => changes(terms, own) > 0).map((terms): Candidate => ({terms, dates: "filing"})),
    ...all.map((terms): Candidate => ({terms, dates: "entry"})),
  ];
}

/** The first candidate that leaves the fewest findings, if those are fewer than in `own`, the ledger on the scenario's terms. */
function bestAmong(scenario: Scenario, own: Ledger, candidates: readonly Candidate[]): BestTerms | undefined {
  const published = publishedPrices(own.position.terms.source);
  const countPublished = (deals: readonly Deal[]) =>
    deals.filter((deal) => deal.status === "done" && deal.differences && published?.has(toDay(deal.priceDate))).length;
  let fewest = countFindings(own.deals);
  let best: BestTerms | undefined;
  for (const {terms, dates} of candidates) {
    if (!fewest) break;
    const {processing, ...route} = terms;
    const moved = dates === "entry" && {orders: filedForEntry(scenario, processing)};
    const holdings = [{...at(scenario.holdings, 0), ...route}];
    const deals = runRealHolding({...scenario, ...moved, processing, holdings})?.deals ?? [];
    // Terms that refuse an order have fewer figures to explain, not a better explanation.
    if (countRefused(deals) > countRefused(own.deals)) continue;
    // A date that is moved off the published prices escapes the check, and explains nothing.
    if (moved && countPublished(deals) < countPublished(own.deals)) continue;
    const findings = countFindings(deals);
    if (findings < fewest) [fewest, best] = [findings, {...terms, ...moved, findings}];
  }
  return best;
}

/** For a long statement: the terms that are best for its start, and those with the channels that its findings name. */
function shortlist(scenario: Scenario, own: Ledger, named: Partial<Terms>): Candidate[] {
  const first = [...new Set(own.deals.map(({order}) => order))].slice(0, TRIED_IN_FULL);
  const start = {...scenario, orders: first.map((place) => at(scenario.orders, place))};
  const ledger = start.orders.some(givesPrice) ? runRealHolding(start) : undefined;
  const early = ledger && bestAmong(start, ledger, candidatesFor(start));
  const list: Candidate[] = [];
  const {channel, exitChannel, processing} = early ?? ownTerms(scenario);
  const candidate: Candidate = {terms: {channel, exitChannel, processing}, dates: early?.orders ? "entry" : "filing"};
  if (early) list.push(candidate);
  const terms = {...candidate.terms, ...named};
  if (changes(terms, candidate.terms) > 0) list.push({...candidate, terms});
  return list;
}

/**
 * The terms that explain a statement better than the scenario's own, if any do. `own` has taken all its orders.
 * `named` has the channels that its findings name most often.
 */
export function bestTerms(scenario: Scenario, own: Ledger, named: Partial<Terms>): BestTerms | undefined {
  const isLong = scenario.orders.length > TRIED_IN_FULL;
  return bestAmong(scenario, own, isLong ? shortlist(scenario, own, named) : candidatesFor(scenario));
}
