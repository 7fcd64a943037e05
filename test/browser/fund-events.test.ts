import {expect, test} from "vitest";
import {field, linkTo, ready, shows, useSite} from "../support/site.js";

const open = useSite();

test("the start and end of a fund open on an example, follow what is typed, and keep it", async () => {
  const page = await open(
    await linkTo("inside?tab=events&lang=en", {
      version: 1,
      currency: "RUB",
      orders: [{type: "buy", date: "2024-01-16", amount: "100000"}],
      market: {kind: "growth", percent: "0"},
      usdRub: {kind: "growth", percent: "0", start: "90"},
      holdings: [{fund: "bcs-intl-bonds", channel: "agent"}],
    }),
  );
  const answer = page.locator(".answer");
  await shows(answer, "87,300,000");
  await field(page, "Cash after selling the assets").fill("9000000");
  await shows(answer, "1,000,000 short");
  await field(page, "Units left").fill("0");
  await shows(page.locator("#wind-up"), "more than 0");
  await shows(page.locator("#formation"), "all the money goes back");
  await field(page, "Raised from all investors").fill("10000000");
  await shows(page.locator("#formation"), "Yes, if");
  const folds = {
    grounds: "7 Sep",
    shortCash: "7,000,000",
    wrongPrice: "4,750",
    expenses: "30,000",
    feeDates: "19 Apr",
    amendment: "16 Apr",
  };
  for (const [id, text] of Object.entries(folds)) {
    await page.locator(`#${id} > summary`).click();
    await shows(page.locator(`#${id}`), text);
  }
  await page.locator("#allLeave > summary").click();
  await page
    .locator("#allLeave")
    .getByRole("button", {name: /^See it for/})
    .click();
  await shows(page.locator("#allLeave"), "97.02");
  await page.reload();
  await ready(page);
  await expect.poll(() => field(page, "Cash after selling the assets").inputValue()).toBe("9,000,000");
});
