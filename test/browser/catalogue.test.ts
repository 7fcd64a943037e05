import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {builtInCatalogue, rankAlike, rankFunds, readCatalogue} from "../../lib/catalogue/index.js";
import {openSheets} from "../../lib/files/index.js";
import {planOrders} from "../../lib/index.js";
import {inventedShowcase} from "../support/showcase.js";
import {
  button,
  downloaded,
  dropFile,
  field,
  goTo,
  PHONE,
  ready,
  STARTING,
  shared,
  shows,
  TODAY,
  textOf,
  useSite,
} from "../support/site.js";

const open = useSite();
const plan = {
  version: 1,
  currency: "RUB",
  ...STARTING,
  orders: planOrders({start: TODAY, amount: "300000", topUp: "10000", months: 60, fromStart: true}),
  holdings: [{fund: "sber-balanced", channel: "agent"}],
};
const roubles = (sum) => `₽${Math.round(sum).toLocaleString("en-GB")}`;
const percent = (fraction) => `${(100 * fraction).toFixed(2)}%`;
const rowOf = (page, {number}) => page.locator(`.listed [data-number="${number}"]`);
const card = (page, kind) => page.locator(`.kinds [data-kind="${kind}"] a`);
const numbersOn = (page) =>
  page.locator(".listed tbody tr").evaluateAll((rows) => rows.map((row) => row.dataset.number));
const figured = (page) => page.locator(".listed td.cost:not(:empty), .kinds .from strong").first().waitFor();
const numbersOf = (rows) => rows.map(({entry}) => entry.number);

/** The rouble funds of one kind, cheapest first, ranked with no others beside them. */
function ranked({funds}, assets) {
  const alike = funds.filter((entry) => entry.assets === assets && !entry.otherCurrency && !entry.notModelled);
  return rankAlike(plan, alike)
    .map((placed, i) => ({entry: alike[i], ...placed}))
    .sort((a, b) => a.rank - b.rank);
}

/** Opens the catalogue as if the host had built `hosted` in. */
async function openWith(hosted, options) {
  const page = await open("glossary?lang=en", options);
  await page.context().route(/data\/catalogue.*\.json$/, (route) => route.fulfill({body: JSON.stringify(hosted)}));
  await goTo(page, "Find a fund");
  await figured(page);
  return page;
}

test("on a phone, a kind leads to its funds by cost, and one goes to Compare and travels in its link", async () => {
  const page = await openWith(null, {viewport: PHONE});
  for (const assets of ["money-market", "bonds", "shares"]) {
    const rows = ranked(builtInCatalogue, assets);
    const least = percent(Math.min(...rows.map(({yearlyCost}) => yearlyCost)));
    await shows(card(page, `${assets}:RUB`), `${rows.length} funds from ${least} a year ${roubles(rows[0].cost)}`);
  }
  expect(await page.locator(".listed").count()).toBe(0);
  await card(page, "shares:RUB").click();
  const rows = ranked(builtInCatalogue, "shares");
  await expect.poll(() => numbersOn(page)).toEqual(numbersOf(rows));
  await shows(page.locator(".lead"), `${rows[0].entry.fund.shortName.en}: ${roubles(rows[0].cost)}`);
  const {entry, yearlyCost, moneyBack, channel} = rows.at(-1);
  const [{cost}] = rankFunds(plan, [entry.fund]);
  await shows(rowOf(page, entry), `${percent(yearlyCost)} ${roubles(cost)} ${roubles(moneyBack)}`);
  await shows(rowOf(page, entry), `Channel: ${channel.name.en}`);
  expect(await rowOf(page, entry).locator(".name > a").getAttribute("href")).toContain(entry.number);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);

  await page.goBack();
  await card(page, "shares:RUB").click();
  await rowOf(page, entry).locator(".adding button").click();
  await rowOf(page, entry).getByRole("link", {name: "On Compare"}).click();
  await page.waitForURL((url) => !url.pathname.includes("catalogue"));
  await ready(page);
  const elsewhere = await open((await shared(page)).link);
  await shows(elsewhere.locator(`.ranking [data-fund="${entry.fund.id}"]`), roubles(cost));
});

test("sorting by past returns keeps the places by cost, survives a reload, and is exported as it stands", async () => {
  const [first, second, third] = ranked(builtInCatalogue, "shares").filter(
    (row, i, all) => row.rank !== all[i - 1]?.rank,
  );
  const funds = [
    {...first.entry, returns: {}},
    {...second.entry, returns: {12: -0.05}, name: "=1+1"},
    {...third.entry, returns: {12: 0.125}},
  ];
  const page = await openWith({...builtInCatalogue, funds});
  await card(page, "shares:RUB").click();
  await page.locator("th.past button").click();
  await expect.poll(() => numbersOn(page)).toEqual(numbersOf([third, second, first]));
  await shows(page.locator(".finder"), "The places are still by cost.");
  await page.locator("th.past button").click();
  await page.waitForURL(/sort=-past/);
  await page.reload();
  await figured(page);
  await expect.poll(() => page.locator(".listed td.place").allInnerTexts()).toEqual(["2", "3", "1"]);
  await shows(page.locator(".lead"), first.entry.fund.shortName.en);
  expect(await page.locator("td.past").allInnerTexts()).toEqual(["−5.0%", "12.5%", "—"]);

  const csv = (await readFile(await downloaded(page, "Download this table as CSV"), "utf8")).split("\r\n");
  expect(csv).toHaveLength(4);
  expect(csv[1]).toContain("2,'=1+1,");
  expect(csv[1]).toContain(`,${second.cost},${second.moneyBack},-5.00,`);
  const [sheet] = await openSheets(await readFile(await downloaded(page, "Download this table as XLSX")));
  expect(sheet.rows[0][0]).toContain("₽300,000");
  expect(sheet.rows.slice(2).map((row) => [row[0], row[3]].map(Number))).toEqual(
    [second, third, first].map(({cost}, i) => [[2, 3, 1][i], Number(cost)]),
  );
  expect(sheet.rows[2][1]).toBe("=1+1");

  await page.locator("th.receive button").click();
  await expect.poll(() => numbersOn(page)).toEqual(numbersOf([first, second, third]));
  expect(await textOf(page.locator(".finder"))).not.toContain("The places are still by cost.");
});

