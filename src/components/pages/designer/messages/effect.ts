import {messages} from "../../../../i18n/language.js";

export const effect = messages({
  changes: ["Changes, and whether they are allowed", "Изменения и их допустимость"],
  announced: ["Announced on", "Дата раскрытия"],
  noChanges: ["Nothing differs from the original yet.", "Пока отличий от исходного фонда нет."],
  term: ["Term", "Условие"],
  direction: ["For the investor", "Для инвестора"],
  effective: ["Earliest day in force", "Вступит в силу не раньше"],
  afterMonths: ["{months} after the announcement", "через {months} после раскрытия"],
  noClauses: ["The original has no amendment clauses.", "В правилах исходного фонда порядок изменений не описан."],
  sameDay: [
    "We assume that registration or filing falls on the day of the announcement. A change that must wait applies on the day after the wait runs out.",
    "Считаем, что изменения регистрируют или подают в день раскрытия. Если нужно выждать срок, изменение действует со дня, следующего за его окончанием.",
  ],
  legal: [
    "Within the caps of Russian law on the premium, the discount and fees (156-FZ, arts. 26 and 41). Nothing else is checked.",
    "Надбавка, скидка и вознаграждения не выше установленных законом (156-ФЗ, ст. 26 и 41). Остальное не проверяется.",
  ],
  notChecked: [
    "We know no legal caps for Belarus, so none is checked.",
    "Ограничения белорусского закона нам неизвестны, поэтому не проверяются.",
  ],
  illegal: [
    "{what}: {percent} is above the legal {allowed} (law {law}-FZ, art. {article}).",
    "{what}: {percent}, а по закону — не более {allowed} ({law}-ФЗ, ст. {article}).",
  ],
  yes: ["Yes", "Да"],
  no: ["No", "Нет"],
  present: ["Present", "Есть"],
  revenueNote: [
    "Who keeps a premium or discount, the manager or its agent, is not in the rules. We assume that the manager keeps {share}.",
    "Кому достаются надбавка и скидка — управляющей компании или агенту, — в правилах не сказано. Считаем, что компания оставляет себе {share}.",
  ],
  source: ["Source", "Источник"],
  before: ["Before", "До"],
  after: ["After", "После"],
  difference: ["Change", "Разница"],
  clients: ["Who gains and who loses", "Кто выигрывает и кто проигрывает"],
  clientsNote: [
    "One of the earliest clients' cost over the whole stay, and as a yearly rate. The count is of all who are there or ever join.",
    "Издержки одного из первых клиентов за весь срок и в процентах годовых. В числе клиентов учтены и нынешние, и будущие.",
  ],
  forOne: ["For one client", "На одного клиента"],
  nobody: ["No client's cost differs from the baseline's.", "Издержки всех клиентов такие же, как у базы."],
  beside: ["The effect of this variant", "Результат этого варианта"],
  segment: ["Segment", "Сегмент"],
  count: ["Clients", "Клиентов"],
  gains: ["▲ gains {amount}", "▲ выигрывает {amount}"],
  loses: ["▼ loses {amount}", "▼ теряет {amount}"],
  viaChannel: ["(through {channel})", "(через канал «{channel}»)"],
  ranking: ["Against the real funds", "Среди реальных фондов"],
  rankingNote: [
    "The proposal's place by total cost, 1 being the cheapest, for one payment through each fund's first channel. Darker is better.",
    "Место вашего варианта по издержкам (1 — самый дешёвый) для одного платежа через первый канал каждого фонда. Чем темнее, тем лучше.",
  ],
  place: ["No. {rank} of {all}, {rate} a year", "№ {rank} из {all}, {rate} в год"],
  sensitivity: ["Which fee moves revenue most", "Какая ставка сильнее влияет на выручку"],
  sensitivityNote: [
    "The change in the manager's revenue when one rate rises by 0.1 of a point.",
    "Изменение выручки УК при повышении одной ставки на 0,1 п. п.",
  ],
  goal: ["Goal seek", "Подбор ставки"],
  lever: ["Find the value of", "Подобрать"],
  aim: ["That will", "Чтобы"],
  target: ["Revenue target", "Целевая выручка"],
  rival: ["Rival", "Конкурент"],
  rivalChannel: ["Its channel", "Его канал"],
  ownChannel: ["Our channel", "Наш канал"],
  seek: ["Find it", "Подобрать ставку"],
  found: [
    "**{percent}** gives {achieved}, against a target of {target}.",
    "Ставка **{percent}** даёт {achieved} при цели {target}.",
  ],
  apply: ["Use this value", "Применить"],
  applyRounded: ["Use {percent}", "Взять {percent}"],
  none: [
    "No legal value does it. From 0% to {highest} the figure runs between {least} and {most}, and the target is {target}.",
    "В рамках закона цель недостижима. При ставках от 0% до {highest} получается от {least} до {most}, а цель — {target}.",
  ],
  jumps: ["The figure jumps over the target.", "Результат меняется скачком, поэтому точно попасть в цель нельзя."],
  closest: [
    "The closest is **{percent}**, which gives {achieved}.",
    "Ближе всего ставка **{percent}**: она даёт {achieved}.",
  ],
  refusedBy: ["{fund} refuses this payment.", "{fund} не принимает такой платёж."],
  illustrative: [
    "Illustrative: these segments are made up, and describe no real fund's clients.",
    "Условный пример: сегменты вымышлены, это не клиенты реального фонда.",
  ],
  first: ["First payment", "Первый платёж"],
  months: ["Months held", "Срок, месяцев"],

  import: ["Import segments", "Загрузить сегменты"],
  importNote: [
    "CSV or XLSX with the headings above. The exported workbook has them in a sheet that can be imported again.",
    "CSV или XLSX с заголовками, как выше. В выгруженной книге есть такой лист, и его можно загрузить обратно.",
  ],
  restore: ["Use the illustrative ones", "Вернуть условные"],
  replaced: ["The segments are replaced.", "Сегменты заменены."],
  years: ["Horizon, years", "Горизонт, лет"],
  managerShare: ["Manager's share where no agent's is set", "Доля УК, где не задана доля агента"],
  responds: ["Assume that inflows respond to cost", "Учитывать, что приток зависит от издержек"],
  response: ["Clients lost for each point a year", "Отток клиентов на 1 п. п. издержек в год"],
  segmentsSheet: ["Segments", "Сегменты"],
});

