import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {openSheets, readStatement} from "../../lib/files/index.js";
import {funds} from "../../lib/index.js";
import {openDeals} from "../support/holder.js";
import {button, DESKTOP, downloaded, dropFile, field, PHONE, shows, useSite} from "../support/site.js";

const open = useSite();
const drop = (page, name) => dropFile(page, name, readFileSync(`test/faults/files/${name}`));

test.each([
  ["prices-1904-dates.xlsx", "from 16 Jan 2024 to 18 Jan 2024"],
  ["prices-binary.xls", "from 16 Jan 2024 to 18 Jan 2024"],
  ["prices-html-table.xls", "from 13 Mar 2025 to 17 Mar 2025"],
  ["prices-moex-iss.json", "from 13 Mar 2025 to 17 Mar 2025"],
])("%s opens in the import dialog, far from UTC", async (name, dates) => {
  const page = await open("notebook?lang=en", {timezoneId: "Pacific/Pago_Pago"});
  await drop(page, name);
  await shows(page.getByRole("dialog"), `Rows read: 3, ${dates}`);
});

test.each([
  ["en", DESKTOP, "Fund or currency", "Import", "0.582"],
  ["ru", PHONE, "Фонд или валюта", "Импортировать", "0,582"],
])("a file with several currencies asks which, in %s", async (language, viewport, label, action, value) => {
  const page = await open(`notebook?lang=${language}`, {viewport});
  await drop(page, "rates-cbr-daily.xml");
  await field(page, label).waitFor();
  expect(await button(page, action).isDisabled()).toBe(true);
  await field(page, label).selectOption("JPY");
  await shows(page.getByRole("dialog"), value);
  expect(await button(page, action).isDisabled()).toBe(false);
});

test("a file with a sheet for each fund asks which", async () => {
  const page = await open("notebook?lang=en");
  await dropFile(page, "funds.json", JSON.stringify({a: [["2025-03-14", 5.25]], b: [["2025-03-14", 6.75]]}));
  await shows(page.getByRole("dialog"), "different prices for the same dates");
  expect(await button(page, "Import").isDisabled()).toBe(true);
  await field(page, "Sheet").selectOption({label: "b"});
  await shows(page.getByRole("dialog"), "6.75");
});

test.each([
  ["en", DESKTOP, "Import"],
  ["ru", PHONE, "Импортировать"],
])(
  "a statement asks which of its instruments are funds, and leads to My portfolio, in %s",
  async (language, viewport, action) => {
    const page = await open(`?lang=${language}`, {viewport});
    await drop(page, "orders-two-funds.csv");
    await field(page, "RU000TEST002").selectOption("1");
    await button(page, action).click();
    await page.waitForURL(/portfolio/);
    await shows(page.locator(".left-out"), "RU000TEST001");
    await openDeals(page);
    await shows(page.locator("main"), "800");
  },
);

test.each([
  ["en", "Share", "Export", "These deals were made in", "an export of an account in"],
  ["ru", "Поделиться", "Выгрузить", "Фонд, в котором прошли сделки", "выгружен со счёта в фонде"],
])(
  "exports lead with the account's fund and read back as the same orders, in %s",
  async (language, share, action, fund, from) => {
    const orders = [
      {type: "buy", date: "2024-01-16", amount: "50000.5", stated: {price: "1000.125", units: "49.5"}},
      {type: "buy", date: "2024-02-16", amount: "20000", every: "month", until: "2024-05-16", rise: "5"},
      {type: "sell", date: "2024-06-18", units: "1.125", stated: {cash: "1100", tax: "3"}},
      {type: "sell", date: "2024-07-18", amount: "1000"},
      {type: "sell", date: "2024-08-19", share: "50"},
      {type: "sell", date: "2024-09-18", units: "all"},
    ];
    const inRoubles = funds.filter(({currency}) => currency === "RUB");
    const holdings = inRoubles.slice(0, 2).map(({id, channels}) => ({fund: id, channel: channels[0].id}));
    const market = {kind: "growth", percent: "10"};
    const page = await open(`notebook?lang=${language}`);
    await dropFile(
      page,
      "mine.json",
      JSON.stringify({version: 1, currency: "RUB", market, holdings, account: 1, orders}),
    );
    await shows(page.locator(".sheet"), "50");
    await button(page, share).click();
    const saved = async (format) => openSheets(readFileSync(await downloaded(page, `${action} ${format}`)));
    const [text, book] = [await saved("CSV"), await saved("XLSX")];
    expect(text[0].rows[1][0]).toBe(inRoubles[1].shortName[language]);
    expect(book[0].rows[1][1]).toBe(inRoubles[1].shortName[language]);
    expect(readStatement(text).orders).toEqual(orders);
    expect(readStatement(book).orders).toEqual(orders);

    const file = readFileSync(await downloaded(page, `${action} XLSX`));
    await page.keyboard.press("Escape");
    await dropFile(page, "fundcost.xlsx", file);
    await expect.poll(() => field(page, fund).inputValue()).toBe("1");
    await shows(page.getByRole("dialog"), `${from} ${inRoubles[1].shortName[language]}`);
  },
);
