import {at} from "../basics/arrays.js";
import {Dec, moneyText} from "../basics/decimal.js";
import {parseFund} from "../funds/schema.js";
import type {RefusedDeal} from "../ledger/deal.js";
import {type Clientele, type ClienteleSegment, clienteleOf} from "./clientele.js";
import {parseClients} from "./clients.js";
import {type Revenue, revenueByYear} from "./revenue-years.js";
import {announcedIn} from "./schedule.js";

export interface SegmentResult {
  readonly channel: string;
  /** The clients of the first day. */
  readonly count: string;
  /** For one of them; with a rate of leaving, for the average one. */
  readonly cost: string;
  readonly reductionInYield: number | null;
  readonly refusal?: RefusedDeal | undefined;
}

export interface Projection {
  /** Calendar years. `assets` is the year's average under management. */
  readonly years: readonly (Revenue & {year: number; assets: string})[];
  readonly total: Revenue;
  readonly segments: readonly SegmentResult[];
}

export interface Effect {
  readonly before: Projection;
  readonly after: Projection;
  readonly revenueChange: string;
  /** For each segment, the change in one client's cost; null where either fund refuses an order, so they cannot be compared. */
  readonly costChanges: readonly (string | null)[];
}

export function segmentResult({channel, counts, cohorts, refusal}: ClienteleSegment): SegmentResult {
  const {cost, reductionInYield} = at(cohorts, 0);
  return {
    channel,
    count: at(counts, 0).toFixed(),
    cost: moneyText(cost),
    reductionInYield,
    refusal: structuredClone(refusal),
  };
}

function project(clientele: Clientele): Projection {
  const {years, total} = revenueByYear(clientele);
  return {
    years: years.map(({year, averageValue, lines}) => ({year, assets: moneyText(averageValue), ...lines})),
    total,
    segments: clientele.segments.map(segmentResult),
  };
}

/**
 * What a proposal does to revenue, assets and each segment's cost: one client's ledger for each cohort, times its count.
 * `announced` matters only with the clients' `phaseIn`, and is their `start` if left out.
 */
export function compareRevenue(original: unknown, proposal: unknown, clients: unknown, announced?: string): Effect {
  const [was, is, given] = [parseFund(original), parseFund(proposal), parseClients(clients)];
  const clientele = clienteleOf(was, given, "calendar");
  const against = {
    before: clientele,
    original: was,
    announced: given.phaseIn ? announcedIn(given, announced) : given.start,
  };
  const [before, after] = [project(clientele), project(clienteleOf(is, given, "calendar", against))];
  return {
    before,
    after,
    revenueChange: moneyText(new Dec(after.total.revenue).minus(before.total.revenue)),
    costChanges: after.segments.map(({cost, refusal}, i) => {
      const old = at(before.segments, i);
      return refusal || old.refusal ? null : moneyText(new Dec(cost).minus(old.cost));
    }),
  };
}
