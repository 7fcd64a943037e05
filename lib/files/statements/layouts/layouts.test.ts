import {describe, expect, test} from "vitest";
import {openSheets, readStatement} from "../../index.js";

// Every report here is invented. Only the headings are the brokers'.

const sheet = (text: string, name = "1") => ({name, rows: text.split("\n").map((line) => line.split("|"))});
const read = (text: string, options = {}) => readStatement([sheet(text)], options);
const skips = ({rows}) => rows.flatMap(({row, skipped}) => (skipped ? `${row} ${skipped}` : []));
const buy = (date, amount, stated) => ({type: "buy", date, amount, stated});
const sell = (date, units, stated) => ({type: "sell", date, units, stated});

describe("Sber's web page", () => {
  const DEALS = `Дата заключения|Дата расчетов|Время заключения|Наименование ЦБ|Код ЦБ|Валюта|Вид|Количество, шт.|Цена&sup2;|Сумма|НКД⁴|Комиссия Брокера|Комиссия Биржи|Номер сделки|Статус сделки⁵
1|2|3|4|5|6|7|8|9|10|11|12|13|14|15
Площадка: Фондовый рынок
03.03.2025|04.03.2025|11:00:00|Фонд Ромашка|ROMA|RUB|Покупка|100|15.50|1 550.00|0.00|4.65|0.47|501|ЗИ
31.03.2025|01.04.2025|12:00:00|Фонд Ромашка|ROMA|RUB|Продажа|30|16.00|480.00|0.00|1.44|0.00|502|ЗО
Итого, RUB|||||||||2 030.00|0.00|6.09|0.47`;
  const OTHERS = [
    `Наименование|ISIN ценной бумаги|Валюта рыночной цены|Количество, шт|Номинал|Количество, шт|Номинал
Фонд Ромашка|RU000A0ZZZZ1|RUB|20|0|120|0`,
    `Дата|Торговая площадка|Описание операции|Валюта|Сумма зачисления|Сумма списания
02.03.2025|Фондовый рынок|Зачисление д/с|RUB|5 000.00|0.00`,
    `Валютный инструмент|Дата заключения|Вид|Количество базовой валюты лота|Цена|Сумма сделки в сопряженной валюте
CNYRUB|05.03.2025|Покупка|10.00|12.00|120.00`,
  ];
  const html = (table: string) =>
    `<table><tr><td>${table.replaceAll("|", "<td>").replaceAll("\n", "<tr><td>")}</table>`;
  const page = async (deals: string, options = {}) =>
    readStatement(
      await openSheets(new TextEncoder().encode(`<html>${[...OTHERS, deals].map(html).join("")}`)),
      options,
    );

  test("gives the deals with both commissions, and the unsettled sale is not yet in the balance", async () => {
    const reading = await page(DEALS);
    expect(reading).toMatchObject({layout: {id: "sber-html"}, problem: undefined, currency: "RUB", doubts: []});
    expect(reading.orders).toEqual([
      buy("2025-03-03", "1550", {price: "15.5", units: "100", charge: "5.12"}),
      sell("2025-03-31", "30", {price: "16", cash: "478.56", charge: "1.44"}),
    ]);
    const instrument = {name: "Фонд Ромашка", isin: "RU000A0ZZZZ1", ticker: "ROMA"};
    expect(reading.holdings).toMatchObject([{instrument, opening: "20", closing: "120"}]);
    expect(reading.proof).toEqual({checked: {amount: 2, balance: 1, total: 3}, mismatches: []});
  });

  test("a lost row shows in the balance and the totals", async () => {
    const {proof} = await page(DEALS.replace(/03\.03\.2025.*\n/, ""));
    expect(proof.mismatches.map(({check, stated, computed}) => [check, stated, computed])).toEqual([
      ["balance", "120", "20"],
      ["total", "2030", "480"],
      ["total", "6.09", "1.44"],
      ["total", "0.47", "0"],
    ]);
  });

  test("a new status is asked about, and the answer is taken", async () => {
    const odd = DEALS.replace("ЗО", "Ж");
    const doubts = [{code: "unknown-in-layout", rows: [5]}];
    expect(await page(odd)).toMatchObject({problem: {code: "which-reading"}, orders: [], doubts});
    expect((await page(odd, {confirm: true})).orders).toHaveLength(2);
    expect((await page(odd, {rows: {5: "sell"}})).orders).toHaveLength(2);
    expect((await page(odd, {rows: {5: "skip"}})).orders).toHaveLength(1);
  });

  test("a top-up is no deal", async () => {
    expect(await page("")).toMatchObject({problem: {code: "no-deals"}, orders: [], holdings: []});
  });
});

