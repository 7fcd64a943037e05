import {expect, test} from "vitest";
import {funds, ifSold, simulate} from "../../lib/index.js";
import {buy, scenarioOf} from "../support/scenarios.js";
import {button, cell, dropFile, field, grouped, PHONE, shows, textOf, type, useSite} from "../support/site.js";

const open = useSite();
const LAPTOP = {width: 1280, height: 800};
const kinds = (page) => page.locator(".block").evaluateAll((blocks) => blocks.map((block) => block.dataset.type));
const heightOf = async (locator) => (await locator.boundingBox()).height;

async function add(page, kind) {
  await page.locator("#add").click();
  await button(page, kind).click();
  await page.locator(".block-editor :focus").press("Escape");
}

test.each(["en", "ru"])("the first screen holds the whole sheet of the five funds, in %s", async (lang) => {
  const page = await open(`notebook?lang=${lang}`, {viewport: LAPTOP});
  await cell(page, 2, "date").waitFor();
  const sheet = await page.locator(".sheet").boundingBox();
  expect(sheet.y).toBeLessThan(LAPTOP.height / 2);
  expect(sheet.y + sheet.height).toBeLessThan(LAPTOP.height);
  for (const line of [".plan-line", ".sheet-view", ".formula"])
    expect(await heightOf(page.locator(line).first()), line).toBeLessThan(48);
  const headings = page.locator(".sheet button.heading");
  expect(await headings.count()).toBe(funds.length);
  for (const heading of await headings.all()) {
    const {x, width} = await heading.boundingBox();
    expect(x + width).toBeLessThanOrEqual(sheet.x + sheet.width);
  }
  expect(await page.locator(".sheets").getByRole("tab").count()).toBe(3);
});

test("the formula bar grows for a figure and shrinks for a typed cell, and the keys are in the help", async () => {
  const page = await open("notebook?lang=en", {viewport: LAPTOP});
  const bar = page.locator(".formula");
  await cell(page, 0, "amount").click();
  await shows(bar, "Row 1 · Amount 300,000");
  const oneLine = await heightOf(bar);
  await page.locator('.sheet [row-index="2"] .computed').first().click();
  await expect.poll(() => heightOf(bar)).toBeGreaterThan(oneLine);
  await type(page, 0, "amount", "250000");
  await shows(cell(page, 0, "amount"), "250,000");
  await expect.poll(() => heightOf(bar)).toBe(oneLine);

  expect(await textOf(page.locator("main"))).not.toContain("Ctrl");
  await button(page, "Help").click();
  await shows(page.getByRole("dialog"), "Ctrl + D");
});

test("an empty notebook takes a first order, and new names stand side by side above its sheet", async () => {
  const page = await open("notebook?lang=en", {viewport: LAPTOP});
  await button(page, "Templates").click();
  await button(page, "An empty notebook").click();
  await expect.poll(() => page.locator(".sheet [col-id=amount]", {hasText: "300,000"}).count()).toBe(0);
  await type(page, 0, "date", "16.01.2024");
  await type(page, 0, "amount", "50000");
  await shows(page.locator(".lead"), "₽50,000.00");

  for (const kind of ["Named value", "Text", "Named value"]) await add(page, kind);
  expect(await kinds(page)).toEqual(["name", "name", "sheet", "text"]);
  const [first, second] = await Promise.all(["input1", "input2"].map((name) => field(page, name).boundingBox()));
  expect(second.y).toBe(first.y);
});

test("on a phone, one menu edits, moves and deletes a block", async () => {
  const page = await open("notebook?lang=en", {viewport: PHONE});
  await add(page, "Text");
  const text = page.locator("[data-type=text]");
  const choose = async (action) => {
    await button(text, "Actions for this block").click();
    await button(text, action).click();
  };
  expect(await text.getByRole("button").count()).toBe(1);
  await choose("Move up");
  await expect.poll(() => kinds(page)).toEqual(["text", "sheet"]);
  await choose("Edit");
  await page.locator(".block-editor :focus").fill("My note");
  await shows(page.locator(".written"), "My note");
  await choose("Delete the block");
  await expect.poll(() => kinds(page)).toEqual(["sheet"]);
});

test("a fund's card counts unsold units as Compare does", async () => {
  const scenario = scenarioOf([buy("2024-01-16", "50000")], {}, {end: "2024-03-01"});
  const [result] = simulate(scenario).holdings;
  expect(Number(ifSold(result).back)).toBeLessThan(Number(result.value));
  const blocks = [
    {id: "a", type: "sheet"},
    {id: "b", type: "result", view: "cards"},
  ];
  const page = await open("notebook?lang=en");
  await dropFile(page, "cards.json", JSON.stringify({format: "notebook", version: 1, scenario, blocks}));
  await shows(page.locator(".card .moneyBack"), grouped(ifSold(result).back));
});

test("a sale moved earlier says that the purchases go on, and a bare 0.15 as a rise gets a word", async () => {
  const page = await open("notebook?lang=en", {viewport: LAPTOP});
  const cautions = page.locator(".sheets ~ .notice[role=status]");
  await type(page, 2, "date", "03.09.2027");
  await shows(cautions, "Row 2 goes on buying after you sell everything");
  await button(page, "Stop buying before the sale").click();
  await shows(cell(page, 1, "until"), "3 Aug 2027");
  await expect.poll(() => field(page, "Term").inputValue()).toBe("18");
  expect(await cautions.count()).toBe(0);
  await type(page, 1, "rise", "0.15");
  await shows(cautions, "Read as 0.15%. For 15%, type 15%");
  await type(page, 1, "rise", "15%");
  await expect.poll(() => cautions.count()).toBe(0);
});
