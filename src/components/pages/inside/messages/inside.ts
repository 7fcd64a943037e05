import {messages} from "../../../../i18n/language.js";

export const insideTabs = messages({
  books: ["The unit's price", "Стоимость пая"],
  assets: ["What it may hold", "Состав активов"],
  orders: ["An order's life", "Путь заявки"],
  events: ["Start and end", "Начало и конец"],
  documents: ["Forms", "Бланки"],
});

export const inside = messages({
  topics: ["Topics", "Темы"],
});
