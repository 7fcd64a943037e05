import {expect, test} from "vitest";
import {funds, planOrders, simpleFund, simulate} from "../../lib/index.js";
import {allFive, buy, growth, scenarioOf} from "../support/scenarios.js";
import {
  button,
  field,
  goTo,
  grouped,
  linkTo,
  moneyBack,
  openEachFund,
  openMore,
  openPaths,
  rowOf,
  STARTING,
  setPathKind,
  setTerm,
  shows,
  TODAY,
  textOf,
  toTab,
  useSite,
} from "../support/site.js";

const open = useSite();
const plan = {start: TODAY, amount: "300000", topUp: "10000", months: 60, fromStart: true};
const expected = (change, more) =>
  simulate(scenarioOf(planOrders({...plan, ...change}), {}, {holdings: allFive, ...STARTING, ...more})).holdings;
const received = (holdings) => holdings.map((holding) => holding.received);

const roubles = (sum) => `₽${Math.round(sum).toLocaleString("en")}`;
const headline = (page) => page.locator(".overview .lead");
const marked = (page, name) => page.locator(`.fund-table [data-figure="${name}"]`).getAttribute("data-value");
const leaflet = (id, yearly, more) => ({fund: simpleFund({id, name: id, yearly, ...more}), channel: "direct"});
const linked = (path, orders, more) =>
  linkTo(`${path}?lang=en`, scenarioOf(orders, {}, {holdings: allFive, ...STARTING, ...more}));

test("it opens on what costs take in all five funds, and calls none of them cheapest", async () => {
  const page = await open("?lang=en");
  const holdings = expected();
  expect(await moneyBack(page)).toEqual(received(holdings));
  expect(await page.locator(".refusal").count()).toBe(0);
  const costs = holdings.map((holding) => Number(holding.costs.total));
  expect(await textOf(headline(page))).toBe(
    `Costs take ${roubles(Math.min(...costs))} to ${roubles(Math.max(...costs))} of the ₽900,000 you pay in.`,
  );
  await shows(page.locator(".overview .answer"), "NAV path: steady 10% a year, after tax");
  await shows(rowOf(page, "sber-balanced"), "▲Sber Balanced open-ended, RUB, 2010 rules");
  await shows(rowOf(page, "t-capital-bonds-plus"), "for qualified investors");
  await shows(page.locator(".closing"), "This is not advice");
  await setPathKind(page, "Crash and recovery");
  await shows(page.locator(".overview .answer"), "NAV path: Crash and recovery");
});

test("only a fund on sale today is called cheapest, though an old edition costs less", async () => {
  const holdings = [...allFive, leaflet("dear", "6"), leaflet("fair", "5")];
  const page = await open(await linked("", planOrders(plan), {holdings}));
  await shows(headline(page), "Cheapest of those you added: fair (yours).");
  await shows(rowOf(page, "fair"), "on sale today");
  await button(page, "Remove: fair (yours)").click();
  await expect.poll(() => textOf(headline(page))).not.toContain("Cheapest");
});

test("units that the plan never sells are shown after the discount and tax of selling them", async () => {
  const [orders, more] = [[buy(TODAY, "500000")], {end: "2026-08-03"}];
  const page = await open(await linked("", orders, more));
  const {holdings} = simulate(scenarioOf(orders, {}, {holdings: allFive, ...STARTING, ...more}));
  expect(Number(holdings[2].valueIfSold)).toBeLessThan(Number(holdings[2].value));
  expect(await moneyBack(page)).toEqual(holdings.map(({valueIfSold}) => valueIfSold));
  await rowOf(page, "sber-balanced").locator("button.moneyBack").click();
  await shows(page.getByRole("dialog"), grouped(holdings[2].valueIfSold));
});

