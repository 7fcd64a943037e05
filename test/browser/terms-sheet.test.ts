import {expect, test} from "vitest";
import {getFund, simulate} from "../../lib/index.js";
import {allFive, buy, growth, scenarioOf, sell} from "../support/scenarios.js";
import {
  cell,
  goTo,
  grouped,
  linkTo,
  moneyBack,
  rowOf,
  shared,
  shows,
  textOf,
  toTab,
  type,
  useSite,
} from "../support/site.js";

const open = useSite();
const orders = [buy("2024-01-16", "12000000"), sell("2024-06-04")];
const scenario = scenarioOf(orders, {}, {holdings: allFive, market: growth("10")});
const SBER = allFive.findIndex(({fund}) => fund === "sber-balanced");
const [MANAGER, FIRST_EXIT] = [1, 7];

function received(edit = () => {}) {
  const fund = structuredClone(getFund("sber-balanced"));
  edit(fund);
  const holdings = allFive.with(SBER, {...allFive[SBER], fund});
  return simulate({...scenario, holdings}).holdings.map((holding) => holding.received);
}

async function openSheet() {
  const page = await open(await linkTo("notebook?lang=en", scenario));
  await toTab(page, "Terms");
  await shows(cell(page, FIRST_EXIT, SBER), "1.5% through anniversary 1 · §80");
  return page;
}

test("a changed exit discount gives simulate's figures through undo, a link and Compare, and is marked", async () => {
  const page = await openSheet();
  const [last, sheet] = await Promise.all(
    [cell(page, MANAGER, 4), page.locator(".sheet")].map((one) => one.boundingBox()),
  );
  expect(last.x + last.width).toBeLessThanOrEqual(sheet.x + sheet.width);
  const foot = cell(page, "b-0", SBER);
  const [usual, tried] = [received(), received(({channels}) => (channels[0].exit.tiers[0].percent = "3"))];
  expect(tried[SBER]).not.toBe(usual[SBER]);

  await type(page, FIRST_EXIT, SBER, "=2*1.5%");
  await shows(cell(page, FIRST_EXIT, SBER), "3% instead of 1.5% through anniversary 1 · changed");
  await shows(foot, grouped(tried[SBER]));
  await page.keyboard.press("Control+z");
  await shows(foot, grouped(usual[SBER]));
  await page.keyboard.press("Control+y");
  await shows(foot, grouped(tried[SBER]));

  const {link, contents} = await shared(page);
  expect(contents).toContain("are not the funds' rules: Sber Balanced");
  expect(link.length).toBeLessThan(900);
  const other = await open(link);
  await goTo(other, "Compare");
  await expect.poll(() => moneyBack(other)).toEqual(tried);
  await shows(rowOf(other, "sber-balanced"), "terms changed");
  expect(await textOf(rowOf(other, "bcs-intl-bonds"))).not.toContain("terms changed");
  await rowOf(other, "sber-balanced").getByRole("radio").check();
  await toTab(other, "Terms");
  const change = "changed in this document to 3%. The fund's own rate is 1.5% (§80).";
  await shows(other.locator('[data-term="exit"]'), change);
  await rowOf(other, "sber-balanced").locator("button.totalCost").click();
  await shows(other.getByRole("dialog"), change);
});

test("bad input stays in its cell and names the fund, the term and the cause; Delete restores the rule", async () => {
  const page = await openSheet();
  await type(page, MANAGER, SBER, "2");
  await type(page, MANAGER, SBER, "75");
  await shows(cell(page, MANAGER, SBER), "75");
  await expect.poll(() => textOf(page.locator(".terms-sheet [role=alert]"))).toMatch(/^Sber Balanced\. Manage.*: .*50/);
  await cell(page, MANAGER, SBER).click();
  await page.keyboard.press("Delete");
  await shows(cell(page, MANAGER, SBER), "3.3% a year · §100");
  await shows(cell(page, "b-0", SBER), grouped(received()[SBER]));
  expect(await page.locator(".terms-sheet [role=alert]").count()).toBe(0);
});
