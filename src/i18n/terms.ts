import {messages} from "./language.js";

export const termNames = messages({
  about: ["Fund", "Фонд"],
  access: ["Who may invest", "Кому доступен"],
  payment: ["Currency", "Валюта"],
  running: ["Running fees, a year", "Текущие расходы, в год"],
  channels: ["Channels", "Каналы"],
  minimum: ["Minimum payment", "Минимальный платёж"],
  entry: ["Entry charge", "Надбавка или комиссия"],
  exit: ["Exit charge", "Скидка при погашении"],
  schedule: ["Dealing days", "Приём заявок"],
  buy: ["Timing of a purchase", "Сроки покупки"],
  sell: ["Timing of a sale", "Сроки погашения"],
  lots: ["Selling", "Погашение"],
  events: ["Exchange and events", "Обмен и события"],
  limits: ["Asset limits", "Лимиты на активы"],
  rounding: ["Units and price", "Паи и цена"],
});

export const termParts = messages({
  accrual: ["Accrual of fees", "Начисление вознаграждений"],
  startPrice: ["Start price", "Начальная цена"],
  lotOrder: ["Order of lots", "Очерёдность погашения"],
  overselling: ["Selling more than is held", "Заявка сверх остатка"],
  exchange: ["Exchange", "Обмен"],
  merger: ["Merger", "Объединение"],
  formation: ["Formation", "Формирование"],
  inclusion: ["Orders in flight", "Неисполненные заявки"],
  suspension: ["Suspension", "Приостановка"],
  windUp: ["Winding up", "Прекращение"],
  inSecurities: ["Redemption in securities", "Погашение бумагами"],
  pricingError: ["Pricing error", "Ошибка в цене"],
});

export const kinds = messages({
  "open-ended": ["Open-ended", "Открытый"],
  interval: ["Interval", "Интервальный"],
  "bank-managed": ["Bank-managed", "Банковского управления"],
  "exchange-traded": ["Exchange-traded", "Биржевой"],
});

export const payoutPeriods = messages({
  month: ["Pays out income each month", "Доход выплачивается ежемесячно"],
  quarter: ["Pays out income each quarter", "Доход выплачивается ежеквартально"],
});

