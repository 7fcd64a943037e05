import {plural} from "../../../../i18n/format.js";
import {messages} from "../../../../i18n/language.js";

export const memo = messages({
  title: ["Memo on the fees of {fund}", "Записка о тарифах фонда «{fund}»"],
  subtitle: [
    "A projection for {years} from {start}. The variants are proposals, not the rules of a registered fund.",
    "Расчёт на {years} с {start}. Варианты — это проекты, а не правила зарегистрированного фонда.",
  ],
  illustrative: [
    "The clients are made up, and are no real fund's.",
    "Клиенты условные: это не клиенты реального фонда.",
  ],
  assumed: ["The clients are the author's assumption.", "Состав клиентов — допущение автора."],
  moved: [
    "“{segment}” uses the channel “{channel}” where there is one, and otherwise the fund's first.",
    "Сегмент «{segment}» пользуется каналом «{channel}», а где его нет — первым каналом фонда.",
  ],
  earnings: ["What each variant earns over {years}", "Что принесёт каждый вариант за {years}"],
  inThousands: ["{sign} thousand", "тыс. {sign}"],
  inMillions: ["{sign} million", "млн {sign}"],
  inBillions: ["{sign} billion", "млрд {sign}"],
  variant: ["Variant", "Вариант"],
  baseline: ["Baseline", "База"],
  basedOn: ["Based on {fund}", "На основе фонда «{fund}»"],
  unchanged: ["No term is changed", "Условия не меняются"],
  newChannel: ["{channel}: new, with the premium: {premium}", "{channel}: новый, надбавка: {premium}"],
  moreChanges: ["and {count} more", "и ещё {count}"],
  revenue: ["Manager's revenue", "Выручка УК"],
  change: ["Against the baseline", "Разница с базой"],
  bad: ["Revenue, bad market", "Выручка, плохой рынок"],
  good: ["Revenue, good market", "Выручка, хороший рынок"],
  agents: ["Paid to agents", "Доход агентов"],
  fixedCost: ["Fixed cost", "Постоянные расходы"],
  net: ["Net of fixed cost", "За вычетом расходов"],
  presentValue: ["Present value", "NPV за весь срок"],
  assets: ["Assets at the end", "СЧА на конец"],
  breakEven: ["Break-even assets", "СЧА для безубыточности"],

  fates: ["Who gains, loses or is shut out", "Кто выигрывает, проигрывает или теряет доступ"],
  fatesNote: [
    "The change in what one of the earliest clients pays over the whole stay, against the baseline: a minus is a saving.",
    "Насколько изменятся издержки одного из первых клиентов за весь срок по сравнению с базой: минус — экономия.",
  ],
  mixedFates: [
    "Where a segment's clients fare differently, the worst result is shown, with the number who meet it.",
    "Если итог внутри сегмента разный, показан худший, с числом таких клиентов.",
  ],
  otherSegments: [
    "These are the {shown} most affected segments of {all}. The totals count them all, and the workbook lists them.",
    "Показаны сегменты, затронутые сильнее всего: {shown} из {all}. В итогах учтены все; полный список — в книге XLSX.",
  ],
  segment: ["Segment", "Сегмент"],
  numbered: ["Segment {number}", "Сегмент {number}"],
  allClients: ["Clients in all", "Всего клиентов"],
  clientsWho: ["Clients: {fate}", "Клиенты: {fate}"],
  topUp: ["{amount} + {topUp} a month", "{amount} + {topUp} в месяц"],
  leaving: ["{percent} leave a year", "отток {percent} в год"],
  held: ["held for {period}", "уже в фонде {period}"],
  heldNow: ["there already", "уже в фонде"],
  joining: ["{count} new a year", "новых в год: {count}"],

  assumptions: ["Assumptions", "Допущения"],
  market: ["The market returns {percent} a year.", "Рынок приносит {percent} в год."],
  markets: [
    "The market returns {percent} a year; a bad one {bad}, a good one {good}.",
    "Рынок приносит {percent} в год, плохой — {bad}, хороший — {good}.",
  ],
  dollar: ["A dollar stays at {rate}.", "Курс доллара постоянный: {rate}."],
  kept: ["The manager keeps {share} of premiums and discounts.", "УК оставляет себе {share} надбавок и скидок."],
  keptElsewhere: [
    "In other channels the manager keeps {share} of premiums and discounts.",
    "В остальных каналах УК оставляет себе {share} надбавок и скидок.",
  ],
  agent: [
    "In the channel “{channel}” the agent gets {share} of premiums and discounts, and {trail} of the management fee.",
    "В канале «{channel}» агент получает {share} надбавок и скидок и {trail} вознаграждения УК.",
  ],
  agentTrail: [
    "In the channel “{channel}” the agent gets {trail} of the management fee.",
    "В канале «{channel}» агент получает {trail} вознаграждения УК.",
  ],
  costs: ["The manager's fixed cost is {amount} a year.", "Постоянные расходы УК — {amount} в год."],
  noCosts: ["The manager's own costs are not counted.", "Собственные расходы УК не учтены."],
  discount: [
    "The present value discounts each year's net revenue at {percent}.",
    "NPV — выручка за вычетом расходов, дисконтированная по ставке {percent}.",
  ],
  responds: [
    "A segment shrinks by {percent} for each point that its yearly cost rises.",
    "Сегмент сокращается на {percent} с каждым процентным пунктом роста годовых издержек.",
  ],
  noResponse: ["Clients do not come or go because of the fees.", "Приток и отток клиентов от тарифа не зависят."],
  followsSize: [
    "Fees that go by size follow these clients' assets.",
    "Ставки, зависящие от СЧА, следуют за активами этих клиентов.",
  ],
  phased: ["Each change applies from its earliest day.", "Каждое изменение действует с самой ранней допустимой даты."],
  atOnce: [
    "Every change is counted from the first day, even if it must wait.",
    "Все изменения учтены с первого дня, даже если вступят в силу позже.",
  ],
  ceilings: [
    "Fees stated as “up to” are charged in full; tax is left out.",
    "Ставки «не более» взяты по максимуму, налоги не учтены.",
  ],

  legal: ["Legal checks and earliest dates", "Требования закона и сроки"],
  caps: ["The law's caps", "Ограничения закона"],
  earliest: [
    "The law's caps, and the earliest day in force if announced on {date}",
    "Ограничения закона и самая ранняя дата вступления в силу при раскрытии {date}",
  ],
  within: ["Within the legal caps.", "Ставки в пределах закона."],
  unchecked: [
    "Not checked: we know no legal caps for Belarus.",
    "Не проверено: ограничения белорусского закона нам неизвестны.",
  ],
  checked: [
    "Only the caps of Russian law on the premium, the discount and fees are checked (156-FZ, arts. 26 and 41).",
    "Проверены только пределы надбавки, скидки и вознаграждений по закону 156-ФЗ (ст. 26 и 41).",
  ],

  tariff: ["The tariff", "Тариф"],
  tariffHead: [
    "The baseline, then each variant that differs from it",
    "База, затем варианты, которые от неё отличаются",
  ],
  tariffCut: [
    "Only the baseline fits here. The workbook has the variants' tariffs and the segments in full.",
    "Здесь поместилась только база. Тарифы вариантов и описание сегментов есть в книге XLSX.",
  ],
  yearly: ["{fee}, a year", "{fee}, в год"],
  term: ["Term", "Условие"],
  terms: ["Rates and sums", "Ставки и суммы"],
  shutOut: ["shut out", "нет доступа"],
  dealing: ["Type and dealing", "Тип и приём заявок"],
  commission: ["taken out of the payment", "удерживается из платежа"],
  cumulative: ["by the cumulative sum", "по накопленной сумме"],
  firstEntry: ["counted from the first entry", "срок — с первого зачисления"],
  print: ["Print the memo", "Напечатать записку"],
  xlsx: ["Download the analysis (XLSX)", "Скачать анализ (XLSX)"],
  json: ["Download the fund (JSON)", "Скачать фонд (JSON)"],
  jsonOf: ["Fund “{name}” (JSON)", "Фонд «{name}» (JSON)"],
});

