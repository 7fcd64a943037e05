import {expect, test} from "vitest";
import {adviseWaiting, withExit} from "../../lib/analysis/index.js";
import {planOrders, simulate} from "../../lib/index.js";
import {allFive, growth, scenarioOf} from "../support/scenarios.js";
import {field, grouped, linkTo, openEachFund, shows, useSite} from "../support/site.js";

const open = useSite();
const PLAN = scenarioOf(
  planOrders({start: "2024-01-16", amount: "95000", topUp: "10000", months: 18}),
  {},
  {holdings: allFive, market: growth("10"), tax: "auto"},
);

test("pointing at a day shows the ledger's own sale", async () => {
  const page = await open(await linkTo("holding-period?lang=en", PLAN));
  await page.locator("#curves svg").hover({position: {x: 400, y: 150}});
  await expect.poll(() => field(page, "Look at the day").inputValue()).toMatch(/2024$/);
  const day = new Date(`${await field(page, "Look at the day").inputValue()} UTC`).toISOString().slice(0, 10);
  for (const {costs} of simulate(withExit(PLAN, day)).holdings)
    await shows(page.locator("#exact-sale"), grouped(costs.total));
  await shows(page.locator("#break-evens"), "T-Capital Bonds");
  await expect.poll(() => page.locator("#map svg rect").count()).toBeGreaterThan(60);
});

test("the day to file, the routes and the hint follow the chosen fund", async () => {
  const page = await open(await linkTo("holding-period?lang=en", PLAN));
  await field(page, "Fund").selectOption({label: "Sber Balanced"});
  await shows(
    page.locator("#wait"),
    `₽${grouped(adviseWaiting(PLAN, {holding: 2, date: "2025-07-16"}).later[0].saving)}`,
  );
  await shows(page.locator("#routes"), "Pay ₽100,000.00 instead of ₽95,000.00");
  await shows(page.locator("#curves"), "largest lot in Sber Balanced");
  expect(await page.locator("#curves svg text").allTextContents()).toContain("1%");
  await field(page, "I plan to file on").fill("21.07.2025");
  await page.reload();
  await shows(page.locator("#wait"), "Filing on 21 Jul 2025");
  await field(page, "Fund").selectOption({label: "Alfa-Capital"});
  await page
    .locator("#routes tr", {hasText: /^\d+Any other agentManagement company/})
    .getByRole("button")
    .click();
  await openEachFund(page);
  expect(await field(page, "Sell through: Alfa-Capital").inputValue()).toBe("company");
});