test("Sber's workbook: a bond is priced in money with its interest, and a repo is left out", () => {
  const text = `Номер сделки|Дата заключения|Код финансового инструмента|Тип финансового инструмента|Операция|Количество|Цена|НКД|Объём сделки|Валюта|Комиссия торговой системы|Комиссия банка|Сумма зачисления/списания|Тип сделки
2|2025-02-04 10:00:00|SU26000RMFS1|Облигация|Покупка|2|90.5|10|1810|RUB|0.2|1|1821.2|Обычная
1|2025-02-03 10:00:00|ROMA|Пай|Продажа|5|10|0|50|RUB|0|0|50|РЕПО`;
  const reading = read(text);
  expect(reading.orders).toEqual([buy("2025-02-04", "1820", {price: "910", units: "2", charge: "1.2"})]);
  expect(reading.holdings[0]?.instrument).toEqual({ticker: "SU26000RMFS1"});
  expect([skips(reading), reading.proof.mismatches]).toEqual([["3 not-a-deal"], []]);
  expect(read(text.replace("1821.2", "1831.2")).proof.mismatches).toMatchObject([{rows: [2], computed: "1821.2"}]);
});

describe("T-Bank", () => {
  const HEADER =
    "Номер сделки|Дата заклю чения|Время|Вид сделки|Сокращен ное наименова ние|Код актива|Цена за едини цу|Валю та цены|Количество|Сумма (без НКД)|НКД|Сумма сделки|Валюта расчетов|Комис сия брокера|Валю та комис сии|Комиссия биржи";
  const report = (
    code: string,
    pageTop: string,
  ) => `1.1 Информация о совершенных и исполненных сделках на конец отчетного периода
${HEADER}
11|03.02.2025|10:00:00|Покупка|Ромашка|${code}|6,375|RUB|1000|6375|0|6375|RUB|19,13|RUB|1.1
12|03.02.2025|10:05:00|Продажа|USDRUB_TOM|USD000UTSTOM|90|RUB|10|900|0|900|RUB|2|RUB|0
||||||||1 из|2
${pageTop}
13|04.02.2025|10:00:00|Покупка|Лютик|LUTK|50|RUB|2|100|0|100|RUB|0,3|RUB|0
1.2 Информация о неисполненных сделках на конец отчетного периода
${HEADER}
14|28.02.2025|10:00:00|Продажа|Ромашка|${code}|7|RUB|100|700|0|700|RUB|2,1|RUB|0
15|28.02.2025|11:00:00|РЕПО 2 Продажа|Ромашка|${code}|7|RUB|5|35|0|35|RUB|0||0
1.3 Сделки за расчетный период, обязательства из которых прекращены  не в результате исполнения
${HEADER}
16|20.02.2025|10:00:00|Покупка|Ромашка|${code}|7|RUB|9|63|0|63|RUB|0||0
3.1 Движение по ценным бумагам инвестора
Сокращенное наименование актива|Код актива|Место хранения|Входящий остаток|Исходящий остаток
Ромашка|ROMA|Первый|40|0
Ромашка|ROMA|Второй|0|1040
Лютик|LUTK|Первый|0|2`;
  const NEWER = report("RU000A0ZZZZ1", HEADER);

  test.each([
    ["newer", NEWER],
    ["older", report("ROMA", "")],
  ])("the %s layout asks only for the instrument", (_, text) => {
    expect(read(text)).toMatchObject({problem: {code: "which-instrument"}, instruments: ["Ромашка", "Лютик"]});
    expect(read(text).holdings.map(({orders}) => orders.length)).toEqual([2, 1]);
    const reading = read(text, {instrument: "roma"});
    expect(reading.orders).toEqual([
      buy("2025-02-03", "6375", {price: "6.375", units: "1000", charge: "19.13"}),
      sell("2025-02-28", "100", {price: "7", cash: "697.9", charge: "2.1"}),
    ]);
    expect(skips(reading)).toEqual(["4 not-a-deal", "7 other-instrument", "11 not-a-deal", "14 cancelled"]);
    expect(reading.proof).toEqual({checked: {amount: 6, balance: 2, total: 0}, mismatches: []});
  });

  test.each([
    ["a side", "|Продажа|Ромашка", "|Мена|Ромашка", "unknown-in-layout", 10],
    ["a section", "о неисполненных сделках", "об особых сделках", "unknown-in-layout", 10],
    ["a figure", "|7|RUB|100|", "|7|RUB|сто|", "unknown-in-layout", 10],
    ["a date", "14|28.02.2025", "14|30.02.2025", "unknown-in-layout", 10],
    ["a table with no header", `периода\n${HEADER}\n14`, "периода\n\n14", "unknown-in-layout", 10],
    ["a copy of a row", /^(11\|.*)\n.*/m, "$1\n$1", "repeated-number", 4],
    ["a cancelled twin", /^(11\|.*)([\s\S]*)^16\|.*/m, "$1$2$1", "cancelled-twin", 3],
  ])("%s that it does not know is not passed over", (_, from, to, code, row) => {
    const reading = read(NEWER.replace(from, to), {instrument: "Ромашка"});
    expect(reading).toMatchObject({problem: {code: "which-reading"}, orders: [], doubts: [{code, rows: [row]}]});
  });
});

