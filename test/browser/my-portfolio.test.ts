import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {adviseMine, reviewMine} from "../../lib/mine/index.js";
import {parseNotebook, readNotebookLink, writeNotebookLink} from "../../lib/notebook/index.js";
import {statement} from "../../src/i18n/statement.js";
import {askedOf, atManager, HELD, linkToMine, listed, typedRow} from "../support/my-funds.js";
import {
  button,
  documentNames,
  downloaded,
  field,
  goTo,
  PHONE,
  STARTING,
  shared,
  shows,
  textOf,
  useSite,
} from "../support/site.js";

const open = useSite();
const figure = (page, name) => page.locator(`.my-funds [data-figure="${name}"]`).first().getAttribute("data-value");
const isShown = (page, name, value) => expect.poll(() => figure(page, name), {timeout: 20_000}).toBe(value);
const roubles = (sum) => `₽${Math.round(Number(sum)).toLocaleString("en")}`;

async function add(page, number, facts) {
  await field(page, "Add a fund").fill(listed(number).isin);
  await page.locator(".found li button").first().click();
  for (const [label, text] of Object.entries(facts)) await field(page, label).fill(text);
  await button(page, "Add to my portfolio").click();
}

test("rows typed on a phone give the library's figures, and are edited, removed and undone", async () => {
  const page = await open("portfolio?lang=en", {viewport: PHONE, hasTouch: true});
  await add(page, "0011", {"Value today": "900 000", "First bought": "2031", "Monthly top-up": "5000"});
  await shows(page.getByRole("dialog"), "That day has not come yet");
  await shows(page.getByRole("dialog"), "Fill this in");
  await field(page, "First bought").fill("03.2021");
  await field(page, "Bought for").fill("400000");
  await button(page, "Add to my portfolio").click();
  await add(page, "0007", {"Value today": "520000", "First bought": "2023", "Bought for": "350000"});
  await add(page, "3915", {"Value today": "240000", "First bought": "15.01.2025", "Bought for": "200000"});

  const [{total, tax}, advice] = [reviewMine(askedOf(HELD)), adviseMine(askedOf(HELD))];
  await isShown(page, "value", total.value);
  await isShown(page, "stay", advice.stay);
  const shown = await Promise.all(["profit", "if-sold", "tax", "proposed"].map((name) => figure(page, name)));
  expect(shown).toEqual([total.profit, total.ifSold.cash, tax.due, advice.proposed.moved]);
  await shows(
    page.locator(".lead"),
    `${roubles(total.cost.amount)}, a year, and the cheapest funds like yours would take ${roubles(total.cheapest.amount)}`,
  );
  expect(await page.locator(".holdings-list h2").allInnerTexts()).toEqual(["УК «Первая»", "Broker"]);
  expect(await page.locator(".my-row").evaluateAll((rows) => rows.map((row) => row.dataset.verdict))).toEqual(
    advice.rows.map(({verdict}) => verdict),
  );
  await page.locator(".my-row > .line").first().click();
  await isShown(page, "kept", advice.rows[0].stay);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(PHONE.width);

  await button(page, "Edit").click();
  await field(page, "Value today").fill("1000000");
  await button(page, "Save").click();
  await isShown(page, "value", "1760000.00");
  await button(page, "Remove").click();
  await isShown(page, "value", "760000.00");
  await button(page, "Undo").first().click();
  await isShown(page, "value", "1760000.00");
  await button(page, "Undo").first().click();
  await isShown(page, "value", total.value);
  await page.reload();
  await isShown(page, "stay", advice.stay);
});

test("the page's link and the document's file carry the funds, and other pages' links do not", async () => {
  const page = await open(await linkToMine(HELD));
  const {mine} = askedOf(HELD);
  const stay = await figure(page, "stay");
  expect((await documentNames(page))[0]).toMatch(/^My portfolio: .* and 1 more/);
  const {link, contents} = await shared(page);
  expect(contents).toContain("Your portfolio, with its accounts");
  expect(JSON.parse(readFileSync(await downloaded(page, "Download the document"), "utf8")).mine).toEqual(mine);
  await page.keyboard.press("Escape");
  await isShown(await open(link), "stay", stay);
  for (const name of ["Compare", "Notebook"]) {
    await goTo(page, name);
    const other = await shared(page);
    expect(other.contents).not.toContain("portfolio");
    expect((await readNotebookLink(new URL(other.link).hash)).mine).toBeUndefined();
    await page.keyboard.press("Escape");
  }
});

test("“Try it” opens a copy that comes to the promised sum, and leaves the original", async () => {
  const funds = {accounts: [atManager(typedRow("0011", "900000", "2021-03-15", "400000", "5000"))]};
  const page = await open(await linkToMine(funds));
  const stay = await figure(page, "stay");
  await page.locator(".my-row > .line").click();
  const promised = await figure(page, "moved");
  expect(Number(promised)).toBeGreaterThan(Number(stay));
  await button(page.locator(".ways .best"), "Try it").click();
  await isShown(page, "stay", promised);
  expect(await page.locator(".my-row .chip").allInnerTexts()).toEqual(["Sale planned", "No units today"]);
  await shows(page.locator(".outlook .says"), "With the planned orders");
  expect((await documentNames(page))[0]).toMatch(/^Trial: moving out of/);
  await page.locator(".page-notice button").first().click();
  await isShown(page, "stay", stay);
});

