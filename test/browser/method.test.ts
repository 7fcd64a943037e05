import {expect, test} from "vitest";
import {funds, planOrders, simpleFund, simulate, totalRunning} from "../../lib/index.js";
import {button, field, grouped, PHONE, shows, textOf, useSite} from "../support/site.js";

const open = useSite();
const FIRST = {early: 110, late: 260, months: 30, discount: 2, fee: 3};

function example({early, late, months, discount, fee}) {
  const fund = simpleFund({id: "example", name: "Example", yearly: fee, exit: discount, exitDays: 1095});
  const points = [
    ["2016-01-20", 100],
    ["2017-01-20", early],
    ["2026-01-20", late],
  ];
  return simulate({
    version: 1,
    currency: "RUB",
    orders: planOrders({start: "2016-01-20", amount: "100000", topUp: "0", months}),
    market: {kind: "curve", points},
    holdings: [{fund, channel: "direct"}],
  }).holdings[0];
}

async function showsFigures(page, values) {
  const {deals, reductionInYield, costs, received} = example(values);
  await shows(page.locator("#path"), `to ₽${grouped(deals[1].price)} at the sale`);
  await shows(page.locator("#period"), `Costs take ${(reductionInYield * 100).toFixed(2)}% a year`);
  await shows(page.locator("#discount"), `takes ₽${grouped(costs.exit)}, and you receive ₽${grouped(received)}`);
  await shows(page.locator("#fee"), `The total cost is ₽${grouped(costs.total)}`);
}

test("each slider moves its chart, and every figure is the library's", async () => {
  const page = await open("method?lang=en");
  const values = {...FIRST};
  await showsFigures(page, values);
  for (const [name, value, box, label] of [
    ["fee", 1.7, "#fee", "Management fee"],
    ["discount", 0.5, "#discount", "Exit discount"],
    ["early", 130, "#path", "Market after a year"],
    ["late", 60, "#path", "Market after ten years"],
    ["months", 120, "#period", "Holding period"],
  ]) {
    const chart = page.locator(`${box} svg`);
    const before = await chart.innerHTML();
    await page.getByRole("slider", {name: label}).fill(String(value));
    await showsFigures(page, Object.assign(values, {[name]: value}));
    await expect.poll(() => chart.innerHTML()).not.toBe(before);
  }
  expect(example(values).costs.exit).toBe("0.00");
  expect(await page.locator(".observablehq--error").count()).toBe(0);
});

test("a typed value outlasts a bad one and a change of language, and the page fits a phone", async () => {
  const page = await open("method?lang=en", {viewport: PHONE});
  const fee = page.locator("#fee input[type=number]");
  await fee.fill("1.5");
  for (const bad of ["", "-1", "900"]) await fee.fill(bad);
  await showsFigures(page, {...FIRST, fee: 1.5});
  await button(page, "Рус").click();
  const total = grouped(example({...FIRST, fee: 1.5}).costs.total)
    .replace(",", " ")
    .replace(".", ",");
  await shows(page.locator("#fee"), `Всего издержек: ${total} ₽`);
  await expect.poll(() => page.locator("#fee svg").textContent()).toContain("Срок владения, лет");
  expect((await page.locator(".live").allInnerTexts()).join()).not.toMatch(/[a-z]{3}/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);
});

test("the table groups the funds by kind", async () => {
  const page = await open("method?lang=en");
  const fees = funds.filter(({kind}) => kind === "open-ended").map(({running}) => +totalRunning(running));
  await shows(page.locator("#fee table"), `Open-ended ${fees.length} ${Math.min(...fees)}% ${Math.max(...fees)}%`);
  expect(await page.locator("#fee tbody tr").count()).toBe(new Set(funds.map(({kind}) => kind)).size);
});

test("without scripts the prose reads in both languages, and no sentence lacks its figure", async () => {
  const page = await open("method", {javaScriptEnabled: false});
  const english = await textOf(page.locator("main"));
  for (const words of ["units = money ÷ (price × (1 + rate))", "A resident pays 13%", "all other rounding is ours"])
    expect(english).toContain(words);
  expect(english).not.toMatch(/The total cost is|\|\||\*\*|[а-я]{4} [а-я]{4}/);
  await field(page, "Рус").check();
  expect(await textOf(page.locator("main"))).toContain("Резидент платит 13%");
});
