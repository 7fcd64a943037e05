import {at} from "../basics/arrays.js";
import {yearOf} from "../basics/day.js";
import {type Dec, moneyText, sum, toMoney, ZERO} from "../basics/decimal.js";
import {addShadows} from "../dealing/lots.js";
import {byFee, RUNNING_FEES, type RunningFee} from "../funds/schema.js";
import type {Journal, Worth} from "../ledger/journal.js";
import type {Costs, YearCosts} from "./result.js";
import {type Fees, NO_FEES, type Snapshot} from "./timeline.js";

/** Rounds running totals, so that the parts add up to the rounded whole. */
export function roundedParts(fees: Fees): Record<RunningFee, Dec> {
  let soFar = 0;
  return byFee((fee) => {
    const before = toMoney(soFar);
    soFar += fees[fee];
    return toMoney(soFar).minus(before);
  });
}

/** Each line is computed by itself; only `rounding` is a remainder. */
export function splitCosts(journal: Journal, held: Worth, fees: Fees = NO_FEES): Costs {
  const shadow = addShadows(journal.sold, held.shadow);
  const total = journal.cost(held);
  const parts = roundedParts(fees);
  const running = sum(RUNNING_FEES.map((fee) => parts[fee]));
  const entry = sum([...journal.entryByYear.values()]);
  const exit = sum([...journal.exitByYear.values()]);
  const afterEntry = shadow.charges - entry.plus(journal.taxBeforeReinvesting).toNumber();
  const forgone = toMoney(RUNNING_FEES.reduce((left, fee) => left - fees[fee], afterEntry));
  const currency = toMoney(shadow.currency);
  return {
    entry: moneyText(entry),
    running: moneyText(running),
    exit: moneyText(exit),
    tax: moneyText(journal.tax),
    forgone: moneyText(forgone),
    currency: moneyText(currency),
    rounding: moneyText(total.minus(sum([entry, running, exit, journal.tax, forgone, currency]))),
    total: moneyText(total),
    runningParts: byFee((fee) => moneyText(parts[fee])),
  };
}

/** The years' lines add up to the holding's, to the kopeck. */
export function costsByYear(
  journal: Pick<Journal, "entryByYear" | "exitByYear">,
  yearEnds: readonly Snapshot[],
): YearCosts[] {
  const soFar = yearEnds.map(roundedParts);
  // A fee that was not charged in a year takes no kopeck from the rounding of the others.
  for (let i = soFar.length - 1; i > 0; i--)
    for (const fee of RUNNING_FEES)
      if (at(yearEnds, i)[fee] === at(yearEnds, i - 1)[fee]) at(soFar, i - 1)[fee] = at(soFar, i)[fee];
  return yearEnds.map(({day, exposure, value}, i) => {
    const year = yearOf(day);
    return {
      year,
      entry: moneyText(journal.entryByYear.get(year) ?? ZERO),
      exit: moneyText(journal.exitByYear.get(year) ?? ZERO),
      ...byFee((fee) => moneyText((soFar[i]?.[fee] ?? ZERO).minus(soFar[i - 1]?.[fee] ?? ZERO))),
      averageValue: moneyText(exposure - (yearEnds[i - 1]?.exposure ?? 0)),
      endValue: moneyText(value),
    };
  });
}
