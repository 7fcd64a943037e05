import {firstOrderDay} from "../analysis/exits/exit-scenario.js";
import type {Progress} from "../analysis/index.js";
import {at} from "../basics/arrays.js";
import {toIso} from "../basics/day.js";
import {Dec, sum} from "../basics/decimal.js";
import {fail} from "../basics/problems.js";
import {rateAt} from "../funds/running.js";
import {type Fund, parseFund, RUNNING_FEES} from "../funds/schema.js";
import {parseScenario} from "../scenario/schema.js";
import {feeQuartiles} from "./built-in.js";
import {type Placed, rankFunds} from "./rank.js";

type Quartiles = readonly [string, string, string];

/** Where a figure stands among the same figures of other funds. */
export interface Place {
  readonly value: string;
  /** The funds compared, and how many of them have a lower and a higher figure. The counts are null if only quartiles are known. */
  readonly of: number;
  readonly cheaper: number | null;
  readonly dearer: number | null;
  /** Null with no fund to compare. */
  readonly quartiles: Quartiles | null;
  /** From 1 to 4: one more than the quartiles that the figure is above. */
  readonly quarter: number | null;
}

export interface FundStanding {
  /** The manager's fee, and all running fees at their ceilings, in percent a year on the plan's first day. */
  readonly manager: Place;
  readonly total: Place;
  /** What the plan costs. Null if it cannot be ranked in this fund, and `unranked` says why. */
  readonly cost: Place | null;
  readonly unranked?: Placed["unranked"];
}

const quarterOf = (value: string, quartiles: Quartiles) =>
  1 + quartiles.filter((edge) => new Dec(value).gt(edge)).length;

/** Interpolated between neighbours, as a spreadsheet's QUARTILE does. */
export function quartilesOf(values: readonly string[]): Quartiles {
  const rising = values.map((value) => new Dec(value)).sort((a, b) => a.cmp(b));
  const quartile = (which: number) => {
    const place = ((rising.length - 1) * which) / 4;
    const [below, above] = [at(rising, Math.floor(place)), at(rising, Math.ceil(place))];
    return below.plus(above.minus(below).times(place % 1)).toFixed();
  };
  return [quartile(1), quartile(2), quartile(3)];
}

/** `sides` has a negative number for each of the `others` that is cheaper, and a positive one for each that is dearer. */
function placeAmong(
  value: string,
  others: readonly string[],
  sides = others.map((one) => new Dec(one).cmp(value)),
): Place {
  const quartiles = others.length ? quartilesOf(others) : null;
  return {
    value,
    of: others.length,
    cheaper: sides.filter((side) => side < 0).length,
    dearer: sides.filter((side) => side > 0).length,
    quartiles,
    quarter: quartiles && quarterOf(value, quartiles),
  };
}

export const FEES = {
  manager: (fund: Fund, date: string) => rateAt(fund, "manager", "ceilings", date),
  total: (fund: Fund, date: string) =>
    sum(RUNNING_FEES.map((fee) => new Dec(rateAt(fund, fee, "ceilings", date)))).toFixed(),
};

const areOfOneType = (one: Fund, other: Fund) => one.kind === other.kind && one.jurisdiction === other.jurisdiction;

/**
 * Where each of `funds` stands among those of `others` that have its type and jurisdiction: by fees, and by what the
 * scenario's plan costs as `rankFunds` runs it. With `byQuartiles`, fees are set against `feeQuartiles` instead.
 */
export function standAmong(
  scenario: unknown,
  funds: readonly unknown[],
  others: readonly unknown[],
  options?: {byQuartiles?: boolean},
  onProgress?: Progress,
): FundStanding[] {
  if (!Array.isArray(funds)) fail("funds", "required");
  if (!Array.isArray(others)) fail("others", "required");
  const date = toIso(firstOrderDay(parseScenario(scenario)));
  const own = funds.map((fund) => parseFund(fund));
  const peers = others.map((fund) => parseFund(fund)).filter((peer) => own.some((fund) => areOfOneType(fund, peer)));
  const placed = rankFunds(scenario, [...own, ...peers], {}, onProgress);
  return own.map((fund, i) => {
    const alike = peers.flatMap((peer, p) => (areOfOneType(fund, peer) ? [{peer, ...at(placed, own.length + p)}] : []));
    const market = fund.jurisdiction === "RU" && fund.kind !== "bank-managed" && feeQuartiles.types[fund.kind];
    const byFee = (fee: keyof typeof FEES): Place => {
      const value = FEES[fee](fund, date);
      if (!options?.byQuartiles || !market)
        return placeAmong(
          value,
          alike.map(({peer}) => FEES[fee](peer, date)),
        );
      const quartiles: Quartiles = [...market[fee]];
      return {value, of: market.count, cheaper: null, dearer: null, quartiles, quarter: quarterOf(value, quartiles)};
    };
    const {rank, cost, unranked} = at(placed, i);
    const ranked = alike.filter((one) => one.rank !== null);
    return {
      manager: byFee("manager"),
      total: byFee("total"),
      // Ranks leave out the rounding of units, so that funds with the same terms tie.
      cost:
        rank === null
          ? null
          : placeAmong(
              cost,
              ranked.map((one) => one.cost),
              ranked.map((one) => Number(one.rank) - rank),
            ),
      unranked,
    };
  });
}
