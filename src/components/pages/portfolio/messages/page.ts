import {messages} from "../../../../i18n/language.js";

export const words = messages({
  invite: ["Start with one fund that you hold.", "Начните с одного фонда, который у вас есть."],
  inviteNote: [
    "You will see what it costs a year, and whether a cheaper fund of the same kind is worth the move. What you enter stays in this browser.",
    "Вы увидите, сколько он стоит в год и окупится ли переход в более дешёвый фонд того же вида. Всё введённое остаётся в этом браузере.",
  ],
  statement: ["Open a statement", "Открыть отчёт"],
  orDrop: [
    "Or drop a broker's or manager's statement on this page.",
    "Или перетащите на страницу отчёт брокера либо выписку управляющей компании.",
  ],
  lead: [
    "You pay **{percent}**, or **{amount}**, a year, and the cheapest funds like yours would take **{least}**.",
    "Вы платите **{percent}**, или **{amount}**, в год, а самые дешёвые похожие фонды взяли бы **{least}**.",
  ],
  leadLeast: [
    "You pay **{percent}**, or **{amount}**, a year, and we found no cheaper funds like yours.",
    "Вы платите **{percent}**, или **{amount}**, в год, и похожих фондов дешевле мы не нашли.",
  ],
  nothingCounted: [
    "Complete the rows below to see what you pay.",
    "Дополните строки ниже, и вы увидите, сколько платите.",
  ],
  nothingHeld: ["You hold no units today.", "Сегодня у вас нет паёв."],
  uncounted: ["Funds that are not counted yet: {count}.", "Фондов, которые пока не учтены: {count}."],
  value: ["Value", "Стоимость"],
  profit: ["Profit", "Прибыль"],
  paid: ["You paid in {paid}", "Внесено {paid}"],
  paidAndReceived: ["You paid in {paid} and received {received}", "Внесено {paid}, получено {received}"],
  ifSold: ["If all were sold today", "Если продать всё сегодня"],
  afterSale: ["After {discount} of charges and {tax} of tax", "За вычетом скидок и комиссий {discount} и налога {tax}"],
  repaid: [
    "It is also after {amount} of refunds and penalties, repaid for closing an IIS early.",
    "Также учтён возврат вычетов с пенями за досрочное закрытие ИИС: {amount}.",
  ],
  backIfSold: ["A tax return would then bring back {amount}.", "По декларации затем можно вернуть {amount}."],
  owedIfSold: [
    "A further {amount} of tax would be due next year.",
    "В следующем году нужно будет доплатить {amount} налога.",
  ],
  tax: ["Tax for {year}", "Налог за {year} год"],
  noTax: ["On this year's sales and payouts so far", "С продаж и выплат с начала года"],
  back: [
    "{withheld} was withheld, so a return would bring back {amount}",
    "Удержано {withheld}, по декларации можно вернуть {amount}",
  ],
  owed: ["{withheld} was withheld, so {amount} is left to pay", "Удержано {withheld}, осталось доплатить {amount}"],
  refund: ["A return would bring an IIS refund of {amount}", "По декларации положен вычет за взносы на ИИС: {amount}"],
  yearly: ["Fees a year", "Расходы в год"],
  verdict: ["What to do", "Что делать"],
  edit: ["Edit", "Изменить"],
  removed: ["{name} was removed from your portfolio.", "Фонд «{name}» убран из портфеля."],
  valuedOn: ["value of {date}", "стоимость на {date}"],
  bought: ["since {date}", "с {date}"],
  topUp: ["{amount} a month", "{amount} в месяц"],
  planned: ["planned orders: {count}", "заявок в планах: {count}"],
  refused: [
    "The fund's rules refuse some past orders ({count}), so the figures leave them out.",
    "Часть прошлых заявок ({count}) не проходит по правилам фонда, и в расчёт они не вошли.",
  ],
  leftOut: ["Left out of every figure: {names}.", "Не вошли в расчёт: {names}."],
  otherCurrency: [
    "Your deals in {fund} are in {found} and this portfolio is in {own}, so they are in no figure here.",
    "Ваши сделки с фондом «{fund}» записаны в {found}, а портфель ведётся в {own}, поэтому здесь они не учтены.",
  ],
  openInNotebook: ["Open them in the notebook", "Открыть их в блокноте"],
  print: ["Print one page", "Распечатать на одном листе"],
});

/** The heading of an account's rows. */
export const accountKinds = messages({
  manager: ["Manager", "Управляющая компания"],
  broker: ["Broker", "Брокер"],
  iis: ["IIS", "ИИС"],
});

/** What a row lacks, in place of its verdict. */
export const needs = messages({
  value: ["Enter today's value", "Укажите стоимость"],
  purchase: ["Enter the purchase", "Укажите покупку"],
  "own-row": ["Not counted", "Не учтён"],
  "other-account": ["Choose another account", "Выберите другой счёт"],
});

export const whyNeeded = messages({
  value: [
    "There is no recent price for this fund. Enter what your units are worth today.",
    "Свежей цены этого фонда нет. Укажите, сколько ваши паи стоят сегодня.",
  ],
  purchase: [
    "Enter roughly when and for how much you bought it, as the tax depends on that.",
    "Укажите, когда и на какую сумму вы примерно его купили: от этого зависит налог.",
  ],
  "own-row": [
    "Its units went into another fund. Add that fund as a row of its own.",
    "Его паи обменены на паи другого фонда. Добавьте тот фонд отдельной строкой.",
  ],
  "other-account": [
    "This IIS cannot hold this fund, or was not open when it was bought.",
    "На этом ИИС такой фонд держать нельзя, или счёт ещё не был открыт в день покупки.",
  ],
});
