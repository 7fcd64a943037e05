import {expect, test} from "vitest";
import {weighFunds} from "../../lib/analysis/index.js";
import {builtInCatalogue, rankFunds, readCatalogue} from "../../lib/catalogue/index.js";
import {ifSold, planOrders, simulate} from "../../lib/index.js";
import {allFive, scenarioOf} from "../support/scenarios.js";
import {inventedShowcase} from "../support/showcase.js";
import {
  button,
  DESKTOP,
  field,
  goTo,
  grouped,
  linkTo,
  PHONE,
  STARTING,
  shows,
  TODAY,
  textOf,
  toTab,
  useSite,
} from "../support/site.js";

const open = useSite();
const planned = (change, more) =>
  scenarioOf(
    planOrders({start: TODAY, amount: "300000", topUp: "10000", months: 60, fromStart: true, ...change}),
    {},
    {holdings: allFive, ...STARTING, tax: "auto", ...more},
  );
const roubles = (sum) => `₽${Math.round(sum).toLocaleString("en-GB")}`;
const choose = (page, fund) => page.locator(`.fund-table [data-fund="${fund}"] label`).click();
const exact = (page, figure) => page.locator(`.opened [data-figure="${figure}"]`).getAttribute("data-value");
const fact = (page, name) => page.locator(`[data-fact="${name}"]`);
const rows = (page) => page.locator(".fund-table [data-place]");
const kopecks = (text) => Number(text.replace(/[^\d]/g, "")) * (text.includes("−") ? -1 : 1);

test.each([
  ["saving", planned()],
  ["drawing in today's money", planned({amount: "3000000", topUp: "0", draw: "20000", months: 24}, {inflation: "6"})],
])("%s: the lines add up to the table's costs, and each figure opens into itself", async (_, scenario) => {
  const page = await open(await linkTo("?lang=en", scenario));
  await choose(page, "sber-balanced");
  const {back, cost} = ifSold(simulate(scenario).holdings[2]);
  await expect.poll(() => exact(page, "costs")).toBe(cost);
  expect(await exact(page, "receive")).toBe(back);
  expect(await page.locator(".fund-table .selected .moneyBack").getAttribute("data-value")).toBe(back);
  const lines = (await page.locator(".cost-lines td").allInnerTexts()).map(kopecks);
  expect([lines.pop(), lines.reduce((sum, line) => sum + line)]).toEqual([kopecks(cost), kopecks(cost)]);
  for (const [figure, value] of Object.entries({receive: back, costs: cost})) {
    await page.locator(`.opened [data-figure="${figure}"]`).click();
    await shows(page.locator("dialog .arithmetic strong").last(), `₽${grouped(value)}`);
    await button(page, "Close").click();
  }
  await fact(page, "range").getByRole("button").click();
  await shows(page.getByRole("dialog"), `Typical ₽${grouped(cost)}`);
});

test("the range and the break-even answer the plan on show, and each caveat is said once", async () => {
  const page = await open("?lang=en");
  await choose(page, "bcs-intl-bonds");
  const rangeOf = ({costs}) => `${roubles(costs.least)} to ${roubles(costs.most)}`;
  const before = weighFunds(planned()).holdings[1];
  await shows(fact(page, "range"), rangeOf(before));
  await shows(fact(page, "match"), `${Number(before.match)}%`);
  await shows(fact(page, "fund"), "now closed-end");
  await shows(fact(page, "arrival"), "working days outside");
  const text = await textOf(page.locator("main"));
  for (const words of ["now closed-end", "working days outside"]) expect(text.split(words)).toHaveLength(2);

  await page.evaluate(() => {
    const read = (selector) => document.querySelector(selector)?.textContent;
    window.seen = [];
    new MutationObserver(() =>
      window.seen.push([read('.opened [data-figure="costs"]'), read('[data-fact="range"] .figure')]),
    ).observe(document.body, {subtree: true, childList: true, characterData: true});
  });
  await field(page, "Amount").fill("900000");
  const after = weighFunds(planned({amount: "900000"})).holdings[1];
  await shows(fact(page, "range"), rangeOf(after));
  const seen = await page.evaluate(() => window.seen);
  const beside = seen.filter(([cost]) => cost === roubles(after.costs.typical)).map(([, range]) => range);
  expect(new Set(beside)).toEqual(new Set(["…", rangeOf(after)]));

  await choose(page, "alfa-by-balanced");
  await shows(fact(page, "arrival"), "We assume that it renews");
});

test("Terms cites its clauses, changes the channel and removes the fund, which the search brings back", async () => {
  const page = await open("?lang=en");
  await choose(page, "alfa-capital-balanced");
  await toTab(page, "Terms");
  await field(page, "Buy through").selectOption("agent-khmb");
  const holdings = [{fund: "alfa-capital-balanced", channel: "agent-khmb"}];
  await shows(page.locator(".fund-table .selected"), roubles(simulate(planned({}, {holdings})).holdings[0].received));
  for (const term of ["running", "entry", "exit", "minimum"]) await shows(page.locator(`[data-term="${term}"]`), "§");
  await shows(page.locator('[data-term="schedule"]'), "Every working day");
  await shows(page.locator('[data-term="running"]'), "Your plan counts");
  expect(await page.getByRole("link", {name: "All its rules"}).getAttribute("href")).toContain(
    "funds/alfa-capital-balanced",
  );
  await button(page, "Remove this fund").click();
  await expect.poll(() => rows(page).count()).toBe(4);
  await field(page, "Add a fund").fill("alfa capital");
  await page.keyboard.press("Enter");
  await page.locator('.fund-table .selected[data-fund="alfa-capital-balanced"]').waitFor();
});

