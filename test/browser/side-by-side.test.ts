import {expect, test} from "vitest";
import {ifSold, simulate} from "../../lib/index.js";
import {allFive, buy, growth, scenarioOf} from "../support/scenarios.js";
import {
  button,
  cell,
  field,
  goTo,
  grouped,
  linkTo,
  moneyBack,
  PHONE,
  shows,
  textOf,
  type,
  useSite,
} from "../support/site.js";

const open = useSite();
const ordersFor = (amount) => [
  buy("2024-01-16", amount),
  buy("2024-02-16", "200000", {every: "month", until: "2025-02-16", rise: "5"}),
];
const planOf = (orders, more = {}) =>
  scenarioOf(orders, {}, {holdings: allFive, market: growth("12"), tax: "auto", ...more});
const across = (page, row, measure) =>
  expect.poll(() => Promise.all(allFive.map((_, i) => textOf(cell(page, row, `${measure}-${i}`)))));

test("each measure is what simulate gives, and follows an edit and its undoing", async () => {
  const page = await open(await linkTo("notebook?lang=en", planOf(ordersFor("3000000"))));
  const firstOrder = (amount, read) =>
    simulate(planOf(ordersFor(amount).slice(0, 1))).holdings.map((one) => grouped(read(one)));
  const whole = simulate(planOf(ordersFor("3000000"))).holdings;
  await across(page, 1, "cost").toEqual(whole.map(({costs}) => grouped(costs.total)));
  await button(page, "Value").click();
  await across(page, 1, "value").toEqual(whole.map(({value}) => grouped(value)));
  await button(page, "Cash").click();
  await across(page, 0, "cash").toEqual(firstOrder("3000000", ({paid}) => paid));
  await button(page, "Charges").click();
  await across(page, 0, "charges").toEqual(firstOrder("3000000", ({costs}) => costs.entry));
  await button(page, "Units").click();
  await type(page, 0, "amount", "4000000");
  await across(page, 0, "units").toEqual(firstOrder("4000000", ({units}) => units));
  await page.keyboard.press("Control+z");
  await across(page, 0, "units").toEqual(firstOrder("3000000", ({units}) => units));
});

test("the totals are Compare's in today's money, and a heading opens and selects its fund", async () => {
  const plan = planOf(ordersFor("3000000"), {inflation: "6"});
  const sold = simulate(plan).holdings.map(ifSold);
  const page = await open(await linkTo("notebook?lang=en", plan));
  await across(page, "b-0", "cost").toEqual(sold.map(({back}) => grouped(back)));
  await across(page, "b-1", "cost").toEqual(sold.map(({cost}) => grouped(cost)));
  await shows(cell(page, "b-0", "date"), "in today's money");
  await cell(page, "b-1", "cost-2").click();
  await shows(page.getByRole("dialog"), grouped(sold[2].cost));
  await page.keyboard.press("Escape");

  await page.locator('.ag-header-cell[col-id="cost-3"] button').click();
  await shows(cell(page, 0, "price-0"), grouped(simulate(plan).holdings[3].deals[0].price));
  await button(page, "← All funds").click();
  await page.locator('.ag-header-cell[col-id="cost-3"] [aria-current]').waitFor();
  await goTo(page, "Compare");
  await expect.poll(() => moneyBack(page)).toEqual(sold.map(({back}) => back));
  expect(await page.locator('.fund-table [data-figure="receive"]').getAttribute("data-value")).toBe(sold[3].back);
});

test.each(["en", "ru"])("a new notebook's five funds fit at 1280 px: %s", async (language) => {
  const page = await open(`notebook?lang=${language}`);
  await cell(page, "b-0", "cost-4").waitFor();
  const overflowing = () =>
    [...document.querySelectorAll("html, .ag-center-cols-viewport, .sheet .ag-cell, .sheet button.heading")]
      .filter((one) => one.scrollWidth > one.clientWidth + 1)
      .map((one) => one.textContent.slice(0, 40));
  for (const measure of await page.locator(".sheet-view button").all()) {
    await measure.click();
    await expect.poll(() => page.evaluate(overflowing)).toEqual([]);
    const [sheet, last] = await Promise.all(
      [page.locator(".sheet"), page.locator(".sheet button.heading").last()].map((one) => one.boundingBox()),
    );
    expect(last.x + last.width).toBeLessThanOrEqual(sheet.x + sheet.width);
  }
});

test("a real account opens on its own fund", async () => {
  const page = await open(await linkTo("notebook?lang=en", planOf(ordersFor("3000000").slice(0, 1), {account: 1})));
  await shows(page.locator(".sheet-view"), "BCS Bonds");
  await button(page, "← All funds").click();
  await cell(page, 0, "cost-4").waitFor();
});

test("a phone lists the funds under each order, and takes a rise", async () => {
  const page = await open(await linkTo("notebook?lang=en", planOf(ordersFor("3000000"))), {viewport: PHONE});
  const order = page.locator(".deal-list li").last();
  await order.getByRole("button").click();
  await field(page, "Rise a year").fill("20%");
  await page.getByRole("dialog").locator("button.primary").click();
  const [first, monthly] = ordersFor("3000000");
  const {holdings} = simulate(planOf([first, {...monthly, rise: "20"}]));
  await expect.poll(() => order.locator("dd").allInnerTexts()).toEqual(holdings.map(({costs}) => grouped(costs.total)));
  for (const one of holdings) await shows(page.locator(".fund-totals"), grouped(ifSold(one).back));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
});
