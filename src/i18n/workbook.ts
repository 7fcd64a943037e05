import {messages} from "./language.js";

export const workbook = messages({
  orders: ["Orders", "Заявки"],
  months: ["By month", "По месяцам"],
  noMonths: ["The workbook will have no sheet by month.", "В книге не будет листа «По месяцам»."],
  total: ["Total", "Итого"],
  someRefused: ["{fund}: {refused} of {all} refused.", "{fund}: отклонено {refused} из {all}."],
  sellsUnits: [
    "Units are sold too, which brings a different sum in each fund.",
    "Кроме того, продаются паи: сумма в каждом фонде своя.",
  ],
  refusedBy: ["An order was refused by {date} in: {funds}.", "К {date} есть отклонённая заявка: {funds}."],
});

export const periodHeadings = messages({
  month: ["Month", "Месяц"],
  level: ["NAV path", "Уровень СЧА"],
  paid: ["Paid in or taken out", "Внесено или выведено"],
  price: ["NAV per unit", "Стоимость пая"],
  value: ["Value", "Стоимость паёв"],
  fees: ["Fees so far", "Расходы с начала"],
  discount: ["Exit discount if sold then", "Скидка при продаже в этот день"],
  received: ["Received if sold then", "К получению при продаже в этот день"],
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
    "The NAV path is before fees, and is 100 on the first day. The money paid in or taken out leaves out the final sale.",
    "Уровень СЧА указан до расходов и в первый день равен 100. Во внесённое и выведенное не входит итоговая продажа.",
  ],
  model: [
    "Changing a name here changes the formulas that use it, but not the funds' results.",
    "Если изменить здесь значение имени, пересчитаются формулы с ним, но не результаты фондов.",
  ],
});
