import {expect, test} from "vitest";
import {adviseLeaving, withExit} from "../../lib/analysis/index.js";
import {getFund, ifSold, parseScenario, planOrders, simulate} from "../../lib/index.js";
import {allFive, growth, scenarioOf} from "../support/scenarios.js";
import {button, DESKTOP, field, grouped, linkTo, PHONE, shows, textOf, useSite} from "../support/site.js";

const open = useSite();
const planned = (plan, more) =>
  scenarioOf(
    planOrders({start: "2024-01-16", amount: "95000", topUp: "10000", months: 35, ...plan}),
    {},
    {holdings: allFive, market: growth("14"), tax: "auto", ...more},
  );
const PLAN = planned();
const SBER = 2;
const figure = (page, name) => page.locator(`#wait [data-figure="${name}"]`).getAttribute("data-value");
const unfold = (page, id) => page.locator(`#${id} > summary`).click();
const openTab = async (scenario, lang = "en", options = {}) =>
  open(await linkTo(`holding-period?lang=${lang}&fund=${SBER}`, scenario), options);

test.each([undefined, "4"])("the advice comes true when it is followed (inflation %s)", async (inflation) => {
  const scenario = planned({amount: "900000"}, {inflation});
  const {best} = adviseLeaving(parseScenario(scenario), SBER);
  const {real, received} = simulate(scenario).holdings[SBER];
  const page = await openTab(scenario);
  await shows(page.locator("#wait .verdict"), `₽${grouped(best.saving)}`);
  expect(await figure(page, "receive")).toBe(real?.moneyBack ?? received);
  const promised = await figure(page, "best-receive");
  await button(page, "Put this in my plan").click();
  await expect.poll(() => figure(page, "receive")).toBe(promised);
  expect(await page.locator(`[data-figure="receive"][data-value="${promised}"]`).count()).toBeGreaterThan(1);
  expect(await button(page, "Put this in my plan").count()).toBe(0);
  await shows(page.locator("#plan"), "Sale on");
});

test("another day shows the ledger's own sale, and is kept in the address", async () => {
  const page = await openTab(PLAN);
  await unfold(page, "other-day");
  await field(page, "Place the order on").fill("08.07.2025");
  const sale = grouped(simulate(withExit(PLAN, "2025-07-08")).holdings[SBER].received);
  await shows(page.locator("#other-day"), sale);
  await page.reload();
  await shows(page.locator("#other-day"), sale);
});

test("the folded views are drawn when opened, for the selected fund", async () => {
  const page = await openTab(PLAN);
  await shows(page.locator("#wait .verdict"), "Sber Balanced");
  expect(await page.locator(":is(#routes, #break-evens, #map, #horizons) :is(table, svg)").count()).toBe(0);
  for (const id of ["routes", "break-evens", "map", "horizons"]) await unfold(page, id);
  await shows(page.locator("#routes"), "Pay ₽100,000.00 instead of ₽95,000.00");
  await shows(page.locator("#break-evens"), "largest lot in Sber Balanced");
  await shows(page.locator("#break-evens"), "T-Capital Bonds");
  await expect.poll(() => page.locator("#break-evens svg text").allTextContents()).toContain("1%");
  await expect.poll(() => page.locator("#map svg rect").count()).toBeGreaterThan(60);
  await shows(page.locator("#horizons"), grouped(simulate(PLAN).holdings[SBER].costs.total));
});

test("a route that is chosen becomes the plan's", async () => {
  const holding = allFive.find(({fund}) => fund.startsWith("alfa-capital"));
  const scenario = planned({months: 11}, {holdings: [holding]});
  const page = await open(await linkTo("holding-period?lang=en", scenario));
  await unfold(page, "routes");
  const route = page.locator("#routes tr", {hasText: /^\d+Any other agentManagement company/});
  await route.getByRole("button").click();
  await shows(route, "In use");
  const {channels} = getFund(holding.fund);
  const channel = channels.find(({name}) => name.en === "Any other agent").id;
  const [{received}] = simulate({...scenario, holdings: [{...holding, channel, exitChannel: "company"}]}).holdings;
  await expect.poll(() => figure(page, "receive")).toBe(received);
});

test.each([
  ["5000", "leaves unsold"],
  ["40000", "use up the money"],
])("withdrawals of %s a month get a true answer", async (draw, words) => {
  const scenario = planned({amount: "500000", topUp: "0", draw}, {inflation: "5"});
  const page = await openTab(scenario);
  await shows(page.locator("#wait"), words);
  expect(await figure(page, "receive")).toBe(ifSold(simulate(scenario).holdings[SBER]).back);
  await unfold(page, "routes");
  await shows(page.locator("#routes"), "In use");
  expect(await textOf(page.locator("#routes"))).not.toContain("Buy units first");
});

test.each(["en", "ru"])("the tab takes about two phone screens (%s)", async (lang) => {
  const page = await openTab(planned({amount: "900000"}), lang);
  await page.locator("#wait svg").first().waitFor();
  for (const size of [DESKTOP, PHONE]) {
    await page.setViewportSize(size);
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(size.width);
    expect(
      await page.locator("#wait .ways table").evaluate((table) => table.getBoundingClientRect().right),
    ).toBeLessThan(size.width - 20);
    const folder = process.env.SCREENSHOTS;
    if (folder) await page.screenshot({path: `${folder}/leaving-${lang}-${size.width}.png`, fullPage: true});
  }
  const [top, bottom] = [await page.locator("#wait").boundingBox(), await page.locator("#horizons").boundingBox()];
  expect(bottom.y + bottom.height - top.y).toBeLessThan(2 * PHONE.height);
});
