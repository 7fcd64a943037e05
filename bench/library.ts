import {execFileSync} from "node:child_process";
import type * as Analysis from "../lib/analysis/index.js";
import type * as Core from "../lib/index.js";
import {built, cpuTimesInTurn, type Finding, median, ms, tenYears, timed} from "./measure.js";
import {libraryAt} from "./released.js";
import {spreadsheetOf} from "./spreadsheet.js";

const {simulate} = await built<typeof Core>("index");
const {exitCurves} = await built<typeof Analysis>("analysis");

export function againstSpreadsheet(): Finding {
  const recalculate = spreadsheetOf(simulate(tenYears()).holdings, "2016-01-20");
  const exact = simulate(tenYears(7)).holdings;
  for (const [i, back] of recalculate(7).entries()) {
    if (!(Math.abs(back / Number(exact[i]?.received) - 1) < 1e-3))
      throw new Error(`The spreadsheet is not the same model: ${back} against ${exact[i]?.received}`);
  }
  // The two take turns, so that a busy moment of the machine slows both.
  const rounds = Array.from({length: 5}, () => ({
    sheet: timed(5, (run) => recalculate(5 + run), 2),
    own: timed(40, (run) => simulate(tenYears(5 + run / 10))),
  }));
  const [sheet, own] = [median(rounds.map((round) => round.sheet)), median(rounds.map((round) => round.own))];
  return {
    job: "`simulate` after a changed return",
    measured: `${ms(own)}; HyperFormula ${ms(sheet)}: ${(sheet / own).toFixed(1)}×`,
    target: "8×",
    met: sheet / own >= 8,
  };
}

/** `simulate` against that of a commit, whose time it may take `most` of. The two take turns, and are timed in CPU time. */
export async function againstRelease(commit: string, most: number): Promise<Finding> {
  const old = await libraryAt<typeof Core>(commit);
  const jobs = [old.simulate, simulate].map((one) => (run: number) => one(tenYears(5 + run / 10)));
  const [before = 0, now = 0] = cpuTimesInTurn(jobs, 20);
  return {
    job: `\`simulate\` against ${commit}`,
    measured: `${ms(now)} against ${ms(before)}: ${(now / before).toFixed(2)}`,
    target: most.toFixed(2),
    met: now / before <= most,
  };
}

export function everyExitDay(): Finding {
  const [ten, thirty] = [10, 30].map((years) => timed(9, (run) => exitCurves(tenYears(5 + run, "auto"), {years}))) as [
    number,
    number,
  ];
  return {
    job: "Every exit day, with tax",
    measured: `${ms(ten)} for 10 years; ${ms(thirty)} for 30`,
    target: "250 ms",
    met: thirty <= 250,
  };
}

/** In a process of its own, cold, so that the peak memory is this job's. A second thread is timed from its first message. */
export function randomPaths(usdRubVolatility: string, threads: 1 | 2): Finding {
  const options = {market: {kind: "lognormal", percent: "10", volatility: "20"}, usdRubVolatility, paths: 10_000};
  const part = (i: number) =>
    `simulateRiskPart(${JSON.stringify(tenYears(10, "auto"))}, ${JSON.stringify(options)}, {part: ${i}, of: ${threads}})`;
  const library = `import {joinRiskParts, simulateRiskPart} from "${new URL("../build/analysis.js", import.meta.url)}";
    import {parentPort, Worker} from "node:worker_threads";`;
  const second = `${library} parentPort.postMessage(0); parentPort.once("message", () => parentPort.postMessage(${part(1)}));`;
  const program = `${library} import {once} from "node:events";
    const helpers = Array.from({length: ${threads - 1}}, () => new Worker(new URL(${JSON.stringify(`data:text/javascript,${encodeURIComponent(second)}`)}), {execArgv: []}));
    await Promise.all(helpers.map((helper) => once(helper, "message")));
    const start = performance.now();
    const others = helpers.map((helper) => (helper.postMessage(0), once(helper, "message")));
    joinRiskParts([${part(0)}, ...(await Promise.all(others)).flat()]);
    console.log(JSON.stringify([performance.now() - start, process.resourceUsage().maxRSS / 1024]));`;
  // Through a shell, as a direct child would inherit this process's peak.
  const run = () =>
    JSON.parse(
      execFileSync("sh", ["-c", '"$0" --input-type=module; :', process.execPath], {input: program, encoding: "utf8"}),
    ) as [number, number];
  const runs = [run(), run(), run()];
  const [time, memory] = [median(runs.map(([taken]) => taken)), Math.max(...runs.map(([, peak]) => peak))];
  const most = threads === 1 ? 3000 : 800;
  return {
    job: `10,000 random paths, with tax${Number(usdRubVolatility) ? " and a random USD/RUB" : ""}, on ${threads === 1 ? "one core" : "two cores"}`,
    measured: `${(time / 1000).toFixed(2)} s, ${memory.toFixed(0)} MB`,
    target: `${most / 1000} s, 200 MB`,
    met: time <= most && memory <= 200,
  };
}
