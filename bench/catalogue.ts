import {build} from "esbuild";
import type {Page} from "playwright-core";
import {builtInCatalogue, type CatalogueFund} from "../lib/catalogue/index.js";
import {writeLink} from "../lib/files/index.js";
import {parseScenario} from "../lib/index.js";
import {built, type Finding, median, ms, tenYears} from "./measure.js";

const FUNDS = 367;

/** The built-in funds over and over, each with a fee of its own, so that no run can be shared. */
function manyFunds() {
  const {asOf, funds} = builtInCatalogue;
  return {
    asOf,
    funds: Array.from({length: FUNDS}, (_, i) => {
      const entry = funds[i % funds.length];
      const running = {...entry?.fund?.running, manager: {percent: String((50 + i) / 100)}};
      return {...entry, number: String(i), fund: {...entry?.fund, id: `fund-${i}`, running}};
    }),
  };
}

/** The inner entry, bundled as the site's is. Run from its sources, each closure would pay for the loader's naming of it. */
async function bundledCatalogue() {
  const [entryPoints, outfile] = [["lib/catalogue/index.ts"], "build/bench/catalogue.js"];
  await build({entryPoints, outfile, bundle: true, format: "esm", platform: "node", packages: "external"});
  return built<typeof import("../lib/catalogue/index.js")>("bench/catalogue");
}

/** The ranking alone, in CPU time, which counts the collector's threads too. */
export async function catalogueCpu(): Promise<Finding> {
  const {rankAlike} = await bundledCatalogue();
  const funds = manyFunds().funds as CatalogueFund[];
  const times = [4, 5, 6].map((percent) => {
    const before = process.cpuUsage();
    rankAlike(tenYears(percent), funds);
    const {user, system} = process.cpuUsage(before);
    return (user + system) / 1000;
  });
  return {
    job: `Catalogue: ${FUNDS} funds ranked among their like, CPU time`,
    measured: ms(median(times)),
    target: "1.5 s",
    met: median(times) <= 1500,
  };
}

/** Changes the market's return, and times the new ranking and the longest task on the page. */
const RERANK = `(async () => {
  const until = async (done) => { while (!done()) await new Promise((next) => setTimeout(next, 5)); };
  const slider = document.querySelector("#paths input[type=range]");
  let longest = 0;
  new PerformanceObserver((list) => list.getEntries().forEach(({duration}) => (longest = Math.max(longest, duration)))).observe({type: "longtask"});
  const ranks = [];
  for (let i = 0; i < 5; i++) {
    const [start, before] = [performance.now(), document.querySelector(".listed td.cost:not(:empty)").textContent];
    slider.value = 4 + i;
    slider.dispatchEvent(new Event("input", {bubbles: true}));
    await until(() => document.querySelector(".listed td.cost:not(:empty)").textContent !== before);
    ranks.push(performance.now() - start);
  }
  return {ranks, longest};
})()`;

export async function catalogue(page: Page, url: string): Promise<Finding> {
  await page.route(/data\/catalogue.*\.json$/, (route) => route.fulfill({json: manyFunds()}));
  await page.goto(`${url}catalogue?lang=en&assets=shares#${await writeLink(parseScenario(tenYears()))}`);
  await page.locator(".plan-path > button").click();
  await page.getByRole("slider").waitFor();
  await page.locator(".listed td.cost:not(:empty)").first().waitFor();
  const {ranks, longest} = (await page.evaluate(RERANK)) as {
    ranks: number[];
    longest: number;
  };
  return {
    job: `Catalogue: ${FUNDS} funds ranked after a changed return`,
    measured: `${ms(median(ranks))}; longest task on the page ${longest ? ms(longest) : "under 50 ms"}`,
    target: "1.5 s",
    met: median(ranks) <= 1500,
  };
}
