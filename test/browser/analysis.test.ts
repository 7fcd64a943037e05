import {expect, test} from "vitest";
import {planRisk, riskPath, simulateRisk} from "../../lib/analysis/index.js";
import {planOrders, shiftDate, simulate} from "../../lib/index.js";
import {allFive, growth, scenarioOf, table} from "../support/scenarios.js";
import {
  button,
  dropFile,
  field,
  grouped,
  linkTo,
  moneyBack,
  PHONE,
  rowOf,
  shared,
  shows,
  textOf,
  useSite,
} from "../support/site.js";

const open = useSite();
const PLAN = scenarioOf(
  planOrders({start: "2024-01-16", amount: "95000", topUp: "10000", months: 18}),
  {},
  {holdings: allFive, market: growth("10"), tax: "auto"},
);
const finished = (page) => page.waitForSelector('#risk .job[data-status="done"]');
const answer = (page) => page.locator("#risk .answer");
const stated = (page) => page.locator('#risk [data-figure="receive"]').getAttribute("data-value");
const choose = (page, fund) => rowOf(page, fund).getByRole("radio").check();

/** How many workers there are besides the one that ranks today's funds for the line under the table. */
async function riskWorkers(page) {
  await page.locator(".todays-funds a").waitFor();
  return page.workers().length - 1;
}

async function unfold(page, ...ids) {
  for (const id of ids) await page.locator(`#${id} > summary`).click();
}

test("risk runs in a worker, gives the library's figures, and opens a path in the notebook", async () => {
  const page = await open(await linkTo("risk?lang=en", PLAN));
  await unfold(page, "draws", "spread", "one-path");
  await field(page, "Paths").fill("300");
  const options = {market: {kind: "lognormal", percent: "10", volatility: "14"}, paths: 300};
  await shows(
    page.locator("#spread"),
    `₽${Math.round(simulateRisk(PLAN, options).summary[2].moneyBack.p5).toLocaleString("en")}`,
  );
  expect(await riskWorkers(page)).toBe(1);
  await field(page, "Path number").fill("17");
  await button(page, "Open it in the notebook").click();
  await page.waitForURL(/notebook/);
  await shows(page.locator(".lead"), grouped(simulate(riskPath(PLAN, options, 16)).holdings[0].received));
  await button(page, "Go back to it").waitFor();
});

test("many paths are shared between two workers, and give the library's figures", async () => {
  const page = await open(await linkTo("risk?lang=en", PLAN));
  await unfold(page, "draws", "spread");
  await field(page, "Paths").fill("4001");
  const {summary} = simulateRisk(PLAN, {market: {kind: "lognormal", percent: "10", volatility: "14"}, paths: 4001});
  await shows(page.locator("#spread"), `₽${Math.round(summary[2].moneyBack.p5).toLocaleString("en")}`);
  expect(await riskWorkers(page)).toBe(Math.min(2, await page.evaluate(() => navigator.hardwareConcurrency)));
});

test("a run can be cancelled, and a slow old run never replaces a newer one", async () => {
  const page = await open("risk?lang=en");
  await finished(page);
  await unfold(page, "draws");
  await field(page, "Paths").fill("100000");
  await button(page, "Cancel").click();
  await shows(page.locator("#risk .job"), "Cancelled");
  await button(page, "Try again").click();
  await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
  await field(page, "Paths").fill("50");
  await shows(page.locator("#risk .job"), "Paths run: 50.");
  await expect.poll(() => riskWorkers(page)).toBe(1);
  expect(await textOf(page.locator("#risk .job"))).toContain("Paths run: 50.");
});

test("an imported history gives resampled paths and every past start", async () => {
  const market = table(
    ...Array.from({length: 300}, (_, i) => [shiftDate("2012-01-02", {days: i * 7}), String(100 + i + (i % 9) * 4)]),
  );
  const page = await open(
    await linkTo("risk?lang=en", {...PLAN, market: {...market, kind: "replay", from: "2012-01-02"}}),
  );
  await unfold(page, "draws");
  await field(page, "Markets").selectOption("resample");
  await shows(page.locator("#risk .job"), "random blocks");
  await field(page, "Markets").selectOption("past");
  await shows(page.locator("#risk .job"), "Past starts run: 221.");
  await page.locator("#by-start svg").waitFor();
});

test("risk starts from the selected fund's kind of assets, and a volatility that was set stands", async () => {
  const page = await open(await linkTo("risk?lang=en", {...PLAN, investor: {qualified: false}}), {viewport: PHONE});
  await shows(answer(page), "14% a year, as a mix of Russian shares and bonds");
  await page.locator("#fan svg").first().waitFor();
  expect((await page.locator("#risk").boundingBox()).height).toBeLessThan(2 * PHONE.height);
  await choose(page, "t-capital-bonds-plus");
  await shows(answer(page), "9.6% a year, as Russian government bonds");
  await shows(answer(page), "For qualified investors only");
  expect(await stated(page)).toBe((await moneyBack(page))[3]);
  await unfold(page, "draws");
  await field(page, "Volatility").fill("30");
  await choose(page, "sber-balanced");
  await shows(answer(page), "the volatility that you set, 30%");
  await button(page, "Go back to the fund's 14%").click();
  await shows(answer(page), "14% a year");
});

test("risk is in today's money when the plan is", async () => {
  const page = await open(await linkTo("risk?lang=en", {...PLAN, inflation: "12"}));
  const markets = {model: "lognormal", volatility: "14", paths: 2000, seed: 1, usdRubVolatility: "0"};
  const [{chanceOfLoss}] = planRisk({...PLAN, inflation: "12"}, markets);
  await shows(answer(page), `in today's money, and the chance of a loss is ${Math.round(100 * chanceOfLoss)}%`);
  await shows(page.locator("#fan"), "in today's money");
  expect(await stated(page)).toBe(simulate({...PLAN, inflation: "12"}).holdings[0].real.moneyBack);
});

test("prices imported on Risk give past starts, leave the plan alone, and follow links and undo", async () => {
  const rows = Array.from({length: 120}, (_, i) => `${shiftDate("2012-01-02", {days: i * 7})},${1000 + 9 * i}`);
  const page = await open(await linkTo("risk?lang=en", PLAN));
  await choose(page, "sber-balanced");
  await finished(page);
  const before = await moneyBack(page);
  await dropFile(page, "prices.csv", ["date,price", ...rows].join("\n"));
  await page.getByRole("radio", {name: /published unit prices/}).check();
  await shows(page.getByRole("dialog"), "for the Risk tab alone");
  await button(page, "Import").click();
  await shows(answer(page), "From nine past starts of ten, Sber Balanced");
  await shows(answer(page), "published prices of Sber Balanced (prices.csv)");
  expect(await moneyBack(page)).toEqual(before);
  const said = await textOf(answer(page));
  await shows(answer(await open((await shared(page)).link)), said);
  await button(page, "Close").click();
  await page.keyboard.press("Control+z");
  await shows(answer(page), "In nine cases of ten, Sber Balanced");
});

test("risk says why a fund turns orders down", async () => {
  const orders = planOrders({start: "2024-01-16", amount: "100000", topUp: "2000", months: 12});
  const holdings = [
    {fund: "bcs-intl-bonds", channel: "agent"},
    {fund: "sber-balanced", channel: "agent"},
  ];
  const page = await open(await linkTo("risk?lang=en", {...PLAN, orders, holdings}));
  await shows(answer(page), "Some orders are turned down: below the minimum.");
  await choose(page, "sber-balanced");
  await shows(answer(page), "Sber Balanced turns ₽122,000");
  expect(await textOf(answer(page))).not.toContain("turned down");
});
