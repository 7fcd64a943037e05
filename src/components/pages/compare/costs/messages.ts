import {messages} from "../../../../i18n/language.js";

export const costs = messages({
  sentence: ["Costs take {costs}; you receive {receive}.", "Издержки — {costs}, вы получите {receive}."],
  perYear: ["{rate} a year", "{rate} в год"],
  range: ["Costs could be", "Разброс издержек"],
  fromTo: ["{least} to {most}", "от {least} до {most}"],
  rangeWhy: ["The rules only cap some fees.", "Для части расходов в правилах есть только предел."],
  match: ["Breaks even with the deposit", "Сравняется с вкладом"],
  matchAt: ["at {percent} a year", "при {percent} в год"],
  matchWhy: ["This is the steady growth that it needs before fees.", "Такой ровный рост нужен фонду до расходов."],
  matchHow: [
    "If the market returns a steady {percent} a year before fees, this fund gives back at least as much as the deposit. At 0.01 of a point less it falls short.",
    "Если рынок до расходов будет приносить ровно {percent} в год, фонд даст не меньше вклада. При доходности на 0,01 п. п. ниже он отстанет.",
  ],
  yourReturn: ["Your return", "Ваша доходность"],
  aboutFund: ["Before you buy", "Перед покупкой"],
});
