import {messages} from "../../../../i18n/language.js";

export const ownTerms = messages({
  page: ["All its rules", "Все правила фонда"],
  inCatalogue: ["Its page in the catalogue", "Страница фонда в каталоге"],
  remove: ["Remove this fund", "Убрать этот фонд"],
  counted: ["Your plan counts {rate} a year in all.", "В вашем плане учтено всего {rate} в год."],
});
