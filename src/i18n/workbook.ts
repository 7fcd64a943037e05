import {messages} from "./language.js";

export const workbook = messages({
  orders: ["Orders", "Заявки"],
  months: ["By month", "По месяцам"],
  noMonths: ["The workbook will have no sheet by month.", "В книге не будет листа «По месяцам»."],
  takenOut: ["Taken out", "Выведено"],
  total: ["Total", "Итого"],
  someRefused: ["{fund}: {refused} of {all} refused.", "{fund}: отклонено {refused} из {all}."],
  sellsUnits: [
    "Units are sold too, which brings a different sum in each fund.",
    "Кроме того, продаются паи: сумма в каждом фонде своя.",
  ],
  refusedBy: ["An order was refused by {date} in: {funds}.", "К {date} есть отклонённая заявка: {funds}."],
});

/** What each sheet says in its first row. */
export const workbookNotes = messages({
  fixed: [
    "Grey cells are values from Fundcost and will not recalculate. To change them, edit the notebook and export it again.",
    "Серые ячейки содержат значения из Fundcost и не пересчитываются. Чтобы изменить их, исправьте блокнот и выгрузите его заново.",
  ],
  inputs: [
    "White cells hold what you typed, and formulas that do recalculate.",
    "В белых ячейках то, что вы ввели, и формулы, которые пересчитываются.",
  ],
  orders: [
    "A repeating order's row adds up its deals. Cash that you pay in is negative.",
    "В строке повторяющейся заявки сложены все её сделки. Внесённые деньги показаны с минусом.",
  ],
  months: [
    "The NAV path is before fees, and is 100 on the first day. Each row supposes that you sell everything that day, and that sale is not among the money taken out.",
    "Динамика цены дана до расходов, первый день принят за 100. Каждая строка предполагает погашение всех паёв в этот день; в выведенное оно не входит.",
  ],
  model: [
    "Changing a name here changes the formulas that use it, but not the funds' results.",
    "Если изменить здесь значение имени, пересчитаются формулы с ним, но не результаты фондов.",
  ],
});
