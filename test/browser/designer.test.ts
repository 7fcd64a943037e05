import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {openSheets} from "../../lib/files/index.js";
import {parseFund, planOrders, simulate} from "../../lib/index.js";
import {scenarioOf} from "../support/scenarios.js";
import {button, downloaded, field, goTo, moneyBack, STARTING, shows, TODAY, textOf, useSite} from "../support/site.js";

const open = useSite();
const ownFund = async (page) =>
  parseFund(JSON.parse(await readFile(await downloaded(page, "Download the fund (JSON)"), "utf8")));

test("a copied fund with a changed tier survives a reload, stands on Compare, and travels in a link", async () => {
  const page = await open("designer?lang=en");
  await field(page, "Start from").selectOption({label: "A copy of Sber Balanced"});
  await field(page, "Exit charge, tier 1: Rate").fill("2.5");
  await shows(page.locator("#changes"), "4 Apr 2026, 1 month after the announcement (§124)");
  await shows(page.locator("#clients"), "▼ loses");
  await page.reload();
  expect(await field(page, "Exit charge, tier 1: Rate").inputValue()).toBe("2.5");
  const fund = await ownFund(page);
  expect(fund.channels.map(({exit}) => exit.tiers[0].percent)).toEqual(["2.5", "2.5"]);

  await goTo(page, "Compare");
  await shows(page.locator(".ranking"), "Sber Balanced (yours)");
  const orders = planOrders({start: TODAY, amount: "300000", topUp: "10000", months: 60});
  const {received} = simulate(scenarioOf(orders, {fund}, STARTING)).holdings[0];
  expect((await moneyBack(page))[5]).toBe(received);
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
  for (const name of [
    "Dealing days and deadlines",
    "Currency, calendar, access and rounding",
    "This channel's name and minimums",
  ])
    await page.locator("summary", {hasText: name}).click();
  await button(page, "Add a window").click();
  await field(page, "Paid for in").selectOption("USD");
  await button(page, "Add a tier").last().click();
  await button(page, "Add a channel").click();
  expect(await ownFund(page)).toMatchObject({
    payment: {currency: "USD"},
    dealing: {schedule: {windows: [{from: 1, to: 2}]}},
    channels: [{exit: {tiers: [{to: 365}, {from: 366}]}}, {id: "channel-2", entry: {tiers: {USD: [{percent: "0"}]}}}],
  });
});

test("the exported segments import again, and a bad row is named", async () => {
  const page = await open("designer?lang=en");
  await field(page, "Segments, row 1: Clients").fill("7");
  await shows(page.locator("#clients"), "Try and leave 7 ");
  const [lead, workbook] = [
    await textOf(page.locator(".lead")),
    await downloaded(page, "Download the analysis (XLSX)"),
  ];
  expect((await openSheets(await readFile(workbook))).map(({name}) => name)).toEqual([
    "Revenue",
    "Clients",
    "Changes",
    "Segments",
    "Assumptions",
  ]);
  await field(page, "Segments, row 1: Clients").fill("9000");
  await shows(page.locator("#clients"), "Try and leave 9,000 ");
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

test("a fund named with HTML stays text on every page", async () => {
  const name = `<img src=x onerror=alert(1)>`;
  const page = await open("designer?lang=en");
  await field(page, "Name in English").fill(name);
  for (const route of ["Designer", "Compare", "Holding period", "Risk", "Funds", "Notebook"]) {
    await goTo(page, route);
    if (route === "Notebook") await button(page, "Side by side").click();
    await shows(page.locator(route === "Notebook" ? ".sheet" : route === "Risk" ? "#spread" : "main"), name);
    expect(await page.locator("img").count()).toBe(0);
  }
});
