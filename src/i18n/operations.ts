import {messages} from "./language.js";

export const operating = messages({
  sister: ["The sister fund, for exchanges and mergers", "Родственный фонд: для обмена и объединения"],
  sisterNote: [
    "The manager's other fund is not among ours, so its terms are yours to set. By default it is a copy of this one.",
    "Других фондов этой компании на сайте нет, поэтому его условия задаёте вы. По умолчанию это копия данного фонда.",
  ],
  sisterTerms: ["Its terms", "Его условия"],
  copy: ["A copy of this fund", "Копия этого фонда"],
  sisterHeld: ["Units held in it: {units}.", "Паёв в нём: {units}."],
  securities: ["Securities for a redemption in kind", "Бумаги для погашения имуществом"],
  name: ["Name", "Название"],
  price: ["Price", "Цена"],
  quantity: ["Available", "В наличии"],
  securitiesTable: ["Securities", "Бумаги"],
  book: ["The fund's own books", "Учёт самого фонда"],
  bookNote: [
    "The fund's side, in its currency, from the start to the end of that year. Investors are dated by their orders, and deal on the fund's own days and minimums. Entry and exit charges are left out.",
    "Взгляд со стороны фонда, в его валюте, с даты начала до конца года. Для инвесторов указывается день подачи заявки; сроки и минимальные суммы — по правилам фонда. Надбавки и скидки не учитываются.",
  ],
  example: ["Start from an example", "Начать с примера"],
  clear: ["Clear it", "Очистить"],
  assets: ["Assets", "Активы"],
  liabilities: ["Liabilities", "Обязательства"],
  reserve: ["Fee reserve", "Резерв"],
  netAssets: ["Net assets", "СЧА"],
  otherUnits: ["Units in issue", "Паёв выдано"],
  until: ["Until", "По"],
  billed: ["Really charged: {fee}", "Начислено фактически: {fee}"],
  entries: ["Entries", "Операции"],
  entry: ["Entry", "Операция"],
  investor: ["Investor", "Инвестор"],
  figure: ["Amount, units or percent", "Сумма, паи или процент"],
  refused: ["Row {row} ({investor}, {filed}) is refused.", "Строка {row} ({investor}, {filed}): отказ."],
  pending: [
    "Row {row} ({investor}, {filed}) is dealt on {date}, after these books end.",
    "Строка {row} ({investor}, {filed}): заявка исполняется {date}, уже за пределами периода учёта.",
  ],
  windUpGround: [
    "On {date} the orders to redeem reach {percent} of the units, with no purchases, so the fund must be wound up. These books go on as if it were not.",
    "На {date} заявки на погашение достигают {percent} паёв, а покупок нет, поэтому фонд подлежит прекращению. Учёт здесь продолжен так, как будто фонд работает.",
  ],
  holders: ["Holders at the end", "Владельцы на конец периода"],
  value: ["Value", "Стоимость"],
  daily: ["Day by day", "По дням"],
  portfolio: ["A portfolio against the asset limits", "Портфель и лимиты на активы"],
  positions: ["Positions", "Позиции"],
  class: ["Class", "Класс"],
  issuer: ["Issuer", "Эмитент"],
  shareOfFund: ["Share of that fund, %", "Доля в том фонде, %"],
  assessed: ["I have assessed every position as:", "Все позиции проверены по признакам:"],
  leverage: ["Derivatives, repos, loans", "Деривативы, репо, займы"],
  outflows: ["Monthly net outflows, % of units, oldest first", "Чистый отток по месяцам, % паёв, от старых к новым"],
  outflowsHint: [
    "Separate them with spaces or semicolons. Given: {count}",
    "Разделяйте пробелами или точкой с запятой. Введено: {count}",
  ],
  import: ["Import positions", "Загрузить позиции"],
  importNote: [
    "CSV or XLSX with the headings above; a column of yes and no for each assessment.",
    "CSV или XLSX с заголовками, как выше; для каждого признака — столбец с «да» и «нет».",
  ],
  limit: ["Limit", "Ограничение"],
  allowed: ["Allowed", "Норма"],
  actual: ["Actual", "Факт"],
  headroom: ["Headroom", "Запас"],
  verdict: ["Result", "Итог"],
  noLimits: ["This fund's rules set no asset limits.", "Правила этого фонда лимитов на активы не задают."],
  limitsNote: [
    "Only the numeric limits are checked, not whether the fund may hold a class at all.",
    "Проверяются только числовые лимиты, а не то, разрешён ли фонду сам класс активов.",
  ],
  share: [
    "{name}: {amount} ÷ {base} = **{actual}**, against {limit}",
    "{name}: {amount} ÷ {base} = **{actual}** при норме {limit}",
  ],
  room: [
    "Headroom: {base} × {limit} − {amount} = **{headroom}**",
    "Запас: {base} × {limit} − {amount} = **{headroom}**",
  ],
});

