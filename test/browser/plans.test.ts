import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {simulateRisk, weighFunds} from "../../lib/analysis/index.js";
import {openSheets} from "../../lib/files/index.js";
import {planOrders, simpleFund, simulate} from "../../lib/index.js";
import {allFive, scenarioOf} from "../support/scenarios.js";
import {
  button,
  cell,
  downloaded,
  field,
  goTo,
  openMore,
  PHONE,
  STARTING,
  setKind,
  setTax,
  shows,
  TODAY,
  textOf,
  type,
  useSite,
} from "../support/site.js";

const open = useSite();
const planned = (plan, more = {}) =>
  scenarioOf(
    planOrders({start: TODAY, amount: "300000", topUp: "10000", months: 60, ...plan}),
    {},
    {holdings: allFive, ...STARTING, ...more},
  );
const roubles = (sum) => `₽${Math.round(sum).toLocaleString("en")}`;
const row = (page, fund) => page.locator(`.ranking [data-fund${fund}]`);
const places = (page) =>
  page
    .locator(".ranking li")
    .evaluateAll((rows) => rows.map((one) => `${one.firstChild.textContent} ${one.dataset.fund}`));

test.each(["en", "ru"])(
  "a phone's first screen in %s holds a one-line header, the answer and the ranked funds",
  async (lang) => {
    const page = await open(`?lang=${lang}`, {viewport: PHONE});
    await page.waitForSelector('.ranking[data-weighed="true"]');
    const bottomOf = (part) =>
      page
        .locator(part)
        .last()
        .evaluate((element) => element.getBoundingClientRect().bottom);
    expect(await bottomOf("header")).toBeLessThan(56);
    expect(await bottomOf(".ranking li:has(.place:not(:empty))")).toBeLessThan(PHONE.height);
  },
);

test("the ranks are among the funds open to the reader, and all five keep their figures and grounds", async () => {
  const page = await open("?lang=en");
  expect(await places(page)).toEqual([
    " deposit",
    "1 bcs-intl-bonds",
    "2 alfa-by-balanced",
    "3 alfa-capital-balanced",
    "4 sber-balanced",
    " t-capital-bonds-plus",
  ]);
  await shows(row(page, "^=t-"), roubles(simulate(planned()).holdings[3].received));
  await shows(row(page, "^=bcs"), "In dollars, at a steady ₽82.75. A fund of this name is now closed-end");
  await shows(row(page, "^=alfa-by"), "account at the bank in Belarus");
  const {costs, match} = weighFunds(planned()).holdings[1];
  await shows(
    row(page, "^=bcs"),
    `(${roubles(costs.least)} to ${roubles(costs.most)}) Matches the deposit if the market gives ${Number(match)}%`,
  );
  await shows(page.locator(".depends"), "at their ceilings, the cheapest would be Alfa-Bank Belarus");
  await field(page, "Qualified investor").check();
  await shows(page.locator(".lead"), "T-Capital Bonds costs least");
});

test("on a phone, my bank's fund is set against a deposit after tax, and opens in the designer", async () => {
  const page = await open("?lang=en", {viewport: PHONE});
  await field(page, "Amount").fill("50000");
  await field(page, "Monthly top-up").fill("5000");
  await button(page, "Add my fund").click();
  await field(page, "Name").fill("My bank");
  await button(page, "Add").click();
  await shows(page.getByRole("alert"), "A value is needed");
  for (const [label, value] of Object.entries({
    "Yearly fee": "1.2",
    "Entry charge": "0.5",
    "Exit charge": "2",
    "If sold within": "730",
  }))
    await field(page, label).fill(value);
  await button(page, "Add").click();
  await setTax(page, "auto");
  const fund = simpleFund({id: "mine", name: "My bank", yearly: "1.2", entry: "0.5", exit: "2", exitDays: 730});
  const {holdings, deposit} = simulate(
    planned({amount: "50000", topUp: "5000"}, {holdings: [{fund, channel: "direct"}], tax: "auto"}),
  );
  const gap = Math.round(deposit.moneyBack) - Math.round(holdings[0].received);
  await shows(
    page.locator(".answer"),
    `My bank (yours) costs least and returns ${roubles(holdings[0].received)}. A deposit returns ${roubles(gap)} more.`,
  );
  await shows(page.locator(".answer"), "after tax");
  await row(page, "=deposit").getByRole("button").click();
  await shows(page.getByRole("dialog"), "your other deposits use up the same allowance");
  await page.keyboard.press("Escape");
  await page.getByRole("link", {name: "Open in the designer"}).click();
  await page.waitForURL(/designer/);
  await expect.poll(() => field(page, "Name in English").inputValue()).toBe("My bank");
});

