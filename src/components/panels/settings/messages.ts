import {messages} from "../../../i18n/language.js";

export const bar = messages({
  now: ["now", "сейчас"],
  monthly: ["a month", "в месяц"],
  toReach: ["to reach", "накопить"],
  drawn: ["out a month", "снимать в месяц"],
  term: ["Term", "Срок"],
  termUnit: ["Years or months", "Годы или месяцы"],
  wholeMonths: [
    "The term must come to a whole number of months, from one month to 50 years",
    "Срок должен составлять целое число месяцев, от одного месяца до 50 лет",
  ],
  path: ["NAV path:", "Цена пая:"],
  more: ["More…", "Ещё…"],
  changed: ["Other settings in use", "Другие действующие настройки"],
});

/** Settings that are out of sight, each in a few words. */
export const chips = messages({
  rise: ["Rises {percent} a year", "Индексация {percent} в год"],
  start: ["From {date}", "С {date}"],
  saleOn: ["Sale on {date}", "Погашение {date}"],
  end: ["Valued on {date}", "Оценка на {date}"],
  noDeposit: ["No deposit", "Без вклада"],
  real: ["In today's money, inflation {percent}", "В сегодняшних деньгах, инфляция {percent}"],
  ceilings: ["Expenses at the ceilings", "Расходы по максимуму"],
  fixed: ["Fixed fees alone", "Только твёрдые ставки"],
  broker: ["Broker {percent}, spread {spread}", "Брокер {percent}, спред {spread}"],
  nonResident: ["Non-resident", "Нерезидент"],
  slowest: ["Slowest processing", "Самая долгая обработка"],
  taxRates: ["Your own tax figures", "Свои параметры налога"],
  iis: ["Your own IIS terms", "Свои параметры ИИС"],
  funds: ["Funds with their own settings: {count}", "Фондов со своими настройками: {count}"],
  paths: ["Funds with their own path or prices: {count}", "Фондов со своей динамикой или ценами: {count}"],
  rate: ["Dollar: {path}", "Доллар: {path}"],
});
