import {messages} from "./language.js";

export const explain = messages({
  daysHeld: ["Days held", "Дней владения"],
  rate: ["Rate", "Ставка"],
  discount: ["Exit charge", "Скидка"],
  lotsSold: ["Lots sold, oldest first", "Погашенные партии, начиная со старых"],
  clausesOf: [
    "Clauses are those of {fund}, rules of {edition}. Prices and charges are in {currency}.",
    "{fund}: пункты указаны по правилам в редакции {edition} года. Валюта цен, надбавок и скидок — {currency}.",
  ],
  ownClauses: [
    "These terms are your own. A clause, where shown, is that of the fund you copied.",
    "Эти условия задали вы. Номера пунктов, если они есть, относятся к правилам исходного фонда.",
  ],
  moneyBack: [
    "Received from sales {received} + still held {value} = **{result}**",
    "Получено от погашений {received} + осталось в паях {value} = **{result}**",
  ],
  ifSold: [
    "If sold on {date}, the units still held would bring {amount}.",
    "При погашении {date} оставшиеся паи принесли бы {amount}.",
  ],
  inTodaysMoney: [
    "For today's money, each sum is divided by (1 + {percent}) to the power of days since the first order ÷ 365. That gives {nominal} {sign} {change} = **{result}**",
    "Для пересчёта в сегодняшние деньги каждая сумма делится на (1 + {percent}) в степени «дни с первой заявки ÷ 365». Получается {nominal} {sign} {change} = **{result}**",
  ],
  sellingRest: [
    "Selling the units still held on {date} costs an exit discount and tax: {held} − {taken} = **{result}**",
    "При погашении оставшихся паёв {date} удержат скидку и налог: {held} − {taken} = **{result}**",
  ],
  allReal: ["All three are in today's money.", "Все три суммы — в сегодняшних деньгах."],
  realReturn: [
    "After inflation: (1 + {nominal}) ÷ (1 + {percent}) − 1 = **{result}**",
    "За вычетом инфляции: (1 + {nominal}) ÷ (1 + {percent}) − 1 = **{result}**",
  ],
  inflation: ["Turns the lines above into today's money", "Переводит строки выше в сегодняшние деньги"],
  selling: ["The exit discount and tax on the units still held", "Скидка и налог по ещё не погашенным паям"],
  unsold: [
    "This rate leaves out the exit discount and tax on the units still held.",
    "В эту ставку не входят скидка и налог по ещё не погашенным паям.",
  ],
  taxTotal: ["Over all the years, the tax comes to **{result}**.", "За все годы налог составит **{result}**."],
  deal: ["Deal", "Сделка"],
  dealOn: ["{order}, {date}", "{order}, {date}"],
  inSister: ["In the sister fund.", "В родственном фонде."],
  into: [
    "The other fund enters {units} units at {price} on {date}.",
    "{date} зачисляются паи другого фонда: {units} шт. по цене {price}.",
  ],
  inSecurities: ["Securities worth {amount} are handed over besides.", "Кроме того, передаются бумаги на {amount}."],
  sell: ["Sale of {date}", "Погашение {date}"],
  totalCost: [
    "The [[twin|cost-free twin]] puts the same payments into the market itself and gets {twin}. You get {back}. The difference is **{result}**.",
    "[[twin|Вложение без издержек]] — те же деньги, вложенные напрямую в рынок, — принесло бы {twin}. Вы получаете {back}. Разница — **{result}**.",
  ],
  line: ["Line", "Статья"],
  how: ["How it is found", "Как считается"],
  entry: ["The charges on your purchases", "Надбавки и комиссии по вашим покупкам"],
  running: [
    "{rate} a year of your holding's average value; see the years below",
    "{rate} в год от средней стоимости ваших паёв; по годам — ниже",
  ],
  runningEstimate: [
    "An estimate: {rate} a year, already inside the published prices",
    "Оценка: {rate} в год, уже учтённые в опубликованных ценах",
  ],
  exit: ["Each lot's value × its rate", "Стоимость каждой партии × её ставка"],
  tax: ["Withheld from your sales", "Удержан при погашениях"],
  ownTax: [
    "An estimate of what the company pays itself; nothing is withheld",
    "Оценка налога, который организация платит сама; при погашении его не удерживают",
  ],
  forgone: [
    "What the entry charges and running fees would have earned in the market",
    "Доход, который принесли бы деньги, ушедшие на надбавки и текущие расходы",
  ],
  currency: [
    "Money is converted on other days than the price dates",
    "Валюту обменивают не в тот день, на который определена цена пая",
  ],
  rounding: ["Prices, units and money are rounded", "Цены, паи и деньги округляются"],
  averageValue: ["Average value over the year", "Среднегодовая стоимость"],
  byYear: ["Running fees by year", "Текущие расходы по годам"],
  ceiling: ["a ceiling, charged in full", "по максимальной ставке"],
  yours: ["your figure, changed from the fund's own ({rule})", "ваше значение вместо ставки фонда ({rule})"],
  yearlyCost: [
    "The twin's yearly return {twin} − yours {own} = **{result}**. This is the [[riy|reduction in yield]].",
    "Годовая доходность без издержек {twin} − ваша {own} = **{result}**. Это [[riy|снижение доходности]].",
  ],
  yearlyReturn: [
    "At **{result}** a year, these payments and receipts sum to zero when each is divided by (1 + rate) to the power of days ÷ 365. This is [[xirr|XIRR]].",
    "При ставке **{result}** в год эти платежи и поступления дают в сумме ноль, если каждый разделить на (1 + ставка) в степени «дни ÷ 365». Это [[xirr|XIRR]].",
  ],
  abridged: [
    "There are too many deals to list here, so only the first and last are shown. The totals cover them all, and the notebook has each one.",
    "Сделок слишком много, поэтому здесь показаны только первые и последние. В итогах учтены все, а каждую можно посмотреть в блокноте.",
  ],
  notKnown: ["not known", "неизвестно"],
  taxYears: ["Tax by year", "Налог по годам"],
  taxEstimate: [
    "Tax is an estimate for this fund alone: other income and losses can change it.",
    "Налог рассчитан приблизительно и только по этому фонду: с учётом других доходов и убытков он может быть иным.",
  ],
  noRate: ["No yearly rate fits these payments.", "Для таких платежей годовую доходность рассчитать нельзя."],
  stillHeld: ["{date} (still held)", "{date} (осталось в паях)"],
  arrival: [
    "This is the day on which the money leaves the fund's account. Your bank may take longer, and a fund may suspend dealing.",
    "Это день, когда деньги уходят со счёта фонда. Банку может понадобиться больше времени, а фонд вправе приостановить операции.",
  ],
});

export const adjustments = messages({
  inflation: ["Inflation", "Поправка на инфляцию"],
  selling: ["Selling the rest", "Погашение остатка"],
});

/** The columns that read otherwise for a company, from which nothing is withheld. */
export const ownTaxColumns = messages({
  withheld: ["Estimated on sales", "Оценка по погашениям"],
  reclaimable: ["Offset by later losses", "Перекрыто убытками"],
});

export const taxColumns = messages({
  gain: ["Gain", "Доход"],
  relief: ["Relief", "Вычет"],
  base: ["Base", "База"],
  due: ["Tax due", "Налог"],
  withheld: ["Withheld", "Удержано"],
  reclaimable: ["Reclaimable", "Можно вернуть"],
  carriedLoss: ["Earlier losses", "Убытки прошлых лет"],
  carriedLossRefund: ["To claim by a tax return", "Возврат по декларации"],
});
