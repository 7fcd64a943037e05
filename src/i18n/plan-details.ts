import {messages} from "./language.js";

/** A plan in full: its settings, the arithmetic of its answers, and their names in an export. */
export const planDetails = messages({
  deposit: ["Deposit", "Вклад"],
  fees: ["Funds' expenses", "Расходы фондов"],
  inflation: ["Inflation", "Инфляция"],
  nominal: ["These sums are not adjusted for inflation.", "Здесь суммы без поправки на инфляцию."],
  leftOut: ["Left out, as the rules only cap it.", "Не учтены: правила задают только их предел."],
  saving: ["{amount} and {topUp} a month for {period}", "{amount} и по {topUp} в месяц, {period}"],
  lump: ["{amount} for {period}", "{amount} на {period}"],
  reaching: ["From {amount}, for {period}", "Для начала {amount}, {period}"],
  living: ["From {amount}, looking {period} ahead", "Капитал {amount}, расчёт на {period}"],
  rising: ["the monthly sum rises by {percent} each year", "ежемесячная сумма растёт на {percent} в год"],
  dependsOn: [
    "With expenses {level}, the cheapest would be {fund}.",
    "Если считать расходы {level}, дешевле всех окажется {fund}.",
  ],
  atCeilings: ["at their ceilings", "по максимуму"],
  atTypical: ["as is typical", "типичными"],
  atFixed: ["down to the fixed fees", "только по твёрдым ставкам"],
  alreadyHold: ["Already hold funds? Go to My portfolio", "Уже есть паи? Откройте «Мой портфель»"],
  realDeals: ["This document holds real deals, not a plan.", "В этом документе не план, а настоящие сделки."],
  seeThem: ["See them in My portfolio", "Открыть «Мой портфель»"],
  inDollars: ["In dollars, at a steady {rate}.", "В долларах, по неизменному курсу {rate}."],
  inDollarsGrowing: [
    "In dollars, at {rate} moving by {percent} a year.",
    "В долларах: курс {rate}, меняется на {percent} в год.",
  ],
  inDollarsPath: ["In dollars, at your own rates.", "В долларах, по вашему курсу."],
  rangeHow: [
    "The rules only cap some fees, so the cost lies in a range. The manager's fee is always counted in full.",
    "Для части расходов правила задают только предел, поэтому издержки лежат в диапазоне. Вознаграждение управляющей компании всегда берётся полностью.",
  ],
  paymentHow: [
    "{amount} is the least whole monthly payment that is accepted every time and brings the money back to {target}. Try it as your plan to see each deal.",
    "{amount} — наименьший ежемесячный взнос без копеек, который примут каждый раз и с которым на выходе будет {target}. Подставьте его в план, чтобы увидеть каждую сделку.",
  ],
  drawHow: [
    "{amount} is the greatest whole sum that can be taken every month to the end of the plan. Try it as your plan to see each deal.",
    "{amount} — наибольшая сумма без копеек, которую можно снимать каждый месяц до конца срока. Подставьте её в план, чтобы увидеть каждую сделку.",
  ],
  tryIt: ["Try it as my plan", "Подставить в план"],
  depositHow: [
    "Each payment joins the deposit on its order's date, and the balance grows by (1 + {percent}) to the power of days ÷ 365. It gives back **{back}**.",
    "Каждый взнос попадает на вклад в день заявки, а остаток растёт в (1 + {percent}) в степени «дни ÷ 365» раз. На выходе — **{back}**.",
  ],
  depositTaxHow: [
    "Each year's interest above the allowance is taxed, and the tax is taken from the balance (Tax Code, art. 214.2). The law taxes interest when it is paid, and your other deposits use up the same allowance.",
    "Проценты за год сверх необлагаемой суммы облагаются налогом, и он вычитается из остатка (НК РФ, ст. 214.2). По закону налог считается в год выплаты процентов, а необлагаемая сумма одна на все ваши вклады.",
  ],
  interest: ["Interest", "Проценты"],
  freeOfTax: ["Free of tax", "Не облагается"],
  takenOut: ["Taken out", "Снято"],
  balance: ["Balance", "Остаток"],
  leastCost: ["Least cost", "Наименьшие издержки"],
  mostCost: ["Most cost", "Наибольшие издержки"],
  matchName: ["Market return that matches the deposit", "Доходность рынка, чтобы догнать вклад"],
  paymentName: ["Monthly payment needed", "Нужный ежемесячный взнос"],
  drawName: ["Most that can be drawn", "Наибольшая сумма снятия"],
  runsOut: ["Money runs out", "Деньги кончатся"],
});
