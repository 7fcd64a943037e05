import {messages} from "./language.js";

export const valuing = messages({
  answer: [
    "On {date} a unit is worth **{price}**: net assets of {net}, shared among {units}.",
    "На {date} пай стоит **{price}**: это СЧА {net}, делённая на {units}.",
  ],
  example: [
    "An invented portfolio, valued by this fund's rules. Change it below, or import your own.",
    "Портфель вымышленный, а оценка — по правилам этого фонда. Измените его ниже или загрузите свой.",
  ],
  yours: ["Your portfolio, valued by this fund's rules.", "Ваш портфель, оценённый по правилам этого фонда."],
  backToExample: ["Back to the example", "Вернуть пример"],
  picture: ["From assets down to net assets", "От активов к СЧА"],
  arithmetic: ["The fee and the unit's price, step by step", "Вознаграждение и стоимость пая по шагам"],
  statement: ["Assets by the lines of the fund's statement", "Активы по строкам отчёта фонда"],
  shareOfAssets: ["Share of assets", "Доля в активах"],
  nonResidents: ["Of which non-residents'", "В том числе нерезидентов"],
  portfolio: ["What the fund holds", "Чем владеет фонд"],
  portfolioNote: [
    "Open a line to see how its value is found, and to change it. All sums are in {currency}.",
    "Откройте строку, чтобы увидеть расчёт и изменить данные. Все суммы — в {currency}.",
  ],
  plusInterest: ["+ {interest} accrued", "+ {interest} начислено"],
  incomplete: ["Cannot be valued yet", "Пока нельзя оценить"],
  kind: ["Kind", "Вид"],
  rare: ["Deals, defaults and other events", "Сделки, дефолты и другие события"],
  trades: ["Deals", "Сделки"],
  trade: ["Deal", "Сделка"],
  addAsset: ["Add an asset", "Добавить актив"],
  removeAsset: ["Remove this asset", "Удалить актив"],
  assetAt: ["Asset {number}, {name}", "Актив {number}, {name}"],
  ofFace: ["Percent of face value", "В процентах от номинала"],
  midOfFace: ["Mid price, percent of face value", "Средняя, в процентах от номинала"],
  previousDay: ["Previous working day", "Прошлый рабочий день"],
  beforeEvents: ["Before the deals and events below", "До сделок и событий ниже"],
  splitHint: ["New shares for one old", "Новых акций за одну старую"],
  consolidationHint: ["Old shares for one new", "Старых акций за одну новую"],
  owes: ["The day, the units and what the fund owes", "Дата, паи и обязательства"],
  earlierFee: ["Fee unpaid from earlier days", "Вознаграждение за прошлые дни"],
  previousNetAssets: ["Previous net assets", "Предыдущая СЧА"],
  previousHint: [
    "Of the working day before; needed to accrue the fee",
    "За прошлый рабочий день; нужна для расчёта вознаграждения",
  ],
  officialRate: ["Official rate, Belarus roubles", "Официальный курс, белорусских рублей"],
  import: ["Import a portfolio", "Загрузить портфель"],
  importNote: [
    "CSV, Excel or pasted cells, an asset to a row, in place of those above. Name the columns and kinds as on this page: {columns} and so on.",
    "CSV, Excel или скопированные ячейки, по активу в строке; они заменят список выше. Столбцы и виды называйте, как на этой странице: {columns} и так далее.",
  ],
  knownKinds: ["Name each kind as one of these: {kinds}.", "Назовите каждый вид одним из этих названий: {kinds}."],
  noFee: [
    "The day's fee is not included: give the previous net assets below.",
    "Вознаграждение за день не учтено: укажите ниже СЧА за прошлый день.",
  ],
  chooseFile: ["Choose a file", "Выбрать файл"],
  pasted: ["Or paste the cells, with their headings", "Или вставьте ячейки вместе с заголовками"],
  readPasted: ["Read the cells", "Прочитать ячейки"],
  notImported: ["Nothing was imported:", "Ничего не загружено:"],
  imported: [
    "Assets read: {count}. Check the date, the units and the liabilities below.",
    "Прочитано активов: {count}. Проверьте ниже дату, число паёв и обязательства.",
  ],
  unread: ["Columns not used: {columns}.", "Не учтены столбцы: {columns}."],
  elsewhere: [
    "We do not have this fund's rules for valuing assets: a Russian fund keeps them in a separate document.",
    "Правил оценки активов этого фонда у нас нет: у российских фондов это отдельный документ.",
  ],
  offer: ["See a valuation: {fund}", "Посмотреть оценку: {fund}"],
  book: ["Joiners and leavers through a year", "Приход и уход инвесторов в течение года"],
  bookAnswer: [
    "From {start} to {end}, the market, the fees and investors' deals take a unit from {from} to **{to}**.",
    "С {start} по {end} рынок, расходы и сделки инвесторов меняют стоимость пая с {from} до **{to}**.",
  ],
  bookExample: [
    "Invented figures, dealt by this fund's rules. Change them below.",
    "Цифры вымышленные, а сделки идут по правилам этого фонда. Их можно изменить ниже.",
  ],
});

