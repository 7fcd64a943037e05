import {expect, test} from "vitest";
import {builtInCatalogue} from "./built-in.js";
import {fundMatcher} from "./match.js";

const {funds} = builtInCatalogue;
const invented = [
  {number: "1", name: "ЗПИФ «Северная верфь»", manager: "УК «Пример»"},
  {number: "2", name: "ОПИФ «Резервный»", manager: "УК «Пример»"},
  {number: "3", name: "ОПИФ «Резервный»", manager: "УК «Образец»"},
  {number: "4", name: "ОПИФ «ВИМ - Акции»", manager: "ВИМ Инвестиции"},
];
const {ofInstrument, ofTitle} = fundMatcher([...funds, ...invented]);

test("every built-in fund is found by its ISIN, its ticker, its name and a title", () => {
  for (const fund of funds) {
    const {name, isin, ticker} = fund;
    for (const named of [{isin}, {name}, ...(ticker ? [{ticker}, {name: ticker}] : [])])
      expect(ofInstrument(named), JSON.stringify(named)).toBe(fund);
    expect(ofTitle(`Выписка по лицевому счёту\n${name} за 2024 год`), name).toBe(fund);
  }
});

test.each([
  [{name: "ВТБ Ликвидность", ticker: "LQDT"}, "3915"],
  [{ticker: "TMOS@"}, "4100"],
  [{name: "БПИФ Тинькофф Индекс МосБиржи"}, "4100"],
  [{name: "Альфа-Капитал Облигации плюс"}, "0095"],
  [{name: "Паи (RU000A1014L8)"}, "3915"],
  [{name: "ОПИФ «Резервный» под управлением УК «Образец»"}, "3"],
  [{name: "ОПИФ «Резервный»"}, undefined],
  [{name: "ЗПИФ недвижимости «Северная верфь»"}, "1"],
  [{name: "Северная верфь"}, undefined],
  [{name: "ПАО «Северная верфь», акции"}, undefined],
  [{name: "ВТБ акции"}, undefined],
  [{name: "МКБ Акции"}, undefined],
  [{name: "Сбербанк", ticker: "SBER"}, undefined],
  [{name: "Barrick Gold", ticker: "GOLD"}, undefined],
  [{name: "БПИФ «Ликвидность»", isin: "RU000TEST001"}, undefined],
  [{name: "БПИФ «Ликвидность»", ticker: "TMOS"}, undefined],
  [{name: "ОПИФ «Ликвидность»"}, undefined],
  [{name: "БПИФ «Ликвидность. Юань»"}, undefined],
  [{}, undefined],
])("the instrument %j is fund %s", (named, number) => expect(ofInstrument(named)?.number).toBe(number));

test.each([
  ['Реестр владельцев паёв открытого паевого инвестиционного фонда "ВИМ — Казначейский"', "0089"],
  ["Фонд: Альфа-Капитал Баланс, счёт 12", "0500"],
  ["Операции с паями, ISIN RU000A1014L8", "3915"],
  ["Отчёт брокера ПАО Сбербанк", undefined],
  ["ОПИФ «ВИМ - Казначейский» и ОПИФ «МКБ Акции»", undefined],
  ["Обмен паёв ОПИФ «Неизвестный» на паи ОПИФ «МКБ Акции»", undefined],
])("the title %j names fund %s", (title, number) => expect(ofTitle(title)?.number).toBe(number));