export const outcomes = messages({
  "shut-out": ["shut out", "теряют доступ"],
  loses: ["pay more", "платят больше"],
  gains: ["pay less", "платят меньше"],
  "let-in": ["newly let in", "получают доступ"],
  refused: ["refused by both", "отказ в обоих случаях"],
  same: ["no change", "без изменений"],
});

export const sheets = messages({
  summary: ["Summary", "Итоги"],
  differences: ["Differences", "Отличия"],
  years: ["By year", "По годам"],
  clients: ["Clients", "Клиенты"],
  inUnit: ["{name}, {unit}", "{name}, {unit}"],
  amends: ["Amends", "Исходный фонд"],
  was: ["Was", "Было"],
  becomes: ["Becomes", "Стало"],
  direction: ["For the investor", "Для инвестора"],
  earliest: ["Earliest day in force", "Вступит в силу не раньше"],
  allInForce: ["All changes in force no earlier than", "Все изменения в силе не раньше"],
  grounds: ["Grounds", "Основание"],
  from: ["From", "С"],
  to: ["To", "По"],
  entry: ["Entry charges", "Надбавки и комиссии"],
  manager: ["Management fee", "Вознаграждение УК"],
  exit: ["Exit charges", "Скидки"],
  depositary: ["Apart: to depositaries and others", "Справочно: депозитарию и др."],
  expenses: ["Apart: expenses", "Справочно: прочие расходы"],
  clientsAtEnd: ["Clients at the end", "Клиентов на конец"],
  channel: ["Channel", "Канал"],
  cost: ["One client's cost", "Издержки клиента"],
  yearly: ["Cost a year", "Издержки в год"],
  withResult: ["Clients with this result", "Клиентов с таким итогом"],
  result: ["Result", "Итог"],
  refused: ["refused", "отказ"],
  announced: ["Announced on", "Дата раскрытия"],
  horizon: ["Horizon, years", "Горизонт, лет"],
});