test("a row on an IIS asks for the salary, is kept, and gives the library's figures", async () => {
  const page = await open("portfolio?lang=en");
  await add(page, "3915", {"Value today": "240000", "First bought": "15.01.2025"});
  await field(page, "Bought for").fill("200000");
  await button(page, "On an IIS").click();
  await button(page, "Add to my portfolio").click();
  await shows(page.getByRole("dialog"), "Fill this in");
  await field(page, "Yearly pay").fill("1800000");
  await field(page, "IIS opened").fill("03.06.2024");
  await button(page, "Add to my portfolio").click();
  const rows = [typedRow("3915", "240000", "2025-01-15", "200000")];
  const asked = askedOf({accounts: [{kind: "iis", salary: "1800000", opened: "2024-06-03", rows}]});
  await isShown(page, "if-sold", reviewMine(asked).total.ifSold.cash);
  await page.reload();
  await isShown(page, "stay", adviseMine(asked).stay);
  expect(await page.locator(".holdings-list h2").allInnerTexts()).toEqual(["IIS"]);
});

test("the ways to act on a row stand side by side on a laptop in Russian", async () => {
  const page = await open(await linkToMine(HELD, "ru"), {viewport: {width: 1280, height: 800}});
  await figure(page, "stay");
  await page.locator(".my-row > .line").first().click();
  const tops = await page.locator(".ways .sum").evaluateAll((all) => all.map((one) => one.getBoundingClientRect().top));
  expect(tops.length).toBeGreaterThan(2);
  expect(new Set(tops).size).toBe(1);
});

const inDollarFund = (more) => ({
  version: 1,
  holdings: [{fund: "bcs-intl-bonds", channel: "agent"}],
  ...STARTING,
  ...more,
});
const linkTo = async (notebook) => `portfolio.html?lang=en#${await writeNotebookLink(notebook)}`;

test("a stored account in another currency than the rows is named, with the way to its deals", async () => {
  const orders = [{type: "buy", date: "2025-02-06", amount: "5000"}];
  const stored = parseNotebook(inDollarFund({currency: "USD", account: 0, orders}));
  const page = await open(await linkTo(parseNotebook({...stored, mine: HELD})));
  await shows(page.locator(".other-currency"), "Your deals in BCS Bonds are in USD and this portfolio is in RUB");
  expect(await page.locator(".other-currency a").getAttribute("href")).toContain("notebook");
});

test("a statement in roubles is refused for a dollar fund, and one in dollars is taken", async () => {
  const page = await open(await linkTo(parseNotebook(inDollarFund({currency: "RUB", orders: []}))));
  const dialog = page.getByRole("dialog");
  const take = async (amount, price) => {
    const buffer = Buffer.from(
      `Дата;Операция;Сумма;Количество паёв;Цена пая\n06.02.2025;Покупка;${amount};10;${price}`,
    );
    await page.locator(".adding input[type=file]").setInputFiles({name: "deals.csv", mimeType: "text/csv", buffer});
    await dialog.getByLabel(statement.fund.en, {exact: true}).selectOption("0");
    await dialog.locator(".dialog-foot .primary").click();
  };
  await take("90000 ₽", "9000");
  await shows(dialog, "This statement is in RUB, but the units of BCS Bonds are priced in USD.");
  expect(await page.locator(".my-row").count()).toBe(0);
  await page.keyboard.press("Escape");
  await take("1000 $", "100");
  await shows(page.locator(".my-row"), "BCS Bonds");
});

const TEN = {
  accounts: ["0007", "0011", "0051", "0089", "0092", "0095", "0120", "0500", "3428", "5712"].map((number) =>
    atManager(typedRow(number, "900000", "2021-03-15", "400000", "5000")),
  ),
};

test.each([
  ["three funds", HELD, "en", ["Now", "Proposed", "Cost of moving", "Steps"]],
  ["six funds", {accounts: TEN.accounts.slice(0, 6)}, "ru", ["Сейчас", "Предложение", "Цена перехода", "Что сделать"]],
  ["ten funds", TEN, "ru", ["Сейчас", "Предложение", "Цена перехода", "Что сделать"]],
])("%s print on one A4 page", async (_, funds, lang, headings) => {
  const page = await open(await linkToMine(funds, lang));
  const proposed = await figure(page, "proposed");
  const pdf = await page.pdf({format: "A4"});
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.emulateMedia({media: "print"});
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await page.locator("main h2:visible").allInnerTexts()).toEqual(headings);
  expect(await page.locator('.handout [data-figure="proposed"]').getAttribute("data-value")).toBe(proposed);
  expect(await textOf(page.locator(".handout .assumes"))).toMatch(/not investment or tax advice|не инвестиционная/);
});
