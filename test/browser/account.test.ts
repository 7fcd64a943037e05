import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {accountSummary} from "../../lib/analysis/index.js";
import {giveValue, isShown, openDeals} from "../support/holder.js";
import {
  button,
  cell,
  dropFile,
  field,
  goTo,
  linkTo,
  PHONE,
  shows,
  TODAY,
  textOf,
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

test("a dropped statement becomes a row with its wrong figure found, and an edit in the sheet shows in the row", async () => {
  const page = await open("notebook?lang=en");
  const planned = await textOf(page.locator(".lead"));
  await dropFile(
    page,
    "sber.csv",
    "Date,Operation,Amount,Units,Unit price\n2025-02-06,Purchase,50500,50,1000\n2025-11-14,Purchase,22220,19.5,1100\n",
  );
  await page.getByRole("dialog").locator("button.primary").click();
  await shows(page.locator(".findings"), "differ from the rules: 1");
  await shows(page.locator(".findings"), "₽550.00 against you");
  // The last price is months old.
  await page.locator('.my-row[data-verdict="needs"]').waitFor();

  await openDeals(page);
  await shows(page.locator(".lead"), "your real deals in Sber Balanced");
  await expect.poll(() => page.locator(".sheet .differs").allInnerTexts()).toEqual(["19.5"]);
  await shows(page.locator("#open-lots"), "filed on 3 Mar 2026");
  await type(page, 1, "statedUnits", "20");
  await expect.poll(() => cell(page, 1, "statedUnits").getAttribute("class")).not.toContain("differs");
  await type(page, 2, "date", "next spring");
  await page.reload();
  await shows(page.locator(".sheet .bad").first(), "next spring");

  await page.locator(".lead a").click();
  await giveValue(page, "77000");
  await shows(page.locator(".real-deals"), "All agree");
  await shows(page.locator(".real-deals"), "Unfinished rows, left out: 1");
  await isShown(page, "if-sold", accountSummary(scenarioOf(RIGHT), TODAY).ifSold.cash);
  await page.locator(".my-row .ways").waitFor();
  await goTo(page, "Notebook");
  await shows(page.locator(".lead"), planned);
});

test("a document's own account is one row, which follows the sheet and outlives another row", async () => {
  const page = await open(await linkTo("portfolio?lang=en", scenarioOf(RIGHT)));
  await dropFile(page, "a.csv", "Date,Operation,Amount,Units,ISIN\n2026-02-26,Purchase,1500,1000,RU000A1014L8\n");
  await button(page, "Import").click();
  await expect.poll(() => page.locator(".my-row").count()).toBe(2);
  await openDeals(page);
  await type(page, 1, "statedUnits", "19.5");
  await goTo(page, "My portfolio");
  await shows(page.locator(".findings"), "₽550.00 against you");
  await button(page, "Undo").first().click();
  await page.locator(".findings").waitFor({state: "detached"});
  expect(await page.locator(".my-row").count()).toBe(2);
});

test("the frozen notebook's link and file open on My portfolio, and Compare only leads there", async () => {
  const frozen = (name) => readFileSync(`test/frozen/notebook-v1/${name}`, "utf8").trim();
  const linked = await open(await linkTo("?lang=en", scenarioOf(RIGHT)));
  await linked.waitForURL(/portfolio/);
  const byLink = await open(`portfolio?lang=en#${frozen("link.txt").split("#").at(-1)}`);
  await expect.poll(() => byLink.locator(".my-row").count()).toBe(1);

  const page = await open("?lang=en");
  await dropFile(page, "notebook.json", frozen("notebook.json"));
  await page.waitForURL(/portfolio/);
  await expect.poll(() => page.locator(".my-row").count()).toBe(1);
  await openDeals(page);
  await shows(page.locator(".sheet .bad").first(), "next spring");
  await goTo(page, "Compare");
  await shows(page.locator(".no-plan"), "real deals, not a plan");
  expect(await page.locator(".fund-table, [role=tab]").count()).toBe(0);
  await button(page, "Start a simple plan in a new document").click();
  await page.locator(".fund-table").waitFor();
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
  await shows(page.locator(".deal-list li").first(), "₽22,220.00");
  const overflows = () =>
    [...document.querySelectorAll("html, .deal-list, .deal-list li")].filter((one) => one.scrollWidth > one.clientWidth)
      .length;
  expect(await page.evaluate(overflows)).toBe(0);
  await page.locator(".lead a").click();
  await giveValue(page, "77000");
  await isShown(page, "profit", "4280.00");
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
  await page.waitForURL(/portfolio/);
  await openDeals(page);
  await shows(cell(page, 1, "statedUnits"), "20");
});
