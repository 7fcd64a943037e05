import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {openSheets} from "../../lib/files/index.js";
import {parseFund, planOrders, simulate} from "../../lib/index.js";
import {scenarioOf} from "../support/scenarios.js";
import {
  button,
  field,
  fromMemo,
  goTo,
  moneyBack,
  PHONE,
  STARTING,
  shows,
  TODAY,
  textOf,
  toTab,
  useSite,
} from "../support/site.js";

const open = useSite();
const ownFund = async (page) =>
  parseFund(JSON.parse(await readFile(await fromMemo(page, "Download the fund (JSON)"), "utf8")));

test("a copied fund with a changed tier survives a reload, stands on Compare, and travels in a link", async () => {
  const page = await open("designer?lang=en");
  await field(page, "Start from").selectOption({label: "A copy of Sber Balanced"});
  await field(page, "Exit charge, tier 1: Rate").fill("2.5");
  await shows(page.locator("#changes"), "4 Apr 2026, 1 month after the announcement (§124)");
  await shows(page.locator("#effect"), "▼ loses");
  await field(page, "Manager's fee").fill("0");
  await page.reload();
  expect(await field(page, "Exit charge, tier 1: Rate").inputValue()).toBe("2.5");
  const fund = await ownFund(page);
  expect(fund.channels.map(({exit}) => exit.tiers[0].percent)).toEqual(["2.5", "2.5"]);

  await goTo(page, "Compare");
  await shows(page.locator(".ranking"), "Sber Balanced (yours)");
  const orders = planOrders({start: TODAY, amount: "300000", topUp: "10000", months: 60, fromStart: true});
  const {received} = simulate(scenarioOf(orders, {fund}, STARTING)).holdings[0];
  expect((await moneyBack(page))[5]).toBe(received);
  await shows(page.locator('.fund-table [data-place="5"]'), "a draft, not on sale");
  expect(await textOf(page.locator(".lead"))).not.toContain("Cheapest");
  await button(page, "Share").click();
  expect((await moneyBack(await open(await field(page, "Link").inputValue())))[5]).toBe(received);
});

test("a gap is reported at its field and is never priced, and a rate above the law is warned of", async () => {
  const page = await open("designer?lang=en");
  await field(page, "Exit charge, tier 2: From").fill("200");
  await shows(page.getByRole("alert"), "A gap: this tier must start at 182");
  await shows(page.locator(".lead"), "Mend the marked fields");
  await page.reload();
  expect(await field(page, "Exit charge, tier 2: From").inputValue()).toBe("200");
  await field(page, "Exit charge, tier 1: To").fill("199");
  await field(page, "Exit charge, tier 1: Rate").fill("3.5");
  await shows(page.locator("#changes"), "Discount: 3.5% is above the legal 3% (law 156-FZ, art. 26)");
});

test("a blank fund can be given windows, another currency and a channel", async () => {
  const page = await open("designer?lang=en");
  await field(page, "Start from").selectOption({label: "A blank fund"});
  for (const name of ["Dealing days and deadlines", "Currency, calendar, access and rounding"])
    await page.locator("summary", {hasText: name}).click();
  await button(page, "Add a window").click();
  await field(page, "Paid for in").selectOption("USD");
  await button(page, "Add a tier").last().click();
  await button(page, "Add a channel").click();
  await field(page, "Exit charge, tier 1: Rate").fill("1.25");
  expect(await ownFund(page)).toMatchObject({
    payment: {currency: "USD"},
    dealing: {schedule: {windows: [{from: 1, to: 2}]}},
    channels: [
      {exit: {tiers: [{to: 365, percent: "0"}, {from: 366}]}},
      {id: "channel-2", exit: {tiers: [{percent: "1.25"}, {}]}, entry: {tiers: {USD: [{percent: "0"}]}}},
    ],
  });
});

