import {gzipSync} from "node:zlib";
import type {Page} from "playwright-core";
import {writeLink} from "../lib/files/index.js";
import {parseScenario, shiftDate} from "../lib/index.js";
import {launchBrowser} from "../scripts/browser.js";
import {serve} from "../scripts/serve.js";
import {catalogue} from "./catalogue.js";
import {type Finding, median, ms, tenYears} from "./measure.js";
import {sheetByMonth, thirtyBlocks} from "./notebook.js";

/** Moves the return's slider, and times each move up to the first task after the next frame. */
const SLIDE = `(async () => {
  const slider = document.querySelector("#paths input[type=range]");
  let shift = 0;
  new PerformanceObserver((list) => list.getEntries().forEach((entry) => entry.sources.some(({node}) => node?.matches?.(".card, .panel")) && (shift += entry.value))).observe({type: "layout-shift"});
  slider.focus();
  const times = [];
  for (let i = 0; i < 60; i++) {
    await new Promise((done) => setTimeout(done, 60));
    const [start, before] = [performance.now(), document.querySelector(".lead").textContent];
    slider.value = 4 + (i % 20) / 2;
    slider.dispatchEvent(new Event("input", {bubbles: true}));
    await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    if (document.querySelector(".lead").textContent === before) throw new Error("The page did not follow the input");
    times.push(performance.now() - start);
  }
  return {times: times.slice(10), shift, focused: document.activeElement === slider};
})()`;

/**
 * Opens a page, and returns the gzipped bytes of the scripts that it and its workers ask for. They are read from the
 * host, because the browser discards a worker's responses when the page ends that worker, as any new input may.
 */
export async function openAndWeigh(page: Page, url: string): Promise<number> {
  const asked = new Set<string>();
  page.on("request", (request) => asked.add(request.url()));
  await page.goto(url, {waitUntil: "networkidle"});
  // On a busy machine, the network falls idle before the page has started.
  await page.waitForSelector("html[data-ready]", {state: "attached"});
  const scripts = [...asked].filter((one) => one.endsWith(".js"));
  const bodies = await Promise.all(scripts.map(async (script) => (await fetch(script)).arrayBuffer()));
  return bodies.reduce((total, body) => total + gzipSync(body).length, 0);
}

async function compare(page: Page, url: string, view: string): Promise<[Finding, Finding]> {
  const size = (await openAndWeigh(page, `${url}?lang=en#${await writeLink(parseScenario(tenYears()))}`)) / 1000;
  await page.locator(".plan-path > button").click();
  await page.getByRole("slider").waitFor();
  const {times, shift, focused} = (await page.evaluate(SLIDE)) as {times: number[]; shift: number; focused: boolean};
  return [
    {
      job: `Compare: input to repaint, ${view}`,
      measured: `${ms(median(times))}; layout shift ${shift.toFixed(3)}; focus ${focused ? "kept" : "lost"}`,
      target: "50 ms",
      met: median(times) <= 50 && !shift && focused,
    },
    {
      job: "Compare: JavaScript on first load",
      measured: `${size.toFixed(0)} kB gzipped`,
      target: "300 kB",
      met: size <= 300,
    },
  ];
}

async function notebook(page: Page, url: string): Promise<Finding> {
  const orders = Array.from({length: 5000}, (_, days) => ({
    type: "buy",
    date: shiftDate("2010-01-11", {days}),
    amount: "20000",
  }));
  await page.goto(`${url}notebook?lang=en`);
  await page.locator("input[type=file]").setInputFiles({
    name: "orders.json",
    mimeType: "application/json",
    buffer: Buffer.from(JSON.stringify({...tenYears(), orders})),
  });
  await page.getByText("100,000,000").waitFor();
  await page.locator('[row-index="0"] [col-id="amount"]').click();
  const times: number[] = [];
  for (let edit = 1; edit <= 9; edit++) {
    await page.keyboard.type(String(20_000 + edit), {delay: 80});
    const start = performance.now();
    await page.keyboard.press("Enter");
    await page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))");
    times.push(performance.now() - start);
  }
  await page.getByText("100,000,045").waitFor();
  return {
    job: "Notebook: an edit among 5,000 orders",
    measured: ms(median(times)),
    target: "400 ms",
    met: median(times) <= 400,
  };
}

async function onSite<Found>(measure: (open: (height?: number) => Promise<Page>, url: string) => Promise<Found>) {
  const [browser, {url, server}] = await Promise.all([launchBrowser(), serve(0)]);
  try {
    return await measure((height = 800) => browser.newPage({viewport: {width: 1280, height}}), url);
  } finally {
    await browser.close();
    server.close();
  }
}

export const editByMonth = (): Promise<Finding[]> =>
  onSite(async (open, url) => [await sheetByMonth(await open(), url, 3), await sheetByMonth(await open(), url, 115)]);

export const inBrowser = (): Promise<Finding[]> =>
  onSite(async (open, url) => {
    const [tall] = await compare(await open(1900), url, "1280 × 1900, with both charts in sight");
    const [usual, size] = await compare(await open(), url, "1280 × 800");
    return [
      usual,
      tall,
      size,
      await notebook(await open(), url),
      await catalogue(await open(), url),
      await thirtyBlocks(await open(), url),
    ];
  });