test("a row is selected by the pointer or the arrows, and its fund opens below", async () => {
  const page = await open("?lang=en");
  await rowOf(page, "bcs-intl-bonds").locator(".facts").click();
  await shows(page.locator(".opened-fund > h2"), "BCS Bonds");
  await rowOf(page, "sber-balanced").locator(".facts").click();
  await shows(page.locator(".opened-fund > h2"), "Sber Balanced");
  const sber = expected()[2];
  expect([await marked(page, "receive"), await marked(page, "costs")]).toEqual([sber.received, sber.costs.total]);
  await page.getByRole("radio", {name: "Sber Balanced"}).focus();
  await page.keyboard.press("ArrowUp");
  await shows(page.locator(".opened-fund > h2"), "Alfa-Bank Belarus");
  expect(await marked(page, "receive")).toBe(expected()[0].received);
});

test("a tab has its own address, which Back, a reload and an old link all open", async () => {
  const page = await open((await linked("holding-period", planOrders(plan))).replace("?", "?fund=2&"));
  const shown = page.getByRole("tab", {selected: true});
  await shows(shown, "When to leave");
  await shows(page.locator(".opened-fund > h2"), "Sber Balanced");
  await expect.poll(async () => (await page.getByRole("tabpanel").boundingBox()).y).toBeLessThan(400);
  await page.evaluate(() => (window.isSameLoad = true));
  await toTab(page, "Risk");
  expect([page.url(), await page.title()]).toEqual([
    expect.stringMatching(/\/risk\.html\?lang=en$/),
    "Risk | Fundcost",
  ]);
  await toTab(page, "Terms");
  await page.goBack();
  await shows(shown, "Risk");
  await page.goBack();
  await shows(shown, "When to leave");
  await page.goForward();
  await page.goForward();
  expect(await page.evaluate(() => window.isSameLoad)).toBe(true);
  await page.reload();
  await shows(shown, "Terms");
  await shows(page.locator(".opened-fund > h2"), "Sber Balanced");
});

test("while a sum is sought anew, no row shows a new figure beside an old one", async () => {
  const page = await open(await linked("", planOrders(plan), {target: "2000000"}));
  await page.waitForSelector('.fund-table[data-weighed="true"]');
  await page.locator(".fund-table").evaluate((table) => {
    window.seen = new Set([table.textContent]);
    const note = () => window.seen.add(table.textContent);
    new MutationObserver(note).observe(table, {subtree: true, childList: true, characterData: true});
  });
  await field(page, "Sum to reach").fill("3000000");
  await shows(headline(page), "To reach ₽3,000,000, pay in");
  expect(await page.evaluate(() => window.seen.size)).toBe(2);
  for (const sum of await moneyBack(page)) expect(Math.floor(sum / 1000)).toBe(3000);
});

test("every figure follows the inputs as the library computes it, and typing keeps the focus", async () => {
  const page = await open("?lang=en", {timezoneId: "Pacific/Kiritimati"});
  await openEachFund(page);
  await field(page, "Start date").fill("31.01.2024");
  await field(page, "Monthly top-up").fill("7 500,50");
  await field(page, "Years or months").selectOption("month");
  await field(page, "Term").selectText();
  await page.keyboard.type("18", {delay: 50});
  await field(page, "Market return").fill("-3.5");
  await field(page, "Amount").clear();
  await page.keyboard.type("1250000");
  const change = {start: "2024-01-31", amount: "1250000", topUp: "7500.50", months: 18};
  await expect.poll(() => moneyBack(page)).toEqual(received(expected(change, {market: growth("-3.5")})));

  await field(page, "Processing").selectOption("slowest");
  await field(page, "Buy through: Alfa-Capital").selectOption("agent-khmb");
  await field(page, "Manager's fee: Sber Balanced").fill("1");
  await field(page, "Own return: BCS Bonds").fill("6");
  await openPaths(page);
  await field(page, "Path for").selectOption("usdRub");
  await field(page, "The dollar rises by").fill("8");
  const holdings = allFive.map((holding, i) => ({
    ...holding,
    ...[{}, {market: growth("6")}, {running: {manager: "1"}}, {}, {channel: "agent-khmb"}][i],
  }));
  const all = expected(change, {
    holdings,
    market: growth("-3.5"),
    processing: "slowest",
    usdRub: {...growth("8"), start: "82.75"},
  });
  await expect.poll(() => moneyBack(page)).toEqual(received(all));
  await shows(
    rowOf(page, "sber-balanced"),
    `${roubles(all[2].costs.total)} ${(all[2].reductionInYield * 100).toFixed(2)}%`,
  );
});

