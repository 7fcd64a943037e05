import {funds, planOrders} from "../lib/index.js";

export interface Finding {
  job: string;
  measured: string;
  target: string;
  met: boolean;
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
export const ms = (time: number): string => `${time.toFixed(time < 100 ? 1 : 0)} ms`;

/** The median time of `runs` runs, after a few to warm up. Each run gets its own number, to vary its input. */
export function timed(runs: number, job: (run: number) => unknown, warmUps = Math.ceil(runs / 2)): number {
  const times = Array.from({length: warmUps + runs}, (_, run) => {
    const start = performance.now();
    job(run);
    return performance.now() - start;
  });
  return median(times.slice(warmUps));
}

/** Each job's median CPU time for one run. The jobs take turns, `runs` at a time, so that a busy moment slows them all. */
export function cpuTimesInTurn(jobs: readonly ((run: number) => unknown)[], runs: number): number[] {
  const cpuTime = (job: (run: number) => unknown) => {
    const start = process.cpuUsage();
    for (let run = 0; run < runs; run++) job(run);
    const {user, system} = process.cpuUsage(start);
    return (user + system) / 1000 / runs;
  };
  // The first rounds only warm up.
  const rounds = Array.from({length: 25}, () => jobs.map(cpuTime)).slice(4);
  return jobs.map((_, i) => median(rounds.map((round) => round[i] ?? 0)));
}

export function cpuSeconds(job: () => unknown): number {
  globalThis.gc?.();
  const start = process.cpuUsage();
  job();
  const {user, system} = process.cpuUsage(start);
  return (user + system) / 1e6;
}

/** The benchmark's work: five funds, and ten years of monthly purchases. */
export const tenYears = (percent = 10, tax = "none") => ({
  version: 1,
  currency: "RUB",
  investor: {qualified: true},
  tax,
  orders: planOrders({start: "2016-01-20", amount: "100000", topUp: "10000", months: 120}),
  market: {kind: "growth", percent: String(percent)},
  usdRub: {kind: "growth", start: "75", percent: "3"},
  holdings: funds.map(({id, channels}) => ({fund: id, channel: channels[0]?.id})),
});

/** The library as it is published, rather than its sources. */
export const built = <Module>(name: string): Promise<Module> =>
  import(new URL(`../build/${name}.js`, import.meta.url).href);