test("on a phone, a withdrawal plan says how long the money lasts, the most to draw, and the chance of running out", async () => {
  const page = await open("?lang=en", {viewport: PHONE});
  await setKind(page, "Live on it");
  const scenario = planned({amount: "3000000", topUp: "0", draw: "30000", months: 240});
  const day = (iso) =>
    new Date(iso)
      .toLocaleDateString("en-GB", {day: "numeric", month: "short", year: "numeric", timeZone: "UTC"})
      .replace("Sept", "Sep");
  await shows(
    page.locator(".lead"),
    `lasts longest in BCS Bonds: until ${day(simulate(scenario).holdings[1].runsOut)}`,
  );
  const {draw} = weighFunds({...scenario, holdings: [allFive[1]]}).holdings[0];
  await button(page, roubles(draw)).click();
  await button(page, "Try it as my plan").click();
  await shows(page.locator(".lead"), "lasts to the end");
  await page.getByRole("link", {name: "See the chance of running out"}).click();
  await page.waitForURL(/risk/);
  const drawing = planned({amount: "3000000", topUp: "0", draw, months: 240}, {holdings: [allFive[1]]});
  const [{chanceOfRunningOut}] = simulateRisk(drawing, {
    market: {kind: "lognormal", percent: "10", volatility: "15"},
    paths: 2000,
  }).summary;
  await expect
    .poll(() => textOf(page.locator(".lead")), {timeout: 90_000})
    .toContain(` is ${Math.round(chanceOfRunningOut * 100)}%`);
});

test("a goal in today's money gives each fund's payment, which is exported and reaches it", async () => {
  const page = await open("?lang=en");
  await setKind(page, "Reach a sum");
  await field(page, "In today's money").check();
  await field(page, "Yearly increase").fill("5");
  const {payment} = weighFunds(planned({rise: "5"}, {target: "3000000", inflation: "6.3"})).holdings[1];
  await shows(page.locator(".lead"), `BCS Bonds needs the least: ${roubles(payment)} a month`);
  await button(page, "Share").click();
  const [summary] = await openSheets(await readFile(await downloaded(page, "Export XLSX")));
  expect(summary.rows.find(([name]) => name === "Monthly payment needed")[2]).toBe(Number(payment));
  await page.keyboard.press("Escape");
  await row(page, "^=bcs").locator(".payment").click();
  await button(page, "Try it as my plan").click();
  await shows(page.locator(".lead"), "returns ₽3,000,0");
  await goTo(page, "Notebook");
  await type(page, 1, "amount", "7000");
  await shows(cell(page, 1, "every"), "Monthly +5%");
});

test("the currency switch converts the sums, and back", async () => {
  const page = await open("?lang=en");
  await openMore(page);
  await button(page, "$").click();
  await expect.poll(() => field(page, "Amount").inputValue()).toBe("3,625.38");
  await button(page, "₽").click();
  await expect.poll(() => field(page, "Amount").inputValue()).toBe("300,000");
});

test("my plan waits through a reload while I look at drawing, and a draw in today's money rises with prices", async () => {
  const page = await open("?lang=en");
  await field(page, "Amount").fill("50000");
  await setKind(page, "Live on it");
  await field(page, "In today's money").check();
  await shows(page.locator(".answer"), "the monthly sum rises by 6.3% each year");
  await page.reload();
  await setKind(page, "Save");
  await expect.poll(() => field(page, "Amount").inputValue()).toBe("50,000");
});
