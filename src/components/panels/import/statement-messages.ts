import {messages} from "../../../i18n/language.js";

export const findings = messages({
  layout: ["Broker's report: {broker}", "Отчёт брокера: {broker}"],
  whichInstrument: ["The file has deals in several. Choose one.", "В файле сделки с несколькими. Выберите один."],
  addsUp: ["The reading adds up.", "Всё сходится."],
  checked: ["Checked against the file: {figures}.", "Сверено с файлом: {figures}."],
  unchecked: [
    "The file has no figures to check the reading against.",
    "В файле нет чисел, с которыми можно сверить сделки.",
  ],
  differs: ["The reading does not add up.", "Числа не сходятся."],
  row: ["row {row}", "строка {row}"],
  wholeFile: ["The file", "Файл"],
  more: ["And {count} more.", "И ещё {count}."],
  inDoubt: ["Please check how we propose to read this file.", "Проверьте, верно ли мы прочитали файл."],
  doubtful: ["Rows in doubt", "Строки под вопросом"],
  rowIs: ["What row {row} is", "Что в строке {row}"],
  confirm: ["I have checked: this reading is right", "Проверено: файл прочитан верно"],
  allRows: ["Every row, as it was read", "Как прочитана каждая строка"],
  addFund: ["{fund} (will be added)", "{fund} (будет добавлен)"],
  named: ["The file names {fund}.", "В файле указан {fund}."],
});

export const checkedFigures = messages({
  amount: ["amounts of deals ({count})", "суммы сделок ({count})"],
  balance: ["closing balances ({count})", "остатки на конец периода ({count})"],
  total: ["totals ({count})", "итоги ({count})"],
});

export const mismatchTexts = messages({
  amount: [
    "{place}: the amount is {stated}, but units × price is {computed}.",
    "{place}: сумма — {stated}, а количество × цена — {computed}.",
  ],
  balance: [
    "{place}: the closing balance is {stated}, but the opening balance and the deals give {computed}.",
    "{place}: остаток на конец — {stated}, а по входящему остатку и сделкам выходит {computed}.",
  ],
  total: [
    "{place}: the total is {stated}, but the rows add up to {computed}.",
    "{place}: итог — {stated}, а сумма строк — {computed}.",
  ],
});

export const rowKinds = messages({
  proposed: ["As proposed", "Как предложено"],
  buy: ["A purchase", "Покупка"],
  sell: ["A sale", "Продажа"],
  payout: ["A payout", "Выплата"],
  skip: ["Not a deal", "Не сделка"],
});
