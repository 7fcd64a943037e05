import {expect, test} from "vitest";
import {inventedRow} from "../../test/support/showcase.js";
import {builtInCatalogue, fundSearch} from "./index.js";
import {readFund} from "./read.js";

const {funds} = builtInCatalogue;
const search = fundSearch(funds);
const names = (query) => search(query).map(({name}) => name);

test.each([
  ["баланс альфа", "ОПИФ «Альфа-Капитал Баланс»"],
  ["альфакапитал баланс", "ОПИФ «Альфа-Капитал Баланс»"],
  ["Альфа — Капитал баланс", "ОПИФ «Альфа-Капитал Баланс»"],
  ["хочу купить паи фонда ликвидность", "БПИФ «Ликвидность»"],
  ["ликвидность на бирже вим", "БПИФ «Ликвидность»"],
  ["рублёвые", "ОПИФ «Первая – Фонд Рублевые сбережения»"],
  ["казначеский", "ОПИФ «ВИМ - Казначейский»"],
  ["ликвдиность", "БПИФ «Ликвидность»"],
  ["т капитал индекс", "БПИФ «Т-Капитал Индекс МосБиржи»"],
  ["сила дох", "ОПИФ «Сила Дохода»"],
  ["a0eq3q5", "ОПИФ «Первая – Фонд Рублевые сбережения»"],
])("“%s” finds only %s", (query, name) => expect(names(query)).toEqual([name]));

test("each fund comes first by its name, in any order, and alone by its ISIN or number", () => {
  for (const fund of funds) {
    expect(search(fund.name)[0]).toBe(fund);
    expect(search(fund.name.split(" ").reverse().join(" "))[0]).toBe(fund);
    for (const code of [fund.isin, `№ ${fund.number}`, fund.number.replace(/^0+/, "")])
      expect(search(code)).toEqual([fund]);
  }
});

test("any one letter of a long word may be dropped, doubled or mistaken", () => {
  const word = "казначейский";
  for (let i = 0; i < word.length; i++)
    for (const slip of ["", word[i] + word[i], "ю"])
      expect(names(word.slice(0, i) + slip + word.slice(i + 1))).toEqual(["ОПИФ «ВИМ - Казначейский»"]);
});

test.each(["", " — ", "фонд Ромашка", "RU000A0EQ3Q6", "мой личный пенсионный баланс"])("“%s” finds nothing", (query) =>
  expect(names(query)).toEqual([]),
);

test("an alias finds its fund", () => {
  const entries = [{name: "Ольха", aliases: ["OLHA", "Старая роща"]}, {name: "Вяз"}];
  for (const query of ["olha", "роща старая"]) expect(fundSearch(entries)(query)).toEqual([entries[0]]);
});

test.each([
  ["Первая — Фонд Сбалансированный", "0051"],
  ["Сбербанк сбалансированный", "0051"],
  ["LQDT", "3915"],
  ["сколько сейчас стоит lqdt", "3915"],
  ["что такое ликвидность простыми словами", "3915"],
  ["втб индекс мосбиржи", "3965"],
  ["Тинькоф вечный портфель", "3900"],
  ["альфа злоото", "4713"],
])("“%s” finds only no. %s", (query, number) => expect(search(query).map((fund) => fund.number)).toEqual([number]));

test("a former brand finds every fund of its manager, and no other", () => {
  expect(new Set(search("Тинькофф"))).toEqual(new Set(funds.filter(({manager}) => manager === "Т-Капитал")));
});

test.each(["AKME", "SBMT", "Атон облигации", "Райффайзен золото"])("“%s” is not taken for another fund", (query) =>
  expect(names(query)).toEqual([]),
);

test("a fund of a visitor's workbook is found by its ticker and its manager's former brand", () => {
  const read = (cells) => readFund(inventedRow(cells), "2026-06-30");
  const entries = [read({isin: "RU000A101X76", manager: "ООО «Т-Капитал»"}), read({manager: "ООО «Рост-Капитал»"})];
  for (const query of ["tmos", "тинькофф образец"]) expect(fundSearch(entries)(query)).toEqual([entries[0]]);
});
