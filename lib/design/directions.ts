import {at} from "../basics/arrays.js";
import {toDay} from "../basics/day.js";
import {Dec, fraction, onePlus, ZERO} from "../basics/decimal.js";
import {ladderFor, laddersOf} from "../funds/ladders.js";
import {stepInForce} from "../funds/running.js";
import {type Fund, paymentCurrencies, type RunningFee} from "../funds/schema.js";
import type {EntryCharge, ExitCharge} from "../funds/terms-schema.js";
import {entryPercent, exitPercent, exitTierEnds} from "../funds/tiers.js";

export type Direction = "higher" | "lower" | "mixed" | "other";

function directionOf(signs: readonly number[]): Direction {
  const [higher, lower] = [signs.some((sign) => sign > 0), signs.some((sign) => sign < 0)];
  return higher && lower ? "mixed" : higher ? "higher" : lower ? "lower" : "other";
}

export const rateDirection = (before: string, after: string): Direction => directionOf([new Dec(after).cmp(before)]);

type Fee = Fund["running"][RunningFee];

/** Dates and sizes that between them meet every combination of some fees' rates. */
export function feeProbes(...fees: Fee[]): {date: string | undefined; size: string | undefined}[] {
  const starts = (key: "changes" | "bySize") => [
    undefined,
    ...fees.flatMap((fee) => fee[key] ?? []).map(({from}) => from),
  ];
  return starts("changes").flatMap((date) => starts("bySize").map((size) => ({date, size})));
}

export const feeDirection = (before: Fee, after: Fee): Direction =>
  directionOf(
    feeProbes(before, after).map(({date, size}) =>
      new Dec(stepInForce(after, size, date).percent).cmp(stepInForce(before, size, date).percent),
    ),
  );

const ACCOUNT_TYPES = ["owner", "nominee", "trustee"] as const;

/** The sign of each account's change in rate, at each probe. */
function signsFor<Charge extends EntryCharge | ExitCharge, Probe>(
  before: Charge,
  after: Charge,
  probes: Probe[],
  rate: (charge: Charge, probe: Probe) => Dec,
): number[] {
  return ACCOUNT_TYPES.flatMap((account) => {
    const borne = (charge: Charge, probe: Probe) => (charge.waivedFor.includes(account) ? ZERO : rate(charge, probe));
    return probes.map((probe) => borne(after, probe).cmp(borne(before, probe)));
  });
}

/** The signs of the change in rate for someone who is moved to later tiers (1) or to earlier ones (−1). */
const signsOfMove = (tiers: readonly {percent: string}[], move: 1 | -1): number[] =>
  tiers.slice(1).map(({percent}, i) => move * new Dec(percent).cmp(at(tiers, i).percent));

/** Years differ in days by where they start among the leap days. These starts give every length that they can have. */
const STARTS = ["2020-02-29", "2020-03-01", "2021-03-01", "2022-03-01", "2023-03-01"].map(toDay);

export const chargesAnyone = (exit: ExitCharge): boolean =>
  laddersOf(exit).some(({tiers}) => tiers.some(({percent}) => Number(percent)));

/** A rate changes only where a tier ends, so the days on either side of each end stand for all days. */
export function exitDirection(before: ExitCharge, after: ExitCharge): Direction {
  const ladders = [before, after].flatMap(laddersOf);
  const dates = new Set([
    Infinity,
    ...ladders.flatMap(({boughtBefore}) => (boughtBefore ? [toDay(boughtBefore) - 1] : [])),
  ]);
  const sums = new Set(ladders.map(({from = "0"}) => from));
  const sales = [...dates].flatMap((bought) => [...sums].map((gross) => ({bought, gross: new Dec(gross)})));
  const probes = sales.flatMap(({bought, gross}) => {
    const ladderIn = (exit: ExitCharge) => ladderFor(exit, bought, gross);
    return STARTS.flatMap((since) => {
      const ends = [before, after].flatMap((exit) => exitTierEnds(ladderIn(exit), since).slice(0, -1));
      return [since, ...ends.flatMap((end) => [end, end + 1])].map((entry) => ({ladderIn, since, entry}));
    });
  });
  const charges = chargesAnyone(after);
  const waiver = Number(after.waivedFromUnits ?? Infinity) - Number(before.waivedFromUnits ?? Infinity);
  return directionOf([
    ...signsFor(
      before,
      after,
      probes,
      (exit, {ladderIn, since, entry}) => new Dec(exitPercent(ladderIn(exit), since, entry)),
    ),
    ...(charges ? [waiver] : []),
    // Each lot's own clock never runs ahead of the first entry's.
    ...(before.clock === after.clock
      ? []
      : laddersOf(after).flatMap(({tiers}) => signsOfMove(tiers, after.clock === "lot" ? -1 : 1))),
  ]);
}

export function entryDirection(before: EntryCharge, after: EntryCharge, fund: Fund): Direction {
  const currencies = paymentCurrencies(fund).filter((currency) => before.tiers[currency]);
  const probes = currencies.flatMap((currency) =>
    [before, after]
      .flatMap(({tiers}) => tiers[currency] ?? [])
      .flatMap(({from}) => [new Dec(from), new Dec(from).plus("0.01")].map((sum) => ({currency, sum}))),
  );
  // As a share of the payment, a premium takes less than a commission at the same rate.
  const shares = signsFor(before, after, probes, (entry, {currency, sum}) => {
    const percent = entryPercent(entry, currency, sum);
    return entry.method === "premium" ? fraction(percent).div(onePlus(percent)) : fraction(percent);
  });
  const moves =
    before.basis === after.basis
      ? []
      : currencies.flatMap((currency) => signsOfMove(after.tiers[currency] ?? [], after.basis === "payment" ? -1 : 1));
  return directionOf([...shares, ...moves]);
}
