import {messages} from "./language.js";

export const classroom = messages({
  lesson: ["Lesson", "Урок"],
  numbered: ["{number}. {title}", "{number}. {title}"],
  previous: ["Previous lesson", "Предыдущий урок"],
  next: ["Next lesson", "Следующий урок"],
  present: ["Present", "Презентация"],
  leave: ["Leave the presentation", "Выйти из презентации"],
  back: ["Back", "Назад"],
  forward: ["Next step", "Дальше"],
  keys: ["→ and ← step, Tab reaches the controls, Esc leaves", "→ и ← — шаги, Tab — к регуляторам, Esc — выход"],
  progress: ["Step {step} of {all}", "Шаг {step} из {all}"],
  modelled: [
    "The rules are those of {funds}; the prices and sums are made up for the lesson.",
    "Правила настоящие: {funds}. Цены и суммы придуманы для урока.",
  ],
  invented: [
    "The fund, its prices and the sums are made up for the lesson.",
    "Фонд, цены и суммы придуманы для урока.",
  ],
  picture: ["The picture", "Иллюстрация"],
  working: ["Step by step", "По шагам"],
  rule: ["The rule", "Правило"],
  notebook: ["Open in the notebook", "Открыть в блокноте"],
  share: ["A link to this lesson as it stands", "Ссылка на урок с текущими настройками"],
  exercise: ["Exercise", "Задача"],
  yourAnswer: ["Your answer", "Ваш ответ"],
  check: ["Check", "Проверить"],
  right: ["✓ Right.", "✓ Верно."],
  wrong: ["✕ Not yet. Try again, or open the solution.", "✕ Пока неверно. Попробуйте ещё раз или откройте решение."],
  fresh: ["New numbers", "Другой вариант"],
  variant: ["Variant", "Вариант"],
  solution: ["The worked solution", "Решение"],
  answerIs: ["Answer: **{answer}**", "Ответ: **{answer}**"],
  worksheet: ["Worksheet", "Лист с задачами"],
  sheetOf: ["Exercises from", "Задачи из"],
  printSheet: ["Print the worksheet", "Напечатать лист"],
  sheetNote: ["The answer key is printed on a page of its own.", "Ответы печатаются на отдельной странице."],
  sheetTitle: ["Worksheet, variant {seed}", "Лист с задачами, вариант {seed}"],
  key: ["Answer key, variant {seed}", "Ответы, вариант {seed}"],
  blank: ["Answer:", "Ответ:"],
});

export const sheetScopes = messages({one: ["This lesson", "Этого урока"], all: ["Every lesson", "Всех уроков"]});

export const lessonTitles = messages({
  unit: ["What a unit is worth", "Сколько стоит пай"],
  premium: ["Premium against commission", "Надбавка и комиссия"],
  "price-day": ["Which day's price?", "По какой цене пройдёт сделка"],
  running: ["Running fees", "Текущие расходы"],
  fifo: ["FIFO and the exit discount", "ФИФО и скидка"],
  clocks: ["Three clocks", "Три способа считать срок"],
  channels: ["Channels, trustees and nominees", "Каналы и типы счетов"],
  currency: ["Roubles in, dollars out", "Внесли рубли, получили доллары"],
  tax: ["Tax and the long-holding relief", "Налог и льгота за долгосрочное владение"],
  broker: ["Buying on the exchange", "Покупка на бирже"],
  payouts: ["Payouts and their tax", "Выплаты и налог с них"],
  exchange: ["Exchange, merger and split", "Обмен, объединение и дробление"],
  life: ["When a fund starts, stops or winds up", "Формирование, приостановка и прекращение"],
  limits: ["What a fund may hold", "Во что фонду можно вкладывать"],
});

