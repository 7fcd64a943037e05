import {anniversary} from "../basics/day.js";
import {type Dec, fraction, ONE, sum, toMoney} from "../basics/decimal.js";
import type {RefusedDeal} from "../ledger/deal.js";
import type {Flow} from "../ledger/journal.js";
import {yearlyRate} from "../report/xirr.js";
import {afterYears, type Segment} from "./clients.js";
import {type Setup, Stay, type Trail} from "./stay.js";
import {addYear, type Cut, calendarTallies, studyTallies, type Tallies} from "./tally.js";

/** The average client among those of a segment who join on one day. */
export interface Cohort {
  readonly cost: Dec;
  /** Null also in the later cohorts, where nothing reads it. */
  readonly reductionInYield: number | null;
  /** The units that a client who stays to the end buys in all. */
  readonly unitsBought: number;
  readonly refusal: RefusedDeal | undefined;
}

/** A share of a cohort that takes the same way, for so many study years. */
interface Way {
  readonly share: Dec;
  readonly trail: Trail;
  readonly years: number;
  /** Whether its earlier years are those of the clients who stay. */
  readonly branches: boolean;
}

/** Shares keep this many decimals, so that their products with money are exact. */
const SHARE_DECIMALS = 12;

/** The first cohort that brings money, rather than units that it holds already. */
export const firstToJoin = ({heldMonths}: Segment): number => (heldMonths === undefined ? 0 : 1);

function reductionInYield(ways: readonly Way[]): number | null {
  const pooled = ways.map(({share, trail}) => ({share: share.toNumber(), ...trail.flows()}));
  const rate = (side: "own" | "twin") =>
    yearlyRate(pooled.flatMap((way) => way[side].map(([day, amount]): Flow => [day, amount * way.share])));
  const [own, twin] = [rate("own"), rate("twin")];
  return own === null || twin === null ? null : twin - own;
}

/** Runs the cohort that joins after `year` years, and adds its average client's figures to `tallies`. */
export function runCohort(setup: Setup, segment: Segment, year: number, cut: Cut, tallies: Tallies): Cohort {
  const {clients} = setup;
  const left = clients.years - year;
  const leaving = fraction(segment.leavingPercent ?? "0");
  const months = segment.leavingPercent === undefined ? segment.months : leaving.eq(1) ? 12 : Infinity;
  const stay = new Stay(setup, {...segment, months}, year);
  const ways: Way[] = [];
  let staying = ONE;
  for (let years = 1; years <= left && leaving.gt(0) && leaving.lt(1); years++) {
    const share = staying.times(leaving).toDecimalPlaces(SHARE_DECIMALS);
    const branch = stay.leavingOn(anniversary(stay.joined, years));
    const trail = branch ?? new Stay(setup, {...segment, months: 12 * years}, year).finish();
    ways.push({share, trail, years, branches: !!branch});
    staying = staying.minus(share);
  }
  const years = Math.min(left, Math.ceil((months ?? Infinity) / 12));
  ways.push({share: staying, trail: stay.finish(), years, branches: false});

  const closes = Array.from({length: years - 1}, (_, i) => afterYears(clients, year + i + 1) - 1);
  for (const way of ways) {
    const own =
      cut === "calendar"
        ? calendarTallies(way.trail)
        : studyTallies(way.trail, year + 1, closes.slice(0, way.years - 1), way.branches ? way.years - 1 : 0);
    // The years that the branches left out are counted once, with those who stay.
    let along = cut === "study" && way === ways.at(-1) ? ways.filter(({branches}) => branches) : [];
    let share = along.reduce((all, other) => all.plus(other.share), way.share);
    for (const [period, tally] of own) {
      for (const gone of along) if (year + gone.years <= period) share = share.minus(gone.share);
      along = along.filter((other) => year + other.years > period);
      addYear(tallies, period, tally, share);
    }
  }
  const {deals} = stay.ledger;
  return {
    cost: toMoney(sum(ways.map(({share, trail}) => trail.cost.times(share)))),
    reductionInYield: year <= firstToJoin(segment) ? reductionInYield(ways) : null,
    unitsBought: deals.reduce(
      (units, deal) => units + (deal.status === "done" && deal.type === "buy" ? Number(deal.units) : 0),
      0,
    ),
    refusal: deals.find((deal) => deal.status === "refused"),
  };
}
