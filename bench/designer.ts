import examples from "../data/examples/segments.json";
import type * as Design from "../lib/design/index.js";
import type * as Core from "../lib/index.js";
import paying from "../test/faults/scenarios/study-payouts-30y.json";
import {built, type Finding, median, ms, timed} from "./measure.js";

const {getFund} = await built<typeof Core>("index");
const {compareRevenue, compareVariants, withLever} = await built<typeof Design>("design");
const sber = getFund("sber-balanced");

/** Before and after, with a new market each run so that nothing is remembered; then after alone, as on an edit. */
function hundredSegments(): Finding {
  const fund = getFund("bcs-intl-bonds");
  const segments = Array.from({length: 100}, (_, i) => ({
    count: 10 + i,
    amount: String(50_000 + 7000 * i),
    topUp: String(5000 + 100 * i),
    months: 120,
    channel: "agent",
  }));
  const run = (marketPercent: number, fee: number) =>
    compareRevenue(fund, withLever(fund, "manager", String(fee)), {start: "2026-01-20", marketPercent, segments});
  const both = timed(5, (i) => run(1 + i, 2), 2);
  const edit = timed(5, (i) => run(1, 3 + i), 1);
  return {
    job: "Designer: 100 segments, each buying monthly for ten years",
    measured: `${ms(edit)} after a changed fee; ${ms(both)} for before and after`,
    target: "1 s",
    met: both <= 1000,
  };
}

/** Some variants beside the baseline, of which the first gets a new fee on each run. CPU time is on all threads. */
function afterChangedFee(job: string, segments: readonly object[], variants: number, target: number): Finding {
  const cpu: number[] = [];
  const edit = (run: number) => {
    const before = process.cpuUsage();
    compareVariants({
      baseline: sber,
      variants: Array.from({length: variants}, (_, i) => ({
        name: String(i),
        fund: withLever(sber, "manager", i ? `1.${i}` : `2.${run}1`),
      })),
      clients: {
        start: "2026-01-20",
        phaseIn: true,
        response: "5",
        agents: {agent: {share: "80", trail: "40"}},
        segments,
      },
    });
    const {user, system} = process.cpuUsage(before);
    cpu.push((user + system) / 1000);
  };
  const time = timed(5, edit, 2);
  return {
    job: `Designer: ${job}`,
    measured: `${ms(time)} (CPU ${ms(median(cpu.slice(2)))}) after a changed fee; CPU ${ms(cpu[0] ?? Number.NaN)} for the first answer`,
    target: `${target} ms`,
    met: time <= target,
  };
}

const shipped = examples.map(({name, channel, ...segment}) => ({
  ...segment,
  channel: sber.channels.at(channel === "first" ? 0 : -1)?.id,
}));

/** A hundred different segments with yearly cohorts. `kind` gives each its top-ups and its stay. */
const hundred = (kind: (i: number) => object) =>
  Array.from({length: 100}, (_, i) => ({
    count: 100 + i,
    newEachYear: 10 + i,
    amount: String(50_000 + 7000 * i),
    channel: "agent",
    ...kind(i),
  }));
const monthly = (i: number) => ({topUp: String(5000 + 100 * i)});

/** CPU time, as a ratio of clock times would follow the machine's other work. Each run has a new market, so nothing is remembered. */
function withPayouts(): Finding {
  const cpuOf = (payouts: object | undefined, run: number) => {
    const before = process.cpuUsage();
    compareVariants({
      baseline: {...paying.baseline, payouts},
      variants: paying.variants.map(({name, fund}) => ({name, fund: {...fund, payouts}})),
      clients: {...paying.clients, marketPercent: String(5 + run)},
    });
    const {user, system} = process.cpuUsage(before);
    return (user + system) / 1000;
  };
  const runs = Array.from({length: 7}, (_, run) => ({
    without: cpuOf(undefined, run),
    paid: cpuOf(paying.baseline.payouts, run),
  })).slice(2);
  const [without, paid] = [median(runs.map((run) => run.without)), median(runs.map((run) => run.paid))];
  return {
    job: "Designer: 30 years of cohorts and leavers in a fund with monthly payouts",
    measured: `${(paid / without).toFixed(1)} times as long as without payouts (CPU ${ms(paid)} against ${ms(without)})`,
    target: "3 times",
    met: paid <= 3 * without,
  };
}

export const designer = (): Finding[] => [
  afterChangedFee("the default study", shipped, 1, 300),
  afterChangedFee(
    "3 variants of 100 mixed segments, with yearly cohorts",
    hundred((i) => ({
      ...(i % 3 ? {} : monthly(i)),
      ...(i % 2 ? {months: 6 + i} : {leavingPercent: "15"}),
      ...(i % 5 ? {} : {heldMonths: i}),
    })),
    3,
    1000,
  ),
  afterChangedFee(
    "the same, all buying monthly and with leavers",
    hundred((i) => ({...monthly(i), leavingPercent: "15"})),
    3,
    1000,
  ),
  hundredSegments(),
  withPayouts(),
];
