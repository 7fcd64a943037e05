import {execFileSync} from "node:child_process";
import {cpus} from "node:os";
import {fileURLToPath} from "node:url";
import {catalogueCpu} from "./catalogue.js";
import {designer} from "./designer.js";
import {atBothLimits, growth} from "./growth.js";
import {heavyInput} from "./heavy.js";
import {againstRelease, againstSpreadsheet, everyExitDay, randomPaths} from "./library.js";
import {portfolioAdvice} from "./mine.js";
import {whatIfTable} from "./notebook.js";
import {compareAgainstRelease, onPhone} from "./phone.js";
import {tenFunds} from "./portfolio.js";
import {editByMonth, inBrowser} from "./site.js";
import {statementCheck} from "./statement.js";

const jobs = {
  simulate: async () => [
    await againstRelease("920ea28", 2 / 3),
    await againstRelease("7d75ab1", 1.1),
    againstSpreadsheet(),
  ],
  portfolio: tenFunds,
  exits: everyExitDay,
  risk: () => [randomPaths("0", 2), randomPaths("0", 1), randomPaths("15", 1)],
  growth,
  limits: atBothLimits,
  heavy: heavyInput,
  statement: statementCheck,
  advice: portfolioAdvice,
  designer,
  "what-if": whatIfTable,
  catalogue: catalogueCpu,
  browser: inBrowser,
  months: editByMonth,
  phone: onPhone,
  "phone-compare": compareAgainstRelease,
};
const [first, ...others] = process.argv.slice(2);

if (first === "--job") {
  const found = await jobs[others[0] as keyof typeof jobs]();
  for (const {job, measured, target, met} of "job" in found ? [found] : found)
    console.log(`| ${job} | ${measured} | ${target} | ${met ? "yes" : "**no**"} |`);
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}

| Job | Measured | Target | Met |
|---|---|---|---|`);
  // Each job has a process of its own, so that one's heap does not slow the next.
  for (const name of Object.keys(jobs).filter((one) => !first || [first, ...others].includes(one))) {
    execFileSync(process.execPath, [...process.execArgv, fileURLToPath(import.meta.url), "--job", name], {
      stdio: "inherit",
    });
  }
}
