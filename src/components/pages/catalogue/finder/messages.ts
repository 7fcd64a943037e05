import {plural} from "../../../../i18n/format.js";
import {messages} from "../../../../i18n/language.js";

export const fundCount = (count: number): string =>
  plural(count, {en: {one: "fund", other: "funds"}, ru: {one: "фонд", few: "фонда", many: "фондов", other: "фонда"}});

export const finder = messages({
  search: ["Find a fund", "Найти фонд"],
  searchHint: ["Name, ticker or ISIN", "Название, тикер, ISIN"],
  found: ["Found: {funds}", "Нашли {funds}"],
  nothingFound: ["Nothing was found", "Ничего не найдено"],
  missed: [
    "The list has {funds}, and none fits “{words}”. Try the fund's ISIN or its manager, or load the Bank of Russia's latest list below.",
    "В списке {funds}, и под запрос «{words}» не подходит ни один. Попробуйте ISIN или название управляющей компании либо загрузите ниже свежий список Банка России.",
  ],

  choose: ["Or choose what to invest in", "Или выберите, во что вложиться"],
  onlyAlike: [
    "A fund is ranked only among funds with the same kind of assets and currency.",
    "Фонд сравнивается только с фондами с тем же видом активов и той же валютой.",
  ],
  from: ["from **{percent}** a year", "от **{percent}** в год"],
  forPlan: ["{cost} for your plan", "{cost} за ваш план"],
  selected: ["On Compare you selected", "В «Сравнении» выбран фонд"],
  allKinds: ["All kinds", "Все виды"],
  unknownWhy: [
    "We cannot tell from their names what these funds hold, so they have no places. Say what a fund holds, and it is ranked among its like.",
    "По названиям этих фондов не понять, во что они вкладывают, поэтому мест у них нет. Укажите вид активов, и фонд займёт место среди похожих.",
  ],
  notRanked: ["not ranked", "вне рейтинга"],
  notModelledWhy: [
    "These funds do not issue and redeem units on request today, so your plan cannot be run in them.",
    "Эти фонды сейчас не выдают и не гасят паи по заявке, поэтому ваш план в них не рассчитать.",
  ],
  noSuchKind: ["This list has no fund of that kind.", "В этом списке нет фондов такого вида."],

  answer: [
    "Your plan costs least in **{fund}**: **{least}**. The dearest of {count} costs {most}.",
    "Дешевле всего ваш план обойдётся в фонде «**{fund}**»: **{least}**. В самом дорогом из {count} — {most}.",
  ],
  answerOne: ["In **{fund}** your plan costs **{least}**.", "В фонде «**{fund}**» ваш план обойдётся в **{least}**."],
  noneRanked: [
    "No fund of this kind can be ranked for your plan. Each says why below.",
    "С вашим планом эти фонды нельзя сравнить. Причины указаны ниже.",
  ],
  inRoubles: [
    "Your plan is run as if these were rouble funds, so changes in the exchange rate are left out.",
    "Ваш план рассчитан так, как если бы фонды были рублёвыми: изменения курса не учтены.",
  ],
  byReturn: [
    "A past return is no forecast, so it does not rank the funds. The places are still by cost.",
    "Прошлая доходность не предсказывает будущую, поэтому на рейтинг не влияет. Места по-прежнему даны по издержкам.",
  ],
  sameMarket: [
    "Every fund is given your plan's NAV path, so “You receive” differs only by costs and tax. The 12-month return is the real one up to {date}, and is no forecast.",
    "Всем фондам задана динамика из вашего плана, поэтому суммы «Вы получите» различаются только издержками и налогом. Доходность за 12 месяцев — фактическая, на {date}; это не прогноз.",
  ],
  broker: ["On the exchange you pay your broker {percent} a deal.", "На бирже вы платите брокеру {percent} за сделку."],

  place: ["Place by cost", "Место по издержкам"],
  among: ["place {rank} of {count} by cost", "{rank}-е место из {count} по издержкам"],
  passive: ["Index fund", "Индексный"],
  through: ["Channel: {channel}", "Где купить: {channel}"],
  cheaper: ["Cheaper: {channel}, {cost}", "Дешевле: {channel}, {cost}"],
  unread: [
    "We did not understand a line of its terms, so it has a range and is placed by the higher cost.",
    "Одну из строк условий мы не поняли, поэтому дан диапазон, а место — по верхней границе.",
  ],
  upTo: ["to {figure}", "до {figure}"],
  add: ["Compare", "Сравнить"],
  added: ["On Compare", "В сравнении"],

  download: ["Download", "Скачать"],
  downloadAs: ["Download this table as {format}", "Скачать эту таблицу в {format}"],
  notDownloaded: ["The file could not be made. Try again.", "Не удалось создать файл. Попробуйте ещё раз."],
  number: ["Registration number", "Регистрационный номер"],
  manager: ["Manager", "Управляющая компания"],
  channel: ["Channel", "Способ покупки"],
  cheaperChannel: ["Cheaper channel", "Способ покупки дешевле"],
  cheaperCost: ["Costs through it", "Издержки при этом способе"],
  leastCost: ["Costs if the unread line charges nothing", "Издержки, если по непонятой строке платить не нужно"],
  remarks: ["Remarks", "Примечания"],
  asOf: ["Terms as of {date}.", "Условия на {date}."],
});

export const headings = messages({
  yearly: ["Cost a year", "Издержки в год"],
  cost: ["Cost for my plan", "Издержки за мой план"],
  receive: ["You receive", "Вы получите"],
  past: ["12-month return", "Доходность за 12 мес."],
});
