import {messages} from "./language.js";

/** A real holding: its deals, and the check of its statement. */
export const account = messages({
  isMine: ["This is my real account", "Это мой реальный счёт"],
  yourDeals: ["These are your real deals in **{fund}**.", "Это ваши настоящие сделки с паями фонда «**{fund}**»."],
  toPortfolio: ["Their value and the advice are in My portfolio", "Их стоимость и расчёт перехода — в «Моём портфеле»"],
  openDeals: ["Open the deals in the sheet ({count})", "Открыть сделки в таблице ({count})"],
  someUnfinished: ["Unfinished rows, left out: {count}.", "Незаполненных строк, которые не учтены: {count}."],
  laterPrices: [
    "The prices go on to {date}. If these deals are real, see what you hold at that price.",
    "Цены известны до {date}. Если это ваши настоящие сделки, посмотрите стоимость паёв по последней цене.",
  ],
  fromStatement: ["The prices are those in your statement.", "Цены взяты из вашей выписки."],

  check: ["The statement against the rules", "Сверка выписки с правилами"],
  allAgree: [
    "Deals checked: {count}. All agree with the fund's rules.",
    "Проверено сделок: {count}. Все сходятся с правилами фонда.",
  ],
  someDiffer: [
    "Deals checked: {count}. Figures that differ from the rules: {differ}.",
    "Проверено сделок: {count}. Расхождений с правилами: {differ}.",
  ],
  totalAgainst: ["In all, **{amount}** against you.", "Итого **{amount}** не в вашу пользу."],
  totalInFavour: ["In all, **{amount}** in your favour.", "Итого **{amount}** в вашу пользу."],
  totalNone: ["In all, they do not change your money.", "В итоге на ваши деньги они не влияют."],
  premium: ["premium", "надбавка"],
  discount: ["discount", "скидка"],
  largestFirst: ["The largest come first.", "Сначала идут самые крупные."],
  values: [
    "stated **{stated}**; the rules give **{computed}**.",
    "в выписке **{stated}**, по правилам **{computed}**.",
  ],
  premiumWas: ["That is a premium of {stated} in place of {computed}.", "Выходит надбавка {stated} вместо {computed}."],
  discountWas: ["That is a discount of {stated} in place of {computed}.", "Выходит скидка {stated} вместо {computed}."],
  against: ["It comes to {amount} against you.", "Это {amount} не в вашу пользу."],
  inFavour: ["It comes to {amount} in your favour.", "Это {amount} в вашу пользу."],
  cellDiffers: [
    "The statement says {stated}, and the rules give {computed}. My portfolio gives the likely cause.",
    "В выписке {stated}, а по правилам {computed}. Вероятная причина указана в «Моём портфеле».",
  ],
  better: [
    "Another setting explains the statement better: bought through “{channel}”, sold through “{exitChannel}”, processing “{processing}”. Differences left: {count}.",
    "Выписку лучше объясняют другие настройки: покупка — «{channel}», погашение — «{exitChannel}», сроки — «{processing}». Останется расхождений: {count}.",
  ],
  useBetter: ["Use these settings", "Применить"],
  oldRules: [
    "We check against the edition of the rules that we have, which may not be the one in force then.",
    "Мы сверяем с той редакцией правил, что у нас есть; на дату сделки могла действовать другая.",
  ],

  deals: ["My deals", "Мои сделки"],
  addDeal: ["Add a deal", "Добавить сделку"],
  deal: ["Deal", "Сделка"],
  units: ["Units", "Число паёв"],
  done: ["Done", "Готово"],
  at: ["{units} at {price}", "{units} по {price}"],
  differs: ["≠ differs from the rules", "≠ расходится с правилами"],
  unfinished: ["Not finished, so left out", "Не заполнена и не учтена"],
});

export const causes = messages({
  "price-date": ["Likely cause: the price of {date} was used.", "Вероятная причина: взята цена на {date}."],
  tier: ["Likely cause: a rate of {percent} was applied.", "Вероятная причина: применена ставка {percent}."],
  channel: [
    "Likely cause: the terms of “{channel}” were applied.",
    "Вероятная причина: применены условия канала «{channel}».",
  ],
  rounding: ["Likely cause: other rounding.", "Вероятная причина: другое округление."],
  "price-with-charge": [
    "Likely cause: the stated price includes the premium or discount.",
    "Вероятная причина: цена в выписке уже включает надбавку или скидку.",
  ],
  "before-charge": [
    "The sum is just the units’ worth, so it may be stated before the discount. Compare it with the money that reached you.",
    "Сумма равна стоимости паёв: возможно, она указана до вычета скидки. Сверьте её с тем, что вы получили.",
  ],
  commission: [
    "This looks like a broker's commission and not the fund's premium or discount, so it is not counted.",
    "Похоже, это комиссия брокера, а не надбавка или скидка фонда, поэтому разница в итог не входит.",
  ],
  "opening-lot": [
    "These units come from the opening balance, so this is not counted. To check it, enter their purchases one by one.",
    "Эти паи — из входящего остатка, поэтому разница в итог не входит. Чтобы её проверить, внесите их покупки по отдельности.",
  ],
  unknown: [
    "No other price date, tier, channel or rounding explains it: ask the manager.",
    "Другой датой цены, ставкой, каналом или округлением это не объяснить: спросите управляющую компанию.",
  ],
});
