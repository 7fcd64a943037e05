import {messages} from "./language.js";

export const exported = messages({
  order: ["Order", "Заявка"],
  status: ["Status", "Статус"],
  done: ["Done", "Исполнена"],
  balance: ["Balance, units", "Остаток паёв"],
  note: ["Note", "Примечание"],
  fundCurrency: ["Fund's currency", "Валюта фонда"],
  summary: ["Summary", "Итоги"],
  assumptions: ["Assumptions", "Допущения"],
  subject: ["Subject", "Параметр"],
  value: ["Value", "Значение"],
  yes: ["yes", "да"],
  no: ["no", "нет"],
  inPercent: ["{name}, %", "{name}, %"],
});