export const lessonQuestions = messages({
  unit: [
    "What is a unit worth, and does someone else's purchase change it?",
    "Сколько стоит пай и влияют ли на его цену чужие покупки?",
  ],
  premium: [
    "Is a premium the same as a commission, and can paying more cost less?",
    "Надбавка и комиссия — одно и то же? И можно ли, внеся больше, заплатить меньше?",
  ],
  "price-day": ["Which day's price do I get?", "По цене какого дня я куплю?"],
  running: [
    "What do a few percent a year become in the long run?",
    "Во что превращаются несколько процентов в год за долгий срок?",
  ],
  fifo: ["Which of my units are sold, and at what discount?", "Какие из моих паёв погасят и с какой скидкой?"],
  clocks: ["Has a year passed? Why do the funds disagree?", "Прошёл ли год? Почему фонды отвечают по-разному?"],
  channels: ["Does it matter where I file, and whose account it is?", "Важно ли, где подать заявку и чей это счёт?"],
  currency: ["What happens to my roubles in a dollar fund?", "Что происходит с моими рублями в долларовом фонде?"],
  tax: ["How much tax do I pay, and when does it vanish?", "Какой налог я заплачу и когда его можно не платить?"],
  broker: ["What does it cost to buy a fund through a broker?", "Сколько стоит купить фонд через брокера?"],
  payouts: ["Is a payout extra income?", "Выплата — это дополнительный доход?"],
  exchange: ["My number of units has changed. Am I any richer?", "Число моих паёв изменилось. Стал ли я богаче?"],
  life: ["Can I always get in and out?", "Всегда ли можно войти и выйти?"],
  limits: ["How much of one issuer may a fund hold?", "Сколько бумаг одного эмитента может держать фонд?"],
});

export const lessonAnswers = messages({
  unit: [
    "A [[unit|unit]] is worth **{before}** before the newcomer pays in {amount}, and **{after}** afterwards: [[nav|net assets]] and units grow together.",
    "[[unit|Пай]] стоит **{before}** до того, как новый пайщик внесёт {amount}, и **{after}** после: [[nav|СЧА]] и число паёв растут вместе.",
  ],
  premium: [
    "On {amount}, a [[premium|premium]] of {premiumRate} takes **{premium}**, and a [[commission|commission]] of {commissionRate} takes **{commission}**.",
    "С суммы {amount} [[premium|надбавка]] {premiumRate} составит **{premium}**, а [[commission|комиссия]] {commissionRate} — **{commission}**.",
  ],
  "price-day": [
    "An order of {date} is priced on **{backward}** in {first}, on **{forward}** in {second}, and on **{window}** in {third}, at the end of its [[window|window]].",
    "Заявку от {date} исполнят по цене за **{backward}** ({first}), за **{forward}** ({second}) и за **{window}** ({third}, конец [[window|интервала]]).",
  ],
  running: [
    "[[running|Running fees]] of {rate} a year leave you **{back}** of the {twin} that the market made: **{share}** is gone.",
    "При [[running|текущих расходах]] {rate} в год вы получите **{back}** вместо {twin} без издержек: потери — **{share}**.",
  ],
  fifo: [
    "Selling {units} takes the oldest [[lot|lots]] first, and bears a [[discount|discount]] of **{charge}**. Lots used:\u00a0{count}.",
    "Вы погашаете {units}, начиная с самых старых [[lot|партий]]; [[discount|скидка]] — **{charge}**. Затронуто партий:\u00a0{count}.",
  ],
  clocks: [
    "For a sale [[entry|entered]] on {date}, has the year run out? By days: **{days}**. By calendar years: **{years}**. From the first entry: **{first}**.",
    "[[entry|Запись]] о погашении внесена {date}. Прошёл ли год? По дням — **{days}**, по календарным годам — **{years}**, от первой записи — **{first}**.",
  ],
  channels: [
    "Depending on the [[channel|channel]], the same orders bear charges from **{least}** to **{most}**. Try a [[trustee|trustee]] and a [[nominee|nominee]].",
    "В зависимости от [[channel|канала]] за одни и те же заявки вы заплатите от **{least}** до **{most}**. Сравните со счетами [[trustee|доверительного управляющего]] и [[nominee|номинального держателя]].",
  ],
  currency: [
    "{paid} buys {dollars}; the fund pays out {proceeds}, which is **{back}** at that day's rate.",
    "На {paid} вы покупаете {dollars}; фонд выплачивает {proceeds}, а это **{back}** по курсу того дня.",
  ],
  tax: [
    "Filing on {date}, the gain is {gain}, the [[relief|relief]] is {relief}, and the tax is **{tax}**.",
    "Если подать заявку {date}, доход составит {gain}, [[relief|вычет]] — {relief}, а налог — **{tax}**.",
  ],
  broker: [
    "{amount} buys **{units}**, and {waiting} waits. Buying and selling cost **{cost}** in spread and commission.",
    "Взнос {amount} — это **{units}** и остаток {waiting}. Спред и комиссия при покупке и продаже обойдутся в **{cost}**.",
  ],
  payouts: [
    "The fund pays out {gross}, and tax takes **{tax}** of it. You get back **{back}** in all, against {plain} from the same fund with no payouts.",
    "Фонд выплатит {gross}, из них **{tax}** уйдёт на налог. Всего вы получите **{back}**, а в таком же фонде без выплат — {plain}.",
  ],
  exchange: [
    "{before} at {beforePrice} become **{after}** at {afterPrice}, still worth **{value}**. A later sale counts {days} of holding.",
    "Было {before} по {beforePrice}, стало **{after}** по {afterPrice}, а стоимость прежняя — **{value}**. При погашении срок владения — {days}.",
  ],
  life: ["Your order of {date}: **{order}** {ending}", "Ваша заявка от {date}: **{order}** {ending}"],
  limits: [
    "The largest issuer is {actual} of the assets, against a limit of {limit}: **{verdict}**.",
    "На крупнейшего эмитента приходится {actual} активов при лимите {limit}: **{verdict}**.",
  ],
});

