import {expect, test} from "vitest";
import {accountSummary} from "../../lib/analysis/index.js";
import {simulate} from "../../lib/index.js";
import {
  button,
  cell,
  dropFile,
  field,
  grouped,
  linkTo,
  PHONE,
  ready,
  shows,
  TODAY,
  type,
  useSite,
} from "../support/site.js";

const open = useSite();
const scenarioOf = (orders) => ({
  version: 1,
  currency: "RUB",
  tax: "auto",
  account: 0,
  orders,
  holdings: [{fund: "sber-balanced", channel: "agent"}],
});
const purchase = (date, amount, stated) => ({type: "buy", date, amount, stated});
// The agent's premium is 1%: 50,500 at 1,000 buys 50 units, and 22,220 at 1,100 buys 20.
const RIGHT = [
  purchase("2025-02-06", "50500", {price: "1000", units: "50"}),
  purchase("2025-11-14", "22220", {price: "1100", units: "20"}),
];

test("a dropped statement with one wrong figure has that figure marked, and leads on to the advice", async () => {
  const page = await open("notebook?lang=en");
  await dropFile(
    page,
    "sber.csv",
    "Date,Operation,Amount,Units,Unit price\n2025-02-06,Purchase,50500,50,1000\n2025-11-14,Purchase,22220,19.5,1100\n",
  );
  await page.getByRole("dialog").locator("button.primary").click();
  await shows(page.locator(".lead"), "69.5");
  await shows(page.locator(".lead"), "worth ₽76,450.00 at the price of");
  await shows(page.locator(".account"), "That price is");
  await shows(page.locator("#findings"), "differ from the rules: 1");
  await shows(page.locator("#findings"), "₽550.00 against you");
  expect(await page.locator(".sheet .differs").allInnerTexts()).toEqual(["19.5"]);
  await shows(page.locator("#open-lots"), "filed on 3 Mar 2026");
  await type(page, 1, "statedUnits", "20");
  await shows(page.locator(".account"), "All agree");
  await expect.poll(() => cell(page, 1, "statedUnits").getAttribute("class")).not.toContain("differs");

  const {cash} = accountSummary(scenarioOf(RIGHT), TODAY).ifSold;
  await shows(page.locator(".tiles"), grouped(cash));
  await page.getByRole("link", {name: "Should I stay or switch?"}).click();
  await page.waitForURL(/holding-period/);
  await ready(page);
  await page.locator("#switch svg").first().waitFor();
  await shows(page.locator("main"), grouped(cash).slice(0, -4));
});

test("on a phone the account needs no sideways scrolling, and a deal can be added", async () => {
  const page = await open(await linkTo("notebook?lang=en", scenarioOf(RIGHT.slice(0, 1))), {viewport: PHONE});
  await button(page, "Add a deal").click();
  await field(page, "Date").fill("14.11.2025");
  await field(page, "Amount").fill("a lot");
  await field(page, "Stated: price").fill("1100");
  await button(page, "Done").click();
  await shows(page.getByRole("dialog").getByRole("alert"), "number");
  await field(page, "Amount").fill("22220");
  await button(page, "Done").click();
  await shows(page.locator(".lead"), grouped(simulate(scenarioOf(RIGHT)).holdings[0].value));
  await shows(page.locator(".deal-list li").first(), "₽22,220.00");
  const overflows = () =>
    [...document.querySelectorAll("html, .tiles, .deal-list, .deal-list li")].filter(
      (one) => one.scrollWidth > one.clientWidth,
    ).length;
  expect(await page.evaluate(overflows)).toBe(0);
});

test("in a pasted statement, a column's meaning can be changed", async () => {
  const page = await open("notebook?lang=en");
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData(
      "text/plain",
      "Date\tOperation\tAmount\tOther\n2025-02-06\tPurchase\t50500\t50\n2025-11-14\tPurchase\t22220\t20",
    );
    document.body.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true}));
  });
  await page.getByText("What each column means").click();
  await field(page, "Other").selectOption("units");
  await field(page, "These deals were made in").selectOption({label: "Sber Balanced"});
  await button(page, "Import").click();
  await shows(cell(page, 1, "statedUnits"), "20");
});
