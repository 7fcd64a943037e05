import {expect, test} from "vitest";
import {buy, run, scenarioOf} from "../support/scenarios.js";
import {button, cell, field, grouped, linkTo, shows, textOf, type, useSite} from "../support/site.js";

const open = useSite();
const ORDERS = scenarioOf([buy("2024-01-16", "50000"), buy("2024-01-16", "20000"), buy("2024-01-16", "30000")]);
const openSheet = async (language) => {
  const page = await open(await linkTo(`notebook?lang=${language}`, ORDERS));
  await cell(page, 0, "date").waitFor();
  return page;
};
const column = (page, id) => expect.poll(() => Promise.all([0, 1, 2].map((row) => textOf(cell(page, row, id)))));
const editor = (page) => page.locator(".sheet .ag-cell-inline-editing input");

test("formulas are filled down, follow their rows and keep their text when faulty", async () => {
  const page = await openSheet("en");
  await type(page, 1, "amount", "=ABOVE()*1.05");
  await cell(page, 2, "amount").click();
  await page.keyboard.press("Control+d");
  await column(page, "amount").toEqual(["50,000", "52,500", "55,125"]);
  await type(page, 0, "amount", "=10000*2");
  await column(page, "amount").toEqual(["20,000", "21,000", "22,050"]);
  await cell(page, 1, "row").click();
  await page.keyboard.press("Delete");
  await column(page, "amount").toEqual(["20,000", "21,000", ""]);
  await type(page, 1, "amount", "=salary/2");
  await shows(page.getByRole("alert"), "salary");
  await page.reload();
  await shows(page.locator(".sheet .bad"), "=salary/2");
});

test("a formula is completed and edited in Russian", async () => {
  const page = await openSheet("ru");
  await cell(page, 1, "amount").click();
  await page.keyboard.press("=");
  await page.keyboard.type("выш");
  await shows(page.getByRole("listbox"), "ВЫШЕ");
  await page.keyboard.press("Tab");
  expect(await editor(page).inputValue()).toMatch(/^=ВЫШЕ\(/);
  await editor(page).fill("=ВЫШЕ()*1,5");
  await page.keyboard.press("Enter");
  await expect.poll(() => textOf(cell(page, 1, "amount"))).toMatch(/^75\s000$/);
  await cell(page, 1, "amount").dblclick();
  expect(await editor(page).inputValue()).toBe("=ВЫШЕ()*1,5");
});

test("the sheet fills dates, sums, sorts and takes a row by Tab and Enter", async () => {
  const page = await openSheet("en");
  await cell(page, 0, "date").click();
  await cell(page, 2, "date").click({modifiers: ["Shift"]});
  await button(page, "Fill a series of dates").click();
  await column(page, "date").toEqual(["16 Jan 2024", "16 Feb 2024", "16 Mar 2024"]);
  await cell(page, 0, "amount").click();
  await cell(page, 2, "amount").click({modifiers: ["Shift"]});
  await shows(page.locator(".selection-sum"), "100,000");
  await page.locator('.ag-header-cell[col-id="amount"]').click();
  await column(page, "amount").toEqual(["20,000", "30,000", "50,000"]);
  await cell(page, 3, "date").click();
  for (const part of ["01.07.2024", "Tab", "Tab", "50k", "Enter"])
    await (/^\d/.test(part) ? page.keyboard.type(part, {delay: 40}) : page.keyboard.press(part, {delay: 100}));
  await shows(cell(page, 3, "amount"), "50,000");
  await expect.poll(() => cell(page, 4, "date").evaluate((one) => one === document.activeElement)).toBe(true);
  await type(page, 3, "amount", "$5000");
  await shows(page.getByRole("alert"), "another currency");
});

test("a number field keeps a formula until a number is typed", async () => {
  const page = await open("?lang=en");
  const market = page.locator(".plan-path .field");
  const label = await market.locator("label").textContent();
  await field(page, label).fill("=3%*4");
  await shows(market, "= 12%");
  await page.reload();
  await expect.poll(() => field(page, label).inputValue()).toBe("=3%*4");
  await field(page, label).fill("12");
  await field(page, label).blur();
  expect(await field(page, label).inputValue()).toBe("12");
});

test("a repeating order takes a week and a yearly rise, as a number or a formula", async () => {
  const page = await openSheet("en");
  expect(await cell(page, 0, "rise").count()).toBe(0);
  await type(page, 0, "every", "week");
  await type(page, 0, "until", "2025-01-31");
  await shows(cell(page, 0, "every"), "Weekly");
  const paid = (rise) => run([buy("2024-01-16", "50000", {every: "week", until: "2025-01-31", rise})]).paid;
  for (const [typed, rise] of [
    ["5", "5"],
    ["7%", "7"],
    ["=2*4%", "8"],
    ["=0.1", "10"],
  ]) {
    await type(page, 0, "rise", typed);
    await expect.poll(() => textOf(cell(page, 0, "rise"))).toBe(`${rise}%`);
    await shows(cell(page, 0, "cash-0"), grouped(paid(rise)));
  }
  await page.reload();
  await cell(page, 0, "rise").dblclick();
  expect(await editor(page).inputValue()).toBe("=0.1");
  await page.keyboard.press("Escape");
  await type(page, 0, "rise", "=5");
  await shows(page.getByRole("alert"), "Row 1, rise a year");
  await page.reload();
  await cell(page, 0, "rise").dblclick();
  expect(await editor(page).inputValue()).toBe("=5");
});
