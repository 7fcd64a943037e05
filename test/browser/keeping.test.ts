import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {openSheets} from "../../lib/files/index.js";
import {funds, simulate} from "../../lib/index.js";
import {buy, scenarioOf, sell} from "../support/scenarios.js";
import {button, downloaded, dropFile, field, goTo, linkTo, moneyBack, shows, useSite} from "../support/site.js";

const open = useSite();
const OTHER = scenarioOf([buy("2024-01-16", "777000"), sell("2026-01-16")], {label: "=HYPERLINK(1)"});
const keeping = (page) => button(page, "Save and share").click();
const savedNames = (page) => page.locator(".saved strong").allInnerTexts();

test("the scenario survives a reload and a change of page, and a link takes it to someone else", async () => {
  const page = await open("?lang=en");
  await field(page, "Amount").fill("123456");
  await button(page, "After tax").click();
  const figures = await moneyBack(page);
  await goTo(page, "Funds");
  await goTo(page, "Compare");
  await page.reload();
  await expect.poll(() => moneyBack(page)).toEqual(figures);
  await keeping(page);
  expect(await moneyBack(await open(await field(page, "Link").inputValue()))).toEqual(figures);
});

test("opening a link or a file keeps the unsaved work, and a damaged or newer one changes nothing", async () => {
  const page = await open("?lang=en");
  await field(page, "Amount").fill("123456");
  const link = await linkTo(page.url(), OTHER);
  await page.goto(link.slice(0, -20));
  await shows(page.getByRole("alert"), "damaged or cut short");
  await dropFile(page, "new.json", JSON.stringify({...OTHER, version: 2}));
  await shows(page.getByRole("alert"), "newer version");
  await page.goto(link);
  await shows(page.locator(".lead"), "₽777,000");
  await button(page, "Go back to it").click();
  await expect.poll(() => field(page, "Amount").inputValue()).toBe("123,456");
  await keeping(page);
  await expect.poll(() => savedNames(page)).toContainEqual(expect.stringContaining("Unsaved work"));
});

test("two tabs save, duplicate and delete without overwriting each other", async () => {
  const first = await open("?lang=en");
  const second = await open("?lang=en", {context: first.context()});
  for (const [page, amount] of [
    [first, "111000"],
    [second, "222000"],
  ]) {
    await field(page, "Amount").fill(amount);
    await keeping(page);
    await field(page, "Name").fill("Plan");
    await button(page, "Save").click();
  }
  await button(first, "Save").click();
  await expect.poll(() => savedNames(second)).toEqual(["Plan", "Plan"]);
  await button(first, "Duplicate").first().click();
  await first.locator(".saved li", {hasText: "(copy)"}).getByRole("button", {name: "Delete"}).click();
  await expect.poll(() => savedNames(first)).toEqual(["Plan", "Plan"]);
  const amounts = await first.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => key.includes("scenario:"))
      .map((key) => JSON.parse(localStorage[key]).scenario.orders[0].amount),
  );
  expect(amounts.sort()).toEqual(["111000", "222000"]);
  await first.reload();
  await expect.poll(() => field(first, "Amount").inputValue()).toBe("111,000");
});

test("blocked storage gives a warning, and the page works on", async () => {
  const init = () => {
    for (const area of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, area, {
        get() {
          throw new DOMException("blocked", "SecurityError");
        },
      });
  };
  const page = await open("?lang=en", {init});
  await field(page, "Amount").fill("410000");
  await shows(page.getByRole("alert"), "full or blocked");
  await shows(page.locator(".lead"), "₽1,000,000");
});

test("the downloads are the command line's scenario, and spreadsheets in which text stays text", async () => {
  const page = await open(await linkTo("?lang=en", OTHER));
  const [expected] = simulate(OTHER).holdings;
  await keeping(page);
  expect(
    simulate(JSON.parse(await readFile(await downloaded(page, "Download the scenario"), "utf8"))).holdings[0],
  ).toEqual(expected);
  expect(await readFile(await downloaded(page, "Export CSV"), "utf8")).toContain(
    `'=HYPERLINK(1),2026-01-16,Sell,Done,2026-01-16`,
  );
  const sheets = await openSheets(await readFile(await downloaded(page, "Export XLSX")));
  expect(sheets.map(({name}) => name)).toEqual(["Summary", "=HYPERLINK(1)", "Assumptions"]);
  expect(sheets[0].rows[0][1]).toBe("=HYPERLINK(1)");
  expect(sheets[1].rows[2]).toEqual(expect.arrayContaining(["2026-01-16", Number(expected.received)]));
});

test("browser storage of format version 1 opens whole", async () => {
  const stored = await readFile("test/frozen/v1/storage.json", "utf8");
  const page = await open("notebook?lang=en", {
    init: `if (location.host && !localStorage.length) Object.assign(localStorage, ${stored})`,
  });
  await shows(page.locator(".sheet"), "16 Jan 2024");
  await shows(page.locator(".sheet .bad").first(), "next spring");
  await goTo(page, "Designer");
  expect([
    await field(page, "Exit charge, tier 1: Rate").inputValue(),
    await field(page, "Segments, row 1: Clients").inputValue(),
  ]).toEqual(["2.75", "77"]);
  await goTo(page, "Compare");
  await keeping(page);
  await button(page, "Start afresh").click();
  await expect.poll(() => page.locator(".card").count()).toBe(funds.length);
  await keeping(page);
  await page.locator(".saved li", {hasText: "Frozen scenario"}).getByRole("button", {name: "Open"}).click();
  await shows(page.locator(".cards"), "Frozen fund (yours)");
});
