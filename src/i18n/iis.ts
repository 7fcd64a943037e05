import {messages} from "./language.js";

/** The ИИС's figures, as pages and exports name them. */
export const iisWords = messages({
  name: ["IIS", "ИИС"],
  salary: ["Salary a year, before tax", "Зарплата за год до налога"],
  opened: ["Opened on", "Дата открытия"],
  usedElsewhere: ["Deduction used elsewhere", "Уже использовано из вычета"],
  keyRate: ["Key rate", "Ключевая ставка"],
  refunds: ["Tax refunds", "Возврат налога"],
  refundFor: ["Tax refund for {year}", "Возврат налога за {year} год"],
  repaid: ["Refunds paid back", "Налог, который придётся вернуть"],
  penalty: ["Penalty", "Пени"],
  net: ["Refunds, less any repayment and penalty", "Возврат налога за вычетом отданного обратно и пеней"],
  free: ["The money is free from", "Деньги свободны с"],
  adds: ["Gain over an ordinary account", "Выгода по сравнению с обычным счётом"],
  early: ["Cost of closing early", "Цена досрочного закрытия"],
  withRefunds: ["with {amount} of refunds", "с возвратом НДФЛ {amount}"],
  lessPenalty: ["after a {amount} penalty", "за вычетом пеней {amount}"],
  included: ["with the IIS's refunds", "с возвратом налога по ИИС"],
  moneyBack: [
    "Received from sales {received} + still held {value} {sign} {net} from the IIS's refunds, after any repayment and penalty = **{result}**",
    "Получено от погашений {received} + осталось в паях {value} {sign} {net} (возврат налога по ИИС за вычетом отданного обратно и пеней) = **{result}**",
  ],
  closing: [
    "That sale closes the IIS, which takes {lost} of refunds and penalties: {before} − {lost} = **{result}**",
    "Это погашение закрывает ИИС, и на возвратах налога и пенях теряется {lost}: {before} − {lost} = **{result}**",
  ],
  noCost: [
    "Both sums count the IIS's refunds, so those are no part of the costs.",
    "Возврат налога по ИИС учтён в обеих суммах, поэтому на издержки он не влияет.",
  ],
});
