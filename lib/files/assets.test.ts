import {expect, test} from "vitest";
import {problemsOf} from "../basics/validate.js";
import {readAssets} from "./assets.js";
import {openSheets} from "./index.js";

const sheetOf = async (...lines) => (await openSheets(lines.join("\n")))[0];
async function faults(...lines) {
  const sheet = await sheetOf(...lines);
  return problemsOf(() => readAssets(sheet, "USD")).map(({field, code}) => `${field} ${code}`);
}

test("a Russian table is read, without its total, and its other columns are named", async () => {
  const sheet = await sheetOf(
    "Название;Вид;Сумма;Количество;Номинал;Цена закрытия;Дата цены;Эмитент — нерезидент;ISIN",
    "Счёт;Деньги на счёте;62 000,50;;;;;нет;",
    "Выпуск 1;Корпоративные облигации;;200;1 000;98,5;12.03.2024;да;XS1",
    "Итого;;62 000,50;;;;;;",
  );
  const bond = {quantity: "200", face: "1000", price: "98.5", priceDate: "2024-03-12", nonResident: true};
  expect(readAssets(sheet, "USD")).toEqual({
    assets: [
      {name: "Счёт", kind: "account", amount: expect.stringMatching(/^62000\.50?$/)},
      {name: "Выпуск 1", kind: "corporate-bond", ...bond},
    ],
    unread: ["ISIN"],
  });
});

test("a second column for one field is named as unread", async () => {
  expect(readAssets(await sheetOf("kind,quantity,price,close", "share,1,2,3"), "USD").unread).toEqual(["close"]);
});

test("each bad row is named, with its field", async () => {
  expect(
    await faults(
      "kind,amount,currency,due,non-resident",
      "yacht,1,USD,,",
      "account,1,EUR,,",
      "receivable,1,usd,soon,",
      "account,-1,,,",
      "share,,,,perhaps",
    ),
  ).toEqual([
    "row 2.kind not-one-of",
    "row 3.currency not-one-of",
    expect.stringMatching(/^row 4\.due /),
    expect.stringMatching(/^row 5\.amount /),
    "row 6.nonResident not-one-of",
  ]);
});

test("a table needs kinds, rows and real numbers", async () => {
  expect(await faults("name,amount", "Cash,1")).toEqual(["file showcase-columns"]);
  expect(await faults("kind,amount")).toEqual(["file too-few"]);
  expect(await faults("kind,amount", "account,lots")).toEqual(["row 2 not-a-number"]);
});
