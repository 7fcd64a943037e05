import {readFileSync} from "node:fs";
import {expect, onTestFinished, test} from "vitest";
import {builtInCatalogue, readCatalogue, standAmongAlike} from "../../lib/catalogue/index.js";
import {planOrders} from "../../lib/index.js";
import {launchBrowser} from "../../scripts/browser.js";
import {serve} from "../../scripts/serve.js";
import {inventedShowcase} from "../support/showcase.js";
import {button, dropFile, field, ready, STARTING, shows, TODAY, textOf, toTab, useSite} from "../support/site.js";

const open = useSite();
const plan = {
  version: 1,
  currency: "RUB",
  ...STARTING,
  orders: planOrders({start: TODAY, amount: "300000", topUp: "10000", months: 60, fromStart: true}),
  holdings: [{fund: "sber-balanced", channel: "agent"}],
};
const ACTIVE = builtInCatalogue.funds.find(({number}) => number === "0011");
const roubles = (sum) => `₽${Math.round(sum).toLocaleString("en-GB")}`;

async function figures(page) {
  const of = (name) => page.locator(`[data-figure="${name}"]`).first().getAttribute("data-value");
  return {costs: await of("costs"), receive: await of("receive")};
}

/** Opens a page with the built-in funds, whatever the host has put in showcase/. */
async function openBuiltIn(path) {
  const page = await open("catalogue/fund?lang=en");
  await page.context().route(/data\/catalogue.*\.json$/, (route) => route.fulfill({body: "null"}));
  await page.goto(new URL(`../${path}`, page.url()).href);
  await ready(page);
  return page;
}

