import {expect, test} from "vitest";
import {accountSummary} from "../../lib/analysis/index.js";
import {holderOf} from "../support/holder.js";
import {button, DESKTOP, goTo, grouped, linkTo, PHONE, shows, TODAY, useSite} from "../support/site.js";

const open = useSite();
const HOLDER = holderOf();
// A link has room for only some of the prices: those in the middle of each month, and the last.
const {prices} = HOLDER.holdings[0];
prices.points = prices.points.filter(([day]) => /-1[1-6]$/.test(day) || day === "2026-02-27");
const SLOW = {timeout: 30_000};

test("a holder goes from Compare to stay or switch and on to Risk, with one figure for selling today", async () => {
  const cash = `₽${grouped(accountSummary(HOLDER, TODAY).ifSold.cash)}`;
  const page = await open(await linkTo("?lang=en", HOLDER));
  await shows(page.locator(".answer"), "in Sber Balanced has come to");
  await shows(page.locator(".answer"), "(modelled prices)");
  await shows(page.locator('[data-fund="sber-balanced"]'), "published prices");
  await button(page, "Stay or switch?").click();
  await page.locator("#switch svg").first().waitFor(SLOW);
  await shows(page.locator(".answer"), cash);
  await shows(page.locator("#switch .verdict"), "Alfa-Capital");
  await shows(page.locator("#wait"), cash);
  expect(await page.locator("#curves, #routes, #map").count()).toBe(0);
  await goTo(page, "Risk");
  await page.locator("#fan svg").first().waitFor(SLOW);
  await shows(page.locator(".answer"), cash);
}, 90_000);

test.each([
  ["holding-period", "#switch svg"],
  ["risk", '#spread:has-text("sale filed"), #spread:has-text("по заявке")'],
  ["", '.actions a[href*="holding-period"]'],
])(
  "the page /%s of an account fits a phone and a desktop in both languages",
  async (path, drawn) => {
    for (const lang of ["en", "ru"]) {
      const page = await open(await linkTo(`${path}?lang=${lang}`, HOLDER));
      await page.locator(drawn).first().waitFor(SLOW);
      for (const size of [DESKTOP, PHONE]) {
        await page.setViewportSize(size);
        await expect
          .poll(() => page.evaluate(() => document.documentElement.scrollWidth))
          .toBeLessThanOrEqual(size.width);
        const folder = process.env.SCREENSHOTS;
        if (folder)
          await page.screenshot({path: `${folder}/account-${path}-${lang}-${size.width}.png`, fullPage: true});
      }
    }
  },
  90_000,
);