test("a fund of today is found despite a slip, added once, selected, and undone in one step", async () => {
  const page = await open("?lang=en");
  const {fund, isin} = builtInCatalogue.funds.find(({name}) => name.includes("Ликвидность"));
  await field(page, "Add a fund").fill("фонд ликвидость");
  await page.locator(".found li").waitFor();
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => exact(page, "costs")).toBe(rankFunds(planned(), [fund])[0].cost);
  expect(await field(page, "Add a fund").inputValue()).toBe("");
  await button(page, "Undo").click();
  await expect.poll(() => rows(page).count()).toBe(5);
  for (const _ of ["added", "only selected"]) {
    await choose(page, "sber-balanced");
    await field(page, "Add a fund").fill(isin);
    await page.locator(".found li button").click();
    await page.locator(`.fund-table .selected[data-fund="${fund.id}"]`).waitFor();
    expect(await rows(page).count()).toBe(6);
  }
});

test("a fund that is already in the table is offered as its row", async () => {
  const page = await open("?lang=en");
  await field(page, "Add a fund").fill("BCS international bonds");
  await shows(page.locator(".found li").first(), "Already in the table");
  await page.keyboard.press("Enter");
  await page.locator('.fund-table .selected[data-fund="bcs-intl-bonds"]').waitFor();
  expect(await rows(page).count()).toBe(5);
});

test("a name that is not found leads to the leaflet's figures, and keeps what was typed", async () => {
  const page = await open("?lang=en", {viewport: PHONE});
  await field(page, "Add a fund").fill("Фонд <Ромашка>");
  await shows(page.locator(".found"), "No such fund is among the 27");
  await shows(page.locator(".found"), "download the Bank of Russia's showcase");
  await button(page, "Enter four figures from its leaflet").click();
  await field(page, "Yearly fee").fill("1.2");
  await button(page, "Add").click();
  await shows(page.locator(".fund-table .selected"), "Фонд <Ромашка>");
});

test("the host's funds are searched, and the least cost of a kind is the catalogue's first row", async () => {
  const hosted = await readCatalogue(await inventedShowcase());
  const page = await open("glossary?lang=en");
  await page.context().route(/data\/catalogue.*\.json$/, (route) => route.fulfill({body: JSON.stringify(hosted)}));
  await goTo(page, "Compare");
  await field(page, "Add a fund").fill("акции береза");
  await shows(page.locator(".found li"), "Берёза – Акции");
  await field(page, "Amount").fill("700000");
  for (const [fund, kind, words] of [
    ["bcs-intl-bonds", "bonds", "Bond"],
    ["sber-balanced", "mixed", "Mixed"],
  ]) {
    await choose(page, fund);
    const alike = hosted.funds.flatMap((entry) => (entry.assets === kind && !entry.otherCurrency && entry.fund) || []);
    const {cost} = rankFunds(planned({amount: "700000"}), alike).find(({rank}) => rank === 1);
    await shows(page.locator(".todays-funds"), `${words} funds on sale today cost from ${roubles(cost)}`);
  }
  const cost = await page.locator(".todays-funds a").getAttribute("data-value");
  await page.locator(".todays-funds a").click();
  await shows(page.locator(".listed td.cost").first(), roubles(cost));
  await shows(page.locator(".finder h2"), "Mixed");
});

test("nothing is said of today's funds when none is of the selected kind", async () => {
  const funds = builtInCatalogue.funds.filter(({assets}) => assets === "mixed");
  const body = JSON.stringify({...builtInCatalogue, funds});
  const page = await open("glossary?lang=en");
  await page.context().route(/data\/catalogue.*\.json$/, (route) => route.fulfill({body}));
  await goTo(page, "Compare");
  await choose(page, "sber-balanced");
  await shows(page.locator(".todays-funds"), "Mixed funds");
  await choose(page, "bcs-intl-bonds");
  await fact(page, "match").getByRole("button").waitFor();
  expect(await textOf(page.locator(".todays-funds"))).toBe("");
});

test.each(["en", "ru"])("in %s, neither tab of any fund passes four phone screens", async (language) => {
  const page = await open(`?lang=${language}`, {viewport: PHONE});
  const picture = async (name) => {
    if (!process.env.SCREENSHOTS) return;
    for (const viewport of [DESKTOP, PHONE]) {
      await page.setViewportSize(viewport);
      await page.screenshot({path: `${process.env.SCREENSHOTS}/${name}-${viewport.width}.png`, fullPage: true});
    }
  };
  for (const [tab, last] of [
    [0, ".opened .chart svg"],
    [3, ".fund-terms"],
  ]) {
    await page.getByRole("tab").nth(tab).click();
    for (const {fund} of allFive) {
      await choose(page, fund);
      await page.locator(last).first().waitFor();
      const {scrollHeight, scrollWidth} = await page.evaluate(() => {
        const {scrollHeight, scrollWidth} = document.documentElement;
        return {scrollHeight, scrollWidth};
      });
      expect(scrollHeight, `${fund}, tab ${tab}`).toBeLessThanOrEqual(4 * PHONE.height);
      expect(scrollWidth).toBe(PHONE.width);
      if (fund === "bcs-intl-bonds") await picture(`opened-${tab}-${language}`);
    }
  }
});
