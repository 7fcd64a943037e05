import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {field, PAGES, PHONE, pickFund, shared, shows, textOf, useSite} from "../support/site.js";

const open = useSite();

/** Takes away what Chrome 109, Firefox 115 or Safari 15.4 lacks. */
function asOldest() {
  for (const name of ["toSorted", "toReversed", "toSpliced", "with"]) delete Array.prototype[name];
  for (const name of ["CompressionStream", "DecompressionStream", "requestIdleCallback"]) delete window[name];
  for (const owner of [Object, Map]) delete owner.groupBy;
  delete Promise.withResolvers;
  delete HTMLInputElement.prototype.showPicker;
  Intl.NumberFormat = new Proxy(Intl.NumberFormat, {
    construct(Format, [locale, options]) {
      if (options?.signDisplay === "negative" || options?.roundingMode) throw new RangeError("Not before Firefox 116");
      return new Format(locale, options);
    },
  });
}

test("the pages that compute work in the oldest browsers that we name", async () => {
  const page = await open("?lang=en", {init: asOldest});
  await field(page, "Amount").fill("410000");
  const other = await open((await shared(page)).link, {init: asOldest});
  await shows(other.locator(".lead"), "₽1,010,000");
  await page.close();
  const home = other.url();
  for (const route of [
    "catalogue",
    "catalogue/0011",
    "portfolio",
    "notebook",
    "holding-period",
    "risk",
    "designer",
    "lessons",
    "inside",
  ]) {
    await other.goto(new URL(`${route}?lang=en`, home).href);
    await other.waitForSelector(PAGES[route]);
  }
  await pickFund(other, "Alfa-Bank Belarus");
  await other.locator("button.calendar").first().click();
  expect(await other.evaluate(() => document.activeElement.type)).toBe("date");
  expect(await other.locator(".old-browser").isVisible()).toBe(false);
});

test("a touch on the calendar lands on the native date input", async () => {
  const page = await open("inside?lang=en", {viewport: PHONE, hasTouch: true, isMobile: true});
  await pickFund(page, "Alfa-Bank Belarus");
  const touched = await page
    .locator("button.calendar")
    .first()
    .evaluate((calendar) => {
      calendar.scrollIntoView({block: "center"});
      const {x, y, width, height} = calendar.getBoundingClientRect();
      return document.elementFromPoint(x + width / 2, y + height / 2).type;
    });
  expect(touched).toBe("date");
});

test("an older browser is told so", async () => {
  const page = await open("method?lang=ru", {init: () => delete window.HTMLDialogElement});
  await shows(page.getByRole("alert"), "Этот браузер устарел");
});

test("the navigation is one line on a phone, and a menu closes on Escape", async () => {
  const page = await open("method?lang=ru", {viewport: {width: 320, height: 600}});
  const tops = await page
    .locator(".menu summary")
    .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
  expect([tops.length, new Set(tops).size]).toEqual([3, 1]);
  await page.locator(".menu summary").nth(1).click();
  expect(await textOf(page.locator(".menu[open] .links"))).toBe("Конструктор Внутри фонда");
  await page.keyboard.press("Escape");
  expect(await page.locator(".menu[open]").count()).toBe(0);
});

test("every page links the licences of the packages that it ships", async () => {
  const page = await open("funds/sber-balanced?lang=en");
  await page.getByRole("link", {name: "Licences"}).click();
  await page.waitForURL(/folder\/licences.txt/);
  const notices = readFileSync("dist/licences.txt", "utf8");
  for (const name of ["decimal.js", "ag-grid-community", "@observablehq/plot", "d3-scale", "zod", "@e965/xlsx"])
    expect(notices).toMatch(new RegExp(`^${name} \\d[^=]{400}`, "m"));
});
