import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {openSheets, readEveryInstrument} from "../files/index.js";
import {parseNotebook} from "../notebook/index.js";
import {keptWith, mineIn, unitsLeftBy, withStatement} from "./index.js";

const FUND = {fund: "sber-balanced", channel: "agent"};
const buy = (date, units = "10") => ({type: "buy", date, amount: "1000", stated: {units}});
const LOT = {type: "opening", date: "2023-05-15", units: "10", amount: "900"};
const BROKER = {kind: "broker", name: "Sber", rows: []};
const holding = (row) => ({accounts: [{...BROKER, rows: [{...FUND, ...row}]}]});
const taking = (mine, orders) => withStatement(mine, [{into: 0, row: {...FUND, orders}}], []).accounts[0].rows;

test("a later statement continues a row, the same one changes nothing, and an earlier one replaces its opening lot", () => {
  const orders = [LOT, buy("2025-02-06"), buy("2025-06-06")];
  const mine = holding({orders});
  expect(taking(mine, [buy("2026-01-15")])).toEqual([{...FUND, orders: [...orders, buy("2026-01-15")]}]);
  expect(taking(mine, orders.slice(1))).toEqual(mine.accounts[0].rows);
  expect(taking(mine, [])).toEqual(mine.accounts[0].rows);
  expect(taking(mine, [buy("2024-03-01")])[0].orders).toEqual([buy("2024-03-01"), ...orders.slice(1)]);
  expect(unitsLeftBy([...orders, {type: "sell", date: "2025-07-01", units: "2.5"}])).toBe("27.5");
  expect(unitsLeftBy([{type: "buy", date: "2025-07-01", amount: "5"}])).toBeUndefined();
});

test("real deals replace rough facts, and a value given before them", () => {
  const value = {date: "2025-12-01", amount: "5000"};
  const mine = holding({bought: {date: "2025-01-01", amount: "4000"}, value});
  expect(taking(mine, [buy("2025-02-06")])).toEqual([{...FUND, value, orders: [buy("2025-02-06")]}]);
  expect(taking(mine, [buy("2026-02-06")])).toEqual([{...FUND, orders: [buy("2026-02-06")]}]);
});

test("one fund under two names is one row on one new account, and a security is left out once", () => {
  const arrivals = ["2025-06-06", "2025-02-06"].map((date) => ({into: BROKER, row: {...FUND, orders: [buy(date)]}}));
  const before = {accounts: [], leftOut: [{ticker: "ROMA"}, {ticker: "SBMX"}]};
  expect(withStatement(before, arrivals, [{ticker: "ROMA"}], [{ticker: "SBMX"}])).toEqual({
    ...holding({orders: [buy("2025-02-06"), buy("2025-06-06")]}),
    leftOut: [{ticker: "ROMA"}],
  });
});

test("the frozen notebook's account is a row whose deals are stored once, in its scenario", () => {
  const frozen = parseNotebook(JSON.parse(readFileSync("test/frozen/notebook-v1/notebook.json", "utf8")));
  const {accounts} = mineIn(frozen);
  const {holdings, orders} = frozen.scenario;
  expect(accounts).toMatchObject([{rows: [{...holdings[0], orders}]}]);

  const row = {...accounts[0].rows[0], value: {date: "2026-03-03", amount: "70000"}};
  const next = {...mineIn(frozen), accounts: [holding({orders: [LOT]}).accounts[0], {...BROKER, rows: [row]}]};
  const stored = parseNotebook({...frozen, ...keptWith(frozen, next)});
  expect(stored.scenario).toEqual(frozen.scenario);
  expect(stored.mine.accounts[1].rows[0].orders).toBeUndefined();
  expect(mineIn(stored)).toEqual(next);
  const edited = {...stored, scenario: {...stored.scenario, orders: [LOT]}};
  expect(mineIn(edited).accounts[1].rows).toEqual([{...row, orders: [LOT]}]);

  const removed = keptWith(stored, {accounts: next.accounts.slice(0, 1)});
  expect([removed.scenario.account, removed.scenario.orders]).toEqual([undefined, orders]);
  expect(mineIn(removed).accounts).toHaveLength(1);
});

test("a scenario's account joins rows in its own currency, whether or not they name it", () => {
  const {scenario} = parseNotebook(JSON.parse(readFileSync("test/frozen/notebook-v1/notebook.json", "utf8")));
  const count = (currency) => mineIn({scenario, mine: {...holding({orders: [LOT]}), currency}}).accounts.length;
  expect([undefined, "RUB", "USD"].map(count)).toEqual([2, 2, 1]);
});

test("a whole statement has every instrument and currency, and a fund that was only held", async () => {
  const read = async (text) => readEveryInstrument(await openSheets(new TextEncoder().encode(text)));
  const guessed = await read(
    "Date,Type,Symbol,Quantity,Amount,Currency\n2025-02-06,Buy,AAA,5,50,RUB\n2025-02-07,Buy,BBB,6,60,USD",
  );
  expect(guessed).toMatchObject({problem: undefined, namesIis: false, holdings: [{label: "AAA"}, {label: "BBB"}]});
  expect(guessed.rows.map(({order}) => order?.amount)).toEqual(["50", "60"]);

  const tables = [
    "Отчёт по ИИС",
    "Наименование|ISIN ценной бумаги|Валюта рыночной цены|Количество, шт|Номинал|Количество, шт|Номинал\nФонд Лютик|RU000A0ZZZZ2|RUB|20|0|20|0\nФонд Ромашка|RU000A0ZZZZ1|RUB|0|0|100|0",
    "Дата заключения|Дата расчетов|Время заключения|Наименование ЦБ|Код ЦБ|Валюта|Вид|Количество, шт.|Цена|Сумма|НКД|Комиссия Брокера|Комиссия Биржи|Номер сделки|Статус сделки\n03.03.2025|04.03.2025|11:00:00|Фонд Ромашка|ROMA|RUB|Покупка|100|15.50|1 550.00|0.00|4.65|0.47|501|ЗИ",
  ].map((text) => `<table><tr><td>${text.replaceAll("|", "<td>").replaceAll("\n", "<tr><td>")}</table>`);
  expect(await read(`<html>${tables.join("")}`)).toMatchObject({
    namesIis: true,
    holdings: [{label: "Фонд Ромашка"}, {label: "Фонд Лютик", opening: "20", orders: []}],
  });
});