export const lessonExercises = messages({
  unit: [
    "A fund has assets of {assets}, liabilities of {liabilities} and {units}. Its assets move by {move}; then a newcomer pays in {amount}. What is a unit worth after that?",
    "Активы фонда — {assets}, обязательства — {liabilities}, в обращении {units}. Стоимость активов меняется на {move}, затем новый пайщик вносит {amount}. Сколько после этого стоит пай?",
  ],
  premium: [
    "You pay {amount} into {fund} through an agent; it comes to {dollars}. What is the premium, in dollars?",
    "Вы вносите {amount} в фонд «{fund}» через агента; это {dollars}. Какова надбавка в долларах?",
  ],
  "price-day": [
    "On {date} ({weekday}) you file a purchase with {fund}. The weekdays off around then are {holidays}. Which day's price do you get?",
    "{date} ({weekday}) вы подаёте заявку на покупку в фонд «{fund}». Нерабочие будни в это время: {holidays}. По цене какого дня вы купите?",
  ],
  running: [
    "Over a year your holding in a fund is worth {average} on average, and the manager's fee is {rate}. How much does the manager take that year?",
    "Среднегодовая стоимость ваших паёв — {average}, вознаграждение управляющей компании — {rate}. Сколько она получит за этот год?",
  ],
  fifo: [
    "In {fund} you hold these lots, bought through “{channel}”: {lots}. You sell {units} at {price}, and the sale is entered on {date}. How much is the discount, in roubles?",
    "В фонде «{fund}» у вас есть партии, купленные через канал «{channel}»: {lots}. Вы погашаете {units} по {price}; запись сделана {date}. Какова сумма скидки в рублях?",
  ],
  clocks: [
    "A lot of {fund} was entered on {since}, and its sale is entered on {date}. What is the discount, in percent?",
    "Партия фонда «{fund}» зачислена {since}, запись о погашении — {date}. Какова скидка в процентах?",
  ],
  channels: [
    "The account is: {account}. It sells {units} of {fund} at {price} through “{channel}”, after {days}. What is the discount, in dollars?",
    "Счёт: {account}. С него погашают {units} фонда «{fund}» по {price} через канал «{channel}»; срок владения — {days}. Какова скидка в долларах?",
  ],
  currency: [
    "You sell {units} of {fund} at {price}, with a discount of {rate}. A dollar costs {usdRub} roubles on the day of the payment. How many roubles is that?",
    "Вы погашаете {units} фонда «{fund}» по {price} со скидкой {rate}. В день выплаты доллар стоит {usdRub} руб. Сколько это в рублях?",
  ],
  tax: [
    "A resident paid {paid} for units of an open-ended fund, entered on {since}. The sale is entered on {date} and brings {proceeds}. The tax rate is {rate}. What is the tax?",
    "Резидент заплатил {paid} за паи открытого фонда, зачисленные {since}. Запись о погашении — {date}, выручка — {proceeds}. Ставка налога — {rate}. Каков налог?",
  ],
  broker: [
    "A unit's price is {price}, the spread is {spread} and the broker takes {percent}. How many units does {amount} buy?",
    "Цена пая — {price}, спред — {spread}, комиссия брокера — {percent}. Сколько паёв можно купить на {amount}?",
  ],
  payouts: [
    "The year's first payout is {gross}, and the tax rate is {rate}. How much is left after tax, which is rounded to whole roubles?",
    "Первая в году выплата — {gross}, ставка налога — {rate}. Сколько останется после налога, округлённого до рубля?",
  ],
  exchange: [
    "You exchange {units} priced at {price} into a sister fund whose unit costs {other}. How many units do you get?",
    "Вы обмениваете {units} по цене {price} на паи родственного фонда по цене {other}. Сколько паёв вы получите?",
  ],
  life: [
    "{fund} is wound up when you hold {units}, and its assets fetch {price} a unit. What do you receive before tax?",
    "Фонд «{fund}» прекращается, когда у вас {units}; от продажи активов выручено {price} на пай. Сколько вы получите до налога?",
  ],
  limits: [
    "On {date}, {fund} has assets of {base}, of which {amount} is one company's bonds. How far is that below the limit? Give a breach with a minus.",
    "На {date} активы фонда «{fund}» равны {base}, из них {amount} — облигации одной компании. Каков запас до лимита? Нарушение укажите с минусом.",
  ],
});

