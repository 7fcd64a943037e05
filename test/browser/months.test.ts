import {expect, test} from "vitest";
import {withExit} from "../../lib/analysis/index.js";
import {getFund, ifSold, planOrders, shiftDate, simulate} from "../../lib/index.js";
import {parseNotebook, writeNotebookLink} from "../../lib/notebook/index.js";
import {allFive, growth, scenarioOf} from "../support/scenarios.js";
import {
  button,
  cell,
  field,
  goTo,
  grouped,
  moneyBack,
  shared,
  shows,
  textOf,
  toTab,
  type,
  useSite,
} from "../support/site.js";

const open = useSite();
const START = "2024-01-16";
const orders = planOrders({start: START, amount: "12000000", topUp: "100000", months: 16});
const steady = scenarioOf(orders, {}, {holdings: allFive, market: growth("10"), tax: "auto"});
const SBER = allFive.findIndex(({fund}) => fund === "sber-balanced");
/** The line of Sber Balanced's first exit discount in the sheet of terms. */
const FIRST_EXIT = 7;

async function openSheet(scenario, more = {}) {
  const link = await writeNotebookLink(parseNotebook({format: "notebook", version: 1, scenario, ...more}));
  const page = await open(`notebook?lang=en#${link}`, {viewport: {width: 1280, height: 1100}});
  await toTab(page, "By month");
  await shows(cell(page, 0, "level"), "100.00");
  return page;
}

const typedOver = (scenario, months) => ({...scenario, market: {...scenario.market, typed: {months}}});
const soldIn = (scenario, months) => simulate(withExit(scenario, shiftDate(START, {months}))).holdings;
const received = (results) => results.map((result) => ifSold(result).back);
const texts = (page, rows, columns) =>
  expect.poll(() => Promise.all(rows.flatMap((row) => columns.map((id) => textOf(cell(page, row, id))))));
const FUNDS = allFive.map((_, i) => `fund-${i}`);
const rowIs = (page, row, figures) => texts(page, [row], FUNDS).toEqual(figures.map(grouped));

async function paste(page, row, text) {
  await cell(page, row, "level").click();
  await page.evaluate((pasted) => navigator.clipboard.writeText(pasted), text);
  await page.keyboard.press("Control+v");
}

test("a fund for qualified investors has its figures by month, as in the other sheets", async () => {
  const page = await openSheet({...steady, investor: {qualified: false}});
  await rowIs(page, 14, received(soldIn(steady, 14)));
});

test("a crash in the NAV column and a changed exit discount give the figures that simulate gives", async () => {
  const page = await openSheet(steady);
  const [sheet, last] = await Promise.all([
    page.locator(".sheet").boundingBox(),
    cell(page, 0, FUNDS[4]).boundingBox(),
  ]);
  expect(last.x + last.width).toBeLessThanOrEqual(sheet.x + sheet.width + 1);
  await rowIs(page, 14, received(soldIn(steady, 14)));

  await type(page, 14, "level", "-30%");
  const crashed = typedOver(steady, {14: {change: "-0.3"}});
  // Month 13 is 397 days in: 100 × 1.1 ^ (397 ÷ 365) = 110.92. Month 15 is 31 days after the fall.
  await texts(page, [13, 14, 15], ["level"]).toEqual(["110.92", "77.65 (−30.00%)", "78.28"]);
  await rowIs(page, 13, received(soldIn(steady, 13)));
  await rowIs(page, 14, received(soldIn(crashed, 14)));
  await page.keyboard.press("Control+z");
  await rowIs(page, 14, received(soldIn(steady, 14)));
  await page.keyboard.press("Control+y");

  await toTab(page, "Terms");
  await type(page, FIRST_EXIT, SBER, "3%");
  await toTab(page, "By month");
  const fund = structuredClone(getFund("sber-balanced"));
  fund.channels[0].exit.tiers[0].percent = "3";
  const tried = {...crashed, holdings: allFive.with(SBER, {...allFive[SBER], fund})};
  const final = received(simulate(tried).holdings);
  expect(final[SBER]).not.toBe(received(simulate(crashed).holdings)[SBER]);
  await rowIs(page, 14, received(soldIn(tried, 14)));
  await rowIs(page, 16, final);
  await button(page, "Exit discount").click();
  await shows(cell(page, 16, FUNDS[SBER]), grouped(simulate(tried).holdings[SBER].costs.exit));

  const other = await open((await shared(page)).link);
  await goTo(other, "Compare");
  await expect.poll(() => moneyBack(other)).toEqual(final);
  await shows(other.locator(".path.badge"), "steady 10% a year, with typed levels");
});

