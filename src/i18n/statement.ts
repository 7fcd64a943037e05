import {messages} from "./language.js";

export const statement = messages({
  table: ["Table", "Таблица"],
  purchases: ["Purchases are", "Покупки — это"],
  columns: ["What each column means", "Что означают столбцы"],
  readAs: ["Read as", "Как прочитана"],
  skipped: ["Skipped: {reason}", "Пропущена: {reason}"],
  units: ["units: {units}", "паи: {units}"],
  fund: ["These deals were made in", "Фонд, в котором прошли сделки"],
  plan: ["No fund: this is a plan", "Никакой: это план"],
  chooseFund: ["First say which fund these deals were made in.", "Сначала укажите, в каком фонде прошли сделки."],
  exportedFrom: ["The file is an export of an account in {fund}.", "Файл выгружен со счёта в фонде {fund}."],
  otherCurrency: [
    "These deals are in {found}, and the notebook is in {own}. Change its currency first.",
    "Валюта сделок — {found}, а расчёта — {own}. Сначала смените валюту расчёта.",
  ],
});

/** The export's columns from which its orders are read back. */
export const orderHeadings = messages({
  row: ["Row of the sheet", "Строка таблицы заявок"],
  amount: ["Ordered amount", "Сумма по заявке"],
  units: ["Ordered units", "Паи по заявке"],
  every: ["Repeat", "Повтор"],
  until: ["Until", "До"],
  statedUnits: ["Stated units", "Паи по выписке"],
  statedPrice: ["Stated price", "Цена по выписке"],
  statedCash: ["Stated cash", "Деньги по выписке"],
  statedTax: ["Stated tax", "Налог по выписке"],
  statedCharge: ["Stated charge", "Комиссия по выписке"],
});

/** The export's column that tells a plan from an account. */
export const origins = messages({
  heading: ["Plan or account", "План или счёт"],
  plan: ["Plan", "План"],
  account: ["Account: {name} ({fund}, {channel})", "Счёт: {name} ({fund}, {channel})"],
  noDeal: ["No deal", "Без сделки"],
});

export const purchaseSigns = messages({
  negative: ["Negative figures, or debits", "Суммы с минусом или списания"],
  positive: ["Positive figures, or credits", "Суммы без минуса или зачисления"],
});

export const columnMeanings = messages({
  ignore: ["Not used", "Не используется"],
  course: ["Circumstances", "Обстоятельства"],
  date: ["Date of the order", "Дата заявки"],
  type: ["Operation", "Операция"],
  amount: ["Amount of the deal", "Сумма сделки"],
  units: ["Units", "Количество паёв"],
  price: ["Unit price", "Расчётная стоимость пая"],
  chargedPrice: ["Price with premium or discount", "Цена с надбавкой или скидкой"],
  cash: ["Money after tax", "Сумма после налога"],
  tax: ["Tax", "Налог"],
  charge: ["Premium, discount or commission", "Надбавка, скидка или комиссия"],
  debit: ["Money debited", "Списано денег"],
  credit: ["Money credited", "Зачислено денег"],
  unitsIn: ["Units credited", "Зачислено паёв"],
  unitsOut: ["Units debited", "Списано паёв"],
  statedUnits: ["Units that a purchase gave", "Выдано паёв при покупке"],
  status: ["Status", "Статус"],
  instrument: ["Fund or instrument", "Фонд или инструмент"],
  currency: ["Currency", "Валюта"],
  note: ["Description", "Описание"],
  every: ["Repeat", "Повтор"],
  until: ["Repeat until", "Повторять до"],
});

export const statementSkips = messages({
  cancelled: ["cancelled, rejected or reversed", "отменена, отклонена или сторнирована"],
  reversal: ["a reversal", "сторно"],
  fee: ["a fee or a tax", "комиссия или налог"],
  interest: ["interest", "проценты"],
  transfer: ["a transfer or an exchange", "перевод или обмен"],
  "not-done": ["its status does not say that it was carried out", "из статуса не следует, что заявка исполнена"],
  "not-a-deal": ["not named as a purchase, sale or payout", "не названа покупкой, продажей или выплатой"],
  "no-date": ["no readable date", "нет даты, или она не читается"],
  "no-value": ["a figure is missing or unreadable", "не хватает числа, или оно не читается"],
  "left-out": ["left out by your choice", "пропущена по вашему выбору"],
  total: ["a total", "итоговая строка"],
  "other-instrument": ["another instrument", "другой инструмент"],
  "other-currency": ["another currency", "другая валюта"],
  "same-order": ["its order is already read", "эта заявка уже учтена"],
});