test("VTB: a deal that is listed as concluded and again as settled or unsettled counts once", () => {
  const name = "Ромашка, пай, 1234, RU000A0ZZZZ1";
  const header =
    "Наименование ценной бумаги, № гос. Регистрации, ISIN|Дата и время заключения сделки|Вид сделки|Количество (шт)|Цена (% для облигаций)|Валюта расчетов|Сумма сделки в валюте расчетов (с учетом НКД для облигаций)|Комиссия Банка за расчет по сделке|Комиссия Банка за заключение сделки|№ сделки";
  const first = `${name}|2025-01-09 11:00:00|Покупка|200|1.5|RUR|300|0.03|0.15|B1`;
  const second = `${name}|2025-01-31 11:00:00|Продажа|50|1.6|RUR|80|0|0|S2`;
  const reading = read(`Отчет об остатках ценных бумаг
Наименование ценной бумаги, № гос. регистрации, ISIN|Входящий остаток (шт)|Исходящий остаток (шт)
ПАЙ
${name}|0|200
Заключенные в отчетном периоде сделки с ценными бумагами\n${header}\n${first}\n${second}
Завершенные в отчетном периоде сделки с ценными бумагами (обязательства прекращены)\n${header}\n${first}
Незавершенные в отчетном периоде сделки с ценными бумагами (обязательства не исполнены)\n${header}\n${second}`);
  expect(reading.orders).toEqual([
    buy("2025-01-09", "300", {price: "1.5", units: "200", charge: "0.18"}),
    sell("2025-01-31", "50", {price: "1.6", cash: "80", charge: "0"}),
  ]);
  expect(reading.holdings).toMatchObject([{instrument: {name: "Ромашка, пай", isin: "RU000A0ZZZZ1"}, currency: "RUB"}]);
  expect(skips(reading)).toEqual(["11 same-order", "14 same-order"]);
  expect(reading.proof).toEqual({checked: {amount: 2, balance: 1, total: 0}, mismatches: []});
});

