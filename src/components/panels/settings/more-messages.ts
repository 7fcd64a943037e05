import {messages} from "../../../i18n/language.js";

export const more = messages({
  plan: ["The plan", "План"],
  money: ["Money and the deposit", "Деньги и вклад"],
  fees: ["Fees", "Расходы"],
  onlyTraded: ["For exchange-traded funds", "Для биржевых фондов"],
  investor: ["The investor", "Об инвесторе"],
  details: ["Processing, the valuation day and tax rates", "Обработка заявок, день оценки и ставки налога"],
  funds: ["Each fund's channels and fees", "Каналы и расходы каждого фонда"],
});
