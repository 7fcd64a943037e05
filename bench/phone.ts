import {cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync} from "node:fs";
import {tmpdir} from "node:os";
import {join} from "node:path";
import {gzipSync} from "node:zlib";
import type {Browser} from "playwright-core";
import {launchBrowser} from "../scripts/browser.js";
import {serve} from "../scripts/serve.js";
import {filesIn} from "../scripts/site/offline.js";
import {type Finding, median, ms} from "./measure.js";
import {withSiteAt} from "./released.js";

/** Each page, with the element that holds its answer. */
const ANSWERS = {
  index: ".fund-table [data-place] .moneyBack",
  notebook: ".fund-figures dd",
  catalogue: ".kinds .from strong",
  "holding-period": "#wait .verdict",
  risk: '[role="tabpanel"] .lead strong',
  designer: ".lead strong",
  inside: ".lead strong",
  lessons: ".lead strong",
  funds: '[data-lang="ru"] .lead',
};
const LINE = {offline: false, latency: 150, downloadThroughput: 1_600_000 / 8, uploadThroughput: 750_000 / 8};
const RUNS = 3;
const RELEASE = {commit: "7d75ab1", answer: ".ranking .moneyBack", most: 1.1, runs: 5};
const GIVE_UP_MS = 60_000;

/** Settles just after the frame that first shows the answer. */
const watchFor = (selector: string) => `window.answered = new Promise((done, fail) => {
  setTimeout(() => fail(new Error("No answer appeared in " + ${JSON.stringify(selector)})), ${GIVE_UP_MS});
  const look = () => document.querySelector(${JSON.stringify(selector)})?.textContent
    ? setTimeout(() => done(performance.now())) : requestAnimationFrame(look);
  requestAnimationFrame(look);
})`;
const MEASURE = `answered.then(async (answer) => {
  await new Promise((done) => setTimeout(done, 200));
  const painted = () => performance.getEntriesByName("first-contentful-paint")[0];
  for (let tries = 0; !painted() && tries < 50; tries++) await new Promise((done) => setTimeout(done, 100));
  const fetched = ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type)).filter(({responseEnd}) => responseEnd <= answer);
  const text = painted().startTime;
  return {text, answer, requests: fetched.length, kilobytes: fetched.reduce((sum, {transferSize}) => sum + transferSize, 0) / 1000};
})`;
type Visit = Record<"text" | "answer" | "requests" | "kilobytes", number>;

async function coldVisit(browser: Browser, url: string, selector: string): Promise<Visit> {
  const page = await browser.newPage({viewport: {width: 390, height: 844}, isMobile: true, hasTouch: true});
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", LINE);
  await devtools.send("Emulation.setCPUThrottlingRate", {rate: 4});
  await page.addInitScript(watchFor(selector));
  await page.goto(url, {waitUntil: "commit"});
  const visit = (await page.evaluate(MEASURE)) as Visit;
  await page.close();
  return visit;
}

/** Lends a way to visit a built site's pages, which are served compressed as a host would serve them. */
async function visiting<Result>(
  dist: string,
  use: (visit: (page: string, selector: string) => Promise<Visit>) => Promise<Result>,
): Promise<Result> {
  const site = mkdtempSync(join(tmpdir(), "fundcost-"));
  cpSync(dist, site, {recursive: true});
  for (const file of filesIn(site, /\.(html|js|css|json)$/))
    writeFileSync(`${site}/${file}.gz`, gzipSync(readFileSync(`${site}/${file}`)));
  const [browser, {url, server}] = await Promise.all([launchBrowser(), serve(0, "/", site)]);
  try {
    return await use((page, selector) => coldVisit(browser, `${url}${page}.html?lang=ru`, selector));
  } finally {
    await browser.close();
    server.close();
    rmSync(site, {recursive: true});
  }
}

export const onPhone = (): Promise<Finding[]> =>
  visiting("dist", async (visit) => {
    const findings: Finding[] = [];
    for (const [page, selector] of Object.entries(ANSWERS)) {
      const visits: Visit[] = [];
      while (visits.length < RUNS) visits.push(await visit(page, selector));
      const usual = (key: keyof Visit) => median(visits.map((one) => one[key]));
      const isCompare = page === "index";
      findings.push({
        job: `Phone: ${page}`,
        measured: `text ${ms(usual("text"))}; answer ${ms(usual("answer"))}, ${usual("kilobytes").toFixed(0)} kB in ${usual("requests")} requests`,
        target: isCompare ? "1 s; 2.2 s, 215 kB" : "1 s; 3.5 s",
        met:
          usual("text") <= 1000 &&
          (isCompare ? usual("answer") <= 2200 && usual("kilobytes") <= 215 : usual("answer") <= 3500),
      });
    }
    return findings;
  });

/** Compare's time to its answer, now and in the release. The visits alternate, so that any load falls on both alike. */
export async function compareAgainstRelease(): Promise<Finding> {
  const now: number[] = [];
  const before: number[] = [];
  await withSiteAt(RELEASE.commit, (released) =>
    visiting(released, (visitReleased) =>
      visiting("dist", async (visit) => {
        while (now.length < RELEASE.runs) {
          before.push((await visitReleased("index", RELEASE.answer)).answer);
          now.push((await visit("index", ANSWERS.index)).answer);
        }
      }),
    ),
  );
  const ratio = median(now) / median(before);
  return {
    job: `Phone: Compare's answer against ${RELEASE.commit}`,
    measured: `${ms(median(now))} against ${ms(median(before))}: ${ratio.toFixed(2)} times`,
    target: `${RELEASE.most} times`,
    met: ratio <= RELEASE.most,
  };
}
