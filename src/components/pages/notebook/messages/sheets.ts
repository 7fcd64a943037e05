import {messages} from "../../../../i18n/language.js";

export const sheetNames = messages({
  orders: ["Orders", "Заявки"],
  months: ["By month", "По месяцам"],
  terms: ["Terms", "Условия"],
});

export const sheets = messages({
  sheets: ["Sheets", "Листы"],
});
