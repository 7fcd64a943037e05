import {messages} from "../../../i18n/language.js";

export const finding = messages({
  more: ["{count} more fit. Add a word to narrow them.", "Подходят ещё: {count}. Уточните запрос."],
  leaflet: ["Enter four figures from its leaflet", "Ввести четыре цифры из памятки фонда"],
});
