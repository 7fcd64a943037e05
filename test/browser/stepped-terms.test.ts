import {readFile} from "node:fs/promises";
import {expect, test} from "vitest";
import {parseFund} from "../../lib/index.js";
import {button, field, fromMemo, goTo, shows, toTab, useSite} from "../support/site.js";

const open = useSite();
const ownFund = async (page) =>
  parseFund(JSON.parse(await readFile(await fromMemo(page, "Download the fund (JSON)"), "utf8")));

test("ladders, changing fees and payouts are added in the designer, and show in the tariff and on Compare", async () => {
  const page = await open("designer?lang=en");
  await field(page, "Start from").selectOption({label: "A copy of Sber Balanced"});
  await page.getByText("How it is counted, and waivers").last().click();
  await button(page, "Add rates for large sales").click();
  await button(page, "Add rates for earlier units").click();
  await field(page, "Large sales 1, tier 1: Rate").fill("0.25");
  await page.getByText("Fees that change, and payouts").click();
  const variations = page.locator("#fee-steps select");
  await variations.nth(0).selectOption("changes");
  await variations.nth(1).selectOption("bySize");
  await page
    .getByLabel(/tier 1: Rate/)
    .nth(-2)
    .fill("1.1");
  await field(page, "The fund's net assets").fill("2000000000");
  await field(page, "Payouts").selectOption("quarter");
  await shows(page.locator("#changes"), "A sale worth");
  await toTab(page, "Memo");
  for (const text of ["a sale worth", "units entered before", "are taken to stay at", "each quarter", "1.1%"])
    await shows(page.locator(".memo"), text);
  const fund = await ownFund(page);
  expect(fund.running.manager.changes).toEqual([{from: "2027-03-03", percent: "1.1"}]);
  expect(fund.channels.map(({exit}) => exit.largeSales[0].tiers[0].percent)).toEqual(["0.25", "0.25"]);

  await page.getByText("Currency, calendar, access and rounding").click();
  await field(page, "Type").selectOption("exchange-traded");
  await shows(page.locator("#schedule"), "has no premium or discount");
  expect((await ownFund(page)).channels[0].exit.tiers).toEqual([{from: 0, percent: "0"}]);
  await goTo(page, "Compare");
  await shows(page.locator(".ranking"), "Sber Balanced (yours)");
});