test("Alfa: the sign gives the side, and a commission in roubles is not added to dollars", () => {
  const positions = sheet(`Инструмент|Актив ¹|кол-во, шт.|стоимость², руб.|кол-во, шт.|стоимость², руб.
Валюта|RUB|0|0|500|500
Прочее|БПИФ Ромашка|0||6|660
|RU000A0ZZZZ1
|Daisy Inc.|0||1|900
|US0000000001`);
  const deals = sheet(`Завершенные сделки
№ сделки|Дата заключен.|ISIN/рег.код|Актив|Куплено (продано), шт.|Цена|Сумма сделки⁷|Вал.⁸|Комиссия банка, руб.|Ставка РЕПО, %|Коммент.
1|03.02.2025 10:00:00|RU000A0ZZZZ1|Ромашка|10|100|1000|RUB|3
2|04.02.2025 10:00:00|RU000A0ZZZZ1|Ромашка|-4|110|440|RUB|1.32
3|05.02.2025 19:00:00|RU000A0ZZZZ1|Ромашка|-1|100|100|RUB|0|19|РЕПО ч.1
4|05.02.2025 19:00:00|RU000A0ZZZZ1|Ромашка|1|100.05|100.05|RUB|0|19|РЕПО ч.2
5|06.02.2025 10:00:00|US0000000001|Daisy Inc.|1|10|10|USD|2.7`);
  const {holdings, proof} = readStatement([positions, deals]);
  expect(holdings.map(({currency, orders}) => [currency, ...orders])).toEqual([
    [
      "RUB",
      buy("2025-02-03", "1000", {price: "100", units: "10", charge: "3"}),
      sell("2025-02-04", "4", {price: "110", cash: "438.68", charge: "1.32"}),
    ],
    ["USD", buy("2025-02-06", "10", {price: "10", units: "1"})],
  ]);
  expect(proof).toEqual({checked: {amount: 3, balance: 2, total: 0}, mismatches: []});
});

test("BCS: deals stand under their instrument's line, with sales in columns of their own", () => {
  const text = `2.1. Сделки:
Пай
Дата|Номер|Время|Куплено, шт|Цена|Сумма платежа|Продано, шт|Цена|Сумма выручки|Валюта|Место сделки
ROMA||Номер рег.:|1234|ISIN:|RU000A0ZZZZ1|УК Ромашка
03.02.25|1|10:00:00|10|100|1000||||Рубль|ММВБ
04.02.25|2|10:00:00||||4|110|440|Рубль|ММВБ
Итого по ROMA:|||10||1000|4||440
3. Активы:
Вид актива|Номер гос. регистрации ЦБ/ ISIN|Кол-во ценных бумаг|Кол-во ценных бумаг
ROMA|RU000A0ZZZZ1||5
ROMA (в пути)|RU000A0ZZZZ1||1`;
  const reading = read(text);
  expect(reading.orders).toEqual([
    buy("2025-02-03", "1000", {price: "100", units: "10"}),
    sell("2025-02-04", "4", {price: "110", cash: "440"}),
  ]);
  expect(reading.proof).toEqual({checked: {amount: 2, balance: 1, total: 4}, mismatches: []});
  expect(read(text.replace("|110|", "|101|")).proof.mismatches).toEqual([
    {check: "amount", rows: [6], instrument: "УК Ромашка", stated: "440", computed: "404"},
  ]);
});

describe("an unknown layout is held against itself too", () => {
  const TEXT = `Дата|Операция|Количество паев|Цена пая|Надбавка|Сумма|Остаток паев
01.01.2025|Входящий остаток|||||5
03.02.2025|Покупка|10|100|10|1010|15
04.03.2025|Покупка|20|110|22|2222|35
Итого||30|||3232|`;

  test("a discount that has no column is neither a mismatch nor a proof", () => {
    const proofOf = (sum) => read(`Дата|Операция|Паи|Цена|Сумма\n03.02.2025|Погашение|10|100|${sum}`).proof;
    expect(proofOf(990)).toEqual({checked: {amount: 0, balance: 0, total: 0}, mismatches: []});
    for (const sum of [1010, 900]) expect(proofOf(sum).mismatches).toHaveLength(1);
  });

  test("every instrument's amounts are checked before one is chosen", () => {
    const text = "Дата|Фонд|Операция|Паи|Цена|Сумма\n03.02.2025|А|Покупка|1|100|100\n04.02.2025|Б|Покупка|2|100|20";
    expect(read(text).proof).toMatchObject({checked: {amount: 2}, mismatches: [{rows: [3]}]});
  });

  test("it adds up", () => {
    expect(read(TEXT).proof).toEqual({checked: {amount: 2, balance: 2, total: 2}, mismatches: []});
  });

  test.each([
    ["|110|", "|101|", {check: "amount", rows: [4], stated: "2222", computed: "2020"}],
    ["|35", "|36", {check: "balance", rows: [4], stated: "36", computed: "35"}],
    ["3232", "4232", {check: "total", rows: [5], stated: "4232", computed: "3232"}],
  ])("with %s as %s it does not", (from, to, mismatch) => {
    expect(read(TEXT.replace(from, to)).proof.mismatches).toEqual([mismatch]);
  });
});
