import {expect, test} from "vitest";
import {button, field, shows, useSite} from "../support/site.js";

const open = useSite();

async function retype(input, text) {
  await input.fill("");
  await input.pressSequentially(text);
  await input.blur();
}

test("a percent is shown as one in its name, its slider and a what-if, and feeds a field in percent", async () => {
  const page = await open("notebook?lang=en");
  await button(page, "Templates").click();
  await button(page, "Saving from a salary").click();
  const [share, slider] = [field(page, "share"), page.locator('input[type=range][aria-label*="share"]')];
  await shows(page.locator(".what-if"), "Share 30%");
  await retype(share, "15");
  await expect.poll(() => share.inputValue()).toBe("15%");
  expect(await slider.inputValue()).toBe("15");
  await slider.press("ArrowRight");
  await expect.poll(() => share.inputValue()).toBe("16%");
  await shows(page.locator("main"), "You pay in 1,440,000 ₽");
  await retype(share, "0.15");
  await shows(page.locator("main"), "Read as 0.15%. For 15%, type 15%");

  await page.goto(new URL("./?lang=en", page.url()).href);
  const growth = page.locator(".plan-path .field");
  const input = growth.locator("input[type=text]");
  await expect.poll(() => input.inputValue()).toBe("=market");
  await retype(input, "=market+1%");
  await shows(growth, "= 11%");
  await retype(input, "=8");
  await shows(growth, "This gives 800%");
});
