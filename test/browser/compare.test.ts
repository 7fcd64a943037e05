import {expect, test} from "vitest";
import {funds, planOrders, simulate} from "../../lib/index.js";
import {allFive, growth, scenarioOf} from "../support/scenarios.js";
import {
  button,
  field,
  goTo,
  grouped,
  moneyBack,
  openEachFund,
  openMore,
  openPaths,
  STARTING,
  setTerm,
  shows,
  TODAY,
  textOf,
  useSite,
} from "../support/site.js";

const open = useSite();
const plan = {start: TODAY, amount: "300000", topUp: "10000", months: 60};
const expected = (change, more) =>
  simulate(scenarioOf(planOrders({...plan, ...change}), {}, {holdings: allFive, ...STARTING, ...more})).holdings;
const received = (holdings) => holdings.map((holding) => holding.received);

test("it opens on a scenario that all five funds accept, with the answer first", async () => {
  const page = await open("?lang=en");
  expect(await moneyBack(page)).toEqual(received(expected()));
  expect(await page.locator(".refusal").count()).toBe(0);
  const answer = await textOf(page.locator(".answer"));
  for (const words of ["You pay in ₽890,000", "Of the funds whose rules admit you", "A deposit returns", "before tax"])
    expect(answer).toContain(words);
  await shows(page.locator(".notes"), "compares costs only: assets and risks differ. This is not advice");
  await shows(page.locator('.card[data-fund="sber-balanced"]'), "Rules of 2010");
  await expect.poll(() => page.locator(".chart svg").count()).toBe(2);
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
    page.locator('.card[data-fund="sber-balanced"]'),
    `Total cost ₽${grouped(all[2].costs.total)} Cost a year ${(all[2].reductionInYield * 100).toFixed(2)}%`,
  );
});

test("a fund that refuses keeps its column, says why, and is not ranked", async () => {
  const page = await open("?lang=en");
  await field(page, "Monthly top-up").fill("2000");
  await moneyBack(page);
  const card = page.locator('.card[data-fund="bcs-intl-bonds"]');
  await shows(card, "Below the minimum (§56). It accepts ₽5,000.00 or more. Orders refused: 59 of 61.");
  await shows(card, "Not ranked");
  expect(await page.locator(".card").count()).toBe(funds.length);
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
  await moneyBack(page);
  await page.locator('.card[data-fund="sber-balanced"] .moneyBack button').click();
  await shows(page.getByRole("dialog"), `${sale.units} × ${grouped(sale.price)}`);
  await shows(page.getByRole("dialog"), "§80");
  await page.keyboard.press("Escape");
  for (const [figure, words] of [
    ["totalCost", "Running fees by year"],
    ["yearlyCost", "reduction in yield"],
    ["yearlyReturn", "XIRR"],
    ["arrival", "Payment date"],
  ]) {
    await page.locator(`.card[data-fund="bcs-intl-bonds"] .${figure} button`).click();
    await shows(page.getByRole("dialog"), words);
    await button(page, "Close").click();
  }
});

test("the language follows the browser, then the switch, across pages", async () => {
  const page = await open("funds", {locale: "ru-RU"});
  await shows(page.locator("main"), "с 1096-го дня: 0 %");
  await button(page, "Eng").click();
  await shows(page.locator("main"), "from day 1096: 0%");
  await page.getByRole("link", {name: "Method"}).click();
  await shows(page.locator("main"), "A holiday on either day cancels the whole window");
  expect(await page.locator("html").getAttribute("lang")).toBe("en");
});

test("a refused value is taken once another field allows it, and its cause follows the language", async () => {
  const page = await open("?lang=en");
  await field(page, "Monthly top-up").fill("");
  await field(page, "Amount").fill("0");
  await shows(page.getByRole("alert"), "more than 0");
  await field(page, "Monthly top-up").fill("20000");
  await shows(page.locator(".lead"), "₽1,200,000");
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
  await shows(page.locator("h1"), "Сколько я получу");
});

test("a ranking that rounding distorts says so at the answer", async () => {
  const page = await open("?lang=en");
  await setTerm(page, 360);
  await field(page, "Market return").fill("-20");
  await shows(page.locator("main"), "Rounding of a very low unit price distorts");
  await shows(page.locator(".notes"), "BCS Bonds: the modelled unit price is so low");
});
