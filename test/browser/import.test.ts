import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {button, DESKTOP, dropFile, field, PHONE, shows, useSite} from "../support/site.js";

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
  ["en", DESKTOP, "Instrument in the file", "These deals were made in", "Import", "Skipped: another instrument"],
  ["ru", PHONE, "Инструмент в файле", "Фонд, в котором прошли сделки", "Импортировать", "Пропущена: другой инструмент"],
])("a statement asks which instrument, and leads to the notebook, in %s", async (language, viewport, instrument, fund, action, skipped) => {
  const page = await open(`compare?lang=${language}`, {viewport});
  await drop(page, "orders-two-funds.csv");
  await field(page, instrument).selectOption("RU000TEST002");
  await shows(page.getByRole("dialog"), skipped);
  await field(page, fund).selectOption("1");
  await page.getByText(skipped).scrollIntoViewIfNeeded(); await page.screenshot({path: `/tmp/st-${language}.png`}); // SHOT
  await button(page, action).click();
  await page.waitForURL(/notebook/);
  await shows(page.getByRole("grid").first(), "800");
});
