import {messages} from "./language.js";

export const pages = messages({
  index: ["Compare", "Сравнение"],
  catalogue: ["Find a fund", "Найти фонд"],
  portfolio: ["My portfolio", "Мой портфель"],
  notebook: ["Notebook", "Блокнот"],
  "holding-period": ["When to leave", "Когда продать"],
  risk: ["Risk", "Риск"],
  designer: ["Designer", "Конструктор"],
  inside: ["Inside the fund", "Внутри фонда"],
  lessons: ["Lessons", "Уроки"],
  funds: ["Funds", "Фонды"],
  method: ["Method", "Методика"],
  glossary: ["Glossary", "Словарь"],
});

export const groups = messages({
  invest: ["Investors", "Инвестору"],
  design: ["Product teams", "Управляющему"],
  learn: ["Teaching", "Обучение"],
});

/** The same on a phone. */
export const shortGroups = messages({
  invest: ["Invest", "Вложить"],
  design: ["Design", "Тарифы"],
  learn: ["Learn", "Учёба"],
});

export const common = messages({
  ownLanguage: ["Eng", "Рус"],
  licences: ["Licences", "Лицензии"],
  oldBrowser: [
    "This browser is too old, and the site may not work in it. Use Chrome 109, Firefox 115, Safari 15.4 or later.",
    "Этот браузер устарел, и сайт может в нём не работать. Нужен Chrome 109, Firefox 115, Safari 15.4 или новее.",
  ],
  present: ["Present", "Презентация"],
  skip: ["Skip to the content", "Перейти к содержанию"],
  footer: [
    "Fundcost compares costs under the funds' published terms, which may have changed since. It is not investment or tax advice. Everything is computed in your browser, and nothing is sent anywhere.",
    "Fundcost сравнивает издержки по опубликованным условиям фондов, а они могли измениться. Это не инвестиционная и не налоговая рекомендация. Всё считается в вашем браузере и никуда не отправляется.",
  ],
  needsScripts: ["The calculators need JavaScript.", "Для расчётов нужен JavaScript."],
  viewFailed: [
    "This part of the page could not be drawn. Your data is intact.",
    "Эту часть страницы не удалось показать. Ваши данные не пострадали.",
  ],
  computing: ["Computing", "Идёт расчёт"],
  noAnswer: ["There is no answer yet: see below.", "Ответа пока нет: причина ниже."],
  cancelled: ["Cancelled. What is shown is from an earlier run.", "Отменено. Показан предыдущий расчёт."],
  cell: ["{table}, row {number}: {field}", "{table}, строка {number}: {field}"],
  retry: ["Try again", "Повторить"],
  close: ["Close", "Закрыть"],
  cancel: ["Cancel", "Отмена"],
  remove: ["Remove", "Убрать"],
  addRow: ["Add a row", "Добавить строку"],
  asTable: ["Show as a table", "Показать таблицей"],
  firstRows: ["The first {shown} rows of {all}.", "Показано строк: {shown} из {all}."],
  showMore: ["Show more", "Показать ещё"],
  pickDate: ["Calendar for “{field}”", "Календарь для поля «{field}»"],
  slider: ["{field}: slider", "{field}: ползунок"],
  clause: ["§{clause}", "п. {clause}"],
  termsChanged: ["terms changed", "условия изменены"],
  assumption: ["Assumption", "Допущение"],
  fund: ["Fund", "Фонд"],
  date: ["Date", "Дата"],
  year: ["Year", "Год"],
  total: ["Total", "Итого"],
  none: ["None", "Нет"],
  units: ["Units", "Паи"],
  amount: ["Amount", "Сумма"],
  perYear: ["{rate} a year", "{rate} в год"],
  own: ["Your own design", "Ваш фонд"],
  ownName: ["{name} (yours)", "{name} (ваш)"],
  edition: ["Rules of {edition}", "Правила {edition} г."],
  qualifiedOnly: ["Qualified investors only", "Только для квалифицированных инвесторов"],
  cannotCompute: ["This scenario cannot be computed yet:", "Этот сценарий пока нельзя рассчитать:"],
  moneyBack: ["Money back", "На выходе"],
  totalCost: ["Total cost", "Издержки"],
  yearlyCost: ["Cost a year", "Издержки в год"],
  yearlyReturn: ["Yearly return", "Доходность в год"],
  paidIn: ["Paid in", "Внесено"],
  twin: ["Cost-free twin", "Без издержек"],
});

export const costLines = messages({
  entry: ["Entry charges", "Надбавки и комиссии"],
  running: ["Running fees", "Текущие расходы"],
  exit: ["Exit charges", "Скидки при погашении"],
  tax: ["Tax", "Налог"],
  forgone: ["Growth forgone", "Упущенный доход"],
  currency: ["Currency timing", "Курсовая разница"],
  rounding: ["Rounding", "Округление"],
});

export const runningFees = messages({
  manager: ["Manager's fee", "Вознаграждение УК"],
  depositary: ["Depositary and others", "Депозитарий и др."],
  expenses: ["Expenses", "Прочие расходы"],
});

export const accounts = messages({
  owner: ["Owner", "Владелец"],
  nominee: ["Nominee", "Номинальный держатель"],
  trustee: ["Trustee", "Доверительный управляющий"],
});

export const currencies = messages({RUB: ["Roubles", "Рубли"], USD: ["Dollars", "Доллары"]});
/** A currency after “in”, and beside a figure. */
export const inCurrencies = messages({RUB: ["RUB", "рублях"], USD: ["USD", "долларах"]});
export const currencyMarks = messages({RUB: ["RUB", "₽"], USD: ["USD", "$"]});
export const countries = messages({RU: ["Russia", "Россия"], BY: ["Belarus", "Беларусь"]});
export const speeds = messages({fastest: ["Fastest", "Самая быстрая"], slowest: ["Slowest", "Самая долгая"]});
