import {messages} from "./language.js";

export const compare = messages({
  mostByMarket: [
    "But their markets differ, and **{fund}** returns {by} more.",
    "Но рынки у фондов разные, и **{fund}** принесёт на {by} больше.",
  ],
  mostByDates: [
    "But **{fund}** returns {by} more, as it deals at the prices of other days.",
    "Но **{fund}** принесёт на {by} больше: его сделки проходят по ценам других дней.",
  ],
  mostByRounding: [
    "By rounding alone, **{fund}** returns {by} more.",
    "Только из-за округления **{fund}** принесёт на {by} больше.",
  ],
  unequalSale: [
    "The funds are not ranked: the sale of {date} takes {most} of {mostFund} but {least} of {leastFund}. To compare them, sell a share, such as 50%, or an amount.",
    "Места не присвоены: продажа {date} забирает {most} паёв фонда «{mostFund}» и лишь {least} фонда «{leastFund}». Чтобы сравнить фонды, продайте долю (например, 50%) или сумму.",
  ],
  unequalWindingUp: [
    "The funds are not ranked: only some of them are wound up on {date}.",
    "Места не присвоены: {date} прекращаются не все фонды.",
  ],
  keptPayouts: [
    "{fund} has no rank: you keep its payouts, so less of your money stays in it than in the others.",
    "Фонд «{fund}» вне рейтинга: выплаты вы забираете, поэтому денег в нём остаётся меньше, чем в других.",
  ],
  wrongPrices: [
    "⚠ The prices do not fit a split, so these figures may be far off: see the note under them.",
    "⚠ Цены не согласуются с дроблением, и расчёт может сильно ошибаться: см. примечание под цифрами.",
  ],
  answerNone: [
    "No fund takes all of these orders. Each one says why below.",
    "Ни один фонд не принимает все эти заявки. Причины указаны ниже.",
  ],
  answerEmpty: ["There are no orders yet.", "Заявок пока нет."],
  distorted: [
    "⚠ Rounding of a very low unit price distorts these costs: see the note under the figures.",
    "⚠ Округление очень низкой цены пая искажает издержки: см. примечание под цифрами.",
  ],
  aboutFund: ["About the selected fund", "О выбранном фонде"],
  modelled: ["modelled prices", "модельные цены"],
  stated: ["prices from your statement", "цены из вашей выписки"],
  published: ["published prices", "опубликованные цены"],
});

export const tabNames = messages({
  costs: ["Costs", "Издержки"],
  leaving: ["When to leave", "Когда продать"],
  risk: ["Risk", "Риск"],
  terms: ["Terms", "Условия"],
});

export const headline = messages({
  costs: [
    "Costs take **{least}** to **{most}** of the {paid} you pay in.",
    "Издержки заберут от **{least}** до **{most}** из внесённых {paid}.",
  ],
  cost: ["Costs take **{least}** of the {paid} you pay in.", "Издержки заберут **{least}** из внесённых {paid}."],
  payments: [
    "To reach {target}, pay in **{least}** to **{most}** a month.",
    "Чтобы накопить {target}, вносите от **{least}** до **{most}** в месяц.",
  ],
  payment: ["To reach {target}, pay in **{least}** a month.", "Чтобы накопить {target}, вносите **{least}** в месяц."],
  reached: ["Your first payment alone reaches {target}.", "До {target} дорастёт и один первый взнос."],
  lasts: ["Your money lasts **to the end**.", "Денег хватит **на весь срок**."],
  runsOut: ["Your money runs out on **{first}**.", "Деньги кончатся **{first}**."],
  runOut: [
    "Your money runs out between **{first}** and **{last}**.",
    "Деньги кончатся между **{first}** и **{last}**.",
  ],
  mayRunOut: [
    "Only some funds last to the end: the first runs out on **{first}**.",
    "На весь срок хватит не в каждом фонде: раньше всего деньги кончатся **{first}**.",
  ],
  cheapest: ["Cheapest of those you added: **{fund}**.", "Из добавленных вами фондов дешевле всех **{fund}**."],
  needsLeast: [
    "Of those you added, you pay least into **{fund}**.",
    "Из добавленных вами фондов меньше всего нужно вносить в **{fund}**.",
  ],
  goesFurthest: [
    "Of those you added, your money goes furthest in **{fund}**.",
    "Из добавленных вами фондов для снятий выгоднее всех **{fund}**.",
  ],
  withTax: ["Costs include tax and growth forgone.", "Издержки включают налог и упущенный доход."],
  withGrowth: ["Costs include growth forgone.", "Издержки включают упущенный доход."],
  depositWins: ["The deposit beats every fund.", "Вклад выгоднее любого фонда."],
  noOffers: ["Examples, not today's offers.", "Фонды даны для примера."],
});

export const table = messages({
  moneyBack: ["You receive", "Вы получите"],
  totalCost: ["Costs", "Издержки"],
  yearlyCost: ["A year", "В год"],
  payment: ["Pay a month", "Взнос в месяц"],
  lasts: ["Lasts until", "Хватит до"],
  draw: ["Most a month", "Предел в месяц"],
  theEnd: ["the end", "конца срока"],
  noDraw: ["none allowed", "не снять"],
  noPayment: ["out of reach", "не накопить"],
  rules: ["{edition} rules", "правила {edition} г."],
  onSale: ["on sale today", "в продаже"],
  draft: ["a draft, not on sale", "проект, не продаётся"],
  ownPath: ["its own NAV path", "своя динамика пая"],
  qualified: ["for qualified investors", "для квалифицированных"],
});

export const fundKinds = messages({
  "open-ended": ["open-ended", "открытый"],
  interval: ["interval", "интервальный"],
  "bank-managed": ["bank-managed", "банковский"],
  "exchange-traded": ["exchange-traded", "биржевой"],
});