export const lessonWords = messages({
  newcomer: ["The newcomer pays", "Новый пайщик вносит"],
  move: ["The assets move by", "Активы меняются на"],
  earlier: ["Earlier holders", "Прежние пайщики"],
  newcomerName: ["The newcomer", "Новый пайщик"],
  opening: ["At the start", "В начале"],
  afterPurchase: ["After the purchase", "После покупки"],
  area: [
    "Width is units and height is the price, so the area is the value.",
    "Ширина — число паёв, высота — цена, поэтому площадь — это стоимость.",
  ],
  filed: ["Order filed on", "Заявка подана"],
  saleFiled: ["Sale filed on", "Заявка на погашение"],
  chargeAxis: ["Entry charge, $", "Плата за вход, $"],
  markFiled: ["filed", "заявка"],
  markPrice: ["price", "цена"],
  markEntry: ["entry", "запись"],
  dayOff: ["Day off", "Выходной"],
  sold: ["Sold", "Погашено"],
  kept: ["Kept", "Осталось"],
  lot: ["{units} entered on {date}", "{units} от {date}"],
  byDays: ["By days", "По дням"],
  byYears: ["By calendar years", "По календарным годам"],
  byFirst: ["From the first entry", "От первой записи"],
  leapDay: ["leap day", "29 февраля"],
  youPay: ["You pay", "Вы вносите"],
  fundTakes: ["The fund counts", "Поступает в фонд"],
  youHold: ["You hold, units", "У вас паёв"],
  fundPays: ["The fund pays", "Фонд выплачивает"],
  youGet: ["That is", "В рублях"],
  taxAxis: ["Tax, ₽", "Налог, ₽"],
  mechanism: ["What happens", "Что происходит"],
  sisterPrice: ["The sister fund's price", "Цена пая родственного фонда"],
  ratio: ["The split's ratio", "Коэффициент дробления"],
  myOrder: ["My order", "Моя заявка"],
  redeemed: ["Others ask to redeem", "Заявки других пайщиков на погашение"],
  carriedOut: ["carried out.", "исполнена."],
  woundUp: [
    "Later the fund is [[wind-up|wound up]], and pays you {cash}.",
    "Позже фонд [[wind-up|прекращается]] и выплачивает вам {cash}.",
  ],
  goesOn: ["The fund lives on.", "Фонд продолжает работу."],
  dealing: ["Normal dealing", "Обычная работа"],
  issuer: ["One company's bonds", "Облигации одной компании"],
  limitMark: ["The tick is the limit.", "Штрих — это лимит."],
  shareAxis: ["Share, %", "Доля, %"],
  feeYear: [
    "In {year}: average value {average} × {rate} = **{fee}** to the manager",
    "В {year} году: средняя стоимость {average} × {rate} = **{fee}** управляющей компании",
  ],
  feesAll: [
    "All running fees come to **{running}**, and would themselves have earned **{forgone}**",
    "Всего на текущие расходы ушло **{running}**; эти деньги могли бы принести ещё **{forgone}**",
  ],
  heldFor: ["{name}: from {since} to {date} is **{days}**", "{name}: с {since} по {date} — **{days}**"],
  lotCharge: [
    "The lot of {date}, held for {days}: {units} at **{rate}**",
    "Партия от {date}, срок {days}: {units} по ставке **{rate}**",
  ],
});