export const sources = messages({
  entry: ["Entry charges", "Надбавки и комиссии"],
  manager: ["Management fee", "Вознаграждение УК"],
  exit: ["Exit charges", "Скидки"],
  agents: ["Less: kept by agents", "За вычетом доли агентов"],
  revenue: ["The manager's revenue", "Выручка УК"],
  depositary: ["Apart: to depositaries and others", "Справочно: депозитарию и др."],
  expenses: ["Apart: expenses", "Справочно: прочие расходы"],
});

export const goals = messages({
  "same-revenue": ["Keep revenue the same", "Сохранить выручку"],
  revenue: ["Reach a revenue target", "Достичь целевой выручки"],
  rival: ["Match a rival's cost", "Сравняться с конкурентом"],
});

export const directions = messages({
  higher: ["Dearer", "Дороже"],
  lower: ["Cheaper", "Дешевле"],
  mixed: ["Dearer for some", "Для некоторых дороже"],
  other: ["—", "—"],
});
export const triggers = messages({
  announcement: ["on announcement", "со дня раскрытия"],
  registration: ["on registration", "со дня регистрации"],
  filing: ["on filing", "со дня подачи в Банк России"],
});
export const limits = messages({
  premium: ["Premium", "Надбавка"],
  discount: ["Discount", "Скидка"],
  fees: ["Manager's and service fees together", "Вознаграждения УК и инфраструктуры вместе"],
});
export const otherTerms = messages({
  cap: ["Cap on fees", "Предел вознаграждений"],
  accrual: ["Accrual of fees", "Начисление вознаграждений"],
  channel: ["Channel", "Канал"],
  kind: ["Type", "Тип"],
  netAssets: ["Net assets", "Стоимость чистых активов"],
  payouts: ["Payouts", "Выплата дохода"],
  jurisdiction: ["Jurisdiction", "Юрисдикция"],
  calendar: ["Calendar", "Календарь"],
  currency: ["Currency of the price", "Валюта цены"],
  startPrice: ["Start price", "Начальная цена"],
  dealing: ["Dealing days and deadlines", "Приём заявок и сроки"],
  laterPurchase: ["What counts as a later payment", "Какой платёж считается последующим"],
  windUpFee: ["Winding-up fee", "Вознаграждение за прекращение"],
  assets: ["What the fund invests in", "Объекты инвестирования"],
  limit: ["Asset limit", "Лимит на активы"],
  minimumSale: ["Least sale", "Минимум погашения"],
});
