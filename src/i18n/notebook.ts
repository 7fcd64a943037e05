import {messages} from "./language.js";

export const notebook = messages({
  answer: [
    "In **{fund}** you pay in {paid} and receive **{received}**, after {exit} of exit charges",
    "В фонд **{fund}** вы вносите {paid} и получаете **{received}** за вычетом скидки {exit}",
  ],
  andTax: [" and {tax} of tax.", " и налога {tax}."],
  beforeTax: [" and before tax.", ", до уплаты налога."],
  andNoTax: [" and no tax.", "; налога нет."],
  answerNoExit: [
    "In **{fund}** you pay in {paid} and receive **{received}**, with no exit charge",
    "В фонд **{fund}** вы вносите {paid} и получаете **{received}**",
  ],
  afterTax: [" and after {tax} of tax.", " за вычетом налога {tax}."],
  answerPart: [
    "In **{fund}** you pay in {paid}, and your sales bring **{received}**, after {exit} of exit charges",
    "В фонд **{fund}** вы вносите {paid}, а продажи приносят **{received}** за вычетом скидки {exit}",
  ],
  answerPartNoExit: [
    "In **{fund}** you pay in {paid}, and your sales bring **{received}**, with no exit charge",
    "В фонд **{fund}** вы вносите {paid}, а продажи приносят **{received}**",
  ],
  answerHeld: ["In **{fund}** you pay in {paid}.", "В фонд **{fund}** вы вносите {paid}."],
  held: [
    " The units still held are worth **{value}** on {date}, or {ifSold} if sold.",
    " Оставшиеся паи на {date} стоят **{value}**, а при погашении принесут {ifSold}.",
  ],
  nothing: [
    "No order has been carried out in {fund}. The sheet says why.",
    "В фонде «{fund}» не исполнена ни одна заявка. Причины — в таблице.",
  ],
  refused: ["Orders refused: {count}.", "Отклонено заявок: {count}."],
  onlySome: [
    "With so many orders, the sheet shows only the first {count} of the chosen funds.",
    "Заявок очень много, поэтому в таблице показаны не все выбранные фонды, а только часть: {count}.",
  ],
  badRows: ["Rows with mistakes, left out: {count}.", "Пропущено строк с ошибками: {count}."],
  modelled: [
    "Prices are modelled on the market: {path}. Drop a price file here to use real ones.",
    "Цены смоделированы; рынок: {path}. Чтобы считать по реальным ценам, перетащите сюда файл с ними.",
  ],
  published: ["Prices are the published ones: {path}.", "Расчёт по опубликованным ценам: {path}."],
  sheet: ["Orders", "Заявки"],
  cellEditor: ["Cell value", "Значение ячейки"],
  add: ["Add a row", "Добавить строку"],
  duplicate: ["Duplicate", "Дублировать"],
  addCourse: ["Late money, a refusal or other circumstances", "Поздняя оплата, отказ и другие обстоятельства"],
  fillDates: ["Fill a series of dates", "Заполнить ряд дат"],
  selectionSum: ["Sum: {sum}", "Сумма: {sum}"],
  delete: ["Delete", "Удалить"],
  import: ["Import prices or orders", "Загрузить цены или заявки"],
  formula: ["Formula", "Формула"],
  idle: ["Select a figure to see its arithmetic.", "Выберите цифру, чтобы увидеть расчёт."],
  row: ["Row", "№"],
  balance: ["Balance", "Остаток"],
  deals: ["deals: {count}", "сделок: {count}"],
  someRefused: ["refused: {refused} of {all}", "отклонено: {refused} из {all}"],
  balanceAfter: ["Units held after this deal: **{result}**", "Паёв после этой сделки: **{result}**"],
  noFigure: ["This deal has no such figure.", "К этой сделке показатель не относится."],
  badWord: ["Type one of: {words}", "Допустимые значения: {words}"],
  notForType: ["This kind of row takes nothing here", "Для такой операции это поле не заполняется"],
  moves: ["Days that would allow a suspension", "Дни, когда можно было приостановить операции"],
  movesNote: [
    "The unit price moved by more than {percent}, which lets the manager suspend dealing for up to {days}.",
    "Цена пая изменилась более чем на {percent}: в таком случае операции можно приостановить максимум на {days}.",
  ],
  move: ["Move", "Изменение"],
  sisterLot: ["{date} (sister fund)", "{date} (родственный фонд)"],
  openLots: ["Open lots", "Непогашенные партии"],
  openLotsNote: [
    "As for a sale filed on {date}. Change the valuation day in the settings.",
    "Если подать заявку на погашение {date}. День оценки меняется в настройках.",
  ],
  noLots: ["Nothing is left: every lot has been sold.", "Ничего не осталось: все партии погашены."],
  cheaper: ["Cheaper if filed from", "Дешевле при подаче с"],
  cheaperRate: ["Rate then", "Новая ставка"],
  reliefFrom: ["Tax relief if filed from", "Вычет при подаче с"],
  prices: ["Unit price, with your deals", "Цена пая и ваши сделки"],
  marks: ["Dots are purchases, diamonds are sales.", "Точки — покупки, ромбы — погашения."],
  priceUnit: ["Unit price, {sign} ({kind})", "Цена пая, {sign} ({kind})"],
});

