import {from, op} from "arquero";
import {at} from "../basics/arrays.js";
import {Dec, fraction, moneyText, sum} from "../basics/decimal.js";
import {type Fund, parseFund} from "../funds/schema.js";
import type {RefusedDeal} from "../ledger/deal.js";
import type {YearCosts} from "../report/result.js";
import {type Clients, parseClients} from "./clients.js";
import {type ClientOutcome, clientOutcomes} from "./segments.js";

const SOURCES = ["entry", "manager", "exit", "depositary", "expenses"] as const;

/** What clients are charged, by source, in the clients' currency. */
export interface Revenue extends Readonly<Record<(typeof SOURCES)[number], string>> {
  /** The management fee, and the manager's share of entry and exit charges. Depositaries and expenses are not in it. */
  readonly revenue: string;
  /** The rest of the entry and exit charges. */
  readonly agents: string;
}

export interface SegmentResult {
  readonly channel: string;
  readonly count: string;
  /** For one client. */
  readonly cost: string;
  readonly reductionInYield: number | null;
  readonly refusal?: RefusedDeal | undefined;
}

export interface Projection {
  /** `assets` is the year's average under management. */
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

type Row = YearCosts & {count: Dec};

/** The manager's percent of entry and exit charges. What is paid to deal on an exchange goes to brokers and market makers. */
export const managerShareIn = ({kind}: Fund, {managerShare}: Clients): string =>
  kind === "exchange-traded" ? "0" : managerShare;

function revenueOf(amounts: Readonly<Record<(typeof SOURCES)[number], string>>, managerShare: string): Revenue {
  const charges = new Dec(amounts.entry).plus(amounts.exit);
  const kept = new Dec(moneyText(charges.times(fraction(managerShare))));
  return {...amounts, revenue: moneyText(kept.plus(amounts.manager)), agents: moneyText(charges.minus(kept))};
}

const bySource = (amount: (source: (typeof SOURCES)[number]) => Dec) =>
  Object.fromEntries(SOURCES.map((source) => [source, moneyText(amount(source))])) as Record<
    (typeof SOURCES)[number],
    string
  >;

function project(outcomes: readonly ClientOutcome[], counts: readonly Dec[], managerShare: string): Projection {
  const rows: Row[] = outcomes.flatMap(({years}, i) => years.map((year) => ({...year, count: at(counts, i)})));
  // arquero sums in floats, so it only gathers each year's rows; the sums are decimal.
  const groups = rows.length
    ? (from(rows.map((row) => ({year: row.year, row})))
        .groupby("year")
        .rollup({rows: op.array_agg("row")})
        .orderby("year")
        .objects() as {year: number; rows: Row[]}[])
    : [];
  const years = groups.map(({year, rows: ofYear}) => {
    const total = (field: (typeof SOURCES)[number] | "averageValue") =>
      sum(ofYear.map((row) => row.count.times(row[field])));
    return {year, assets: moneyText(total("averageValue")), ...revenueOf(bySource(total), managerShare)};
  });
  const all = (field: keyof Revenue) => sum(years.map((year) => new Dec(year[field])));
  return {
    years,
    total: {...bySource(all), revenue: moneyText(all("revenue")), agents: moneyText(all("agents"))},
    segments: outcomes.map(({channel, costs, reductionInYield, refusal}, i) => ({
      channel,
      count: at(counts, i).toFixed(),
      cost: costs.total,
      reductionInYield,
      refusal: structuredClone(refusal),
    })),
  };
}

/** `compareRevenue` for funds and clients that are already validated. */
export function effectOf(original: Fund, proposal: Fund, clients: Clients): Effect {
  const [was, is] = [clientOutcomes(original, clients), clientOutcomes(proposal, clients)];
  const counts = clients.segments.map(({count}) => new Dec(count));
  const comparable = (i: number) => !at(was, i).refusal && !at(is, i).refusal;
  const responding = counts.map((count, i) => {
    const points = comparable(i) ? ((at(is, i).reductionInYield ?? 0) - (at(was, i).reductionInYield ?? 0)) * 100 : 0;
    // At most tenfold, as a very short stay makes the yearly cost swing wildly.
    return count.times(Math.min(10, Math.exp((-Number(clients.response) / 100) * points))).toDecimalPlaces(6);
  });
  const [before, after] = [
    project(was, counts, managerShareIn(original, clients)),
    project(is, responding, managerShareIn(proposal, clients)),
  ];
  return {
    before,
    after,
    revenueChange: moneyText(new Dec(after.total.revenue).minus(before.total.revenue)),
    costChanges: counts.map((_, i) =>
      comparable(i) ? moneyText(new Dec(at(is, i).costs.total).minus(at(was, i).costs.total)) : null,
    ),
  };
}

/** What a proposal does to revenue, assets and each segment's cost: one client's ledger for each segment, times its count. */
export const compareRevenue = (original: unknown, proposal: unknown, clients: unknown): Effect =>
  effectOf(parseFund(original), parseFund(proposal), parseClients(clients));
