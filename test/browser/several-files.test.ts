import {expect, test} from "vitest";
import {openDeals} from "../support/holder.js";
import {documentNames, dropFiles, ready, shows, useSite} from "../support/site.js";

const open = useSite();
const named = (name) =>
  JSON.stringify({
    version: 1,
    name,
    currency: "RUB",
    market: {kind: "growth", percent: "10"},
    orders: [{type: "buy", date: "2025-02-06", amount: "50500"}],
    holdings: [{fund: "sber-balanced", channel: "agent"}],
  });

test("documents dropped together all open, and one that is refused among them is named", async () => {
  const page = await open("?lang=en");
  await dropFiles(page, {"a.json": named("First"), "bad.json": '{"holdings": 5}', "b.json": named("Second")});
  await shows(page.locator(".document-line"), "Second");
  await shows(page.locator(".notices"), "bad.json: It could not be opened");
  expect(await documentNames(page)).toEqual(["Second", "First"]);
});

test("tables dropped together are asked about in turn, and the page is left only after the last", async () => {
  const page = await open("?lang=en");
  await dropFiles(page, {
    "sber.csv": "Date,Operation,Amount,Units,Unit price\n2025-02-06,Purchase,50500,50,1000\n",
    "prices.csv": "Date,Price\n2025-02-06,1000\n2025-03-06,1010\n",
  });
  const dialog = page.getByRole("dialog");
  await shows(dialog.locator("h2"), "sber.csv");
  await dialog.locator("button.primary").click();
  await shows(dialog.locator("h2"), "prices.csv");
  expect(page.url()).not.toContain("portfolio");
  await page.keyboard.press("Escape");
  await page.waitForURL(/portfolio/);
  await ready(page);
  await openDeals(page);
  await shows(page.locator(".sheet"), "50,500");
});
