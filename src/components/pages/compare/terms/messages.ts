import {messages} from "../../../../i18n/language.js";

export const ownTerms = messages({
  page: ["All its rules", "Все правила фонда"],
  inCatalogue: ["Its terms in the catalogue", "Условия в каталоге"],
  remove: ["Remove this fund", "Убрать этот фонд"],
  yourRates: ["Your plan uses your own rates: {rates}.", "В вашем плане заданы свои ставки: {rates}."],
});