export const standing = messages({
  title: ["Against the market", "На фоне рынка"],
  answer: [
    "“{name}” costs this investor **{cost}**. Of {funds} of its kind, **{cheaper}** would cost less and **{dearer}** more.",
    "«{name}» обойдётся этому инвестору в **{cost}**. Сравнили {funds} того же типа: дешевле — **{cheaper}**, дороже — **{dearer}**.",
  ],
  answerByFees: [
    "“{name}” has running fees of **{percent}** a year: **{quarter}** of {funds} of its kind (median {median}).",
    "«{name}»: текущие расходы — **{percent}** в год, **{quarter}** рынка ({funds} того же типа, медиана — {median}).",
  ],
  dearest: ["No other variant compared is dearer.", "Остальные варианты в сравнении не дороже."],
  noPeers: ["There are no funds of this kind to compare with.", "Фондов такого типа для сравнения нет."],
  restsOnQuartiles: [
    "Fees are set against the market's quartiles as of {date}. The investor's cost is set against the few funds built into this site, as of {listed}, which are not the market.",
    "Ставки сравниваются с квартилями рынка на {date}. Издержки инвестора — лишь с несколькими встроенными фондами на {listed}, а это не весь рынок.",
  ],
  restsOnShowcase: [
    "Compared with the funds of the same type in the Bank of Russia's showcase as of {date}, leaving out those whose terms we could not read.",
    "Сравнение с фондами того же типа из витрины Банка России на {date}, кроме тех, чьи условия мы не разобрали.",
  ],
  how: [
    "The investor is an individual who pays once and sells everything, in a market of {percent} a year. Other funds are bought through their ordinary channel, with no minimum. Every “up to” is charged in full.",
    "Инвестор — физическое лицо: один платёж и полное погашение, рынок приносит {percent} в год. Паи других фондов он покупает через обычный канал, без минимальной суммы. Ставки «не более» взяты по максимуму.",
  ],
  key: [
    "The band is the middle half of the funds, and the line their median.",
    "Полоса — средняя половина фондов, черта — медиана.",
  ],
  amount: ["The investor pays", "Сумма вложения"],
  years: ["Years held", "Срок, лет"],
  manager: ["Manager's fee, a year", "Вознаграждение УК, в год"],
  total: ["All running fees, a year", "Все текущие расходы, в год"],
  cost: ["The investor's cost", "Издержки инвестора"],
  place: ["cheaper funds: {cheaper} of {all}", "фондов дешевле: {cheaper} из {all}"],
  none: ["none to compare with", "сравнить не с чем"],
  refuses: ["refuses this investor", "откажет этому инвестору"],
  unranked: ["cannot be compared", "сравнить нельзя"],
  median: ["median {value}", "медиана {value}"],
});

export const quarters = messages({
  1: ["in the cheapest quarter", "в самой дешёвой четверти"],
  2: ["at or below the median", "не выше медианы"],
  3: ["above the median", "выше медианы"],
  4: ["in the dearest quarter", "в самой дорогой четверти"],
});

export const fundCount = (count: number): string =>
  plural(count, {en: {one: "fund", other: "funds"}, ru: {one: "фонд", few: "фонда", other: "фондов"}});
