import {readFileSync} from "node:fs";
import {read} from "@e965/xlsx";
import {expect, test} from "vitest";
import {evaluate, parseNotebook, writeNotebookLink} from "../../lib/notebook/index.js";
import {buy, scenarioOf} from "../support/scenarios.js";
import {button, cell, downloaded, field, openMore, shows, textOf, type, useSite} from "../support/site.js";

const open = useSite();
const NAMES = {pay: "100000", part: "=pay/3", day: "2024-01-16"};
const link = async (page, orders) =>
  `${page}?lang=en#${await writeNotebookLink(parseNotebook({format: "notebook", version: 1, names: NAMES, scenario: scenarioOf(orders)}))}`;
const column = (page, id) => expect.poll(() => Promise.all([0, 1, 2].map((row) => textOf(cell(page, row, id)))));
const paste = (page, text) =>
  page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", pasted);
    document.activeElement.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
  }, text);

test("a plan's fields take formulas, and the workbook computes them again", async () => {
  const page = await open(
    await link("", [buy("2024-01-16", "50000"), {type: "sell", date: "2025-01-16", units: "all"}]),
  );
  const typed = {Amount: "=part", "Monthly top-up": "=0.1*pay", Term: "=1*6", "Start date": "=day+1"};
  await openMore(page);
  await field(page, "Years or months").selectOption("month");
  for (const [label, formula] of Object.entries(typed)) {
    await field(page, label).selectText();
    await page.keyboard.type(formula, {delay: 60});
    await field(page, label).blur();
  }
  await shows(page.locator("main"), "= 17 Jan 2024");
  await page.reload();
  await openMore(page);
  for (const [label, formula] of Object.entries(typed))
    await expect.poll(() => field(page, label).inputValue()).toBe(formula);

  await button(page, "Share").click();
  const book = read(readFileSync(await downloaded(page, "Export XLSX")));
  const EPOCH = Date.UTC(1899, 11, 30);
  const defined = new Map(
    book.Workbook.Names.map(({Name, Ref}) => [Name, book.Sheets.Model[Ref.replace(/.*!|\$/g, "")]]),
  );
  const computed = ({f, v, w}) =>
    f ? evaluate(f, {name: (name) => computed(defined.get(name))}) : /^\d{4}-/.test(w) ? w : String(v);
  const deals = book.Sheets[book.SheetNames[3]];
  const live = Object.values(deals).filter(({f}) => f);
  expect(live.map(({f}) => f)).toEqual(
    expect.arrayContaining(["ROUND(part,2)", "0.1*pay", "day+1", "EDATE(day+1,1*6)"]),
  );
  for (const one of live) {
    const value = computed(one);
    expect(/^\d{4}-/.test(value) ? (Date.parse(value) - EPOCH) / 86_400_000 : Number(value), one.f).toBe(one.v);
  }
  defined.get("pay").v = 60_000;
  expect(computed(live.find(({f}) => f === "ROUND(part,2)"))).toBe("20000");
});

test("rows with formulas are pasted and sorted, dollars are queried, and the grid fills the window", async () => {
  const page = await open(
    await link(
      "notebook",
      Array.from({length: 40}, () => buy("2025-01-16", "90000")),
    ),
  );
  const height = async (window) => {
    await page.setViewportSize({width: 1280, height: window});
    return (await page.locator(".sheet").boundingBox()).height;
  };
  await cell(page, 0, "date").waitFor();
  expect((await height(1200)) - (await height(800))).toBe(400);

  await cell(page, 0, "date").click();
  await paste(page, "=day\tBuy\t=pay/2\n=EDATE(day,1)\tBuy\t=pay/5\n");
  await column(page, "amount").toEqual(["50,000", "20,000", "90,000"]);
  await type(page, 2, "date", "=WORKDAY(2023-12-29,1)");
  await column(page, "date").toEqual(["16 Jan 2024", "16 Feb 2024", "9 Jan 2024"]);
  await cell(page, 0, "amount").click();
  await page.keyboard.press("Alt+s");
  await column(page, "amount").toEqual(["20,000", "50,000", "90,000"]);
  for (const [id, formula] of [
    ["date", "=EDATE(day,1)"],
    ["amount", "=pay/5"],
  ]) {
    await cell(page, 0, id).dblclick();
    expect(await page.locator(".sheet .ag-cell-inline-editing input").inputValue()).toBe(formula);
    await page.keyboard.press("Escape");
  }

  // Outside the sheet, a paste always goes to the import dialog.
  await page.locator(".formula").focus();
  await paste(page, "Date\tType\tAmount\n16.02.2024\tBuy\t$5000\n18.03.2024\tBuy\t3000\n");
  await page.getByRole("radio", {name: "A list of my orders"}).check();
  await shows(page.getByRole("dialog"), "Orders read: 2");
  await page.getByRole("dialog").locator("button.primary").click();
  await shows(page.getByRole("dialog").getByRole("alert"), "USD");
  expect(await textOf(cell(page, 0, "amount"))).toBe("20,000");
});
