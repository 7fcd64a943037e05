import {readFileSync} from "node:fs";
import * as XLSX from "@e965/xlsx";
import {describe, expect, test} from "vitest";
import {ordersText} from "../../cli/orders.js";
import {openSheets, readOrders, readStatement} from "../index.js";

const fault = (name) => readFileSync(`test/faults/files/${name}`);
const read = async (file, options) => readStatement(await openSheets(file), options);
const bare = (orders) => orders.map(({stated, ...order}) => order);
const BUY = {type: "buy", date: "2024-02-16", amount: "50000"};
const SALE = {type: "sell", date: "2024-06-18", units: "12.5"};

describe.each(Object.entries(JSON.parse(String(fault("expected-orders.json")))))("%s", (name, {orders, asks}) => {
  test("as a statement", async () => {
    const printed = ordersText(fault(name), {}, () => {});
    if (asks) await expect(printed).rejects.toThrow(/Pass --(purchases|currency|instrument)/);
    else expect(bare(JSON.parse(await printed))).toEqual(orders);
  });
  test("as a list of orders", async () => {
    const {rows, problem} = readOrders((await openSheets(fault(name)))[0]);
    if (asks) expect(problem?.code).toMatch(/^which-/);
    else expect(rows).toMatchObject(orders);
  });
});

test.each([
  "Выписка по счёту № 15 на 01.07.2024\n№;Дата приёма заявки;Дата операции;Вид операции;Надбавка, руб.;Сумма, руб.;Количество паёв;Остаток паёв\n1;16.02.2024;19.02.2024;Выдача инвестиционных паёв;500;50 000,00;49,5;49,5\n2;18.06.2024;20.06.2024;Погашение инвестиционных паёв;0;12 900,00;12,5;37\nИтого;;;;500;62 900,00;;",
  "Дата;Зачислено паёв;Списано паёв;Сумма\n16.02.2024;49,5;;50000\n18.06.2024;;12,5;12900",
  "Дата;Количество паёв;;Сумма\n;Приход;Расход;\n16.02.2024;49,5;;50000\n18.06.2024;;12,5;12900",
  "Date,Description,Units,Debit,Credit,Balance\n2024-02-16,Fund A,49.5,50000,,100\n2024-03-01,Custody fee,,20,,80\n2024-06-18,Fund A,12.5,,12900,12980",
  'Trade Date,Settlement Date,Action,Symbol,Quantity,Commission,Amount\n06/18/2024,06/20/2024,YOU SOLD,X,-12.5,1,"$12,900.00"\n02/16/2024,02/19/2024,YOU BOUGHT,X,49.5,1,"($50,000.00)"',
  "Дата отчёта;Валюта\nДата;Наименование;Сумма;Паи\n16.02.2024;Покупка паёв;50000;\n18.06.2024;Продажа паёв;;12,5",
  "Дата;Тип;Сумма;Паи;Статус\n16.02.2024;Покупка;50000;;\n16.03.2024;Покупка;50000;;Отменена\n17.03.2024;Отмена заявки;50000;;\n18.06.2024;Продажа;;12,5;",
  "Date,Quantity,Amount\n2024-02-16,49.5,50000\n2024-06-18,-12.5,12900",
  "Дата;Операция;Сумма;Паи\n16.02.2024;Покупка с учётом комиссии;50000;\n17.02.2024;Комиссия за покупку;50;\n01.03.2024;Покупка;700;\n02.03.2024;Сторно покупки;-700;\n03.03.2024;Перевод паёв;;3\n18.06.2024;Продажа;;12,5 шт.",
  "Дата;Тип;Сумма;Паи;Статус\n16.02.2024;Покупка;50000;;Исполнена\n17.02.2024;Покупка;5;;Не исполнена\n18.02.2024;Покупка;5;;В обработке\nДата;Тип;Сумма;Паи;Статус\n18.06.2024;Продажа;;12,5;Исполнена",
  "Дата сделки;Купля/продажа;Кол-во, шт.;Цена;Сумма комиссии\n16.02.2024 10:15:00;Купля;50;1000;5\n18.06.2024 11:00:00;Продажа;12,5;1032;5",
  '[{"tradeDate":"2024-02-16","side":"BUY","totalAmount":50000,"quantity":49.5},{"tradeDate":"2024-06-18","side":"SELL","totalAmount":12900,"quantity":12.5}]',
  '<deals><deal date="2024-02-16" type="buy" amount="50000" units="49.5"/><deal date="2024-06-18" type="sell" amount="12900" units="12.5"/></deals>',
  "<table><tr><td>Дата<td>Остаток<tr><td>01.01.2024<td>5</table><table><tr><th>Дата<th>Операция<th>Сумма<th>Паи<tr><td>16.02.2024<td>Покупка<td>50000<td>1<tr><td>18.06.2024<td>Продажа<td>1<td>12,5</table>",
  "16 Feb 2024\tBuy\t50,000.00\t\t\t\n18 Jun 2024\tSell\t\t12.5\t\t",
])("reads %j", async (file) => {
  const {orders, problem} = await read(file);
  expect(problem).toBeUndefined();
  expect(bare(orders)).toEqual([BUY, SALE]);
});

