import {expect, test} from "vitest";
import {HEADINGS, inventedRow} from "../../test/support/showcase.js";
import {assetsOf, currencyOf} from "./describe.js";
import {readFund} from "./read.js";
import {latestMonth} from "./workbook.js";

/** One fund, with more columns, by heading, before the usual ones. */
function read({name = "30.06.2026", title = [], columns = {}}) {
  const headings = [...Object.keys(columns), ...Object.values(HEADINGS)];
  const cells = [...Object.values(columns), ...Object.values(inventedRow())];
  const {asOf, rows} = latestMonth([{name, rows: [...title.map((line) => [line]), headings, cells]}]);
  return {asOf, ...readFund(rows[0], asOf)};
}

test.each([
  ["Витрина_ПИФ_30 09 2026", ["# Exported: 2015-12-02"]],
  ["Лист1", ["по состоянию на 30.09.2026", "# Exported: 2015-12-02"]],
  ["Лист1", ["Дата выгрузки: 12.10.2026", "Витрина на 30 сентября 2026 года"]],
  ["Лист1", ["Сформировано 2026-10-12 по состоянию на 30.09.2026"]],
])("the date of sheet %s under %j is the showcase's own", (name, title) =>
  expect(read({name, title}).asOf).toBe("2026-09-30"),
);

test("a date of export alone does not date a showcase", () => {
  expect(() => read({name: "Лист1", title: ["# Exported: 2015-12-02"]})).toThrow("date");
});

test.each([
  [{}, {}],
  [
    {"Доходность пая за 1 месяц**": 0, "Доходность пая за 12 месяцев**": -0.1182},
    {1: 0, 12: -0.1182},
  ],
  [
    {"Доходность за год (без учёта надбавок и скидок)": "−11,82 %", "Доходность за 3 года": "120%"},
    {12: -0.1182, 36: 1.2},
  ],
  [
    {"Доходность за 1 мес., %": 0.5, "Доходность за 6 мес., %": 7.1, "Доходность за 12 мес., %": -11.82},
    {1: 0.005, 6: 0.071, 12: -0.1182},
  ],
  [{"Доходность за 3 месяца": "н/д", "Доходность за 6 месяцев": "-", "Доходность индекса за 12 месяцев": 0.1}, {}],
  [{"Доходность за 12 месяцев в рублях": 0.1, "Доходность за 12 месяцев в валюте": 0.2}, {}],
])("%j gives the returns %j", (columns, returns) => expect(read({columns}).returns).toEqual(returns));

test.each([
  ["активная", "active"],
  ["Пассивная", "passive"],
  ["активная/пассивная", undefined],
  ["", undefined],
])("the strategy “%s” is %s", (text, strategy) =>
  expect(read({columns: {"Тип стратегии (активная/пассивная)": text}}).strategy).toBe(strategy),
);

test.each([
  ["Ольха – Второй эшелон", "", "active", "shares"],
  ["Ольха – Электроэнергетика", "", "active", "shares"],
  ["Ольха – Нефтегазовый сектор", "RUCBTRNS", "active", "bonds"],
  ["Ольха – Акции и облигации", "", "active", "mixed"],
  ["Ольха – Будущее 2040", "", "active", "mixed"],
  ["Ольха", "• 50% Индекс МосБиржи\n• 50% RGBITR", "active", "mixed"],
  ["Ольха", "MCFTR — 50%, RGBITR — 50%", "active", "mixed"],
  ["Ольха", "70% RUONIA, 30% RUFLBITR", "active", "bonds"],
  ["Ольха", "RUONIA", "passive", "money-market"],
  ["Ольха", "RUONIA", "active", "unknown"],
  ["Серебряный век", "", "active", "unknown"],
  ["Золотое руно", "Инфляция", "active", "unknown"],
])("«%s» against “%s”, if %s, holds %s", (name, benchmark, strategy, kind) =>
  expect(assetsOf(name, benchmark, strategy)).toBe(kind),
);

test.each([
  ["Ольха", "90% MCFTR, 10% индекс валютных облигаций", undefined],
  ["Ольха", "RUSFAR CNY", "CNY"],
  ["Валютные облигации", "RUCNYTR", "CNY"],
  ["Валютные облигации", "50% RUCNYTR, 50% индекс замещающих облигаций", "XXX"],
])("«%s» against “%s” points to %s", (name, benchmark, code) => expect(currencyOf(name, benchmark)).toBe(code));