export const assetKinds = messages({
  account: ["Money on account", "Деньги на счёте"],
  till: ["Cash in the till", "Деньги в кассе"],
  deposit: ["Deposit", "Вклад"],
  loan: ["Loan to a bank", "Кредит банку"],
  "state-bond": ["State bonds", "Гособлигации"],
  "local-bond": ["Local authority bonds", "Облигации местных органов"],
  "corporate-bond": ["Corporate bonds", "Корпоративные облигации"],
  share: ["Shares", "Акции"],
  "fund-share": ["Fund shares", "Акции фонда"],
  structured: ["Structured security", "Структурная бумага"],
  derivative: ["Derivative", "Производный инструмент"],
  stake: ["Stake in a company", "Доля в компании"],
  metal: ["Precious metal", "Драгоценный металл"],
  income: ["Income received", "Полученный доход"],
  receivable: ["Receivable", "Дебиторская задолженность"],
  other: ["Other property", "Прочее имущество"],
});

export const assetFields = messages({
  amount: ["Amount", "Сумма"],
  quantity: ["Quantity", "Количество"],
  face: ["Face value", "Номинал"],
  multiplier: ["Multiplier", "Множитель"],
  price: ["Closing price", "Цена закрытия"],
  priceDate: ["Price date", "Дата цены"],
  rate: ["Rate, % a year", "Ставка, % годовых"],
  accruedFrom: ["Accrued from", "Начисляется с"],
  dayCount: ["Day count", "База начисления"],
  nonResident: ["Non-resident issuer", "Эмитент — нерезидент"],
  lastValuation: ["Last valuation", "Последняя переоценка"],
  due: ["Unpaid, due on", "Не оплачено, срок"],
  issuerPrice: ["Issuer's price", "Цена эмитента"],
  bankruptOn: ["Bankruptcy published", "Сообщение о банкротстве"],
  frozenOn: ["Delisted and frozen", "Делистинг с заморозкой"],
  split: ["Split", "Дробление"],
  consolidation: ["Consolidation", "Консолидация"],
  convertedOn: ["Converted on", "Дата конвертации"],
  spunOff: ["Spun off", "Получены при выделении"],
  cost: ["Average cost", "Средняя цена покупки"],
});

export const tradeTypes = messages({buy: ["Purchase", "Покупка"], sell: ["Sale", "Продажа"]});

export const dayCounts = messages({
  "actual/365": ["Actual days / 365", "Фактические дни / 365"],
  "actual/360": ["Actual days / 360", "Фактические дни / 360"],
  "30E/360": ["30-day months / 360", "Месяцы по 30 дней / 360"],
});

export const liabilityKinds = messages({
  redemptions: ["Redemptions not yet paid", "Долг за погашенные паи"],
  advances: ["The manager's advances", "Авансы управляющего"],
  fee: ["The manager's fee", "Вознаграждение управляющего"],
  expenses: ["Accrued expenses", "Начисленные расходы"],
  other: ["Other payables", "Прочие обязательства"],
});

export const statementLines = messages({
  till: ["Cash in the till", "Деньги в кассе"],
  "state-bonds": ["State bonds", "Гособлигации"],
  "local-bonds": ["Local authority bonds", "Облигации местных органов"],
  "corporate-bonds": ["Corporate bonds", "Корпоративные облигации"],
  shares: ["Shares", "Акции"],
  "other-securities": ["Other securities", "Прочие ценные бумаги"],
  stakes: ["Stakes", "Доли"],
  metals: ["Precious metals", "Драгоценные металлы"],
  loans: ["Loans to banks", "Кредиты банкам"],
  deposits: ["Deposits", "Вклады"],
  accounts: ["Money on accounts", "Деньги на счетах"],
  "derivatives-and-other": ["Derivatives and other", "Производные и прочее"],
  receivables: ["Receivables and interest", "Дебиторская задолженность"],
});

export const valuationBases = messages({
  sum: ["At its sum", "По сумме"],
  "deal-price": ["At the deal's price", "По цене сделки"],
  "previous-close": ["At the previous working day's close", "По закрытию прошлого рабочего дня"],
  "last-close": ["No fresh price: at the last close", "Свежей цены нет: по последнему закрытию"],
  "last-valuation": ["No price: at its last valuation", "Цены нет: по последней переоценке"],
  "issuer-price": ["In default: at the issuer's price", "Дефолт: по цене эмитента"],
  "split-price": ["Split, and not yet quoted", "После дробления, котировки ещё нет"],
  "consolidated-price": ["Consolidated, and not yet quoted", "После консолидации, котировки ещё нет"],
  "sold-out": ["None is left", "Остатка нет"],
  unpaid: ["Principal unpaid: zero", "Основной долг не выплачен: ноль"],
  bankrupt: ["Issuer bankrupt: zero", "Эмитент — банкрот: ноль"],
  "spun-off": ["Spun off, not yet quoted: zero", "Выделены, котировки нет: ноль"],
  frozen: ["Delisted and frozen: zero", "Делистинг и заморозка: ноль"],
  overdue: ["Overdue: zero", "Просрочена: ноль"],
});