test("a fund that refuses keeps its row, says why, and is left out of the headline", async () => {
  const page = await open("?lang=en");
  await field(page, "Monthly top-up").fill("2000");
  await shows(
    rowOf(page, "bcs-intl-bonds"),
    "Below the minimum §56. It accepts ₽5,000.00 or more. Orders refused: 60 of 62.",
  );
  await shows(headline(page), "of the ₽420,000 you pay in");
  expect(await textOf(headline(page))).not.toContain(roubles(expected({topUp: "2000"})[1].costs.total));
  expect(await page.locator(".fund-table [data-place]").count()).toBe(funds.length);
});

test("a bad value stays as typed, with its cause, and the figures stand", async () => {
  const page = await open("?lang=ru");
  const before = await moneyBack(page);
  await field(page, "Сумма").fill("-5");
  await openMore(page);
  await field(page, "Дата начала").fill("31.02.2026");
  await field(page, "Срок").focus();
  expect(await page.getByRole("alert").allInnerTexts()).toEqual([
    "Должно быть больше 0",
    expect.stringContaining("существующую дату"),
  ]);
  expect(await field(page, "Сумма").inputValue()).toBe("-5");
  expect(await moneyBack(page)).toEqual(before);
});

test("a figure opens into its arithmetic and clause", async () => {
  const page = await open("?lang=en");
  const sale = expected()[2].deals.at(-1);
  await rowOf(page, "sber-balanced").locator("button.moneyBack").click();
  await shows(page.getByRole("dialog"), `${sale.units} × ${grouped(sale.price)}`);
  await shows(page.getByRole("dialog"), "§80");
  await page.keyboard.press("Escape");
  for (const [figure, words] of [
    ["totalCost", "Running fees by year"],
    ["yearlyCost", "reduction in yield"],
  ]) {
    await rowOf(page, "bcs-intl-bonds").locator(`button.${figure}`).click();
    await shows(page.getByRole("dialog"), words);
    await button(page, "Close").click();
  }
  await rowOf(page, "deposit").getByRole("button").click();
  await shows(page.getByRole("dialog"), "Each payment joins the deposit");
});

test("the language follows the browser, then the switch, across pages", async () => {
  const page = await open("funds", {locale: "ru-RU"});
  await shows(page.locator("main"), "с 1096-го дня: 0 %");
  await button(page, "Eng").click();
  await shows(page.locator("main"), "from day 1096: 0%");
  await goTo(page, "Method");
  await shows(page.locator("main"), "A holiday on either day cancels the whole window");
  expect(await page.locator("html").getAttribute("lang")).toBe("en");
});

test("a refused value is taken once another field allows it, and its cause follows the language", async () => {
  const page = await open("?lang=en");
  await field(page, "Monthly top-up").fill("");
  await field(page, "Amount").fill("0");
  await shows(page.getByRole("alert"), "more than 0");
  await field(page, "Monthly top-up").fill("20000");
  await shows(headline(page), "₽1,200,000");
  expect(await page.getByRole("alert").count()).toBe(0);
  await field(page, "Amount").fill("12x");
  await page.getByText("Рус", {exact: true}).click();
  await shows(page.getByRole("alert"), "Введите число");
  expect(await field(page, "Сумма").inputValue()).toBe("12x");
});

test("Back keeps the language that was chosen since", async () => {
  const page = await open("?lang=en", {realClock: true});
  await goTo(page, "Funds");
  await page.getByText("Рус", {exact: true}).click();
  await page.goBack();
  await shows(page.locator("h1"), "Во что мне обойдётся");
});

test("a ranking that rounding distorts says so at the answer", async () => {
  const page = await open("?lang=en");
  await setTerm(page, 360);
  await field(page, "Market return").fill("-20");
  await shows(page.locator("main"), "Rounding of a very low unit price distorts");
  await rowOf(page, "bcs-intl-bonds").getByRole("radio").check();
  await shows(page.getByRole("tabpanel"), "BCS Bonds: the modelled unit price is so low");
});
