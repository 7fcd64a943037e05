import {expect, test} from "vitest";
import {shiftDate, simulate} from "../../lib/index.js";
import {buy, scenarioOf, sell, table} from "../support/scenarios.js";
import {
  button,
  cell,
  dropFile,
  field,
  goTo,
  grouped,
  linkTo,
  openEachFund,
  setPathKind,
  shows,
  textOf,
  type,
  useSite,
} from "../support/site.js";

const open = useSite();
const prices = Array.from({length: 2200}, (_, days) => [
  shiftDate("2015-01-01", {days}),
  (1000 + days * 0.7 + (days % 17)).toFixed(2),
]);
const priceFile = `Дата;Пай;СЧА\n${prices
  .toReversed()
  .map(([date, price]) => `${date.split("-").reverse().join(".")};${price.replace(".", ",")};99000000`)
  .join("\n")}`;
const TWO_ORDERS = scenarioOf([buy("2024-01-16", "50000"), sell("2024-06-03", "10")]);
const openSheet = async (scenario) => {
  const page = await open(await linkTo("notebook?lang=en", scenario));
  await cell(page, 0, "date").waitFor();
  return page;
};

test("a dropped price file and typed orders give the library's figures, after tax", async () => {
  const page = await open("notebook?lang=en&funds=one");
  await dropFile(page, "alfa-capital-prices.csv", priceFile);
  await shows(page.getByRole("dialog"), "Rows read: 2,200");
  await button(page, "Import").click();
  await shows(page.getByRole("dialog"), "First say what this is");
  await page.getByLabel("published unit prices").check();
  await button(page, "Import").click();
  await field(page, "Buy through").selectOption("agent");
  await cell(page, 0, "row").click();
  await page.keyboard.press("Delete");
  await type(page, 0, "date", "20.01.2015");
  await type(page, 0, "amount", "20 000,00");
  await type(page, 0, "until", "2020-09-20");
  await type(page, 1, "date", "20 Oct 2020");

  const orders = [buy("2015-01-20", "20000", {every: "month", until: "2020-09-20"}), sell("2020-10-20")];
  const sale = simulate(
    scenarioOf(orders, {fund: "alfa-capital-balanced", prices: table(...prices)}, {tax: "auto"}),
  ).holdings[0].deals.at(-1);
  for (const figure of ["units", "charge", "tax", "cash"])
    await shows(cell(page, 1, `${figure}-0`), grouped(sale[figure]));
  await cell(page, 1, "tax-0").click();
  await shows(page.locator(".formula"), "Long-holding relief");
  expect(await page.locator(".lots-sold tbody tr").count()).toBe(69);
  await cell(page, 0, "row").click();
  await shows(cell(page, 2, "date"), "20 Feb 2015");
});

test("a bad cell keeps its text across a reload, and the other rows compute", async () => {
  const page = await openSheet(TWO_ORDERS);
  await type(page, 1, "date", "31.06.2024");
  await shows(page.getByRole("alert"), "Row 2, date: Type a real date");
  await page.reload();
  await shows(page.locator(".sheet .bad"), "31.06.2024");
  await shows(cell(page, 0, "units-0"), "49.50495");
  await cell(page, 0, "charge-0").click();
  await shows(page.locator(".formula"), "Premium: 50,000.00 × 1% ÷ (1 + 1%) = 495.05 §67");
  await shows(page.locator("#open-lots"), "17 Jan 2025");
});

