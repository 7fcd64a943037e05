import {execFileSync} from "node:child_process";
import {shiftDate} from "../lib/index.js";
import {type Finding, tenYears} from "./measure.js";

const BOUND = 15;
const RISK = {market: {kind: "lognormal", percent: "10", volatility: "20"}, paths: 200};
const CALLS = {
  simulate: "simulate(scenario)",
  exitCurves: "exitCurves(scenario)",
  simulateRisk: `simulateRisk(scenario, ${JSON.stringify(RISK)})`,
};

interface Size {
  orders: number;
  holdings: number;
}

type Work = "purchases" | "sales and tax" | "sales and tax on one day";

/**
 * Ten years of orders. With sales, every fourth is one, by units, amount or share in turn, and tax is on.
 * On one day, all but a first large purchase share a date, so that each sale finds the other lots awaiting entry.
 */
export function scenarioOf({orders: count, holdings}: Size, work: Work) {
  const sales = work !== "purchases";
  const isOneDay = work === "sales and tax on one day";
  const sizes = [{units: "2"}, {amount: "20000"}, {share: "0.01"}];
  const orders = Array.from({length: count}, (_, i) => {
    if (isOneDay && i === 0) return {type: "buy", date: "2016-01-20", amount: "1000000000"};
    const date = shiftDate("2016-01-20", {days: isOneDay ? 364 : Math.floor((i * 3650) / count)});
    return sales && i % 4 === 3
      ? {type: "sell", date, ...sizes[i % 3]}
      : {type: "buy", date, amount: String(100_000 + i)};
  });
  const base = tenYears(10, sales ? "auto" : "none");
  return {...base, orders, holdings: Array.from({length: holdings}, (_, i) => base.holdings[i % base.holdings.length])};
}

/**
 * CPU seconds of one call after a warm-up on a small plan, and the peak megabytes above those of an idle process.
 * Each call has a process of its own.
 */
function measure(call: string, size: Size, work: Work): {time: number; memory: number} {
  const program = `import {simulate} from "./build/index.js";
    import {exitCurves, simulateRisk} from "./build/analysis.js";
    const run = (scenario) => ${call};
    const idle = process.resourceUsage().maxRSS;
    for (let i = 0; i < 3; i++) run(${JSON.stringify(scenarioOf({orders: 400, holdings: 5}, work))});
    const start = process.cpuUsage();
    run(${JSON.stringify(scenarioOf(size, work))});
    const {user, system} = process.cpuUsage(start);
    console.log(JSON.stringify({time: (user + system) / 1e6, memory: (process.resourceUsage().maxRSS - idle) / 1024}));`;
  // Through a shell, as a direct child would inherit this process's peak.
  const shell = ["-c", '"$0" --input-type=module; exit $?', process.execPath];
  return JSON.parse(execFileSync("sh", shell, {input: program, encoding: "utf8", stdio: "pipe"}));
}

function compare(name: keyof typeof CALLS, work: Work, few: Size, many: Size): Finding {
  const step = few.orders < many.orders ? "orders" : "holdings";
  const fixed = step === "orders" ? "holdings" : "orders";
  const what = `${few[step]} → ${many[step]} ${step}, ${few[fixed]} ${fixed}`;
  const job = `\`${name}\`, ${work}: ${what}`;
  const target = `${BOUND}×`;
  const small = measure(CALLS[name], few, work);
  try {
    const large = measure(CALLS[name], many, work);
    const [time, memory] = [large.time / small.time, large.memory / small.memory];
    const times = `${time.toFixed(1)}× the time (${large.time.toFixed(1)} s)`;
    const measured = `${times}, ${memory.toFixed(1)}× the memory (${large.memory.toFixed(0)} MB)`;
    return {job, measured, target, met: time <= BOUND && memory <= BOUND};
  } catch (error) {
    if (!String(error).includes("out of memory")) throw error;
    return {job, measured: "runs out of memory", target, met: false};
  }
}

function* comparisons(pairs: readonly [Size, Size][], variants: readonly Work[]): Generator<Finding> {
  for (const name of Object.keys(CALLS) as (keyof typeof CALLS)[])
    for (const work of variants) for (const [few, many] of pairs) yield compare(name, work, few, many);
}

const SMALL: Size = {orders: 2000, holdings: 5};
const MANY_ORDERS: Size = {orders: 20_000, holdings: 5};
const MANY_HOLDINGS: Size = {orders: 2000, holdings: 50};

/** Ten times the orders, and ten times the holdings, each up to its limit. */
export function* growth(): Generator<Finding> {
  yield compare("simulate", "sales and tax on one day", SMALL, MANY_ORDERS);
  yield* comparisons(
    [
      [SMALL, MANY_ORDERS],
      [SMALL, MANY_HOLDINGS],
    ],
    ["purchases", "sales and tax"],
  );
}

/** Both limits at once, which takes minutes. */
export const atBothLimits = (): Iterable<Finding> =>
  comparisons(
    [
      [
        {orders: 20_000, holdings: 5},
        {orders: 20_000, holdings: 50},
      ],
    ],
    ["sales and tax"],
  );
