import {expect, test} from "vitest";
import belarusBook from "../faults/scenarios/belarus-book.json";
import {button, field, linkTo, pickFund, shared, shows, useSite} from "../support/site.js";

const open = useSite();

test.each([
  ["en", "Row 3 (B, 11 Mar 2024) is refused. Below the minimum (§12)", "99.99"],
  ["ru", "отказ. Меньше минимума", "99,99"],
])("the books show a refused joiner and the day before's price, in %s", async (language, refusal, price) => {
  const page = await open(await linkTo(`inside?lang=${language}`, belarusBook));
  await shows(page.locator("#book"), refusal);
  await shows(page.locator("#book .steps"), price);
});

test("the page opens on a valued example, then takes an imported portfolio and the user's changes", async () => {
  const page = await open("inside?lang=en");
  await pickFund(page, "Alfa-Bank Belarus");
  const answer = page.locator(".lead").first();
  await shows(answer, "a unit is worth $103.39");
  expect((await shared(page)).contents).not.toContain("that you value");
  await page.keyboard.press("Escape");

  await page.getByText("Import a portfolio").click();
  const buffer = Buffer.from("Name,Kind,Quantity,Face value,Closing price\nNotes,State bonds,200,1000,98.5");
  await page.locator("#valuation input[type=file]").setInputFiles({name: "assets.csv", mimeType: "text/csv", buffer});
  await shows(answer, "net assets of $197,000.00");
  await page.locator(".valued > li > button").click();
  await shows(page.locator(".valued .steps"), "200 × 98.5% of 1,000 = 197,000.00");
  await field(page, "Closing price").fill("");
  await field(page, "Closing price").blur();
  await shows(page.locator(".notice.bad"), "Asset 1, Notes. Closing price");
  await button(page, "Back to the example").click();
  await shows(answer, "$103.39");

  await field(page, "Fund").selectOption({index: 1});
  await field(page, "Really charged: expenses").fill("1000000");
  await shows(page.locator("#book"), "The manager pays the excess itself");
});