test("rows are added, duplicated, deleted, undone and redone by keyboard", async () => {
  const page = await openSheet(TWO_ORDERS);
  const amounts = () => Promise.all([0, 1, 2].map((row) => textOf(cell(page, row, "amount"))));
  await cell(page, 0, "date").click();
  await button(page, "Duplicate").press("Enter");
  await cell(page, 0, "date").click();
  await expect.poll(amounts).toEqual(["50,000", "50,000", ""]);
  for (const key of ["ArrowDown", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await page.keyboard.type("1 700,50\n", {delay: 30});
  await expect.poll(amounts).toEqual(["50,000", "1,700.50", ""]);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect.poll(amounts).toEqual(["50,000", "", ""]);
  await page.keyboard.press("Control+y");
  await expect.poll(amounts).toEqual(["50,000", "50,000", ""]);
  await type(page, 3, "date", "01.07.2024");
  await type(page, 3, "type", "sell");
  await type(page, 3, "units", "all");
  await shows(cell(page, 3, "balance-0"), "0.00000");
});

test("cells go to and come from a spreadsheet", async () => {
  const page = await openSheet(TWO_ORDERS);
  await cell(page, 0, "date").click();
  await cell(page, 1, "units").click({modifiers: ["Shift"]});
  const copied = async () => {
    await page.keyboard.press("Control+c");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  await expect.poll(copied).toMatch(/^2024-01-16\tBuy\t50000\t\r?\n2024-06-03\tSell\t\t10$/);
  await page.evaluate(() =>
    navigator.clipboard.writeText("01.07.2024\tПокупка\t2 500,25\r\n02.07.2024\tbuy\t3 000,00\r\n"),
  );
  await cell(page, 2, "date").click();
  await page.keyboard.press("Control+v");
  await shows(cell(page, 2, "cash-0"), "2,500.25");
  await shows(cell(page, 3, "date"), "2 Jul 2024");
});

test("a key straight after a move acts on the new cell", async () => {
  const page = await openSheet(TWO_ORDERS);
  await cell(page, 0, "amount").click();
  await expect.poll(() => button(page, "Duplicate").isEnabled()).toBe(true);
  await cell(page, 1, "units").evaluate(async (other) => {
    other.focus();
    // The page may render, as it does between two events, but no timer runs.
    for (let turn = 0; turn < 5; turn++) await null;
    other.dispatchEvent(new KeyboardEvent("keydown", {key: "Delete", bubbles: true}));
  });
  await expect.poll(() => textOf(cell(page, 1, "units"))).not.toContain("10");
  await shows(cell(page, 0, "amount"), "50,000");
});

test("5,000 imported orders scroll to the end and take an edit", async () => {
  const page = await openSheet(TWO_ORDERS);
  await dropFile(
    page,
    "orders.csv",
    `date,type,amount\n${Array.from({length: 5000}, (_, days) => `${shiftDate("2010-01-11", {days})},buy,20000`).join("\n")}`,
  );
  await button(page, "Import").click();
  await shows(page.locator(".lead"), "₽100,000,000.00");
  await cell(page, 0, "amount").click();
  await page.keyboard.press("Control+ArrowDown");
  await type(page, 4999, "amount", "20001");
  await shows(page.locator(".lead"), "₽100,000,001.00");
  expect(await page.locator(".sheet .ag-row").count()).toBeLessThan(120);
});

test("the same fund twice stands side by side", async () => {
  const page = await openSheet(TWO_ORDERS);
  await openEachFund(page);
  await field(page, "Add a fund").selectOption({label: "Sber Balanced"});
  await field(page, "Buy through: Sber Balanced · 2").selectOption("company");
  await button(page, "Units").click();
  await shows(cell(page, 0, "units-0"), "49.50495");
  await shows(cell(page, 0, "units-1"), "Below the minimum");
});

test("a preset, a dragged point and a replayed history each move the figures", async () => {
  const page = await open("?lang=en");
  const seen = [await textOf(page.locator(".lead"))];
  const changes = async () => {
    await expect.poll(async () => seen.includes(await textOf(page.locator(".lead")))).toBe(false);
    seen.push(await textOf(page.locator(".lead")));
  };
  await setPathKind(page, "Crash and recovery");
  await changes();
  await setPathKind(page, "Drawn");
  await page.locator(".drawable svg").click({position: {x: 800, y: 60}});
  await changes();
  await shows(page.locator(".plan-path"), "Drawn");
  await dropFile(page, "index.csv", priceFile);
  await page.getByLabel("A market before fees").check();
  await button(page, "Import").click();
  await changes();
  await field(page, "Start the history at").fill("01.06.2015");
  await changes();
  await goTo(page, "Notebook");
  await shows(page.locator(".answer"), "Prices are modelled");
});

test("with units left, what the sales bring is told apart from what you receive", async () => {
  const page = await openSheet(TWO_ORDERS);
  await shows(page.locator(".answer"), "and your sales bring");
  await shows(page.locator("p", {has: page.locator("[data-figure=receive]")}), "if you sell the units that are left");
});
