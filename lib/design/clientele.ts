import {at} from "../basics/arrays.js";
import {Dec, fraction, moneyText, ONE, sum, ZERO} from "../basics/decimal.js";
import {type Fund, RUNNING_FEES} from "../funds/schema.js";
import type {RefusedDeal} from "../ledger/deal.js";
import {type Clients, isLiving, type Segment} from "./clients.js";
import {type Cohort, firstToJoin} from "./cohort.js";
import {phasingOf, type Schedule, scheduleOf} from "./schedule.js";
import {clientOutcomes, type Group} from "./segments.js";
import type {Cut} from "./tally.js";

/** The manager's fractions of entry and exit charges, and of the management fee. The agent gets the rest. */
export interface Keeps {
  readonly charges: Dec;
  readonly fee: Dec;
}

export interface ClienteleSegment {
  readonly channel: string;
  readonly cohorts: readonly Cohort[];
  /** The clients in each cohort. */
  readonly counts: readonly Dec[];
  readonly groups: readonly (Group & {count: Dec})[];
  readonly keeps: Keeps;
  /** The earliest that a client of the segment meets. */
  readonly refusal: RefusedDeal | undefined;
}

/** All of a fund's clients over a study. */
export interface Clientele {
  readonly segments: readonly ClienteleSegment[];
  /** Whether each year is rounded by itself. Otherwise running totals are, so the total does not depend on the cut. */
  readonly roundsYears: boolean;
}

/** What a proposal is set against: the clientele whose costs its clients respond to, and the fund that it amends. */
export interface Against {
  readonly before?: Clientele;
  readonly original: Fund;
  readonly announced: string;
}

/** What is paid to deal on an exchange goes to brokers and market makers. */
function keepsOf({kind}: Fund, {managerShare, agents = {}}: Clients, channel: string): Keeps {
  const {share, trail = "0"} = (Object.hasOwn(agents, channel) && agents[channel]) || {};
  const charges = share === undefined ? fraction(managerShare) : ONE.minus(fraction(share));
  return {charges: kind === "exchange-traded" ? ZERO : charges, fee: ONE.minus(fraction(trail))};
}

/** How a segment's inflow follows its yearly cost. At most tenfold, as a very short stay makes that cost swing wildly. */
function responseOf({response}: Clients, segment: Segment, was: readonly Cohort[], is: readonly Cohort[]): number {
  const [before, after] = [was, is].map((cohorts) => cohorts[firstToJoin(segment)]);
  if (!before || !after || before.refusal || after.refusal) return 1;
  const points = ((after.reductionInYield ?? 0) - (before.reductionInYield ?? 0)) * 100;
  return Math.min(10, Math.exp((-Number(response) / 100) * points));
}

function clienteleUnder(schedule: Schedule, clients: Clients, cut: Cut, before: Clientele | undefined): Clientele {
  const segments = clientOutcomes(schedule, clients, cut).map(({channel, cohorts, first, later}, i) => {
    const segment = at(clients.segments, i);
    const factor = before ? responseOf(clients, segment, at(before.segments, i).cohorts, cohorts) : 1;
    const joining = (count: number) => new Dec(count).times(factor).toDecimalPlaces(6);
    const count = firstToJoin(segment) ? new Dec(segment.count) : joining(segment.count);
    const newcomers = joining(segment.newEachYear ?? 0);
    // A segment of newcomers alone has nobody on the first day to be refused.
    const met = segment.count || cohorts.length === 1 ? cohorts : cohorts.slice(1);
    return {
      channel,
      cohorts,
      counts: cohorts.map((_, year) => (year ? newcomers : count)),
      groups: [{...first, count}, ...(cohorts.length > 1 ? [{...later, count: newcomers}] : [])],
      keeps: keepsOf(schedule.fund, clients, channel),
      refusal: met.find(({refusal}) => refusal)?.refusal,
    };
  });
  return {segments, roundsYears: cut === "calendar" && !isLiving(clients)};
}

/** The assets with which each study year opens, in the clients' currency: the first day's money, then each year's close. */
function openingAssets({segments}: Clientele, clients: Clients): Dec[] {
  const brought = segments.map(({counts, cohorts}, i) =>
    at(cohorts, 0).refusal?.order === 0 ? ZERO : at(counts, 0).times(at(clients.segments, i).amount),
  );
  const groups = segments.flatMap((segment) => segment.groups);
  return Array.from({length: clients.years}, (_, year) =>
    sum(year ? groups.map(({count, years}) => count.times(years.get(year)?.endValue ?? ZERO)) : brought),
  );
}

export function clienteleOf(fund: Fund, clients: Clients, cut: Cut, against?: Against): Clientele {
  const phasing =
    against && clients.phaseIn ? phasingOf(against.original, fund, clients, against.announced) : undefined;
  const goesBySize = [fund, phasing?.original ?? fund].some(({running}) =>
    RUNNING_FEES.some((fee) => running[fee].bySize?.length),
  );
  let schedule = scheduleOf(fund, clients, phasing);
  const inFund = (assets: Dec) =>
    fund.currency === clients.currency
      ? assets
      : fund.currency === "USD"
        ? assets.div(clients.usdRub)
        : assets.times(clients.usdRub);
  // A year's fee rests on the years before it, so each pass settles at least one more; most need two or three in all.
  for (let pass = 0; clients.followSize && goesBySize && pass <= clients.years; pass++) {
    const assets = openingAssets(clienteleUnder(schedule, clients, "study", against?.before), clients);
    const next = scheduleOf(
      fund,
      clients,
      phasing,
      assets.map((one) => moneyText(inFund(one))),
    );
    if (JSON.stringify(next.fund.running) === JSON.stringify(schedule.fund.running)) break;
    schedule = next;
  }
  return clienteleUnder(schedule, clients, cut, against?.before);
}

/** A baseline that is itself a proposal, and so has an `original`, is phased in like any other. */
export const baselineClientele = (
  {fund, original}: {fund: Fund; original: Fund | undefined},
  clients: Clients,
  cut: Cut,
  announced: string,
): Clientele => clienteleOf(fund, clients, cut, original && {original, announced});
