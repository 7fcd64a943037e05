import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {holding} from "../../src/i18n/limits.js";
import {valuing} from "../../src/i18n/valuation.js";
import {button, downloaded, field, pickFund, shows, TODAY, useSite} from "../support/site.js";

const open = useSite();

test("an imported portfolio takes no answer from a changed example, and keeps the user's own", async () => {
  const page = await open("inside?lang=en&tab=assets");
  await pickFund(page, "Alfa-Bank Belarus");
  await page.getByText("Debts, outflows and dates").click();
  const noDebts = page.getByLabel(holding.noDebts.en);
  expect(await noDebts.isChecked()).toBe(true);
  await field(page, "Owed for redemptions").fill("50");
  await page.keyboard.press("Enter");
  await page.getByText(valuing.import.en, {exact: true}).click();
  await page.locator("textarea").fill("Name;Class;Issuer;Value\nSavings;deposit;Bank;1000");
  await page.locator(".pasted-cells + .actions button").click();
  await shows(page.locator("#positions"), "Those with no date are taken as of 3 Mar 2026.");
  expect(await noDebts.isChecked()).toBe(false);
  await button(page, "Share").click();
  const {portfolio} = JSON.parse(await readFile(await downloaded(page, "Download the document"), "utf8")).scenario;
  expect(portfolio).toEqual({
    date: TODAY,
    positions: [expect.objectContaining({name: "Savings"})],
    assessed: [],
    liabilities: "0",
    owed: "50",
  });
});
