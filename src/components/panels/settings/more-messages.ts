import {messages} from "../../../i18n/language.js";

export const more = messages({
  plan: ["The plan", "План"],
  money: ["Money and the deposit", "Деньги и вклад"],
  fees: ["Fees", "Расходы"],
  onlyTraded: ["For exchange-traded funds", "Для биржевых фондов"],
  investor: ["The investor and the orders", "Инвестор и заявки"],
  funds: ["Each fund's channels and fees", "Каналы и расходы каждого фонда"],
});
