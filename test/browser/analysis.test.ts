import {expect, test} from "vitest";
import {riskPath, simulateRisk} from "../../lib/analysis/index.js";
import {planOrders, shiftDate, simulate} from "../../lib/index.js";
import {allFive, growth, scenarioOf, table} from "../support/scenarios.js";
import {button, field, goTo, grouped, linkTo, shows, textOf, useSite} from "../support/site.js";

const open = useSite();
const PLAN = scenarioOf(
  planOrders({start: "2024-01-16", amount: "95000", topUp: "10000", months: 18}),
  {},
  {holdings: allFive, market: growth("10"), tax: "auto"},
);
const finished = (page) => page.waitForSelector('.job[data-status="done"]');

test("risk runs in a worker, gives the library's figures, and opens a path in the notebook", async () => {
  const page = await open(await linkTo("risk?lang=en", PLAN));
  await page.locator("#draws > summary").click();
  await field(page, "Paths").fill("300");
  const options = {market: {kind: "lognormal", percent: "10", volatility: "15"}, paths: 300};
  await shows(
    page.locator("#spread"),
    `₽${Math.round(simulateRisk(PLAN, options).summary[2].moneyBack.p5).toLocaleString("en")}`,
  );
  expect(page.workers()).toHaveLength(1);
  await field(page, "Path number").fill("17");
  await button(page, "Open it in the notebook").click();
  await page.waitForURL(/notebook/);
  await shows(page.locator(".lead"), grouped(simulate(riskPath(PLAN, options, 16)).holdings[0].received));
  await button(page, "Go back to it").waitFor();
});

test("many paths are shared between two workers, and give the library's figures", async () => {
  const page = await open(await linkTo("risk?lang=en", PLAN));
  await page.locator("#draws > summary").click();
  await field(page, "Paths").fill("4001");
  const {summary} = simulateRisk(PLAN, {market: {kind: "lognormal", percent: "10", volatility: "15"}, paths: 4001});
  await shows(page.locator("#spread"), `₽${Math.round(summary[2].moneyBack.p5).toLocaleString("en")}`);
  expect(page.workers()).toHaveLength(Math.min(2, await page.evaluate(() => navigator.hardwareConcurrency)));
});

test("a run can be cancelled, and a slow old run never replaces a newer one", async () => {
  const page = await open("risk?lang=en");
  await finished(page);
  await page.locator("#draws > summary").click();
  await field(page, "Paths").fill("100000");
  await button(page, "Cancel").click();
  await shows(page.locator(".job"), "Cancelled");
  await button(page, "Try again").click();
  await page.waitForFunction(() => document.querySelector("progress")?.value > 0);
  await field(page, "Paths").fill("50");
  await shows(page.locator(".job"), "Paths run: 50.");
  await expect.poll(() => page.workers().length).toBe(1);
  expect(await textOf(page.locator(".job"))).toContain("Paths run: 50.");
});

test("an imported history gives resampled paths and every past start", async () => {
  const market = table(
    ...Array.from({length: 300}, (_, i) => [shiftDate("2012-01-02", {days: i * 7}), String(100 + i + (i % 9) * 4)]),
  );
  const page = await open(
    await linkTo("risk?lang=en", {...PLAN, market: {...market, kind: "replay", from: "2012-01-02"}}),
  );
  await field(page, "Markets").selectOption("resample");
  await shows(page.locator(".job"), "random blocks");
  await field(page, "Markets").selectOption("past");
  await shows(page.locator(".job"), "Past starts run: 221.");
  await page.locator("#by-start svg").waitFor();
});

test("risk speaks of a fund that takes the orders, says when one does not, and hands the choice on", async () => {
  const scenario = {
    version: 1,
    currency: "RUB",
    orders: planOrders({start: "2024-01-16", amount: "100000", topUp: "2000", months: 12}),
    market: {kind: "growth", percent: "10"},
    usdRub: {kind: "growth", start: "90", percent: "0"},
    holdings: [
      {fund: "bcs-intl-bonds", channel: "agent"},
      {fund: "sber-balanced", channel: "agent"},
    ],
  };
  const page = await open(await linkTo("risk?lang=en", scenario));
  await shows(page.locator(".lead"), "Sber Balanced turns ₽122,000");
  await page.locator("#fan select").selectOption({label: "BCS Bonds"});
  await shows(page.locator(".lead"), "On 100.0% of the paths it refuses some of your orders");
  await goTo(page, "When to leave");
  await shows(page.locator("#wait"), "For BCS Bonds");
});
