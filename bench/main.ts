import {cpus} from "node:os";
import {againstSpreadsheet, everyExitDay, hundredSegments, randomPaths, tenTimesTheOrders} from "./library.js";
import {inBrowser} from "./site.js";

const jobs = {
  simulate: againstSpreadsheet,
  exits: everyExitDay,
  risk: () => [randomPaths("0"), randomPaths("15")],
  orders: tenTimesTheOrders,
  designer: hundredSegments,
  browser: inBrowser,
};
const chosen = process.argv.slice(2);

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n\n| Job | Measured | Target | Met |\n|---|---|---|---|`,
);
for (const [name, run] of Object.entries(jobs)) {
  if (chosen.length && !chosen.includes(name)) continue;
  for (const {job, measured, target, met} of [await run()].flat())
    console.log(`| ${job} | ${measured} | ${target} | ${met ? "yes" : "**no**"} |`);
}
