import {messages} from "./language.js";

export const settings = messages({
  plan: ["Your investment", "Ваши вложения"],
  amount: ["Amount", "Сумма"],
  currency: ["Currency", "Валюта"],
  sumsIn: ["Sums in", "Валюта сумм"],
  topUp: ["Monthly top-up", "Каждый месяц"],
  start: ["Start date", "Дата начала"],
  months: ["Holding period", "Срок"],
  market: ["Market return", "Доходность рынка"],
  perYear: ["% a year", "% в год"],
  ownOrders: ["Your own orders are in use ({count}).", "Используются ваши собственные заявки ({count})."],
  usePlan: ["Start a simple plan in a new document", "Простой план в новом документе"],
  tax: ["Tax", "Налог"],
  end: ["Valuation day", "День оценки"],
  endHint: [
    "For units still held. Empty: the last deal, or an account's latest price",
    "Для оставшихся паёв. Пусто: последняя сделка, а для счёта — последняя цена",
  ],
  belarusTax: ["Tax rate in Belarus", "Ставка налога в Беларуси"],
  belarusTaxHint: ["Empty: we assume 13%", "По умолчанию 13% (допущение)"],
  belarusCompanyTax: ["A company's tax rate in Belarus", "Налог на прибыль в Беларуси"],
  belarusCompanyTaxHint: ["By default we assume 20%", "По умолчанию 20% (допущение)"],
  companyTax: ["A company's tax rate", "Ставка налога организации"],
  companyTaxHint: ["Empty: 25%, or 20% before 2025", "По умолчанию 25%, до 2025 года 20%"],
  label: ["Your name for it", "Своё название"],
  person: ["Investor", "Инвестор"],
  account: ["Account", "Счёт"],
  resident: ["Resident", "Резидент"],
  qualified: ["Qualified investor", "Квалифицированный инвестор"],
  processing: ["Processing", "Обработка заявок"],
  processingHint: ["Within what the rules allow", "В пределах сроков из правил"],
  funds: ["Each fund", "Каждый фонд"],
  channel: ["Buy through", "Канал покупки"],
  exitChannel: ["Sell through", "Канал погашения"],
  ownReturn: ["Own return", "Своя доходность"],
  startPrice: ["Start price", "Начальная цена"],
  of: ["{field}: {fund}", "{field}: {fund}"],
  feesHint: [
    "An empty field takes the fund's own figure, shown in grey. Fees are in percent a year.",
    "В пустом поле действует значение самого фонда, показанное серым. Расходы — в процентах годовых.",
  ],
  addFund: ["Add a fund", "Добавить фонд"],
  choose: ["Choose…", "Выберите…"],
  usdRub: ["USD/RUB", "Курс доллара"],
  rateStart: ["Roubles per dollar at the start", "Рублей за доллар в начале"],
  rateGrowth: ["The dollar rises by", "Рост доллара"],
});

export const persons = messages({individual: ["Individual", "Физическое лицо"], company: ["Company", "Организация"]});

export const taxChoices = messages({none: ["Before tax", "До налога"], auto: ["After tax", "После налога"]});
