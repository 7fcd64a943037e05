import {expect, test} from "vitest";
import {buy, scenarioOf} from "../support/scenarios.js";
import {button, cell, linkTo, ready, shows, textOf, type, useSite} from "../support/site.js";

const open = useSite();
const twoRows = () => linkTo("notebook?lang=en", scenarioOf([buy("2024-01-16", "50000"), buy("2024-02-16", "60000")]));
const amounts = (page) => expect.poll(() => Promise.all([0, 1].map((row) => textOf(cell(page, row, "amount")))));

test("formulas in two rows are undone and redone one by one, before and after a reload", async () => {
  const page = await open(await twoRows());
  await type(page, 0, "amount", "=100000*2");
  await type(page, 1, "amount", "=5000*3");
  await amounts(page).toEqual(["200,000", "15,000"]);
  await page.keyboard.press("Control+z");
  await amounts(page).toEqual(["200,000", "60,000"]);
  await page.reload();
  await ready(page);
  await page.keyboard.press("Control+z");
  await amounts(page).toEqual(["50,000", "60,000"]);
  await page.keyboard.press("Control+y");
  await page.keyboard.press("Control+y");
  await amounts(page).toEqual(["200,000", "15,000"]);
});

test("a damaged step is reported, and the steps before it can still be undone", async () => {
  const page = await open(await twoRows());
  await type(page, 0, "amount", "70000");
  await page.reload();
  await page.evaluate(() => {
    const key = `fundcost:document:${JSON.parse(sessionStorage.getItem("fundcost:document"))}`;
    const stored = JSON.parse(localStorage.getItem(key));
    localStorage.setItem(key, JSON.stringify({...stored, undo: [...stored.undo, null]}));
  });
  await page.reload();
  await ready(page);
  await button(page, "Undo").click();
  await shows(page.locator(".page-notice"), "This step could not be undone");
  await button(page, "Skip this step").click();
  await button(page, "Undo").click();
  await amounts(page).toEqual(["50,000", "60,000"]);
});