export const entryTypes = messages({
  join: ["Joins, paying", "Вносит сумму"],
  leave: ["Leaves, selling units", "Погашает паи"],
  revalue: ["Assets move by, %", "Активы меняются на, %"],
  misprice: ["Price is wrong by, %", "Ошибка в цене, %"],
});

export const verdicts = messages({
  met: ["✓ Within", "✓ В норме"],
  breach: ["✕ Breach", "✕ Нарушение"],
  unknown: ["? Not judged", "? Не оценено"],
});

export const missing = messages({
  issuer: ["an issuer is not named", "не указан эмитент"],
  tag: ["the positions are not assessed for this", "позиции не оценены по нужному признаку"],
  "look-through": [
    "funds and derivatives count by what lies behind them",
    "паи и деривативы учитываются по базовым активам",
  ],
  "share-of-fund": ["the share of the other fund is not given", "не указана доля в другом фонде"],
  leverage: ["derivatives, repos and loans are not given", "не указаны деривативы, репо и займы"],
  outflows: ["the outflows do not cover enough months", "отток задан не за все нужные месяцы"],
  "other-days": ["one day's portfolio cannot settle it", "по одному дню судить нельзя"],
  "net-assets": ["net assets are not positive", "СЧА не больше нуля"],
});

export const assetTags = messages({
  liquid: ["Liquid", "Ликвидный"],
  illiquid: ["Illiquid or unquoted", "Неликвидный или без котировки"],
  qualified: ["For qualified investors", "Для квалифицированных инвесторов"],
  unlisted: ["Unlisted in Russia", "Вне списков российских бирж"],
  "investment-grade": ["Investment grade", "Инвестиционный рейтинг"],
});

export const assetClasses = messages({
  cash: ["Bank account", "Счёт в банке"],
  deposit: ["Deposit", "Вклад"],
  "interbank-loan": ["Interbank loan", "Межбанковский кредит"],
  claim: ["Other claim", "Иное требование"],
  "federal-bond": ["Russian federal bond", "Федеральная облигация"],
  "regional-bond": ["Russian regional bond", "Облигация региона"],
  "municipal-bond": ["Russian municipal bond", "Муниципальная облигация"],
  "ru-corporate-bond": ["Russian corporate bond", "Российская корпоративная облигация"],
  "foreign-state-bond": ["Foreign state bond", "Облигация иностранного государства"],
  "foreign-corporate-bond": ["Foreign corporate bond", "Иностранная корпоративная облигация"],
  "belarus-state-bond": ["Belarus state bond", "Гособлигация Беларуси"],
  "belarus-corporate-bond": ["Belarus corporate bond", "Корпоративная облигация Беларуси"],
  "ru-share": ["Russian share", "Российская акция"],
  "foreign-share": ["Foreign share or receipt", "Иностранная акция или расписка"],
  "ru-fund-unit": ["Russian fund's unit", "Пай российского фонда"],
  "foreign-fund-unit": ["Foreign fund's unit", "Пай иностранного фонда"],
  derivative: ["Option or future", "Опцион или фьючерс"],
  structured: ["Structured security", "Структурная бумага"],
});