export const typedColumns = messages({
  date: ["Date", "Дата"],
  type: ["Order", "Заявка"],
  amount: ["Amount", "Сумма"],
  units: ["Units to sell", "Паёв к продаже"],
  every: ["Repeat", "Повтор"],
  until: ["Until", "До"],
  rise: ["Rise a year", "Рост в год"],
  statedUnits: ["Stated: units bought", "Выписка: выдано паёв"],
  statedPrice: ["Stated: price", "Выписка: цена пая"],
  statedCash: ["Stated: received", "Выписка: получено"],
  statedTax: ["Stated: tax", "Выписка: налог"],
  statedCharge: ["Stated: charge", "Выписка: комиссия"],
  course: ["Circumstances", "Обстоятельства"],
});

export const typedHints = messages({
  date: ["The day on which you file the order, such as 20.01.2015.", "День подачи заявки, например 20.01.2015."],
  type: [
    "Buy, sell, exchange, or an event of the fund. Press Enter, then the down arrow, for the list.",
    "Покупка, продажа, обмен или событие фонда. Нажмите Enter и стрелку вниз, чтобы открыть список.",
  ],
  amount: [
    "What you pay; in a sale, what you want to receive before tax.",
    "Сколько вы вносите; при продаже — сколько хотите получить до налога.",
  ],
  units: [
    "For a sale: a number of units, a share such as 50%, or “all”.",
    "Для продажи: число паёв, доля (например, 50%) или «все».",
  ],
  every: [
    "Weekly, monthly, quarterly or yearly; empty for once.",
    "Еженедельно, ежемесячно, ежеквартально или ежегодно; пусто — один раз.",
  ],
  rise: [
    "How much the amount rises on each anniversary of the date: 5%, or a formula such as =growth.",
    "На сколько сумма растёт в каждую годовщину заявки: 5% или формула, например =рост.",
  ],
  until: ["The last day on which the order may repeat.", "Последний день, когда заявка может повториться."],
  statedUnits: [
    "The units that your statement says this purchase gave.",
    "Сколько паёв выдано за эту покупку, по выписке.",
  ],
  statedPrice: [
    "The unit's price in your statement, before any premium or discount.",
    "Расчётная стоимость пая по выписке, без надбавки и скидки.",
  ],
  statedCash: ["The money that this sale paid you, after tax.", "Сколько вы получили за это погашение после налога."],
  statedTax: ["The tax withheld from this sale.", "Налог, удержанный при этом погашении."],
  statedCharge: [
    "The premium, discount or broker’s commission on this deal, as a sum.",
    "Сумма надбавки, скидки или комиссии брокера по этой сделке.",
  ],
  course: [
    "Separate them with “;”. For example: paid 2024-03-05; bank details 2024-04-01; by post; wrong form; appraised 2024-02-01; securities declined.",
    "Перечислите через «;». Например: оплата 05.03.2024; реквизиты 01.04.2024; почтой; нарушен порядок подачи; оценка 01.02.2024; отказ от бумаг.",
  ],
});

export const kindHints = messages({
  opening: [
    "Units that you already held: the day they were entered, what you paid for them, and their number.",
    "Паи, которые у вас уже были: дата зачисления, сколько вы за них заплатили и их число.",
  ],
  exchange: [
    "Type the units, or “all”. They go into the sister fund, set in “Inside the fund”, under “An order's life”.",
    "Укажите паи или «все». Они уйдут в родственный фонд; он задаётся на странице «Внутри фонда», в теме «Путь заявки».",
  ],
  "sell-in-securities": [
    "List the securities in “Inside the fund”, under “An order's life”.",
    "Список бумаг задаётся на странице «Внутри фонда», в теме «Путь заявки».",
  ],
  "buy-in-securities": [
    "The amount is the value of the securities, with any money paid beside them.",
    "Сумма — стоимость бумаг вместе с доплатой деньгами, если она есть.",
  ],
  "sell-unqualified": [
    "The date is the day on which this is found out. All units are redeemed in the next window.",
    "Дата — день, когда это выяснилось. Все паи погашаются в ближайший интервал.",
  ],
  transfer: [
    "The date is that of the entry on the new account. The later rows are that account's.",
    "Дата — день записи по новому счёту. Следующие строки относятся уже к нему.",
  ],
  split: [
    "Type the ratio under “Units to sell”: 10 turns each unit into ten, and 0.1 turns ten into one.",
    "Коэффициент введите в столбце «Паёв к продаже»: 10 превращает каждый пай в десять, а 0,1 — десять в один.",
  ],
  merger: [
    "The date is the announcement. The fund merges into the sister fund, set under the sheet.",
    "Дата — день раскрытия решения. Фонд присоединяется к родственному; он задаётся под таблицей.",
  ],
  suspension: ["From the date to “Until”, inclusive.", "Период — от «Даты» до «До», включая оба дня."],
  formation: [
    "From the date to “Until”, inclusive. An amount is what other investors pay in: if the fund’s sum is missed, formation fails.",
    "Период — от «Даты» до «До», включая оба дня. Сумма — взносы других инвесторов: если денег не хватит, фонд не сформируется.",
  ],
  "wind-up": [
    "“Until” is the day of the payment. To test the trigger, type the percent of all units being redeemed under “Units to sell”.",
    "«До» — день выплаты. Чтобы проверить порог, введите в «Паёв к продаже» процент всех паёв, предъявленных к погашению.",
  ],
});
export const repeats = messages({
  week: ["Weekly", "Еженедельно"],
  month: ["Monthly", "Ежемесячно"],
  quarter: ["Quarterly", "Ежеквартально"],
  year: ["Yearly", "Ежегодно"],
});
export const allUnits = messages({all: ["all", "все"]});
