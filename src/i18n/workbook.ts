import {messages} from "./language.js";

export const workbook = messages({
  orders: ["Orders", "Заявки"],
  months: ["By month", "По месяцам"],
  years: ["By year", "По годам"],
  total: ["Total", "Итого"],
  someRefused: ["{fund} refused {refused} of {all}", "{fund}: отклонено {refused} из {all}"],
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
  model: [
    "Changing a name here changes the formulas that use it, but not the funds' results.",
    "Если изменить здесь значение имени, пересчитаются формулы с ним, но не результаты фондов.",
  ],
});
