import axe from "axe-core";
import {describe, expect, test} from "vitest";
import {funds} from "../../lib/index.js";
import {HELD, linkToMine} from "../support/my-funds.js";
import {button, field, moneyBack, PAGES, PHONE, pickFund, shows, textOf, useSite} from "../support/site.js";

const open = useSite();

async function ready(route, lang, options) {
  const page = await open(`${route}${route.includes("?") ? "&" : "?"}lang=${lang}`, options);
  await page.waitForSelector(PAGES[route]);
  return page;
}

async function faults(page, runOnly) {
  await page.evaluate(axe.source);
  const {violations} = await page.evaluate(
    (only) => window.axe.run({resultTypes: ["violations"], ...only}),
    runOnly && {runOnly},
  );
  return violations
    .filter(({impact}) => impact === "serious" || impact === "critical")
    .map(({id, nodes}) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}

const unfold = (page) =>
  page.evaluate(() => {
    for (const fold of document.querySelectorAll("main details:not(.chart details)")) fold.open = true;
  });
const overflow = (page) =>
  page.evaluate(() => Math.max(0, document.documentElement.scrollWidth - document.documentElement.clientWidth));

describe.each(Object.keys(PAGES))("/%s", (route) => {
  test("has no serious fault in light or dark, a table for each chart, and no overflow at 200% zoom", async () => {
    const page = await ready(route, "en");
    await unfold(page);
    expect(await faults(page)).toEqual([]);
    await page.emulateMedia({colorScheme: "dark"});
    expect(await faults(page, ["color-contrast", "link-in-text-block"])).toEqual([]);
    expect(await page.locator("svg.plot:not(.chart svg)").count()).toBe(0);
    for (const chart of await page.locator(".chart").all()) {
      await chart.locator("summary").press("Enter");
      await chart.locator("tbody tr").first().waitFor();
    }
    await page.setViewportSize({width: 640, height: 400});
    await expect.poll(() => overflow(page)).toBe(0);
    expect(await page.locator('meta[name="viewport"]').getAttribute("content")).not.toContain("maximum-scale");
  });

  test("fits a phone, and has no English left in it in Russian", async () => {
    const page = await ready(route, "ru", {viewport: PHONE});
    await unfold(page);
    await expect.poll(() => overflow(page)).toBe(0);
    const spoken = await page.evaluate(() => {
      for (const other of document.querySelectorAll('body [lang="en"], [data-lang="en"]')) other.remove();
      // biome-ignore lint/performance/useDomNodeTextContent: only what is shown counts
      const shown = document.body.innerText;
      return [
        shown,
        ...[...document.querySelectorAll("[aria-label]")].map((part) => part.getAttribute("aria-label")),
      ].join(" ");
    });
    expect(
      spoken.replace(/Fundcost|Excel|Google|Enter|Shift|Delete|Ctrl|Alt|Escape/g, "").match(/[A-Za-z][a-z]{2,}/g),
    ).toBeNull();
  });
});

test.each(["price-day", "fifo", "currency", "life", "limits", "valuation", "refund", "fifo&present=1"])(
  "the lesson %s has no serious fault and fits a phone",
  async (lesson) => {
    const page = await open(`lessons?lang=ru#lesson=${lesson}`, {
      viewport: PHONE,
      colorScheme: lesson.length % 2 ? "dark" : "light",
    });
    expect([await faults(page), await overflow(page)]).toEqual([[], 0]);
  },
);

test("the dialogs have no serious fault", async () => {
  const page = await ready("", "en");
  for (const opener of [
    page.locator("button.totalCost").first(),
    ...["Share", "Documents"].map((name) => button(page, name)),
    button(page, "Enter four figures from its leaflet"),
  ]) {
    await page.getByLabel("Add a fund", {exact: true}).fill("баланс");
    await opener.click();
    await page.getByRole("dialog").waitFor();
    expect(await faults(page)).toEqual([]);
    await page.keyboard.press("Escape");
  }
});

test("My portfolio's opened row and its form have no serious fault in light or dark, and fit a phone", async () => {
  const page = await open(await linkToMine(HELD, "ru"), {viewport: PHONE});
  await page.locator(".my-row > .line").first().press("Enter");
  await page.waitForSelector(".ways");
  expect([await faults(page), await overflow(page)]).toEqual([[], 0]);
  await page.emulateMedia({colorScheme: "dark"});
  expect(await faults(page, ["color-contrast"])).toEqual([]);
  await button(page, "Изменить").click();
  await button(page, "На ИИС").click();
  expect(await faults(page)).toEqual([]);
});

async function tabTo(page, target) {
  for (let presses = 0; presses < 80; presses++) {
    await page.keyboard.press("Tab");
    if (await target.evaluate((element) => element === document.activeElement)) return;
  }
  throw new Error(`The keyboard does not reach ${target}`);
}

test("Compare works by keyboard alone, and a closed dialog gives the focus back", async () => {
  const page = await ready("", "en");
  const before = await moneyBack(page);
  await page.locator("h1").click();
  await tabTo(page, page.locator(".plan-path > button"));
  await page.keyboard.press("Enter");
  await page.getByRole("slider").waitFor();
  await tabTo(page, page.getByRole("slider"));
  await page.keyboard.press("ArrowRight");
  await expect.poll(() => moneyBack(page)).not.toEqual(before);
  const figure = page.locator(".fund-table button.totalCost").first();
  await tabTo(page, figure);
  await page.keyboard.press("Enter");
  await shows(page.getByRole("dialog"), "Running fees by year");
  await page.keyboard.press("Escape");
  await expect.poll(() => figure.evaluate((element) => element === document.activeElement)).toBe(true);
});

test("the sheet is entered, edited and left by keyboard alone", async () => {
  const page = await ready("notebook", "en");
  await tabTo(page, page.locator('.sheet [row-index="0"] [col-id="amount"]'));
  await page.keyboard.type("400000\n", {delay: 40});
  await shows(page.locator(".lead"), "₽1,000,000.00");
  await page.keyboard.press("Escape");
  await tabTo(page, page.getByRole("link", {name: "Licences", exact: true}));
});

test("a portfolio is changed and a clause is read by keyboard alone", async () => {
  const page = await ready("inside", "en");
  await pickFund(page, "Alfa-Bank Belarus");
  await tabTo(page, page.getByRole("tab", {name: "The unit's price"}));
  await page.keyboard.press("ArrowRight");
  await page.waitForSelector(".limit-checks");
  await tabTo(page, page.locator(".limit-checks .clause").first());
  await page.keyboard.press("Enter");
  await page.locator(".paraphrase").waitFor();
  await page.keyboard.press("Escape");
  await tabTo(page, page.getByRole("button", {name: /Mine shares/}));
  await page.keyboard.press("Enter");
  await tabTo(page, field(page, "Value"));
  await page.keyboard.type("900000000");
  await shows(page.locator(".lead"), "The first: foreign shares");
});

test("a fault in one view leaves the rest of the page and the user's data", async () => {
  const page = await ready("", "en", {expectedError: /No pictures/});
  await page.evaluate(() => {
    SVGElement.prototype.appendChild = () => {
      throw new Error("No pictures");
    };
  });
  await field(page, "Amount").fill("410000");
  await shows(page.getByRole("alert").first(), "could not be drawn");
  expect(await textOf(page.locator(".lead"))).toContain("₽1,010,000");
  expect(await moneyBack(page)).toHaveLength(funds.length);
  await page.reload();
  expect(await field(page, "Amount").inputValue()).toBe("410,000");
});

test("the valuation of assets, which one fund's rules set out, has no serious fault and fits a phone", async () => {
  const page = await ready("inside", "en", {viewport: PHONE});
  await page.locator(".notice button").click();
  await page.waitForSelector(".cascade");
  await unfold(page);
  expect(await faults(page)).toEqual([]);
  await expect.poll(() => overflow(page)).toBe(0);
});
