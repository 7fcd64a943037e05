import {messages} from "../../../i18n/language.js";

export const obstacles = messages({
  "iis-needs-roubles": [
    "An IIS is kept in roubles, and this plan is in dollars.",
    "ИИС ведётся в рублях, а этот план — в долларах.",
  ],
  "iis-needs-resident": [
    "An IIS is only for an individual who is a tax resident of Russia.",
    "Льготы по ИИС есть только у физических лиц — налоговых резидентов России.",
  ],
  "iis-too-old": [
    "An IIS opened before {start} follows older rules, which we do not cover.",
    "Для ИИС, открытых до {start}, действуют прежние правила, и мы их не считаем.",
  ],
  "iis-opened-late": [
    "This plan starts before the day on which the IIS was opened.",
    "План начинается раньше, чем открыт ИИС.",
  ],
  "iis-early-sale": [
    "Money cannot leave an IIS without closing it, and this plan takes money out before its end.",
    "Снять деньги с ИИС, не закрыв его, нельзя, а в этом плане есть снятия до конца срока.",
  ],
});

export const words = messages({
  salaryUnit: ["₽ salary a year", "₽ зарплаты в год"],
  about: [
    "An [[iis|IIS]] refunds the tax on your salary for up to {limit} that you pay in each year.",
    "[[iis|ИИС]] возвращает налог с зарплаты за взносы до {limit} в год.",
  ],
  ordinary: ["The figures are for an ordinary account, after tax.", "Расчёт дан для обычного счёта, после налога."],
  tooShort: [
    "This plan closes the IIS before **{date}**, so it keeps no refunds and its gain is taxed.",
    "План закрывает ИИС раньше **{date}**, поэтому вычеты пропадают, а доход облагается налогом.",
  ],
  wouldAdd: [
    "If it lasts {period}, the IIS adds {adds} in {fund}.",
    "За {period} ИИС добавит {adds} в фонде «{fund}».",
  ],
  lengthen: ["Make it {period}", "Изменить срок на {period}"],

  openedHint: ["Empty: the day of the first order", "Пусто — день первой заявки"],
  usedHint: ["A year, by other accounts and pension savings", "За год, по другим счетам и пенсионным сбережениям"],
  keyRateHint: ["For the penalty on closing early", "Для пеней при досрочном закрытии"],

  title: ["{fund} on an IIS", "{fund} на ИИС"],
  adds: ["The IIS adds", "ИИС добавляет"],
  loses: ["The IIS loses you", "На ИИС вы теряете"],
  addsWhy: [
    "Against an ordinary account with the [[relief|long-holding relief]].",
    "По сравнению с обычным счётом и [[relief|льготой за долгосрочное владение]].",
  ],
  refundsWhy: ["They count in what you receive, not in costs.", "Входит в то, что вы получите; издержек не меняет."],
  refundsLess: ["Refunds, after repayment", "Итог по вычетам"],
  refundsLost: [
    "All are paid back on closing, so only the penalty is left.",
    "При закрытии полученный налог придётся вернуть с пенями.",
  ],
  freeWhy: ["Taking any money out closes the account.", "Любой вывод денег закрывает счёт."],
  early: ["Closing early would cost", "Досрочное закрытие обойдётся в"],
  ownEarly: ["Closing early costs", "Досрочное закрытие стоит"],
  earlyWhy: ["Refunds paid back, penalty and tax on {date}.", "Вычеты, пени и налог на {date}."],

  addsHow: [
    "On the IIS you receive {onIis}, and on an ordinary account {ordinary}. The difference is **{adds}**.",
    "На ИИС вы получите {onIis}, а на обычном счёте — {ordinary}. Разница — **{adds}**.",
  ],
  taxSaved: ["Less tax on the gain", "Экономия на налоге с дохода"],
  reliefHow: [
    "The ordinary account has the same orders, and pays no tax on units held for over three years, up to a cap.",
    "На обычном счёте заявки те же, а доход от паёв старше трёх лет в пределах лимита не облагается.",
  ],
  taxHow: ["The tax on closing the IIS", "Налог при закрытии ИИС"],
  noRefunds: [
    "No refund arrives in this plan. One comes only for a year before the year of closing, and only if there is tax on a salary and some of the limit left.",
    "В этом плане возврата налога нет. Он положен только за годы до года закрытия счёта, если есть налог с зарплаты и лимит вычета не исчерпан.",
  ],
  earlyHow: [
    "Closing on {date}: refunds paid back {repaid} + penalty {penalty} + tax {tax} = **{total}**",
    "Закрытие {date}: вернуть полученный налог {repaid} + пени {penalty} + налог с дохода {tax} = **{total}**",
  ],
  earlyNote: [
    "Refunds that have not arrived by then never come. The fund's own exit discount is not in this sum.",
    "Возвраты, не полученные к этому дню, уже не придут. Скидка при погашении в эту сумму не входит.",
  ],
  manager: [
    "We assume that your IIS can hold this fund. A management company's own IIS holds only its own funds, so ask before you open one.",
    "Мы считаем, что этот фонд доступен на вашем ИИС. На ИИС управляющей компании можно держать только её фонды, поэтому уточните это до открытия счёта.",
  ],

  foreign: ["not on an IIS: a foreign fund", "не для ИИС: иностранный фонд"],
  kind: ["not on an IIS: an interval fund", "не для ИИС: интервальный фонд"],
  penaltyTakes: ["A penalty takes another **{least}**.", "Ещё **{least}** уйдёт на пени."],
  penaltyTakesSome: [
    "A penalty takes another **{least}** to **{most}**.",
    "Ещё от **{least}** до **{most}** уйдёт на пени.",
  ],
  refundsAdd: ["Tax refunds add **{least}**.", "Возврат налога добавит **{least}**."],
  refundsAddSome: [
    "Tax refunds add **{least}** to **{most}**.",
    "Возврат налога добавит от **{least}** до **{most}**.",
  ],
});
