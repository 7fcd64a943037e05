import {messages} from "./language.js";

export const settings = messages({
  plan: ["Your investment", "Ваши вложения"],
  amount: ["Amount", "Сумма"],
  currency: ["Currency", "Валюта"],
  topUp: ["Monthly top-up", "Каждый месяц"],
  start: ["Start date", "Дата начала"],
  months: ["Holding period", "Срок"],
  market: ["Market return", "Доходность рынка"],
  perYear: ["% a year", "% в год"],
  ownOrders: ["Your own orders are in use ({count}).", "Используются ваши собственные заявки ({count})."],
  usePlan: ["Start a simple plan in a new document", "Простой план в новом документе"],
  tax: ["Tax", "Налог"],
  person: ["Investor", "Инвестор"],
  account: ["Account", "Счёт"],
  resident: ["Resident", "Резидент"],
  qualified: ["Qualified investor", "Квалифицированный инвестор"],
  processing: ["Processing", "Обработка заявок"],
  channel: ["Buy through", "Канал покупки"],
  exitChannel: ["Sell through", "Канал погашения"],
  ownReturn: ["Own return", "Своя доходность"],
  startPrice: ["Start price", "Начальная цена"],
  usdRub: ["USD/RUB", "Курс доллара"],
  rateStart: ["Roubles per dollar at the start", "Рублей за доллар в начале"],
  rateGrowth: ["The dollar rises by", "Рост доллара"],
});

export const persons = messages({individual: ["Individual", "Физическое лицо"], company: ["Company", "Организация"]});

export const taxChoices = messages({
  none: ["Before tax", "До налога"],
  auto: ["After tax", "После налога"],
  iis: ["On an IIS", "На ИИС"],
});