test("a search finds funds of any kind, each with its place among its like, and a miss says what is loaded", async () => {
  const page = await openWith(null);
  await field(page, "Find a fund").fill("ВИМ");
  const found = ["money-market", "shares"].map((assets) => {
    const rows = ranked(builtInCatalogue, assets);
    return rows.find(({entry}) => entry.manager.includes("ВИМ"));
  });
  for (const {entry, rank, of} of found) await shows(rowOf(page, entry), `place ${rank} of ${of} by cost`);
  await rowOf(page, found[0].entry).getByRole("link", {name: "Money market"}).click();
  await expect.poll(() => numbersOn(page)).toEqual(numbersOf(ranked(builtInCatalogue, "money-market")));
  await field(page, "Find a fund").fill("RU000A0EQ3Q5");
  await expect.poll(async () => (await numbersOn(page)).length).toBe(1);
  await field(page, "Find a fund").fill("<Ромашка>");
  await shows(page.locator(".missed"), String(builtInCatalogue.funds.length));
});

test("a dropped showcase is kept, parts currencies, and lists an unread fund with its range", async () => {
  const file = await inventedShowcase();
  const {funds} = await readCatalogue(file);
  const page = await openWith(null);
  await card(page, "shares:RUB").waitFor();
  await dropFile(page, "prices.xlsx", "date,price\n2024-01-09,1");
  await shows(page.getByRole("alert"), "showcase");
  await dropFile(page, "mutual_fund_data.xlsx", file);
  await shows(page.locator(".source"), "Your copy");
  await shows(card(page, "bonds:CNY"), "Bonds in yuan 1 fund");
  await shows(card(page, "bonds:RUB"), "Bonds 2 funds");
  await card(page, "not-modelled").click();
  await shows(
    rowOf(
      page,
      funds.find(({type}) => type === "closed-end"),
    ),
    "Not modelled",
  );

  await page.goto(new URL("?lang=en&assets=shares", page.url()).href);
  await figured(page);
  await shows(page.locator(".source"), "Your copy");
  const {entry, cost, unread, rank} = ranked({funds}, "shares").find((row) => row.unread);
  await shows(rowOf(page, entry), "We did not understand a line");
  expect(await textOf(rowOf(page, entry).locator(".place"))).toBe(String(rank));
  expect(await textOf(rowOf(page, entry).locator(".cost"))).toBe(`${roubles(unread.least.cost)} to ${roubles(cost)}`);
});

test("a fund of unknown kind has no place until the reader says what it holds, which is kept and can be undone", async () => {
  const [cheapest, ...others] = ranked(builtInCatalogue, "bonds").map(({entry}) => entry);
  const page = await openWith({...builtInCatalogue, funds: [{...cheapest, assets: "unknown"}, ...others]});
  await card(page, "unknown").click();
  await shows(rowOf(page, cheapest), "₽");
  expect(await textOf(rowOf(page, cheapest).locator(".place"))).toBe("");
  await field(page, "What does it hold?").selectOption("bonds");
  await shows(card(page, "bonds:RUB"), `${others.length + 1} funds from`);
  await card(page, "bonds:RUB").click();
  await shows(rowOf(page, cheapest).locator(".place"), "1");
  await page.reload();
  await figured(page);
  await shows(rowOf(page, cheapest).locator(".place"), "1");
  await button(page, "Undo").click();
  await expect.poll(() => numbersOn(page)).toEqual(others.map(({number}) => number));
});

test("a row says when another channel is cheaper", async () => {
  const entry = "• 1,5% — при подаче заявки УК\n• не взимается — при обращении к агенту";
  const hosted = await readCatalogue(await inventedShowcase([{name: "ОПИФ «Акции»", entry}]));
  const [{cheaperChannel}] = ranked(hosted, "shares");
  const page = await openWith(hosted);
  await card(page, "shares:RUB").click();
  await shows(page.locator(".listed"), `Channel: Management company Cheaper: Agent, ${roubles(cheaperChannel.cost)}`);
});

test("the host's showcase is used, and one dropped on another page leads to the catalogue", async () => {
  const file = await inventedShowcase();
  const whole = await readCatalogue(file);
  const page = await openWith({...whole, funds: whole.funds.slice(0, 3)});
  await shows(card(page, "shares:RUB"), "2 funds");
  expect(await page.locator(".kinds li").count()).toBe(2);
  await goTo(page, "Compare");
  await dropFile(page, "mutual_fund_data.xlsx", file);
  await button(page, "Rank its funds").click();
  await page.waitForURL(/catalogue/);
  await shows(page.locator(".source"), "Your copy");
});
