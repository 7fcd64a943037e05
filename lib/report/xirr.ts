import {float} from "../basics/arrays.js";
import {type Day, isIsoDate, toDay} from "../basics/day.js";
import {fail, quoted} from "../basics/problems.js";
import type {Flow} from "../ledger/journal.js";

/** Each day's net flow, with its time in years from the first. */
function netByDay(flows: readonly Flow[]): {times: Float64Array; amounts: Float64Array} {
  const days: {day: Day; net: number; size: number}[] = [];
  for (const [day, amount] of flows.toSorted((a, b) => a[0] - b[0])) {
    const last = days.at(-1);
    if (last?.day === day) {
      last.net += amount;
      last.size += Math.abs(amount);
    } else days.push({day, net: amount, size: Math.abs(amount)});
  }
  const kept = days.filter(({net, size}) => Math.abs(net) > size * 1e-15);
  const first = kept[0]?.day ?? 0;
  return {
    times: new Float64Array(kept.map(({day}) => (day - first) / 365)),
    amounts: new Float64Array(kept.map(({net}) => net)),
  };
}

interface Balance {
  /** ln(money in ÷ money out), discounted at x = ln(1 + rate). Zero at a root, and nearly straight in x. */
  readonly gap: number;
  readonly slope: number;
  /** One flow outweighs all those of the other sign, and only gains on them further from zero. */
  readonly settled: boolean;
}

function balanceAt(times: Float64Array, amounts: Float64Array, x: number): Balance {
  // Discounting to whichever end weighs most keeps every factor at or below 1, so nothing overflows.
  const anchor = x >= 0 ? 0 : times.length - 1;
  let [inward, outward, inwardTime, outwardTime] = [1e-300, 1e-300, 0, 0];
  for (let i = 0; i < times.length; i++) {
    const time = float(times, i);
    const value = float(amounts, i) * Math.exp(x * (float(times, anchor) - time));
    if (value > 0) {
      inward += value;
      inwardTime += value * time;
    } else {
      outward -= value;
      outwardTime -= value * time;
    }
  }
  const lead = float(amounts, anchor);
  return {
    gap: Math.log(inward) - Math.log(outward),
    slope: outwardTime / outward - inwardTime / inward,
    settled: Math.abs(lead) > (lead > 0 ? outward : inward),
  };
}

type Measure = (x: number) => Balance;

/** Newton's method, which bisects whenever a step would leave the bracket. */
function refine(measure: Measure, inner: number, outer: number, start: Balance): number {
  let [same, other, x, {gap, slope}] = [inner, outer, inner, start];
  for (let i = 0; i < 200 && gap !== 0; i++) {
    const newton = x - gap / slope;
    if (Math.abs(newton - x) < 1e-13 * (1 + Math.abs(x))) return newton;
    x = (newton - same) * (newton - other) < 0 && i < 50 ? newton : (same + other) / 2;
    ({gap, slope} = measure(x));
    if (Math.sign(gap) === Math.sign(start.gap)) same = x;
    else other = x;
  }
  return x;
}

/** Beyond this, flows a day apart differ by more than any two amounts can. */
const FARTHEST = 50_000;

/** Walks outward from zero on both sides by turns, and returns the first root that it meets. */
function walk(measure: Measure, stride: (x: number, at: Balance) => number): number | undefined {
  const start = measure(0);
  let fronts = [1, -1].map((direction) => ({direction, x: 0, at: start}));
  for (let steps = 0; steps < 200_000; steps++) {
    const front = fronts.toSorted((a, b) => Math.abs(a.x) - Math.abs(b.x))[0];
    if (!front) break;
    if (Math.abs(front.at.gap) < 1e-12) return front.x;
    const x = front.x + front.direction * stride(Math.abs(front.x), front.at);
    const at = measure(x);
    if (at.gap * front.at.gap < 0) return refine(measure, front.x, x, front.at);
    Object.assign(front, {x, at});
    if (at.settled || Math.abs(x) > FARTHEST) fronts = fronts.filter((other) => other !== front);
  }
  return undefined;
}

/** The yearly rate (actual/365) at which the flows net to zero, or null when there is none. */
export function yearlyRate(flows: readonly Flow[]): number | null {
  const {times, amounts} = netByDay(flows);
  if (!amounts.some((amount) => amount > 0) || !amounts.some((amount) => amount < 0)) return null;
  const measure = (x: number) => balanceAt(times, amounts, x);
  const span = float(times, times.length - 1);
  // Long strides find nearly every root. They can step over a close pair; the second walk cannot, as the gap
  // changes no faster than `span` for each unit of x.
  const root =
    walk(measure, (x) => Math.max(0.25, x)) ??
    walk(measure, (x, {gap}) => Math.max(Math.abs(gap) / span, 1e-6 * (1 + x)));
  const rate = root === undefined ? Infinity : Math.expm1(root);
  return Number.isFinite(rate) ? rate : null;
}

/**
 * The yearly rate of return of dated cash flows, as a fraction: 0.1 is 10%. It needs no guess and always ends.
 * Of several rates it gives one near zero; null means that there is none, or none that a float can hold.
 */
export function xirr(flows: readonly (readonly [date: string, amount: string | number])[]): number | null {
  return yearlyRate(
    flows.map(([date, amount], i) => {
      if (!isIsoDate(date)) fail(`flows[${i}][0]`, "not-a-date", {value: quoted(date)});
      if (amount === "" || !Number.isFinite(Number(amount)))
        fail(`flows[${i}][1]`, "not-a-number", {value: quoted(amount)});
      return [toDay(date), Number(amount)];
    }),
  );
}
