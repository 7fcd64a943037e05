import {messages} from "./language.js";

export const advice = messages({
  now: [
    "Selling all of **{fund}** today brings **{cash}**, which arrives on {date}.",
    "Если сегодня погасить все паи фонда **{fund}**, вы получите **{cash}**; деньги придут {date}.",
  ],
  charges: ["That is after a discount of {discount} and tax of {tax}.", "Скидка {discount} и налог {tax} уже вычтены."],
  chargesBeforeTax: [
    "That is after a discount of {discount}, and before tax.",
    "Скидка {discount} уже вычтена, налог не учтён.",
  ],
  price: ["The units are valued at the latest price, of {date}.", "Взята последняя известная цена пая, на {date}."],
  priceModelled: [
    "The price, of {date}, is modelled: import the fund's prices for a real figure.",
    "Цена пая на {date} смоделирована: загрузите цены фонда, чтобы увидеть настоящую сумму.",
  ],
  stale: [
    "The latest price is of {date}, so today's may be far from it. Import newer prices before you decide.",
    "Последняя известная цена — на {date}, сегодняшняя может сильно отличаться. Прежде чем решать, загрузите свежие цены.",
  ],
  laterOrders: ["Orders dated after today are left out.", "Заявки с будущими датами не учтены."],
  nothing: [
    "You hold no units of **{fund}** that could be sold today.",
    "У вас нет паёв фонда **{fund}**, которые можно погасить сегодня.",
  ],
  title: ["Stay or switch", "Остаться или перейти"],
  stay: [
    "**Staying comes out ahead.** Switching today to any of these funds does not pay by {end}.",
    "**Выгоднее остаться.** Переход сегодня в любой из этих фондов не окупится до {end}.",
  ],
  pays: [
    "Switching today to **{fund}** pays if you then stay until **{date}** or later. By {end} it is {gain} ahead.",
    "Переход сегодня в фонд **{fund}** окупится, если держать его паи хотя бы до **{date}**. К {end} выигрыш составит {gain}.",
  ],
  waitBetter: [
    " It is better to wait and file on **{date}**, when your units are cheaper to sell: that makes it {gain}.",
    " Но лучше подождать и подать заявку **{date}**, когда погашение станет дешевле: выигрыш вырастет до {gain}.",
  ],
  onlyLater: [
    "Do not switch today. File on **{date}**, when your units are cheaper to sell, and buy **{fund}**: by {end} that is {gain} ahead of staying.",
    "Сегодня переходить невыгодно. Подайте заявку **{date}**, когда погашение станет дешевле, и купите паи фонда **{fund}**: к {end} выигрыш составит {gain}.",
  ],
  noWait: [" Waiting for a cheaper day to sell adds nothing.", " Ждать более дешёвого дня для погашения незачем."],
  noOthers: [
    "None of the other funds here would take your money.",
    "Среди выбранных фондов нет другого, в который вы могли бы перейти.",
  ],
  chart: [
    "Switching today against staying, by the day you finally sell",
    "Выигрыш от перехода сегодня в зависимости от дня выхода",
  ],
  lead: ["Ahead of staying, {sign}", "Выигрыш от перехода, {sign}"],
  paysFrom: ["Pays from", "Окупается с"],
  doesNotPay: ["does not pay", "не окупается"],
  gainBy: ["Ahead by {end}", "Выигрыш к {end}"],
  betterDay: ["Better day to switch", "Когда перейти выгоднее"],
  gainThen: ["Ahead if you wait", "Выигрыш, если ждать"],
  modelled: [
    "The future is modelled: your units start from the latest price, and each fund follows the market set below, less its own fees. Real funds hold different assets, so this compares costs and is not a forecast. A switch pays the discount and any tax, and starts the clock for tax relief again.",
    "Будущее смоделировано: отсчёт идёт от последней цены пая, и каждый фонд следует за заданным ниже рынком за вычетом своих расходов. На деле активы у фондов разные, поэтому это сравнение издержек, а не прогноз. При переходе вы платите скидку и налог, а срок владения для вычета начинается заново.",
  ],
  marketEnds: [
    "No market is given after {date}, so it stands still from then on.",
    "После {date} рынок не задан, поэтому дальше он считается неизменным.",
  ],
  more: ["Find more funds in the catalogue", "Найти другие фонды в каталоге"],
  cheaper: ["When selling gets cheaper", "Когда погашение станет дешевле"],
  cheaperNote: [
    "All your units, at the latest price, so a saving comes from the rules alone. The fund's fees go on while you wait.",
    "Расчёт для всех ваших паёв по последней цене, так что экономию дают только правила. Пока вы ждёте, расходы фонда продолжают начисляться.",
  ],
  risk: [
    "In nine cases of ten, selling your **{fund}** on {date} brings between **{low}** and **{high}**. The chance of getting less than today's {cash} is {chance}.",
    "В девяти случаях из десяти погашение ваших паёв фонда **{fund}** {date} принесёт от **{low}** до **{high}**. Вероятность получить меньше сегодняшних {cash} — {chance}.",
  ],
  riskNote: [
    "The past is fixed. The future is modelled: random markets less the fund's fees. This is not a forecast or advice.",
    "Прошлое не меняется. Будущее смоделировано: случайные сценарии рынка за вычетом расходов фонда. Это не прогноз и не рекомендация.",
  ],
  keepFor: ["Keep for, years", "Держать ещё, лет"],
  fanNote: [
    "Your units' value, before the discount and tax. The inner band holds half of the paths, the outer one nine in ten.",
    "Стоимость ваших паёв до скидки и налога. Во внутренней полосе — половина сценариев, во внешней — девять из десяти.",
  ],
  saleOn: ["What a sale filed on {date} pays", "Сколько принесёт погашение по заявке от {date}"],
});
