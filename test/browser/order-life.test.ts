import {expect, test} from "vitest";
import {buy, NO_FEES, scenarioOf} from "../support/scenarios.js";
import {button, cell, DESKTOP, field, linkTo, PHONE, shows, type, useSite} from "../support/site.js";

const open = useSite();

test("an order's life follows the case and the day chosen, and opens in the notebook", async () => {
  const page = await open(await linkTo("inside?tab=orders&lang=en", scenarioOf([buy("2024-01-16", "100000")])), {
    viewport: PHONE,
  });
  await field(page, "What happens").selectOption("suspended");
  await shows(page.locator(".lead"), "goes back in full by 18 Mar 2024");
  await shows(page.locator(".timeline"), "11 Mar 2024 Refused");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
  await field(page, "What happens").selectOption("no-papers");
  await field(page, "Date of the purchase").fill("01.04.2024");
  await shows(page.locator(".lead"), "goes back in full by 8 Apr 2024");
  await page.setViewportSize(DESKTOP);
  await button(page, "Open in the notebook").click();
  await shows(cell(page, 0, "course"), "no account papers");
  await cell(page, 0, "priceDate-0").click();
  await shows(page.locator(".formula"), "within 5 working days, by 8 Apr 2024");
});

test("the notebook takes an exchange, a split and a suspension as rows", async () => {
  const page = await open(
    await linkTo("notebook?lang=en", scenarioOf([buy("2024-01-16", "100000")], {running: NO_FEES})),
  );
  const rows = [
    ["01.03.2024", "Split", "units", "10"],
    ["01.04.2024", "Exchange", "units", "400"],
    ["06.05.2024", "Suspension", "until", "31.05.2024"],
    ["13.05.2024", "Sell", "units", "all"],
  ];
  for (const [i, [date, kind, column, value]] of rows.entries())
    for (const [name, text] of [
      ["date", date],
      ["type", kind],
      [column, value],
    ])
      await type(page, i + 1, name, text);
  await shows(cell(page, 1, "balance-0"), "1,000.00000");
  await shows(cell(page, 4, "priceDate-0"), "Dealing is suspended");
  await button(page, "Late money, a refusal or other circumstances").click();
  await type(page, 0, "course", "paid 22.01.2024");
  await shows(cell(page, 0, "priceDate-0"), "22 Jan 2024");
  await page.goto(new URL("inside?tab=orders&lang=en", page.url()).href);
  await field(page, "Start price").fill("250");
  await shows(page.locator("#sister"), "Units held in it: 160.00000");
});
