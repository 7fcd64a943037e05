import {expect, test} from "vitest";
import {figureOf, giveValue, isShown, openDeals} from "../support/holder.js";
import {button, dropFile, field, shows, textOf, useSite} from "../support/site.js";

const open = useSite();
const table = (text) => `<table><tr><td>${text.replaceAll("|", "<td>").replaceAll("\n", "<tr><td>")}</table>`;

/** An invented report in Sber's layout: three funds, one of them held before the period, and a company's share. */
const reportOf = (title) =>
  `<html><meta charset="utf-8">${[
    title,
    `Наименование|ISIN ценной бумаги|Валюта рыночной цены|Количество, шт|Номинал|Количество, шт|Номинал
Управляемые акции|RU000A102E78|RUB|1000|0|3000|0
Ликвидность|RU000A1014L8|RUB|0|0|80000|0
Золото|RU000A101NZ2|RUB|0|0|50000|0
Ромашка ао|RU000A0ZZZZ1|RUB|0|0|10|0`,
    `Дата заключения|Дата расчетов|Время заключения|Наименование ЦБ|Код ЦБ|Валюта|Вид|Количество, шт.|Цена|Сумма|НКД|Комиссия Брокера|Комиссия Биржи|Номер сделки|Статус сделки
03.03.2025|04.03.2025|11:00:00|Ликвидность|LQDT|RUB|Покупка|100000|1.60|160 000.00|0.00|96.00|0.00|501|ЗИ
10.06.2025|11.06.2025|11:00:00|Золото|GOLD|RUB|Покупка|50000|2.00|100 000.00|0.00|60.00|0.00|502|ЗИ
11.08.2025|12.08.2025|11:00:00|Ромашка ао|ROMA|RUB|Покупка|10|200.00|2 000.00|0.00|1.20|0.00|503|ЗИ
25.02.2026|26.02.2026|11:00:00|Управляемые акции|AKME|RUB|Покупка|2000|200.00|400 000.00|0.00|240.00|0.00|504|ЗИ
26.02.2026|27.02.2026|11:00:00|Ликвидность|LQDT|RUB|Продажа|20000|1.90|38 000.00|0.00|22.80|0.00|505|ЗИ`,
  ]
    .map(table)
    .join("")}</html>`;

async function dropReport(page, title = "Отчёт брокера") {
  await dropFile(page, "report.html", reportOf(title));
  await shows(page.getByRole("dialog"), "The reading adds up.");
}

async function giveOpeningLot(page) {
  await field(page, "Paid for the opening balance").fill("150000");
  await field(page, "Bought on").fill("15.05.2024");
  await field(page, "Bought on").blur();
}

const picture = (page, name) =>
  process.env.SCREENSHOTS && page.screenshot({path: `${process.env.SCREENSHOTS}/report-${name}.png`, fullPage: true});

test("a broker's report of three funds and a share goes to the printed page", async () => {
  const page = await open("?lang=en");
  await dropReport(page);
  await shows(page.getByRole("dialog"), "so left out: 1");
  await giveOpeningLot(page);
  await picture(page, "dialog");
  await button(page, "Import").click();
  await page.waitForURL(/portfolio/);
  await shows(page.locator(".left-out"), "Ромашка ао");
  expect(await page.locator(".holdings-list h2").allInnerTexts()).toEqual(["Broker: Sber"]);
  expect(await page.locator(".my-row").count()).toBe(3);

  // Two funds were dealt in last week: 80,000 units at 1.90 and 3,000 at 200. The gold's price is from June.
  await isShown(page, "value", "752000.00");
  await shows(page.locator('.my-row[data-verdict="needs"]'), "Золото");
  await giveValue(page, "130000", 1);
  await isShown(page, "value", "882000.00");
  // 882,000 held and 37,977.20 received, for 810,000 and 396 of commission.
  await isShown(page, "profit", "109581.20");
  await page
    .locator('.my-row:is([data-verdict="move"], [data-verdict="wait"])', {hasText: "Управляемые акции"})
    .waitFor();
  const [stay, proposed] = [await figureOf(page, "stay"), await figureOf(page, "proposed")];
  expect(Number(proposed)).toBeGreaterThan(Number(stay));
  await picture(page, "rows");

  // The same report again adds nothing, and asks nothing.
  await dropReport(page);
  await button(page, "Import").click();
  await page.getByRole("dialog").waitFor({state: "detached"});
  await isShown(page, "value", "882000.00");
  await isShown(page, "proposed", proposed);

  const pdf = await page.pdf({format: "A4"});
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
  await page.emulateMedia({media: "print"});
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  expect(await page.locator("main h2:visible").allInnerTexts()).toEqual(["Now", "Proposed", "Cost of moving", "Steps"]);
  const printed = await textOf(page.locator(".handout"));
  for (const part of ["Ликвидность", "Золото", "Управляемые акции", "₽882,000"]) expect(printed).toContain(part);
  expect(await page.locator('.handout [data-figure="proposed"]').getAttribute("data-value")).toBe(proposed);
  await picture(page, "printed");
}, 120_000);

test("the report of an ИИС asks for the salary, and its opening lot is in the row's sheet", async () => {
  const page = await open("portfolio?lang=en");
  await dropReport(page, "Договор на ведение индивидуального инвестиционного счета");
  await giveOpeningLot(page);
  await button(page, "Import").click();
  await shows(page.getByRole("dialog").getByRole("alert"), "enter your salary");
  await field(page, "Salary a year, before tax").fill("1800000");
  await button(page, "Import").click();
  await expect.poll(() => textOf(page.locator(".holdings-list h2"))).toMatch(/^(IIS|ИИС): Sber/);
  await openDeals(page, 2);
  await shows(page.locator(".sheet"), "15 May 2024");
  await shows(page.locator(".sheet"), "150,000");
  await picture(page, "sheet");
});
