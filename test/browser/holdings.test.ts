import {expect, test} from "vitest";
import {button, field, ready, shows, textOf, useSite} from "../support/site.js";

const open = useSite();

async function inFund(label, lang = "en") {
  const page = await open(`inside?lang=${lang}&tab=assets`);
  const funds = field(page, lang === "en" ? "Fund" : "Фонд");
  await funds.selectOption({label: await funds.locator("option", {hasText: label}).innerText()});
  return page;
}

test("the example's futures are a breach for Sber until they are removed, and the change is kept", async () => {
  const page = await inFund("Sber");
  await shows(page.locator(".lead"), "Breaches of this fund's rules: 1. The first: assets that");
  await shows(page.locator(".limit-checks tbody tr").first(), "may not hold (Futures on the dollar) §23.1");
  await page.getByRole("button", {name: /Futures on the dollar/}).click();
  await button(page, "Remove this position").click();
  await shows(page.locator(".lead"), "no breach is found");
  await button(page, "Add an earlier day").click();
  await field(page, "Date").fill("2024-01-01");
  await page.keyboard.press("Enter");
  await shows(page.locator(".limit-checks"), "met on 57 of 57 working days");
  await page.reload();
  await ready(page);
  await shows(page.locator(".lead"), "within all");
});

test("a position asks what the fund's rules turn on, and a loan is judged", async () => {
  const page = await inFund("Alfa-Capital");
  await page.getByRole("button", {name: /Futures on the dollar/}).click();
  expect(await field(page, "CFI code").count()).toBe(0);
  await field(page, "Held to hedge").selectOption("No");
  await shows(page.locator(".limit-checks"), "The rule asks: “Held to hedge”.");
  await page.getByText("Debts, outflows and dates").click();
  await button(page, "Add a row").click();
  await field(page, "Loans, repos and deliveries, row 1: Amount").fill("20000000");
  await page.keyboard.press("Enter");
  await shows(page.locator(".limit-checks"), "Borrowing §30 up to 10% 25%");
});

test("every company over BCS's limit has a row of its own", async () => {
  const page = await inFund("BCS");
  await page.getByText("Import a portfolio").click();
  const bonds = Object.entries({Grid: 18, Rail: 20, Port: 17}).map(
    ([name, value]) => `${name};ru-corporate-bond;${name};${value}`,
  );
  await page.locator("textarea").fill(["Name;Class;Issuer;Value", ...bonds, "State;federal-bond;Russia;45"].join("\n"));
  await page.locator(".pasted-cells + .actions button").click();
  for (const [i, text] of [
    "(Rail) §23.1.1 up to 10% 20%",
    "(Grid) §23.1.1 up to 10% 18%",
    "(Port) §23.1.1 up to 10% 17%",
  ].entries())
    await shows(page.locator(".limit-checks tbody tr").nth(i), text);
});

test("a pasted run of portfolios is read in Russian, and a bad row is named", async () => {
  const page = await inFund("Альфа-Капитал", "ru");
  await page.getByText("Загрузить портфель").click();
  const paste = async (kind) => {
    await page
      .locator("textarea")
      .fill(
        [
          "Дата;Название;Класс;Эмитент;Стоимость;Проспект зарегистрирован",
          "29.03.2024;Вклад;Вклад;Банк;300,00;",
          `29.03.2024;Выпуск;${kind};Завод;700,00;нет`,
          "01.03.2024;Счёт;Счёт в банке;Банк;1000,00;",
        ].join("\n"),
      );
    await page.locator(".pasted-cells + .actions button").click();
  };
  await paste("Вексель");
  expect(await textOf(page.locator(".notice.bad"))).toMatch(/трока 3.*Вексель/);
  await paste("Российская корпоративная облигация");
  await shows(page.locator(".limit-checks"), "выполнено в 1 из 20 рабочих дней, не выполнено в 19; нужно 14");
  await shows(page.locator(".limit-checks"), "Условие: «Проспект зарегистрирован»");
});

test("a clause shows our paraphrase, and T-Capital's page says that it may borrow without limit", async () => {
  const page = await inFund("Alfa-Capital");
  await page.locator(".limit-checks").getByRole("button", {name: /§28/}).first().click();
  await shows(page.locator(".paraphrase"), "10%");
  const fund = await open("funds/t-capital-bonds-plus?lang=en");
  await shows(fund.locator(".fund-profile strong:visible"), "limit");
});
