import {messages} from "./language.js";

/** The form for a fund's four figures. */
export const leaflet = messages({
  note: [
    "Copy these from the fund's leaflet or rules. We assume that it deals daily, in roubles, with no minimum; the designer can change that.",
    "Возьмите цифры из памятки или правил фонда. Мы считаем, что он рублёвый, работает ежедневно и не требует минимальной суммы; это можно изменить в конструкторе.",
  ],
  name: ["Name", "Название"],
  yearly: ["Yearly fee", "Комиссия за год"],
  yearlyHint: ["Management and all other expenses", "За управление и все прочие расходы"],
  entry: ["Entry charge", "Комиссия за вход (надбавка)"],
  exit: ["Exit charge", "Комиссия за выход (скидка)"],
  exitDays: ["If sold within", "Если продать в первые"],
  exitHint: ["Leave empty if it is always charged", "Оставьте пустым, если её берут всегда"],
  days: ["days", "дн."],
  add: ["Add", "Добавить"],
  toDesigner: ["Open in the designer", "Открыть в конструкторе"],
});