test("a fund's HTML has a Russian title, description and terms, and needs no script", async () => {
  const html = readFileSync("dist/catalogue/3915.html", "utf8");
  expect(html).toContain('<html lang="ru">');
  expect(html).toMatch(/<title>Ликвидность, ПИФ № 3915: [а-я, ]+ \| Fundcost<\/title>/);
  expect(html).toMatch(/name="description" content="[^"]*Ликвидность[^"]*Вознаграждение управляющей компании: /);
  const page = await open("catalogue/0011", {javaScriptEnabled: false});
  const links = (one) => one.locator("header a, footer a").evaluateAll((all) => all.map(({href}) => href));
  const expected = await links(await open("catalogue/fund", {javaScriptEnabled: false}));
  expect(expected.length).toBeGreaterThan(7);
  expect(await links(page)).toEqual(expected);
  expect(await textOf(page.locator("h1"))).toBe(ACTIVE.fund.shortName.ru);
  expect(await textOf(page.locator("main"))).toMatch(
    /Вознаграждение управляющей компании .*\d\s%.*Скидка при погашении/,
  );
});

test("an active fund has its place, its hurdle and its cheaper like, and the same figures on Compare", async () => {
  const {placed, hurdle, cheaper, returns} = standAmongAlike(plan, builtInCatalogue.funds, ACTIVE.number);
  const page = await openBuiltIn("catalogue/0011?lang=en");
  await shows(page.locator("main"), `number ${placed.rank} of ${placed.of}`);
  await shows(page.locator(".hurdle"), `${hurdle.index.entry.fund.shortName.en}, the cheapest index fund`);
  await shows(page.locator(".hurdle"), `by ${(hurdle.extra * 100).toFixed(2)} percentage points`);
  const year = returns.find(({months}) => months === 12);
  const signed = (fraction) => `${(fraction * 100).toFixed(1)}%`.replace("-", "−");
  await shows(page.locator(".past-returns"), `${signed(year.own)} ${signed(year.median)}`);
  expect(await figures(page)).toEqual({costs: placed.cost, receive: placed.moneyBack});

  await field(page, "Amount").fill("410000");
  await expect.poll(async () => (await figures(page)).costs).not.toBe(placed.cost);
  const changed = await figures(page);
  await button(page, "Add to Compare").click();
  await page.waitForURL((url) => !url.pathname.includes("catalogue"));
  await expect.poll(() => figures(page)).toEqual(changed);
  await toTab(page, "Terms");
  await page.getByRole("link", {name: "Its page in the catalogue"}).click();
  await page.waitForURL(/catalogue\/0011\.html/);
  await button(page, "Open in Compare").waitFor();
  await page.locator(".cheaper-funds a").first().click();
  await page.waitForURL(new RegExp(`catalogue/${cheaper[0].entry.number}`));
  await shows(page.locator("main"), "number 1 of");
});

test("prices and an index give the yearly lag, outlast a reload, and leave the plan alone", async () => {
  const page = await openBuiltIn("catalogue/0011?lang=en");
  const before = await figures(page);
  await dropFile(page, "fund.csv", "date,price\n2021-03-01,100\n2022-03-01,104\n2023-03-01,110.25\n2023-06-01,120");
  await page.getByRole("radio", {name: "The fund's prices"}).check();
  await page.locator("dialog .primary").click();
  const buffer = Buffer.from("date,close\n2020-03-01,900\n2021-03-01,1000\n2022-03-01,1300\n2023-03-01,1210");
  await page.locator('[data-role="index"] input').setInputFiles({name: "index.csv", mimeType: "text/csv", buffer});
  await page.locator("dialog .primary").click();
  // 5% a year against 10% over the two years that both files have: 1 − 1.05 / 1.1.
  await shows(page.locator(".lag"), "it fell behind the index by 4.55% a year");
  await page.reload();
  await shows(page.locator(".lag"), "4.55% a year. Its running fees today are up to");
  expect(await figures(page)).toEqual(before);
  await button(page, "Remove index.csv").click();
  await shows(page.locator("#lag"), "Bring two files");
});

test("a fund of the visitor's workbook has the same view, with every line of its terms", async () => {
  const file = await inventedShowcase();
  const {funds} = await readCatalogue(file);
  const page = await openBuiltIn("catalogue/fund.html?lang=en&number=9001");
  await shows(page.locator(".lead"), "has no fund No. 9001");
  await dropFile(page, "mutual_fund_data.xlsx", file);
  await shows(page.locator(".lead"), roubles(standAmongAlike(plan, funds, "9001").placed.cost));
  expect([await textOf(page.locator("h1")), await page.title()]).toEqual([
    "Ольха – Акции",
    "Ольха – Акции, No. 9001: fees and charges | Fundcost",
  ]);
  await shows(page.locator('[data-term="exit"]'), "1.1% 1,1% — при сроке владения 201–400 дней");
  await page.locator(".cheaper-funds a").first().click();
  await page.waitForURL(/fund\.html.*number=9002/);

  await page.goto(page.url().replace("9002", "9006"));
  const {cost, unread} = standAmongAlike(plan, funds, "9006").placed;
  await shows(page.locator(".lead"), `between ${roubles(unread.least.cost)} and ${roubles(cost)}`);
  await shows(page.locator('[data-term="exit"]'), "it may apply to you 2,7% — для участников программы «Ель Плюс»");
  await shows(page.locator('[data-term="exit"]'), "1,9% — при сроке владения до 300 дней");
  await button(page, "Use my answer").click();
  await shows(page.locator(".settle"), "Give a rate");
  await field(page, "The rate that I would pay").fill("2.7");
  await button(page, "Use my answer").click();
  await expect.poll(async () => (await figures(page)).costs).toBe(cost);
  await button(page, "Answer again").click();
  await shows(page.locator(".lead"), "between");

  await page.goto(page.url().replace("9006", "9005"));
  await shows(page.locator(".lead"), "Not modelled");
});

test("a line about someone else is listed with its reason", async () => {
  const line = "не взимается — для маркет-мейкеров";
  const file = await inventedShowcase([{exit: `• 1%\n• ${line}`}]);
  const page = await openBuiltIn("catalogue/fund.html?lang=en&number=9001");
  await shows(page.locator(".lead"), "has no fund");
  await dropFile(page, "mutual_fund_data.xlsx", file);
  await page.locator(".left-out summary").click();
  await shows(page.locator(".left-out"), `It is for other holders or a special case ${line}`);
});

test("the list opens at each of its addresses, and offline so does a fund whose page was never fetched", async () => {
  const [browser, {url, server}] = await Promise.all([launchBrowser(), serve(0, "/site/")]);
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  const fetched = [];
  server.on("request", (request) => fetched.push(request.url));
  const page = await browser.newPage();
  const visitList = async () => {
    for (const path of ["catalogue", "catalogue/", "catalogue.html"]) {
      await page.goto(`${url}${path}?lang=en`);
      await page.locator(".kinds li").first().waitFor();
    }
  };
  await visitList();
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  expect(fetched.filter((path) => /catalogue\/\w+\.html$/.test(path)).map((path) => path.split("/").at(-1))).toEqual([
    "fund.html",
    "index.html",
  ]);
  await new Promise((closed) => server.close(closed).closeAllConnections());
  await visitList();
  await page.goto(`${url}catalogue/3915?lang=en`);
  await shows(page.locator("h1"), "Ликвидность");
  await shows(page.locator(".lead"), "Your plan costs");
});
