import {expect, test} from "vitest";
import {inventedShowcase} from "../support/showcase.js";
import {button, dropFile, field, goTo, shows, textOf, useSite} from "../support/site.js";

const open = useSite();
const WARNING = "Send the showcase file too";

test("a miss leads to the showcase, which is then searched, and sharing says that it stays behind", async () => {
  const page = await open("?lang=en");
  const dialog = page.getByRole("dialog");
  await field(page, "Add a fund").fill("LQDT");
  await shows(page.locator(".found li"), "Ликвидность");
  await field(page, "Add a fund").fill("жасмин");
  await shows(page.locator(".found"), "drop the file on this page");
  await button(page, "Share").click();
  await shows(dialog, "Nothing is uploaded");
  expect(await textOf(dialog)).not.toContain(WARNING);
  await page.keyboard.press("Escape");

  await dropFile(page, "mutual_fund_data.xlsx", await inventedShowcase());
  await button(page, "Rank its funds").click();
  await page.waitForURL(/catalogue/);
  await shows(page.locator(".source"), "Your copy");
  await button(page, "Share").click();
  await shows(dialog, WARNING);
  await page.keyboard.press("Escape");

  await goTo(page, "Compare");
  await field(page, "Add a fund").fill("жасмин");
  await shows(page.locator(".found li"), "Жасмин");
  await field(page, "Add a fund").fill("ромашка");
  await shows(page.locator(".found"), "among the 12 in the showcase");
  await button(page, "Share").click();
  await shows(dialog, WARNING);
});