test("the answer under the sheet is marked as pending until it has followed an edit", async () => {
  const alone = {...steady, holdings: [allFive[SBER]]};
  const page = await openSheet(alone);
  const answer = page.locator('.under-sheets [data-figure="receive"]');
  const before = await answer.getAttribute("data-value");
  await page.evaluate(() => {
    const under = document.querySelector(".under-sheets");
    const row = () => document.querySelector('[row-index="16"] [col-id="fund-0"]').textContent;
    const [first, seen] = [row(), new Set()];
    const note = () => {
      const {value} = under.querySelector('[data-figure="receive"]').dataset;
      if (row() !== first) seen.add(`${value} ${under.dataset.stale === "true" ? "pending" : "done"}`);
      document.body.dataset.seen = [...seen].join();
    };
    new MutationObserver(note).observe(document.querySelector("main"), {
      subtree: true,
      childList: true,
      attributes: true,
    });
  });
  await type(page, 14, "level", "-30%");
  const crashed = typedOver(alone, {14: {change: "-0.3"}});
  const [after] = received(simulate(crashed).holdings);
  await expect.poll(() => page.locator("body").getAttribute("data-seen")).toBe(`${before} pending,${after} done`);
});

test("the NAV column takes a paste and formulas with names, keeps bad text, and is cleared", async () => {
  const page = await openSheet(steady, {names: {fall: "=20%", low: "50"}});
  await paste(page, 0, "1 500\r\n1 650,00\r\n-10%\r\nsoon\r\n");
  await texts(page, [0, 1, 2, 3], ["level"]).toEqual(["100.00", "110.00", "99.00 (−10.00%)", "soon"]);
  await shows(page.locator(".months-sheet .notice"), "Month 3: “soon” is not used.");
  await type(page, 3, "level", "=low*2");
  await type(page, 4, "level", "=-fall");
  await texts(page, [3, 4], ["level"]).toEqual(["100.00", "80.00 (−20.00%)"]);
  await field(page, "low").fill("40");
  await texts(page, [3, 4], ["level"]).toEqual(["80.00", "64.00 (−20.00%)"]);

  await paste(page, 16, "90\n91\n92");
  await shows(page.locator(".months-sheet .notice"), "Values left out: 2.");
  await page.keyboard.press("Delete");
  await expect.poll(() => page.locator(".typed-level").count()).toBe(4);
  await button(page, "Clear typed levels").click();
  await rowIs(page, 16, received(simulate(steady).holdings));

  await button(page, "Years").click();
  await type(page, 1, "level", "-50%");
  await shows(cell(page, 1, "level"), "50.00 (−50.00%)");
  await rowIs(page, 2, received(simulate(typedOver(steady, {12: {change: "-0.5", over: 12}})).holdings));
});

test.each([{}, {inflation: "6"}])("each figure opens arithmetic that ends in it, with %j", async (more) => {
  const page = await openSheet({...steady, ...more});
  for (const measure of ["Value", "Fees so far", "Exit discount", "You receive", "NAV per unit"]) {
    await button(page.locator(".months-sheet"), measure).click();
    for (const figure of [cell(page, 5, FUNDS[SBER]), cell(page, 2, FUNDS[(SBER + 1) % 5])]) {
      await figure.click();
      await shows(page.locator(".formula .steps li:last-child strong").last(), await textOf(figure));
    }
  }
  await shows(page.locator(".sheet .ag-header"), "Modelled prices");
});
