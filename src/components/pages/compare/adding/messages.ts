import {messages} from "../../../../i18n/language.js";

export const finding = messages({
  more: ["{count} more fit. Add a word to narrow them.", "Подходят ещё: {count}. Уточните запрос."],
  leaflet: ["Enter four figures from its leaflet", "Ввести четыре цифры из памятки фонда"],
  inPlan: ["Already in the table", "Уже в таблице"],
});

/** Where today's funds of each kind of assets start from. */
export const costFrom = messages({
  shares: ["Share funds on sale today cost from {cost}", "Фонды акций в продаже сегодня: издержки от {cost}"],
  bonds: ["Bond funds on sale today cost from {cost}", "Фонды облигаций в продаже сегодня: издержки от {cost}"],
  "money-market": [
    "Money-market funds on sale today cost from {cost}",
    "Фонды денежного рынка в продаже сегодня: издержки от {cost}",
  ],
  mixed: ["Mixed funds on sale today cost from {cost}", "Смешанные фонды в продаже сегодня: издержки от {cost}"],
  metals: [
    "Precious-metal funds on sale today cost from {cost}",
    "Фонды драгметаллов в продаже сегодня: издержки от {cost}",
  ],
});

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
