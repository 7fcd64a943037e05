import {messages} from "../../../i18n/language.js";

export const termsSheet = messages({
  label: ["Fees and charges of each fund", "Вознаграждения, надбавки и скидки фондов"],
  hint: [
    "Type over a rate to try it in this document. Clear the cell to restore the fund's own.",
    "Введите свою ставку, чтобы проверить её в этом документе. Очистите ячейку, чтобы вернуть ставку фонда.",
  ],
  channel: ["Channel", "Канал"],
  soldThrough: ["sold through: {channel}", "погашение: {channel}"],
  tier: ["tier {tier}", "ступень {tier}"],
  yearly: ["a year", "в год"],
  assumed: ["{value} (assumed)", "{value} (допущение)"],
  ruleIs: ["rule: {rule}", "у фонда {rule}"],
  waived: ["waived for you", "с вас не берётся"],
  insteadOf: ["{value} instead of {rule}", "{value} вместо {rule}"],
  changed: ["changed", "изменено"],
  broker: ["Your broker's", "По тарифу брокера"],
  gives: ["The formula gives {value}. {cause}", "Формула даёт {value}. {cause}"],
  restore: ["Restore all the funds' own terms", "Вернуть все условия фондов"],
  receive: ["You receive", "Вы получите"],
  costs: ["Costs", "Издержки"],
});
