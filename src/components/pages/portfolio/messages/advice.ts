import {messages} from "../../../../i18n/language.js";

export const verdicts = messages({
  keep: ["Keep", "Оставить"],
  move: ["Move", "Перейти"],
  wait: ["Wait until {date}", "Подождать до {date}"],
  "new-money": ["Keep, and top up elsewhere", "Оставить, пополнять другой"],
  planned: ["Sale planned", "Продажа в планах"],
  empty: ["No units today", "Сегодня паёв нет"],
});

export const whyKept = messages({
  cheapest: [
    "No fund like it on sale today would leave you more.",
    "Ни один похожий фонд из тех, что в продаже, не даст больше.",
  ],
  "not-worth-it": [
    "A fund like it has lower fees, but moving would not pay by {horizon}.",
    "Есть похожий фонд с меньшими расходами, но до {horizon} переход не окупится.",
  ],
  "no-like": [
    "We know of no fund like it on sale for this account.",
    "Для этого счёта мы не знаем похожих фондов в продаже.",
  ],
  "unknown-kind": [
    "We do not know what it holds, so it is compared with nothing. Edit the row to say what it holds.",
    "Мы не знаем, во что он вкладывает, поэтому сравнить его не с чем. Измените строку и укажите вид активов.",
  ],
  planned: ["You have entered a sale, and the figures follow it.", "Вы уже внесли продажу, и расчёт идёт по ней."],
  empty: ["It holds no units today.", "Сегодня в нём нет паёв."],
});

export const advised = messages({
  move: [
    "Moving to **{to}**, whose fees are {percent} a year, leaves you **{gain}** more by {horizon}.",
    "Переход в фонд **{to}** с расходами {percent} в год даст к {horizon} на **{gain}** больше.",
  ],
  wait: [
    "Moving on **{date}** to **{to}**, whose fees are {percent} a year, leaves you **{gain}** more by {horizon}.",
    "Переход **{date}** в фонд **{to}** с расходами {percent} в год даст к {horizon} на **{gain}** больше.",
  ],
  "new-money": [
    "Keeping the units and sending the top-ups to **{to}**, whose fees are {percent} a year, leaves you **{gain}** more by {horizon}.",
    "Если оставить паи, а пополнять фонд **{to}** с расходами {percent} в год, к {horizon} вы получите на **{gain}** больше.",
  ],
});

export const choices = messages({
  keep: ["Keep it", "Оставить как есть"],
  today: ["Move today", "Перейти сегодня"],
  later: ["Move on {date}", "Перейти {date}"],
  newMoney: ["Send only new money", "Только новые взносы"],
  to: ["In {fund}", "В фонде «{fund}»"],
  receive: [
    "What you receive by {date}, after charges and tax:",
    "Сколько вы получите к {date} после скидок и налога:",
  ],
  topUpsNow: ["The top-ups go to the new fund from today.", "Пополнения идут в новый фонд уже с сегодняшнего дня."],
  gain: ["Gain", "Выгода"],
  cost: ["Cost of moving", "Цена перехода"],
  discount: ["Exit charges", "Скидка и комиссия"],
  tax: ["Tax", "Налог"],
  entry: ["Entry charges", "Надбавка и комиссия"],
  paysFrom: ["Pays from", "Окупается с"],
  never: ["Not by then", "Не окупается"],
  tryIt: ["Try it", "Попробовать"],
  tryAll: ["Try all the moves", "Попробовать все переходы"],
  trial: ["Trial: moving out of {funds}", "Проба перехода: {funds}"],
  roughDate: [
    "The day rests on a purchase of {date}. Check that date in your statement before you sell.",
    "День рассчитан от покупки {date}. Перед продажей сверьте эту дату с выпиской.",
  ],
  ignoresPayouts: [
    "This fund pays out income. The figures keep it in the fund untaxed, which flatters keeping.",
    "Фонд выплачивает доход. В расчёте он остаётся в фонде и не облагается, поэтому оставить фонд кажется выгоднее.",
  ],
});

export const outlook = messages({
  asPlanned: [
    "With the planned orders, your portfolio brings {stay} by {horizon}.",
    "С запланированными заявками к {horizon} портфель принесёт {stay}.",
  ],
  stay: [
    "As it stands, your portfolio brings {stay} by {horizon}.",
    "Если ничего не менять, к {horizon} портфель принесёт {stay}.",
  ],
  moved: [
    "With the moves, which cost {cost}, it brings {moved}: **{gain} more**.",
    "С переходами, которые обойдутся в {cost}, он принесёт {moved}: **на {gain} больше**.",
  ],
  years: ["Look ahead", "Горизонт"],
  assumes: [
    "This assumes that every fund grows by {percent} a year before its fees, that today's terms and tax rules last, that your top-ups go on, and that you sell everything on {horizon}. Funds of one kind still differ in what they hold and earn. It is an estimate of costs, not investment or tax advice.",
    "Мы считаем, что каждый фонд растёт на {percent} в год до вычета расходов, условия фондов и налоги не меняются, пополнения продолжаются, а {horizon} вы продаёте всё. Фонды одного вида всё же различаются составом и доходностью. Это оценка издержек, а не инвестиционная или налоговая рекомендация.",
  ],
  amongFew: [
    "Only the {count} funds built in were compared.",
    "В сравнении участвовали только встроенные фонды (их {count}).",
  ],
  amongAll: [
    "Funds' terms are from the Bank of Russia's showcase of {date}.",
    "Условия фондов взяты из витрины Банка России на {date}.",
  ],
});

export const handout = messages({
  asOf: ["Portfolio review of {date}", "Обзор портфеля на {date}"],
  now: ["Now", "Сейчас"],
  proposed: ["Proposed", "Предложение"],
  steps: ["Steps", "Что сделать"],
  account: ["Held at", "Где хранится"],
  from: ["From", "Из фонда"],
  to: ["To", "В фонд"],
  kept: ["If kept", "Если оставить"],
  moved: ["If moved", "Если перейти"],
  yearly: ["Fees would then be {percent}, or {amount}, a year.", "Расходы составят {percent}, или {amount}, в год."],
  noMoves: [
    "No move would pay, so there is nothing to do.",
    "Ни один переход не окупается, поэтому делать ничего не нужно.",
  ],
  open: ["Open an account ({account}).", "Откройте счёт ({account})."],
  redirect: [
    "From now on, send the top-ups of {from} to {to}.",
    "С этого дня направляйте пополнения фонда «{from}» в {to}.",
  ],
  sell: [
    "On {date}, place an order to sell all of {from}. About {cash} arrives by {paidDate}; buy {to} with it ({account}).",
    "{date} подайте заявку на продажу всех паёв «{from}». К {paidDate} поступит около {cash}; купите на них {to} ({account}).",
  ],
});
