import {expect, test} from "vitest";
import {accountSummary} from "../../lib/analysis/index.js";
import {giveValue, holderOf, isShown} from "../support/holder.js";
import {DESKTOP, linkTo, PHONE, shows, TODAY, useSite} from "../support/site.js";

const open = useSite();
const HOLDER = holderOf();
// A link has room for only some of the prices: those in the middle of each month, and the last.
const {prices} = HOLDER.holdings[0];
prices.points = prices.points.filter(([day]) => /-1[1-6]$/.test(day) || day === "2026-02-27");
const SLOW = {timeout: 30_000};

test("a holder's link leads to the row's advice, with the library's figure for selling today", async () => {
  const page = await open(await linkTo("holding-period?lang=en", HOLDER));
  await page.waitForURL(/portfolio/);
  const {value, ifSold} = accountSummary(HOLDER, TODAY);
  await isShown(page, "value", value);
  await isShown(page, "if-sold", ifSold.cash);
  await page.locator(".my-row > .line").click();
  await page.locator(".my-row .ways").waitFor(SLOW);
  await shows(page.locator(".my-row"), "Sber Balanced");
});

test("an order of 2030 is a plan, and a row with no recent price asks for today's value", async () => {
  const planned = {...HOLDER, orders: [...HOLDER.orders, {type: "buy", date: "2030-01-15", amount: "500000"}]};
  await isShown(await open(await linkTo("portfolio?lang=en", planned)), "value", accountSummary(HOLDER, TODAY).value);

  const orders = [{type: "buy", date: "2024-02-06", amount: "50500", stated: {price: "1000", units: "50"}}];
  const holdings = [{fund: "sber-balanced", channel: "agent"}];
  const page = await open(await linkTo("portfolio?lang=en", {...HOLDER, orders, holdings}));
  await page.locator('.my-row[data-verdict="needs"]').waitFor();
  expect(await page.locator(".totals").count()).toBe(0);
  await giveValue(page, "61000");
  await isShown(page, "profit", "10500.00");
});

test.each(["en", "ru"])(
  "a real holding's open row fits a phone and a desktop, in %s",
  async (lang) => {
    const page = await open(await linkTo(`portfolio?lang=${lang}`, HOLDER));
    await page.locator(".my-row > .line").click();
    await page.locator(".my-row .ways").waitFor(SLOW);
    for (const size of [DESKTOP, PHONE]) {
      await page.setViewportSize(size);
      await expect
        .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
        .toBeLessThanOrEqual(size.width);
      const folder = process.env.SCREENSHOTS;
      if (folder) await page.screenshot({path: `${folder}/account-${lang}-${size.width}.png`, fullPage: true});
    }
  },
  90_000,
);