test("the exported segments import again, and a bad row is named", async () => {
  const page = await open("designer?lang=en&step=clients");
  const setCount = async (count, inAll) => {
    await toTab(page, "Clients");
    await field(page, "Segments, row 1: Clients").fill(count);
    await toTab(page, "Comparison");
    await shows(page.locator("#clients"), `Try and leave ${inAll} `);
  };
  await field(page, "Segments, row 1: New each year").fill("10");
  await setCount("7", "97");
  const [lead, workbook] = [await textOf(page.locator(".lead")), await fromMemo(page, "Download the analysis (XLSX)")];
  expect((await openSheets(await readFile(workbook))).map(({name}) => name)).toEqual([
    "Summary",
    "Differences",
    "By year",
    "Clients",
    "The tariff",
    "Segments",
    "Assumptions",
  ]);
  await setCount("9000", "9,090");
  await toTab(page, "Clients");
  const upload = page.locator("#segments input[type=file]");
  await upload.setInputFiles(workbook);
  await shows(page.locator(".lead"), lead);
  await upload.setInputFiles({
    name: "bad.csv",
    mimeType: "text/csv",
    buffer: Buffer.from("Segment,Clients,First payment,Months\nA,5,100.5,12\nB,5,-1,12"),
  });
  await shows(page.getByRole("alert"), "Row 3");
});

test("on a phone, variants are set against a baseline, the worst news leads, and a link carries them all", async () => {
  const page = await open("designer?lang=en", {viewport: PHONE});
  await field(page, "Start from").selectOption({label: "A copy of Sber Balanced"});
  await field(page, "Manager's fee").fill("3.5");
  await button(page, "Copy to a new variant").click();
  await field(page, "Name in English").fill("High minimum");
  await page.getByText("This channel's name and minimums").click();
  await page.getByLabel(/First payment, at least/).fill("100000");
  // 2,500 and 1,800 in each of ten years, and 300 in each of nine: the regular savers who are there already stay.
  await expect.poll(() => textOf(page.locator(".lead"))).toMatch(/^“High minimum” shuts out 45,700 clients/);
  await shows(page.locator(".strip"), "shuts out 45,700 clients");
  const {y, height} = await page.locator(".strip").boundingBox();
  expect(y >= 0 && y + height <= PHONE.height).toBe(true);

  await field(page, "Compared with").selectOption({label: "Sber Balanced, draft"});
  await page.getByRole("tab", {name: "Terms"}).press("ArrowRight");
  await page.getByText("The manager's costs and agents").click();
  await field(page, "Fixed cost a year").fill("1000000");
  await field(page, "Also try a bad and a good market").check();
  await toTab(page, "Comparison");
  for (const text of ["Revenue in a bad market, 0% a year", "Assets needed to break even"])
    await shows(page.locator("#revenue"), text);
  expect(await textOf(page.locator("#revenue tr", {hasText: "Against the baseline"}).locator("td").nth(1))).toBe("₽0");
  const lead = await textOf(page.locator(".lead"));
  await button(page, "Share").click();
  await shows(page.getByRole("dialog"), "The other variants: High minimum");
  const colleague = await open(await field(page, "Link").inputValue());
  await shows(colleague.locator("#legal"), "High minimum");
  expect(await textOf(colleague.locator(".lead"))).toBe(lead);
  await toTab(colleague, "Terms");
  await button(colleague, "Delete this variant").click();
  await expect.poll(() => textOf(colleague.locator(".lead"))).not.toContain("shuts out");
});

test("a fund named with HTML stays text on every page", async () => {
  const name = `<img src=x onerror=alert(1)>`;
  const page = await open("designer?lang=en");
  await field(page, "Name in English").fill(name);
  await field(page, "Manager's fee").fill("0");
  for (const route of ["Designer", "Compare", "When to leave", "Risk", "Funds", "Notebook"]) {
    await goTo(page, route);
    if (route === "Risk") await page.locator("#spread > summary").click();
    await shows(page.locator(route === "Notebook" ? ".sheet" : route === "Risk" ? "#spread" : "main"), name);
    if (route === "When to leave") expect(await textOf(page.locator(".overview .answer"))).not.toContain(name);
    expect(await page.locator("img").count()).toBe(0);
  }
});

test("dropping the entry charge drops it in every currency", async () => {
  const page = await open("designer?lang=en");
  await button(page, "No entry charge").first().click();
  const {channels} = await ownFund(page);
  const free = [{from: "0", percent: "0"}];
  expect(channels[0].entry.tiers).toEqual({RUB: free, USD: free});
});
