import {messages} from "./language.js";

export const planKinds = messages({
  save: ["Save", "Вложить"],
  reach: ["Reach a sum", "Накопить"],
  live: ["Live on it", "Снимать"],
});

export const feeLevels = messages({
  typical: ["Typical", "Типичные"],
  ceilings: ["At the ceilings", "По максимуму"],
  fixed: ["Fixed fees alone", "Только твёрдые ставки"],
});

/** The kinds of plan, the deposit and inflation. */
export const plans = messages({
  target: ["Sum to reach", "Нужная сумма"],
  draw: ["Take each month", "Снимать в месяц"],
  drawHint: ["Tax comes out of this sum", "Налог вычитается из этой суммы"],
  depositAt: ["Deposit at {percent}", "Вклад под {percent}"],

  beforeTax: ["before tax", "до налога"],
  afterTax: ["after tax", "после налога"],
  onIis: ["on an IIS", "на ИИС"],
  inTodays: ["in today's money", "в сегодняшних деньгах"],
  notRising: ["the sum drawn does not rise with prices", "сумма снятия не растёт вслед за ценами"],

  reachNone: ["No fund reaches {target} with these orders.", "С этими заявками {target} не накопить ни в одном фонде."],
  noDeposit: [
    "A deposit cannot follow a sale of a number of units.",
    "Продажу числа паёв на вкладе повторить нельзя, поэтому его здесь нет.",
  ],

  ranking: ["The funds, best first", "Фонды, начиная с лучшего"],
  onlyMine: ["Keep only the added funds", "Оставить только добавленные"],
});

export const adding = messages({
  open: ["Add a fund", "Добавить фонд"],
  searchHint: ["Add a fund: name or ISIN", "Добавить фонд: название или ISIN"],
});
