import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {
  button,
  cell,
  documentNames,
  downloaded,
  dropFile,
  field,
  goTo,
  linkTo,
  ready,
  shows,
  textOf,
  type,
  useSite,
} from "../support/site.js";

const open = useSite();
const scenario = {
  version: 1,
  name: "Seminar",
  currency: "RUB",
  market: {kind: "growth", percent: "10"},
  orders: [{type: "buy", date: "2025-02-06", amount: "50500"}],
  holdings: [{fund: "sber-balanced", channel: "agent"}],
};
const withSlider = {
  format: "notebook",
  version: 1,
  scenario,
  names: {saving: "50500"},
  formulas: {"orders.0.amount": "=saving"},
  blocks: [
    {id: "a", type: "name", name: "saving", slider: {min: "500", max: "100500", step: "1000"}},
    {id: "b", type: "sheet"},
  ],
};

async function authorOf(notebook) {
  const page = await open("notebook?lang=en");
  await dropFile(page, "mine.json", JSON.stringify(notebook));
  await shows(page.locator("h1"), "Seminar");
  return page;
}

async function shareForReading(page) {
  await button(page, "Share").click();
  await page.getByLabel("Open for reading").check();
}

async function readingLink(page) {
  await shareForReading(page);
  await expect.poll(() => field(page, "Link").inputValue()).toContain("view=read");
  const link = await field(page, "Link").inputValue();
  await page.keyboard.press("Escape");
  return link;
}

test("an author who works on a copy from their own reading link leaves the original as it was", async () => {
  const author = await authorOf(scenario);
  const link = await readingLink(author);
  await open(link, {context: author.context()});
  const reader = await open(link, {context: author.context()});
  expect(await documentNames(reader)).toEqual(["Seminar", "Seminar"]);
  await button(reader, "Work on my own copy").click();
  await type(reader, 0, "amount", "70700");
  await reader.reload();
  await shows(cell(reader, 0, "amount"), "70,700");
  expect(await documentNames(reader)).toEqual(["Seminar (copy)", "Seminar"]);
  await author.reload();
  await shows(cell(author, 0, "amount"), "50,500");
});

test("a slider in the reading view leaves the original too, and the way back to it is editable", async () => {
  const page = await authorOf(withSlider);
  await page.goto(await readingLink(page));
  await button(page, "Work on my own copy").waitFor();
  await page.getByRole("slider").press("ArrowRight");
  await shows(page.locator("main table"), "51,500");
  await button(page, "Go back to it").click();
  await shows(cell(page, 0, "amount"), "50,500");
});

test("an account's reading link has the author's figures and marks, and nothing that changes it", async () => {
  const orders = [
    {type: "buy", date: "2025-02-06", amount: "50500", stated: {price: "1000", units: "50"}},
    {type: "buy", date: "2025-11-14", amount: "22220", stated: {price: "1100", units: "19.5"}},
  ];
  const author = await open(
    await linkTo("notebook?lang=en", {...scenario, market: undefined, orders, account: 0, tax: "auto"}),
  );
  const reader = await open(await readingLink(author));
  await button(reader, "Work on my own copy").waitFor();
  await goTo(author, "My portfolio");
  await author.locator(".my-row > .line").click();
  await shows(author.locator(".findings ul"), "₽550.00 against you");
  await shows(reader.locator(".findings ul"), await textOf(author.locator(".findings ul")));
  await shows(reader.locator(".lead"), "₽76,450.00");
  expect(await reader.locator("td mark").allInnerTexts()).toEqual(["≠ 19.5"]);
  expect(await reader.locator(".findings :is(input, a.button, .notice button)").count()).toBe(0);
});

test("the file in place of a long reading link opens for reading, from any page", async () => {
  const orders = Array.from({length: 1000}, (_, i) => ({
    ...scenario.orders[0],
    amount: String(1e4 + (i ** 3 % 999_983)),
  }));
  const author = await authorOf({...withSlider, scenario: {...scenario, orders}});
  await shareForReading(author);
  const file = await readFile(await downloaded(author, "Download as a file"));
  const reader = await open("?lang=en");
  await dropFile(reader, "seminar.json", file);
  await reader.waitForURL(/notebook/);
  await ready(reader);
  await button(reader, "Work on my own copy").waitFor();
  expect(await reader.locator(".sheet, #add").count()).toBe(0);
  await button(reader, "Work on my own copy").click();
  await button(reader, "Share").click();
  const own = JSON.parse(await readFile(await downloaded(reader, "Download the document"), "utf8"));
  expect({...own, view: "read"}).toEqual(JSON.parse(String(file)));
  expect(own).not.toHaveProperty("view");
});
