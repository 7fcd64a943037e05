import {at, float} from "../basics/arrays.js";
import {type Day, dayOf, toIso, yearOf} from "../basics/day.js";
import type {Position} from "../dealing/position.js";
import {byFee, RUNNING_FEES, type RunningFee} from "../funds/schema.js";
import type {Movement} from "../ledger/journal.js";
import type {History} from "./result.js";

export type Fees = Record<RunningFee, number>;
export const NO_FEES: Readonly<Fees> = byFee(() => 0);

/** A holding at the end of a day, in the scenario's currency. Fees and exposure are totals so far. */
export interface Snapshot extends Fees {
  day: Day;
  value: number;
  twin: number;
  invested: number;
  /** Value × time, in years: the base on which the running rates are charged. */
  exposure: number;
}

/** Replays the movements of one position onto the snapshots, which are in order of day. */
function addPosition(position: Position, movements: readonly Movement[], snapshots: readonly Snapshot[]): void {
  const {terms} = position;
  const {values} = position.prices;
  const periods = terms.fees.periods.map(({rates}, i) => ({
    rates: byFee((fee) => Number(rates[fee]) / 100),
    perUnit: at(values.exposureByPeriod, i),
    exposure: 0,
  }));
  let [next, index, units, twin, invested] = [0, 0, 0, 0, 0];
  let waiting = 0;
  const accrueTo = (day: Day) => {
    const to = values.index(day);
    for (const period of periods) period.exposure += units * (float(period.perUnit, to) - float(period.perUnit, index));
    index = to;
  };
  for (const snapshot of snapshots) {
    for (let move = movements[next]; move && move.day <= snapshot.day; move = movements[++next]) {
      accrueTo(move.day);
      // Float sums leave dust when everything is sold.
      const emptied = move.units < 0 && Math.abs(units + move.units) < -move.units * 1e-12;
      units = emptied ? 0 : units + move.units;
      twin = emptied ? 0 : twin + move.twin;
      invested += move.invested;
      waiting += move.waiting;
    }
    if (!next) continue;
    accrueTo(snapshot.day);
    snapshot.value += units * float(values.value, index) * float(values.toScenario, index) + waiting;
    snapshot.twin += twin * float(values.market, index);
    snapshot.invested += invested;
    for (const {exposure, rates} of periods) {
      snapshot.exposure += exposure;
      for (const fee of RUNNING_FEES) snapshot[fee] += exposure * rates[fee];
    }
  }
}

export function snapshotsOn(days: readonly Day[], movements: readonly Movement[]): Snapshot[] {
  const snapshots = days.map((day) => ({day, value: 0, twin: 0, invested: 0, exposure: 0, ...NO_FEES}));
  for (const position of new Set(movements.map((move) => move.position))) {
    addPosition(
      position,
      movements.filter((move) => move.position === position),
      snapshots,
    );
  }
  return snapshots;
}

/** The holding at the end of each calendar year, and on `end` in the last. `movements` are in order of day. */
export function yearEnds(movements: readonly Movement[], end: Day): Snapshot[] {
  const first = yearOf(at(movements, 0).day);
  return snapshotsOn(
    Array.from({length: yearOf(end) - first + 1}, (_, i) => Math.min(end, dayOf(first + i, 12, 31))),
    movements,
  );
}

const EVEN_POINTS = 160;
const MOST_DEAL_POINTS = 200;

/** Evenly spaced days, and both sides of each deal while there are few enough to see. */
export function historyOf(movements: readonly Movement[], end: Day): History {
  const {day: first, position} = at(movements, 0);
  const days = new Set<Day>();
  for (let i = 0; i <= EVEN_POINTS; i++) days.add(first + Math.round(((end - first) * i) / EVEN_POINTS));
  const marked = movements.length * 2 <= MOST_DEAL_POINTS ? movements : movements.slice(-1);
  for (const {day} of marked) days.add(day).add(Math.max(first, day - 1));
  const snapshots = snapshotsOn(
    [...days].sort((a, b) => a - b),
    movements,
  );
  const cents = (value: number) => Math.round(value * 100) / 100 || 0;
  return {
    dates: snapshots.map(({day}) => toIso(day)),
    value: snapshots.map(({value}) => cents(value)),
    twin: snapshots.map(({twin}) => cents(twin)),
    invested: snapshots.map(({invested}) => cents(invested)),
    price: snapshots.map(({day}) => position.prices.valueOn(day)),
  };
}
