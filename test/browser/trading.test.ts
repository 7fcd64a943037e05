import {expect, test} from "vitest";
import {simpleFund} from "../../lib/index.js";
import {buy, scenarioOf, sell, table} from "../support/scenarios.js";
import {
  cell,
  DESKTOP,
  field,
  linkTo,
  moneyBack,
  openEachFund,
  PHONE,
  shows,
  textOf,
  type,
  useSite,
} from "../support/site.js";

const open = useSite();
const holding = (id, terms) => ({fund: {...simpleFund({id, name: id, yearly: "0"}), ...terms}, channel: "direct"});
const paying = holding("paying", {payouts: {every: "quarter", percent: "12"}});
const traded = {...holding("traded", {kind: "exchange-traded"}), broker: {percent: "0.1", spread: "0.2"}};
const orders = [buy("2024-01-16", "10500"), sell("2024-04-19")];
const scenario = scenarioOf(orders, {}, {holdings: [traded, paying, holding("plain")]});
const BROKEN = /undefined|NaN|[{}]|\*\*|\[\[/;

async function picture(page, name) {
  if (process.env.SCREENSHOTS) await page.screenshot({path: `${process.env.SCREENSHOTS}/${name}.png`, fullPage: true});
}

test("a broker and payouts are set only where a fund has them, and move its figures", async () => {
  const page = await open(await linkTo("?lang=en", scenario));
  expect(await moneyBack(page)).toContain("10460.00");
  await openEachFund(page);
  await field(page, "Broker's commission").fill("0");
  await expect.poll(() => moneyBack(page)).toContain("10480.00");
  expect(await page.locator("fieldset.trading").count()).toBe(1);
  await field(page, "Payouts").selectOption("keep");
  await shows(page.locator('.fund-table [data-fund="paying"]'), "has no rank");
  await picture(page, "trading-compare");
});

test.each(["holding-period", "risk"])("%s answers for both kinds of fund", async (route) => {
  const page = await open(await linkTo(`${route}?lang=en`, scenario));
  await expect
    .poll(() => textOf(page.locator("main .answer").first()), {timeout: 40_000})
    .toMatch(/traded|paying|plain/);
  expect(await textOf(page.locator("main"))).not.toMatch(BROKEN);
});

test("a payout is typed in the sheet, and taxed", async () => {
  const prices = table(["2024-01-16", "1000"], ["2024-03-29", "970"]);
  const given = scenarioOf([orders[0], buy("2024-03-29", "3000")], {...paying, prices}, {tax: "auto"});
  const page = await open(await linkTo("notebook?lang=en", given));
  await type(page, 1, "type", "Payout");
  await shows(cell(page, 1, "type"), "Payout");
  await shows(page.locator(".sheet"), "2,610.00");
});

test.each([
  ["broker", "en", DESKTOP, "whole units"],
  ["payouts", "ru", PHONE, "вычитается из цены"],
])("the lesson on %s states its rule (%s)", async (lesson, lang, viewport, rule) => {
  const page = await open(`lessons?lang=${lang}#lesson=${lesson}`, {viewport});
  await shows(page.locator("main"), rule);
  expect(await textOf(page.locator("main"))).not.toMatch(BROKEN);
  await picture(page, `trading-${lesson}`);
});
