import {messages} from "../../../i18n/language.js";

export const measures = messages({
  units: ["Units", "Паи"],
  charges: ["Charges", "Надбавки и скидки"],
  cash: ["Cash", "Деньги"],
  value: ["Value", "Стоимость"],
  cost: ["Cost so far", "Издержки на дату"],
});

export const sheet = messages({
  measure: ["What each fund's column shows", "Что показать по каждому фонду"],
  allFunds: ["← All funds", "← Все фонды"],
  openFund: ["Open this fund's dates, prices and tax", "Открыть даты, цены и налог по этому фонду"],
  totals: ["Totals", "Итоги"],
  once: ["Once", "Один раз"],
  opensTotal: [
    "Click this total, or press Enter, for its arithmetic.",
    "Щёлкните по итогу или нажмите Enter, чтобы увидеть расчёт.",
  ],
  sumOfDeals: ["Deals ({count}): {parts} = **{result}**", "Сделки ({count}): {parts} = **{result}**"],
  seeEach: [
    "Select the arrow in the first column to see each deal.",
    "Нажмите стрелку в первом столбце, чтобы увидеть каждую сделку.",
  ],
  asOf: ["At the price of {date}.", "По расчётной стоимости на {date}."],
  afterLast: ["After the last of this order's deals.", "После последней сделки по этой заявке."],
  together: ["Together: {parts} = **{result}**", "Всего: {parts} = **{result}**"],
  afterRounding: [
    "The fund rounds the exact sum once, by its own rule: **{result}**",
    "Фонд округляет точную сумму один раз, по своим правилам: **{result}**",
  ],
  valueParts: [
    "The units and any money that waits to be invested: {parts} = **{result}**",
    "Паи и деньги, ожидающие вложения: {parts} = **{result}**",
  ],
  nothingHeld: ["No units are left: **{result}**", "Паёв не осталось: **{result}**"],
  costSoFar: [
    "With no fees {twin} − received {received} − still held {value} = **{result}**",
    "Без издержек {twin} − получено {received} − осталось в паях {value} = **{result}**",
  ],
  noCharge: ["Nothing is charged on this deal: **{result}**", "По этой сделке ничего не удерживается: **{result}**"],
});
