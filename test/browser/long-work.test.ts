import {expect, test} from "vitest";
import {exitCurves} from "../../lib/analysis/index.js";
import {shiftDate, simpleFund, simulate} from "../../lib/index.js";
import {fault} from "../support/faults.js";
import {allFive, buy, growth, scenarioOf, sell} from "../support/scenarios.js";
import {
  button,
  cell,
  dropFile,
  field,
  grouped,
  linkTo,
  moneyBack,
  openPaths,
  shows,
  type,
  useSite,
} from "../support/site.js";

const open = useSite();
const daily = (count) =>
  Array.from({length: count}, (_, days) => buy(shiftDate("2015-01-12", {days: days >> 1}), "40000"));
const LONG = scenarioOf([...daily(1400), sell("2020-06-02")], {}, {holdings: allFive, market: growth("10")});

test("a long plan is compared in a worker, with the library's figures, and can be cancelled", async () => {
  const page = await open("?lang=en");
  await dropFile(page, "long.json", JSON.stringify({...LONG, orders: daily(20_000)}));
  await page.getByRole("progressbar").waitFor();
  await button(page, "Cancel").click();
  await shows(page.locator(".job"), "Cancelled");
  await dropFile(page, "long.json", JSON.stringify(LONG));
  await expect
    .poll(() => moneyBack(page), {timeout: 60_000})
    .toEqual(simulate(LONG).holdings.map(({received}) => received));
});

test("a long sheet still shows a deal's arithmetic", async () => {
  const page = await open("notebook?lang=en");
  await dropFile(page, "long.json", JSON.stringify(scenarioOf(daily(6100))));
  await expect.poll(() => cell(page, 0, "units-0").innerText(), {timeout: 60_000}).toBe("39.60396");
  await cell(page, 0, "charge-0").click();
  await shows(page.locator(".formula"), "Premium: 40,000.00");
});

test("Holding period and Risk take a fund's events into account", async () => {
  const orders = [
    buy("2024-01-16", "100000"),
    {type: "split", date: "2024-06-04", ratio: "10"},
    sell("2024-09-03", "500"),
    sell("2025-01-14"),
  ];
  const scenario = scenarioOf(orders, {}, {market: growth("10")});
  expect(exitCurves(scenario, {years: 2}).basis.ledger).toBe("exact");
  const page = await open(await linkTo("holding-period?lang=en", scenario));
  await shows(page.locator("#wait"), grouped(simulate(scenario).holdings[0].received));
  await page.goto(page.url().replace("holding-period", "risk"));
  await expect.poll(() => page.locator("#risk .job").innerText(), {timeout: 60_000}).toContain("Paths run");
});

test("unlike sales are not ranked until the sale is a share, and the fund that returns most is named", async () => {
  const page = await open(await linkTo("?lang=en", fault("sale-by-units")));
  await shows(page.locator(".lead"), "takes 100% of Alfa-Bank Belarus but 5% of T-Capital");
  await page.goto(page.url().replace("?", "notebook?"));
  await type(page, 1, "units", "50%");
  await shows(cell(page, 1, "units"), "50%");
  await page.goBack();
  await shows(page.locator(".lead"), "Costs take");
  const scenario = fault("cheapest-returns-less");
  await page.goto(await linkTo(page.url(), scenario));
  await expect.poll(() => page.locator(".lead").innerText()).toMatch(/₽1,300,000 you pay in\.$/);
  const leaflet = (id, yearly, percent) => ({
    fund: simpleFund({id, name: id, yearly}),
    channel: "direct",
    market: {kind: "growth", percent},
  });
  const offers = {
    ...scenario,
    orders: [...scenario.orders, {type: "sell", date: "2020-02-10", units: "all"}],
    holdings: [leaflet("cheap", "1", "5"), leaflet("dear", "2", "20")],
  };
  const [cheap, dear] = simulate(offers).holdings;
  const lead = Math.round(dear.received - cheap.received).toLocaleString("en");
  await page.goto(await linkTo(page.url(), offers));
  await shows(page.locator(".answer"), "Cheapest of those you added: cheap (yours).");
  await shows(page.locator(".answer"), `But their markets differ, and dear (yours) returns ₽${lead} more.`);
});

test("prices that miss a split are warned of at the answer, and can be marked as adjusted", async () => {
  const page = await open(await linkTo("?lang=en", fault("adjusted-prices")));
  await shows(page.locator(".answer"), "do not fit a split");
  await openPaths(page);
  await field(page, "These prices are already adjusted for splits").check();
  await shows(page.locator(".fund-table"), "₽214,529");
});