test.each(["xlsx", "biff8"])("a workbook's deals are found behind its cover, in %s", async (bookType) => {
  const book = XLSX.utils.book_new();
  const deals = [
    ["Дата", "Операция", "Сумма", "Паи"],
    [45338, "Покупка", 50000, 49.5],
    [45461, "Продажа", 12900, 12.5],
  ];
  for (const rows of [[["Отчёт", "01.07.2024"]], deals])
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows));
  expect(bare((await read(XLSX.write(book, {type: "array", bookType}))).orders)).toEqual([BUY, SALE]);
});

test("keeps the stated figures, and payouts", async () => {
  const file =
    "Дата;Операция;Сумма;Паи;Стоимость пая;НДФЛ;Сумма к выплате\n16.02.2024;Покупка;50000;49,5;1000;;\n01.04.2024;Выплата дохода;100;;;13;87\n18.06.2024;Погашение;12900;12,5;1032;36;12864";
  expect((await read(file)).orders).toEqual([
    {...BUY, stated: {price: "1000", units: "49.5"}},
    {type: "payout", date: "2024-04-01", amount: "100"},
    {...SALE, stated: {price: "1032", cash: "12864", tax: "36"}},
  ]);
});

test.each([
  ["which-sign", "Date,Amount\n2024-02-16,-50000", {purchases: "negative"}],
  ["which-sign", "Date,Debit,Credit\n2024-02-16,,50000", {purchases: "positive"}],
  [
    "which-instrument",
    "Дата;Операция;Сумма\n16.02.2024;Покупка паёв «А»;50000\n17.02.2024;Покупка паёв «Б»;5",
    {instrument: "А"},
  ],
  ["which-column", "16.02.2024;Покупка;49,5;50000", {columns: {4: "amount"}}],
  ["which-currency", "Дата;Операция;Сумма\n16.02.2024;Покупка;50000 ₽\n17.02.2024;Покупка;$5", {currency: "rub"}],
  [
    "which-instrument",
    "Дата;Операция;Сумма\nФонд А\n16.02.2024;Покупка;50000\nФонд Б\n17.02.2024;Покупка;5",
    {instrument: "Фонд А"},
  ],
  [
    "which-table",
    "Дата;Операция;Сумма\n15.02.2024;Покупка;5\n\nДата сделки;Вид;Сумма\n16.02.2024;Покупка;50000",
    {table: 2},
  ],
])("asks %s of %j", async (code, file, answer) => {
  expect(await read(file)).toMatchObject({orders: [], problem: {code}});
  expect((await read(file, answer)).orders).toEqual([BUY]);
});

test("an export gives each order once, with its stated figures", async () => {
  const file =
    "Fund,Date,Order,Status,Price,Units,Row of the sheet,Ordered amount,Ordered units,Repeat,Until,Stated units,Stated price,Stated cash,Stated tax\nA,2024-02-16,Buy,Done,9,9,1,50000,,,,49.5,1000,,\nA,2024-06-18,Sell,Refused,,,2,,12.5,,,,,12864,36\nB,2024-02-16,Buy,Done,8,8,1,50000,,,,49.5,1000,,";
  expect((await read(file)).orders).toEqual([
    {...BUY, stated: {price: "1000", units: "49.5"}},
    {...SALE, stated: {cash: "12864", tax: "36"}},
  ]);
});

test("the sheet's clipboard keeps rises, shares and kinds", async () => {
  const file =
    "16.02.2024\tПокупка\t50 000\t\tЕжемесячно +5 %\t16.05.2024\n17.06.2024\tПродажа\t\t50 %\t\t\n18.06.2024\tОбмен\t\tвсе\t\t";
  expect((await read(file)).orders).toEqual([
    {...BUY, every: "month", rise: "5", until: "2024-05-16"},
    {type: "sell", date: "2024-06-17", share: "50"},
    {type: "exchange", date: "2024-06-18", units: "all"},
  ]);
});

test.each([
  "",
  "Дата\tЗаявка\tСумма\tПаёв к продаже\tВыписка: выдано паёв\tВыписка: цена пая\tВыписка: получено\tВыписка: налог\n",
])("an account's clipboard keeps its stated figures, under %j", async (header) => {
  const file = `${header}16.02.2024\tПокупка\t50 000\t\t49,5\t1 000\t\t\n18.06.2024\tПродажа\t\t12,5\t\t\t12 864\t36`;
  expect((await read(file)).orders).toEqual([
    {...BUY, stated: {price: "1000", units: "49.5"}},
    {...SALE, stated: {cash: "12864", tax: "36"}},
  ]);
  expect(readOrders((await openSheets(file))[0]).rows).toMatchObject([{statedUnits: "49.5"}, {statedCash: "12864"}]);
});
