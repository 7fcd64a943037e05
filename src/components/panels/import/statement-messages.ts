import {messages} from "../../../i18n/language.js";

export const findings = messages({
  layout: ["Broker's report: {broker}", "Отчёт брокера: {broker}"],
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

/** A statement's funds on their way into My portfolio. */
export const arriving = messages({
  deals: ["Deals: {count}.", "Сделок: {count}."],
  leftOut: ["Leave out", "Не учитывать"],
  others: ["Not funds that we know, so left out: {count}", "Не фонды или неизвестные нам фонды, не учтены: {count}"],
  othersNote: [
    "If one is a fund, choose it here. A fund that is not in the list must first be added to My portfolio.",
    "Если среди них есть фонд, выберите его. Фонд, которого нет в списке, сначала добавьте в «Мой портфель».",
  ],
  noTerms: ["The catalogue does not have its full terms.", "В каталоге нет его полных условий."],
  foreign: [
    "These deals are in {found} and your portfolio is in {own}, so they are left out.",
    "Валюта этих сделок — {found}, а портфеля — {own}, поэтому они не учтены.",
  ],
  mispriced: [
    "This statement is in {found}, but the units of {fund} are priced in {own}. Choose another fund, or open a statement in {own}.",
    "Эта выписка — в {found}, а цена пая фонда «{fund}» считается в {own}. Выберите другой фонд или откройте выписку в {own}.",
  ],
  replaces: [
    "They take the place of this fund's deals on the same dates in your portfolio: {count}.",
    "Они заменят сделки этого фонда за те же даты в вашем портфеле: {count}.",
  ],
  unlike: [
    "⚠ The statement opens with {stated} units, but your earlier deals leave {left}. A statement may be missing.",
    "⚠ Входящий остаток в выписке — {stated}, а по прежним сделкам выходит {left}. Возможно, не хватает выписки.",
  ],
  cost: ["Paid for the opening balance", "Сколько уплачено за входящий остаток"],
  costHint: [
    "Units held before the first deal: {units}. The statement does not say what they cost.",
    "Паёв до первой сделки: {units}. В выписке не сказано, сколько они стоили.",
  ],
  since: ["Bought on", "Когда куплены"],
  sinceHint: [
    "The discount and the tax depend on it. If empty, the start of the statement is taken.",
    "От этого зависят скидка и налог. Если не указать, возьмём начало выписки.",
  ],
  sinceNeeded: ["The discount and the tax depend on it.", "От этого зависят скидка и налог."],
  tooLate: ["The date must be before the first deal, on {date}.", "Нужна дата раньше первой сделки — {date}."],
  needsOpening: [
    "First say when and for how much you bought the opening balance of {fund}.",
    "Сначала укажите, когда и за сколько куплен входящий остаток фонда «{fund}».",
  ],
  where: ["Held on", "Где учитываются паи"],
  salary: ["Salary a year, before tax", "Зарплата за год до налога"],
  salaryHint: ["The IIS's refund depends on it.", "От неё зависит вычет по ИИС."],
  needsSalary: ["First enter your salary, or 0 if you have none.", "Сначала укажите зарплату или 0, если её нет."],
});

export const heldAt = messages({
  usual: ["An ordinary account", "На обычном счёте"],
  another: ["Another ordinary account", "На другом обычном счёте"],
  newIis: ["An IIS, not yet in the portfolio", "На ИИС, которого ещё нет в портфеле"],
  manager: ["Manager", "Управляющая компания"],
  broker: ["Broker", "Брокер"],
  iis: ["IIS", "ИИС"],
});
