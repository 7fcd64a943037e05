import {expect, test} from "vitest";
import {openDeals} from "../support/holder.js";
import {button, cell, dropFile, field, shows, useSite} from "../support/site.js";

const open = useSite();
const HEAD = "Дата;Операция;Количество паев;Стоимость пая;Сумма";
const BUY = "15.01.2024;Покупка;10;1000;10000";
const FUND = "These deals were made in";

async function dropped(lines, name = "deals.csv") {
  const page = await open("notebook?lang=en");
  await dropFile(page, name, lines.join("\n"));
  return {page, dialog: page.getByRole("dialog")};
}

test("the fund in the title is offered and added, and the reading adds up", async () => {
  const {page, dialog} = await dropped(["Выписка по счёту в ОПИФ «ВИМ - Казначейский»", HEAD, BUY]);
  await shows(dialog, "The reading adds up.");
  await expect.poll(() => field(page, FUND).inputValue()).toBe("add");
  await button(page, "Import").click();
  await page.waitForURL(/portfolio/);
  await shows(page.locator(".my-row"), "ВИМ - Казначейский");
});

test("an instrument is matched by its ISIN, and a company's share is no fund", async () => {
  const {page, dialog} = await dropped(
    [`${HEAD};ISIN`, `${BUY};RU000A1014L8`, "16.01.2024;Покупка;10;300;3000;RU0009029540"],
    "sber.csv",
  );
  await expect.poll(() => field(page, "RU000A1014L8").locator("option:checked").innerText()).toContain("Ликвидность");
  await dialog.getByText("Not funds that we know, so left out: 1").click();
  expect(await field(page, "RU0009029540").inputValue()).toBe("");
});

test("a known broker's report is named, and its columns are not asked about", async () => {
  const rows = [
    "Дата заключения|Дата расчетов|Время заключения|Наименование ЦБ|Код ЦБ|Валюта|Вид|Количество, шт.|Цена|Сумма|НКД|Комиссия Брокера|Комиссия Биржи|Номер сделки|Статус сделки",
    "03.03.2025|04.03.2025|11:00:00|LQDT ETF|LQDT|RUB|Покупка|100|1.50|150.00|0.00|0.45|0.05|501|ЗИ",
    "04.03.2025|05.03.2025|11:00:00|Ромашка ао|ROMA|RUB|Покупка|10|20.00|200.00|0.00|0.60|0.06|502|ЗИ",
  ].map((row) => `<tr><td>${row.replaceAll("|", "<td>")}`);
  const {page, dialog} = await dropped(["<html><table>", ...rows, "</table></html>"], "report.html");
  await shows(dialog, "Broker's report: Sber");
  await shows(dialog, "The reading adds up.");
  await expect.poll(() => field(page, "LQDT ETF").inputValue()).toBe("add");
  // The fund and its account.
  expect(await dialog.locator("select, input").count()).toBe(2);
});

test("a reading in doubt waits to be confirmed or corrected", async () => {
  const {page, dialog} = await dropped([HEAD, BUY, "16.02.2024;Перепоставка;5;1000;5000"]);
  await shows(dialog, "row 3: looks like a deal");
  expect(await button(page, "Import").isDisabled()).toBe(true);
  await dialog.getByLabel("I have checked").check();
  await expect.poll(() => button(page, "Import").isDisabled()).toBe(false);
  await field(page, "What row 3 is").selectOption("sell");
  await shows(dialog, "Orders read: 2.");
});

test("an opening balance is imported only with its cost", async () => {
  const {page, dialog} = await dropped([
    HEAD,
    "01.01.2024;Входящий остаток;7;;",
    BUY,
    "31.12.2024;Исходящий остаток;17;;",
  ]);
  const cost = field(page, "Paid for the opening balance");
  await field(page, FUND).selectOption({label: "Sber Balanced"});
  await button(page, "Import").click();
  await shows(dialog.getByRole("alert"), "for how much you bought the opening balance");
  await cost.fill("6543");
  await cost.blur();
  await button(page, "Import").click();
  await page.waitForURL(/portfolio/);
  await openDeals(page);
  await shows(page.locator("main"), "6,543");
});

test("a PDF is told what to ask for", async () => {
  const {dialog} = await dropped(["%PDF-1.7"], "report.pdf");
  await shows(dialog, "Ask your broker or management company for the same report in Excel");
});

test("a statement that follows earlier deals brings no opening lot", async () => {
  const {page, dialog} = await dropped([HEAD, "16.01.2023;Покупка;7;900;6300"]);
  await field(page, FUND).selectOption({label: "Sber Balanced"});
  await button(page, "Import").click();
  await page.waitForURL(/portfolio/);
  await page.locator(".my-row").waitFor();
  await dropFile(page, "next.csv", [HEAD, "01.01.2024;Входящий остаток;7;;", BUY].join("\n"));
  await field(page, FUND).selectOption({label: "Sber Balanced"});
  expect(await field(page, "Paid for the opening balance").count()).toBe(0);
  await button(page, "Import").click();
  await dialog.waitFor({state: "detached"});
  await openDeals(page);
  await shows(cell(page, 0, "amount"), "6,300");
  await shows(cell(page, 1, "amount"), "10,000");
});