export const terms = messages({
  answer: [
    "Running fees range from **{low}** a year ({cheap}) to **{high}** ({dear}). Every term below has its clause.",
    "Текущие расходы — от **{low}** в год ({cheap}) до **{high}** ({dear}). У каждого условия ниже указан пункт правил.",
  ],
  summary: [
    "{fund} takes up to **{rate}** a year in running fees, by its rules of {edition}. Every term below has its clause.",
    "По правилам {edition} года текущие расходы фонда «{fund}» — до **{rate}** в год. У каждого условия ниже указан пункт правил.",
  ],
  toCompare: ["Compare its cost with the others", "Сравнить издержки с другими фондами"],
  toAll: ["All the funds side by side", "Все фонды в одной таблице"],
  note: [
    "These are paraphrases of the editions named, not today's terms. Where a text is silent or ambiguous, our choice is marked as an assumption.",
    "Это пересказ указанных редакций, а не сегодняшние условия. Там, где в правилах пробел или возможны разные толкования, наше прочтение помечено как допущение.",
  ],
  term: ["Term", "Условие"],
  sideways: ["Scroll sideways for the other funds.", "Остальные фонды — правее."],
  anyone: ["Anyone", "Любой инвестор"],
  residentCompanies: ["Individuals, and resident companies", "Физические лица и организации-резиденты"],
  individualsOnly: ["individuals only", "только физические лица"],
  valuedAndPaid: [
    "Valued and paid out in {currency}; paid for in {paid}.",
    "Оценка и выплата — в {currency}, оплата — в {paid}.",
  ],
  alternative: ["{person}, {resident}, may pay in {currency}.", "{person} ({resident}) может платить в {currency}."],
  resident: ["resident", "резидент"],
  nonResident: ["non-resident", "нерезидент"],
  upTo: ["up to {value}", "не более {value}"],
  cap: ["Manager and services together: up to {percent}", "УК и инфраструктура вместе: не более {percent}"],
  accrualWorking: ["Taken each working day", "Начисляются каждый рабочий день"],
  accrualCalendar: [
    "Taken for each calendar day, at 1/365 of the rate",
    "Начисляются за каждый календарный день, по 1/365 ставки",
  ],
  fromDate: ["from {date}: {value}", "с {date}: {value}"],
  fromSize: ["with net assets from {amount}: {value}", "при СЧА от {amount}: {value}"],
  beforeChanges: [" before any change", " до изменения ставок"],
  sizeAssumed: [
    "The rate depends on the fund's size. Its net assets are taken to stay at {amount}.",
    "Ставка зависит от размера фонда. Считаем, что его СЧА не меняется и равна {amount}.",
  ],
  sizeBelow: [
    "The rate depends on the fund's size. Its net assets are taken to stay below every step.",
    "Ставка зависит от размера фонда. Считаем, что его СЧА не достигает ни одного из порогов.",
  ],
  boughtBefore: ["Units entered before {date} — {rates}", "Паи, зачисленные до {date}, — {rates}"],
  largeSale: ["A sale worth {amount} or more — {rates}", "Погашение на сумму от {amount} — {rates}"],
  onExchange: [
    "None: units are traded on the exchange, with your broker's commission and the spread.",
    "Нет: паи обращаются на бирже, вы платите комиссию брокера и спред.",
  ],
  payoutsAssumed: [
    "Payouts are taken to be {percent} of the unit's value a year.",
    "Считаем, что за год выплачивается {percent} стоимости пая.",
  ],
  firstAndLater: ["{first} first, {later} later", "первый — {first}, затем — {later}"],
  firstOnly: ["{first} first, any sum later", "первый — {first}, затем любой"],
  laterWhileHeld: ["A payment is a later one while units are held.", "Платёж считается последующим, пока есть паи."],
  laterEver: [
    "A payment is a later one after any earlier purchase.",
    "Платёж считается последующим после любой прежней покупки.",
  ],
  premium: ["[[premium|Premium]] on the price", "[[premium|Надбавка]] к цене пая"],
  commission: ["[[commission|Commission]] out of the payment", "[[commission|Комиссия]] из платежа"],
  byPayment: [", by this payment:", ", по сумме платежа:"],
  byCumulative: [", by the cumulative sum:", ", по накопленной сумме:"],
  under: ["under {to}", "меньше {to}"],
  through: ["up to {to} inclusive", "до {to} включительно"],
  from: ["from {from}", "от {from}"],
  above: ["above {from}", "свыше {from}"],
  always: ["always", "всегда"],
  days: ["days {from}–{to}", "дни {from}–{to}"],
  fromDay: ["from day {from}", "с {from}-го дня"],
  throughYear: ["through anniversary {to}", "по {to}-ю годовщину"],
  afterYear: ["after anniversary {from}", "после {from}-й годовщины"],
  byLot: ["By the age of each [[lot|lot]]:", "По сроку владения каждой [[lot|партией]]:"],
  byFirstEntry: ["By the time since the holder's first entry:", "По сроку с первого зачисления паёв:"],
  waived: ["None for: {accounts}.", "Не взимается: {accounts}."],
  waivedUnits: ["None if the order redeems {units} or more.", "Не взимается при погашении от {units}."],
  daily: ["Every working day", "Каждый рабочий день"],
  windows: ["In [[window|windows]]: {windows}", "В [[window|интервалы]]: {windows}"],
  calendar: ["Calendar: {country}", "Календарь: {country}"],
  timing: ["{speed}: price {price}, entry {entry}", "{speed} обработка: цена — {price}, запись — {entry}"],
  paid: [", paid {paid}", ", выплата — {paid}"],
  dayA: ["A", "день приёма"],
  dayW: ["W", "конец интервала"],
  dayE: ["E", "день записи"],
  shift: ["{sign}{days}", " {sign}\u00a0{days}\u00a0дн."],
  calendarDays: [" (calendar)", " (календ.)"],
  key: [
    "A is the day an order is accepted, W a window's last day, and E the day of entry in the register. Days are working days unless marked.",
    "Сроки отсчитываются от дня приёма заявки, последнего дня интервала или дня записи в реестре. Дни рабочие, если не указано иное.",
  ],
  fifo: ["Oldest lots first ([[fifo|FIFO]])", "Сначала самые старые партии ([[fifo|ФИФО]])"],
  oversell: [
    "An order for too many units sells all that is held",
    "Если в заявке больше паёв, чем на счёте, погашается весь остаток",
  ],
  minimumSale: [
    "Least sale, in units: {units}, unless it is everything",
    "Минимум паёв в заявке: {units}, если это не весь остаток",
  ],
  exchangeKeeps: [
    "[[exchange|Exchange]]: the discount's date carries over",
    "[[exchange|Обмен]]: срок владения для скидки не прерывается",
  ],
  exchangeRestarts: [
    "[[exchange|Exchange]]: the discount starts again",
    "[[exchange|Обмен]]: срок владения для скидки отсчитывается заново",
  ],
  merger: ["[[merger|Merger]] after a notice of {days}", "[[merger|Объединение]]: уведомление за {days}"],
  split: ["[[split|Split]] of units", "[[split|Дробление]] паёв"],
  formation: ["[[formation|Formation]] at {price}", "[[formation|Формирование]] по {price}"],
  suspension: ["[[suspension|Suspension]] of dealing", "[[suspension|Приостановка]] операций"],
  windUp: ["[[wind-up|Winding-up]] fee {percent}", "Вознаграждение за [[wind-up|прекращение]]: {percent}"],
  trigger: ["Wound up on orders for {percent} of the units", "Прекращается при заявках на {percent} паёв"],
  inSecurities: ["Redemption in securities", "Погашение ценными бумагами"],
  atLeast: ["at least {value}", "не менее {value}"],
  unitDecimals: ["Decimals of units: {decimals}", "Знаков в числе паёв: {decimals}"],
  startPrice: ["Start price {price}", "Начальная цена {price}"],
  ourRounding: [
    "Units are rounded {units}; the price {price}, to {decimals} places.",
    "Паи округляются {units}, цена — {price} (знаков: {decimals}).",
  ],
});

export const roundingModes = messages({down: ["down", "вниз"], "half-up": ["half up", "математически"]});
