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
  linkTo,
  moneyBack,
  openMore,
  PHONE,
  rowOf,
  STARTING,
  setKind,
  shows,
  TODAY,
  textOf,
  toTab,
  type,
  useSite,
} from "../support/site.js";

const open = useSite();
const planned = (plan, more = {}) =>
  scenarioOf(
    planOrders({start: TODAY, amount: "300000", topUp: "10000", months: 60, fromStart: true, ...plan}),
    {},
    {holdings: allFive, ...STARTING, ...more},
  );
const roubles = (sum) => `₽${Math.round(sum).toLocaleString("en")}`;

test("all five funds keep their figures, and the opened one has its range and its break-even", async () => {
  const page = await open("?lang=en");
  const qualified = planned({}, {investor: {qualified: true}});
  await expect.poll(() => moneyBack(page)).toEqual(simulate(qualified).holdings.map(({received}) => received));
  await shows(rowOf(page, "t-capital-bonds-plus"), "for qualified investors");
  await rowOf(page, "bcs-intl-bonds").getByRole("radio").check();
  const {costs, match} = weighFunds(planned()).holdings[1];
  await shows(page.locator('[data-fact="range"]'), `${roubles(costs.least)} to ${roubles(costs.most)}`);
  await shows(page.locator('[data-fact="match"]'), `at ${Number(match)}% a year`);
  await shows(page.locator(".opened-fund"), "closed-end");
  await rowOf(page, "alfa-by-balanced").getByRole("radio").check();
  await shows(page.locator(".opened-fund"), "account at the bank in Belarus");
});

test("on a phone, my bank's fund is set against a deposit after tax, and opens in the designer", async () => {
  const page = await open("?lang=en", {viewport: PHONE});
  await field(page, "Amount").fill("50000");
  await field(page, "Monthly top-up").fill("5000");
  await page.locator(".add-fund input").fill("My bank");
  await button(page, "Enter four figures from its leaflet").click();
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
  const fund = simpleFund({id: "mine", name: "My bank", yearly: "1.2", entry: "0.5", exit: "2", exitDays: 730});
  const {holdings, deposit} = simulate(
    planned({amount: "50000", topUp: "5000"}, {holdings: [{fund, channel: "direct"}], tax: "auto"}),
  );
  await shows(page.locator(".fund-table .selected"), roubles(holdings[0].received));
  await shows(page.locator(".overview .answer"), "after tax");
  await rowOf(page, "deposit")
    .getByRole("button", {name: roubles(deposit.moneyBack)})
    .click();
  await shows(page.getByRole("dialog"), "your other deposits use up the same allowance");
  await page.keyboard.press("Escape");
  await toTab(page, "Terms");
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
  const bcs = rowOf(page, "bcs-intl-bonds");
  await shows(bcs, day(simulate(scenario).holdings[1].runsOut));
  await bcs.getByRole("radio").check();
  const {draw} = weighFunds({...scenario, holdings: [allFive[1]]}).holdings[0];
  // The most to draw takes many runs of twenty years in each fund.
  await page.waitForSelector('.fund-table[data-weighed="true"]', {timeout: 90_000});
  await button(page, roubles(draw)).click();
  await button(page, "Try it as my plan").click();
  await shows(bcs.locator(".of-lasts"), "the end");
  await toTab(page, "Risk");
  await page.getByText("Volatility, history and other settings").click();
  await field(page, "Volatility").fill("15");
  const drawing = planned({amount: "3000000", topUp: "0", draw, months: 240}, {holdings: [allFive[1]]});
  const [{chanceOfRunningOut}] = simulateRisk(drawing, {
    market: {kind: "lognormal", percent: "10", volatility: "15"},
    paths: 2000,
  }).summary;
  await expect
    .poll(() => textOf(page.locator(".opened-fund .lead").first()), {timeout: 90_000})
    .toContain(` is ${Math.round(chanceOfRunningOut * 100)}%`);
});

test("a goal in today's money gives each fund's payment, which is exported and reaches it", async () => {
  const page = await open("?lang=en");
  await setKind(page, "Reach a sum");
  await field(page, "In today's money").check();
  await field(page, "Yearly increase").fill("5");
  const {payment} = weighFunds(planned({rise: "5"}, {target: "3000000", inflation: "6.3"})).holdings[1];
  const bcs = rowOf(page, "bcs-intl-bonds");
  await shows(bcs.locator(".of-payment"), roubles(payment));
  await button(page, "Share").click();
  const [summary] = await openSheets(await readFile(await downloaded(page, "Export XLSX")));
  expect(summary.rows.find(([name]) => name === "Monthly payment needed")[2]).toBe(Number(payment));
  await page.keyboard.press("Escape");
  await bcs.locator(".payment").click();
  await button(page, "Try it as my plan").click();
  await shows(bcs.locator(".of-moneyBack"), "₽3,000,0");
  await goTo(page, "Notebook");
  await type(page, 1, "amount", "7000");
  await shows(cell(page, 1, "every"), "Monthly");
  await shows(cell(page, 1, "rise"), "5%");
});

test("the note says that the deposit beats every fund only while it does", async () => {
  for (const percent of ["2", "7.5", "20"]) {
    const scenario = planned({}, {deposit: {percent}, investor: {qualified: true}});
    const {holdings, deposit} = simulate(scenario);
    const page = await open(await linkTo("?lang=en", scenario));
    await shows(page.locator(".overview .answer"), "Costs take");
    expect((await textOf(page.locator(".overview .answer"))).includes("The deposit beats every fund")).toBe(
      holdings.every(({received}) => Number(received) < Number(deposit.moneyBack)),
    );
  }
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
  await shows(page.locator(".plan-chips"), "Rises 6.3% a year");
  await page.reload();
  await setKind(page, "Save");
  await expect.poll(() => field(page, "Amount").inputValue()).toBe("50,000");
});
