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
  positions: ["Positions", "Позиции"],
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
