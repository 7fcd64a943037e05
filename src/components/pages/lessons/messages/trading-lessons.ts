import {messages} from "../../../../i18n/language.js";

export const tradingLessons = messages({
  traded: ["Exchange-traded fund", "Биржевой фонд"],
  paying: ["With payouts", "С выплатами"],
  plain: ["No payouts", "Без выплат"],
  waiting: ["Left waiting", "Свободный остаток"],
  cost: ["Spread and commission", "Спред и комиссия"],
  sumAxis: ["Sum, ₽", "Сумма, ₽"],
  backAxis: ["Money back, ₽", "Получено всего, ₽"],
});
