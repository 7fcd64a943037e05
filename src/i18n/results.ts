import {messages} from "./language.js";

/** The funds' cards and charts, and the notes under them. */
export const resultWords = messages({
  ranOut: ["It could not pay the whole sum on {date}.", "{date} денег на всю сумму не хватило."],
  eventLeftOut: ["It is left out for this fund.", "Для этого фонда событие не учтено."],
  oneMarket: [
    "One market for all compares costs only: assets and risks differ. This is not advice.",
    "Доходность рынка у всех одна, поэтому сравниваются только издержки: активы и риски у фондов разные. Это не рекомендация.",
  ],
  ownMarkets: [
    "These funds follow different markets here, so money back reflects more than costs. This is not advice.",
    "Здесь у фондов разные рынки, поэтому на результат влияют не только издержки. Это не рекомендация.",
  ],
  funds: ["The funds side by side", "Сравнение фондов"],
  cheapest: ["Lowest cost", "Самый дешёвый"],
  rank: ["No. {rank} by cost", "№ {rank} по издержкам"],
  unranked: ["Not ranked", "Без места"],
  arrival: ["Money arrives", "Дата выплаты"],
  tax: ["Of which tax", "Из них налог"],
  notSold: ["not sold", "паи не проданы"],
  refusedAll: ["It takes none of these orders.", "Ни одна заявка не принята."],
  refusedSome: [
    "Orders refused: {refused} of {all}. The figures are for the {paid} that it took.",
    "Отклонено заявок: {refused} из {all}. Цифры — для принятых {paid}.",
  ],
  fees: ["[[running|Running fees]] {rate} a year", "[[running|Текущие расходы]] {rate} в год"],
  atCeilings: [", with “up to” fees at their ceilings", ", ставки «не более» — по максимуму"],
  whereCostGoes: ["Where the cost goes", "Из чего складываются издержки"],
  other: ["Currency and rounding", "Курс и округление"],
  partOnly: ["{fund} (took only part)", "{fund} (принял не всё)"],
  costUnit: ["Cost, {sign}", "Издержки, {sign}"],
  valueOverTime: ["Value over time", "Как растёт вложение"],
  valueUnit: ["Value, {sign}", "Стоимость, {sign}"],
  gapUnit: ["Behind the twin, {sign}", "Потери на издержках, {sign}"],
  twinOf: ["Twin: {fund}", "{fund} без издержек"],
  view: ["Show", "Показать"],
});

export const valueViews = messages({value: ["Value", "Стоимость"], gap: ["Gap to the twin", "Потери на издержках"]});
