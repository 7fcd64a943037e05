import {fileURLToPath} from "node:url";
import {build} from "rolldown";
import type * as Mine from "../lib/mine/index.js";
import {tenFunds} from "../test/support/mine.js";
import {cpuSeconds, type Finding, median} from "./measure.js";

const SECONDS = 2;

/** The package does not publish the advice, so it is bundled here as it is for the site. */
async function bundled(): Promise<typeof Mine> {
  const input = fileURLToPath(new URL("../lib/mine/index.ts", import.meta.url));
  const {output} = await build({input, platform: "node", write: false});
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString("base64")}`);
}

/** The first answer counts, as the page starts a worker for it. */
export async function portfolioAdvice(): Promise<Finding> {
  const {adviseMine} = await bundled();
  const asked = tenFunds();
  const [first = Number.NaN, ...later] = Array.from({length: 4}, () => cpuSeconds(() => adviseMine(asked)));
  return {
    job: "Advice on ten funds of one account, each with ten years of monthly purchases",
    measured: `${first.toFixed(1)} s of CPU at first, then ${median(later).toFixed(1)} s`,
    target: `${SECONDS} s`,
    met: first <= SECONDS,
  };
}
