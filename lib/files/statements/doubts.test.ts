import {readFileSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {doubtText, openSheets, readOrders, readStatement} from "../index.js";

const fault = (name) => readFileSync(`test/faults/statements/${name}`);
const read = async (file, options) => readStatement(await openSheets(file), options);
const bare = (orders) => orders.map(({stated, ...order}) => order);
const brief = (orders) => orders.map(({type, amount, units}) => `${type} ${amount ?? units}`).join(", ");

const ANSWERS = {
  "orders-instruments-in-title-rows.csv": ["which-instrument", {instrument: "PRMR"}],
  "orders-isin-partly-blank.csv": ["which-instrument", {instrument: "PRMR"}],
  "orders-long-name-cut.csv": ["which-instrument", {instrument: "Биржевой фонд рублёвых облигаций с длинн…"}],
  "orders-same-trade-twice.csv": ["which-reading", {confirm: true}],
  "orders-unknown-words-and-signs.csv": ["which-sign", {purchases: "negative"}],
  "orders-xml-buy-and-sell-quantities.xml": ["which-table", {table: 1}],
};
const FIRST = {type: "buy", date: "2024-02-06", amount: "50000"};

test.each(Object.entries(JSON.parse(String(fault("expected.json")))))("%s", async (name, {orders = [FIRST], asks}) => {
  const [code, answer] = asks ? ANSWERS[name] : [orders.length ? undefined : "no-deals"];
  expect((await read(fault(name))).problem?.code).toBe(code);
  // Of an application and its issue, either date is right, and the row with the units is the one that is kept.
  const expected = name.includes("application") ? [{...orders[0], date: "2024-01-16"}] : orders;
  expect(bare((await read(fault(name), answer)).orders)).toEqual(expected);
});

const RU = "Дата;Операция;Количество;Цена;Сумма\n";
const BOUGHT = "06.02.2024;Покупка;500;100;50000\n";
const BOTH = `${BOUGHT}18.06.2024;Продажа;125;110;13750`;
const DEALS = "buy 50000, sell 125";

test.each([
  [`Дата;Вид;Кол-во (не в лотах);Цена (для облигаций в %);Сумма, включая НКД\n${BOTH}`, DEALS],
  [`"Дата опера-\nции";Вид;"Коли\nчество";Цена;"Сум\nма"\n${BOTH}`, DEALS],
  [`Дата;Вид;Количество;Цена;Сумма;Сумма 2-й части РЕПО\n${BOTH}`, DEALS],
  [`Дата;Вид;Количество;Цена за 1 бумагу до налога;Сумма\n${BOTH}`, DEALS],
  [`Дата;Вид;Количество;Цена;Сумма;Статус\n${BOUGHT.trim()};Исп.`, "buy 50000"],
  ["Date,Bought,Price,Amount,Sold,Price,Amount\n2024-02-06,500,100,50000,0,0,0\n2024-06-18,0,0,0,125,110,13750", DEALS],
  ["Date,Bought (sold),Price\n2024-02-06,(125),110\n2024-06-18,500,100", "sell 125, buy 50000"],
  ['<a><b date="2024-02-06" buy_qty="500" price="100"/><b date="2024-06-18" sell_qty="125" price="110"/></a>', DEALS],
  ["Дата;Операция;Сумма\n06.02.2024/06.02.2024;Покупка;50000", "buy 50000"],
  [`${RU}${BOUGHT}14.06.2024;Заявка на погашение;125;;\n18.06.2024;Погашение;125;110;13750`, DEALS],
  [`${RU}${BOTH}\n21.06.2024;Перечисление денег за погашенные паи;;;13587`, DEALS],
  [`${RU}05.02.2024;Оплата по заявке на приобретение;;;50000\n${BOTH}`, DEALS],
  [`${RU}${BOUGHT}18.06.2024;Погашение со скидкой 1%;125;110;13612,50`, DEALS],
  [`${RU}${BOUGHT}18.06.2024;Продажа, удержан налог;125;110;13750`, DEALS],
  [`${RU}${BOUGHT}18.06.2024;Погашение (удержан НДФЛ);125;;13750`, DEALS],
  ["Date,Type,Amount (thousands)\n2024-02-06,Buy,50", "buy 50000"],
  ["Дата;Операция;Сумма, млн руб.\n06.02.2024;Покупка;0,05", "buy 50000"],
  ["Дата;Операция;Фонд;Сумма\n06.02.2024;Покупка;ОПИФ «Мир»;5\n07.02.2024;Покупка;опиф  Мир;6", "buy 5, buy 6"],
  ["Date,Type,Amount,Units\n2024-02-06,Position opened,50000,500\n2024-06-18,Close position,13750,125", DEALS],
  [`${RU}29.03.2024;Реинвестирование дохода;10;102;1020`, "payout 1020, buy 1020"],
  [`${RU}29.03.2024;Выплата дохода;;;1020\n01.04.2024;Реинвестирование дохода;10;102;1020`, "payout 1020, buy 1020"],
  [`Дата;Описание;Дебет;Кредит\n07.02.2024;Сделка 1;50000;\n\n${RU}${BOTH}`, DEALS],
])("reads %j unaided", async (file, orders) => {
  const reading = await read(file);
  expect(reading).toMatchObject({problem: undefined, doubts: []});
  expect(brief(reading.orders)).toBe(orders);
});

test("money that is only paid in or out gives no deals, whatever the answer", async () => {
  const file = "Дата;Описание;Приход;Расход\n05.02.2024;Поступление денежных средств;800;\n06.02.2024;Снятие денег;;50";
  for (const options of [{}, {purchases: "negative"}, {confirm: true}])
    expect(await read(file, options)).toMatchObject({orders: [], problem: {code: "no-deals"}});
});

test("unknown words take their sides from the signs, once the user says which", async () => {
  const file =
    "Datum;Typ;Anzahl;Kurs;Betrag\n05.02.2024;Einlage;;;-9\n06.02.2024;Kauf;500;100;-50000\n18.06.2024;Verkauf;125;110;13750";
  expect((await read(file)).problem?.code).toBe("which-sign");
  expect(brief((await read(file, {purchases: "negative"})).orders)).toBe(DEALS);
});

const NUMBERED = "Дата;Операция;Количество;Цена;Сумма;№ сделки;Статус\n06.02.2024;Покупка;500;100;50000;7;Исполнена\n";

describe.each([
  ["skipped-deal", [3], `${RU}${BOUGHT}07.02.2024;Размещение;10;100;1000`, "buy 50000"],
  ["skipped-deal", [3], `${RU}${BOUGHT}07.02.2024;Обмен паёв;10;100;1000`, "buy 50000"],
  ["skipped-deal", [3], `${RU}${BOUGHT}07.02.2024;Покупка за наличные;;;1000`, "buy 50000"],
  [
    "mixed-signs",
    [4],
    `${RU}${BOUGHT}07.02.2024;Дивиденд;;;30\n08.02.2024;Дивиденд;;;-20`,
    "buy 50000, payout 30, payout 20",
  ],
  ["price-jump", [2, 3], `${RU}${BOUGHT}07.02.2024;Покупка;10;;9000`, "buy 50000, buy 9000"],
  ["side-from-sign", [2, 3], "Date,Debit,Credit\n2024-02-06,50000,\n2024-06-18,,900", "buy 50000, sell 900"],
  ["mixed-signs", [3], `${RU}${BOUGHT}07.02.2024;Покупка;-10;100;-1000`, "buy 50000, buy 1000"],
  ["repeated-number", [2, 3], `${NUMBERED}06.02.2024;Покупка;10;100;1000;7;Исполнена`, "buy 50000, buy 1000"],
  ["cancelled-twin", [2, 3], `${NUMBERED}08.02.2024;Покупка;500;100;50000;7;Отменена`, "buy 50000"],
  ["unknown-status", [3], `${NUMBERED}08.02.2024;Покупка;10;100;1000;8;Щ`, "buy 50000"],
  ["same-deal", [2], `${RU}05.02.2024;Заявка на покупку;;;50500\n${BOUGHT}`, "buy 50500, buy 50000"],
  ["price-jump", [2, 3], `${RU}${BOUGHT}07.02.2024;Покупка;10;900;9000`, "buy 50000, buy 9000"],
  ["not-adding-up", [2], `${RU}06.02.2024;Покупка;5;100;50000`, "buy 50000"],
  ["other-table", [], `05.02.2024;Покупка;10;100;1000\n${RU}${BOUGHT}`, "buy 50000"],
])("%s in rows %j", (code, rows, file, proposed) => {
  test("is only proposed until it is confirmed", async () => {
    const reading = await read(file);
    expect(reading).toMatchObject({orders: [], doubts: [{code, rows}], problem: {code: "which-reading"}});
    expect(reading.holdings.map(({problem}) => problem?.code)).toEqual(["which-reading"]);
    expect(brief(reading.proposal)).toBe(proposed);
    expect((await read(file, {confirm: true})).orders).toEqual(reading.proposal);
    expect(doubtText(reading.doubts[0], "ru")).not.toMatch(/[a-z]/);
  });
});

test("a row that the user decides is no longer in doubt", async () => {
  const file = `${RU}${BOUGHT}07.02.2024;Размещение;10;100;1000`;
  expect(brief((await read(file, {rows: {3: "buy"}})).orders)).toBe("buy 50000, buy 1000");
  expect(brief((await read(file, {rows: {3: "skip"}})).orders)).toBe("buy 50000");
  expect((await read(file, {rows: {9: "skip"}})).problem).toMatchObject({field: "rows", code: "not-one-of"});
});

test("a list of orders is refused while it is in doubt, and keeps a reinvested payout", async () => {
  const [twice] = await openSheets(fault("orders-same-trade-twice.csv"));
  expect(readOrders(twice)).toMatchObject({rows: [], problem: {code: "which-reading"}});
  expect(readOrders(twice, {confirm: true}).rows).toHaveLength(2);
  const [reinvested] = await openSheets(fault("orders-reinvested-in-one-row.csv"));
  expect(readOrders(reinvested).rows.map(({type}) => type)).toEqual(["buy", "payout", "buy", "payout", "buy"]);
});

test("each name is accepted as the question prints it, with or without its quotes", async () => {
  const long = "Открытый паевой инвестиционный фонд рыночных инструментов";
  const names = [`${long} А`, `${long} Б`, '"Фонд ""Мир""\nи\u00a0труд"', "Фонд", "Фонд+"];
  const file = `Дата;Операция;Фонд;Сумма\n${names.map((name, i) => `06.02.2024;Покупка;${name};${i + 1}`).join("\n")}`;
  const printed = (await read(file)).problem.details.known.split(", ");
  expect(printed).toHaveLength(names.length);
  for (const [i, name] of printed.entries())
    for (const instrument of [name, name.slice(1, -1)])
      expect(brief((await read(file, {instrument})).orders)).toBe(`buy ${i + 1}`);
});

test.each([
  "Дата;Операция;Сумма\nЦенная бумага:;AAAA\n06.02.2024;Покупка;5\nЦенная бумага:;BBBB\n07.02.2024;Покупка;6",
  "Дата;Операция;Сумма;Тикер;Фонд\n06.02.2024;Покупка;5;A;AAAA\n07.02.2024;Покупка;6;;BBBB",
  "Date,Type,Amount,Details\n2024-02-06,Buy,5,AAAA\n2024-02-07,Buy,6,BBBB",
])("finds both instruments of %j", async (file) => {
  expect(await read(file)).toMatchObject({instruments: ["AAAA", "BBBB"], problem: {code: "which-instrument"}});
});
